usages:
  - id: CZ
    name: Czech Republic
    source: Names of Persons (1996), Czech Republic
    traits: {culture: west-slavic}
    words:
      family:
        surname-ending: "*ský, *cký, *ný, *lý, *sky, *cky, *ek, *ák, *ík, *ak, *ik, *ec, *ař, *ář, *ů"
        feminine-surname: "*ová, *á, *ova, *ska, *cka"
        plural: "*ové, *ovi, *ští, *čtí"
        genitive: "*ého, *ému, *ové, *ské, *cké"
        mans-genitive: "*áka, *íka, *áčka, *íčka, *pka, *áře, *aře, *eše"
      prefix:
        place-preposition: z, ze
      conjunction:
        and: a
      kinship:
        junior: ml., mladší, starší
      title:
        academic: >-
          Ing. arch., arch., MgA., BcA., PharmDr., ThDr., ThLic., ThMgr., PhMr., RSDr., MDDr., PaeDr., akad.,
          akad. mal., akad. soch., docent, profesor, et
        degree: CSc., DrSc., DSc., Ph.D., Th.D., DiS., ArtD., MBA, LL.M., dr. h. c.
        courtesy: pan, paní, slečna
        nobility: hrabě, hraběnka, kníže, kněžna, baronka, rytíř, svobodný pán, vévoda
        royalty: císař, císařovna, královna
        saint: svatý, svatá, sv.
        clergy: biskup, arcibiskup, kardinál, páter, Mons.
        rank: plk., pplk., mjr., kpt., npor., generál
      any:
        feminine-forename: "*a, *ie, *ce, Dagmar, Libuše, Miluše, Danuše, Ester, Miriam, Ingrid, Karin"
        mans-forename: Honza, Jirka, Ota, Ilja, Kuba, Pepa
        mans-genitive-forename: "*a, *še, *je, *se, *ího"
    spellings:
      his-singular: {
        "*ští": "*ský", "*čtí": "*cký", "*pkové": "*pek", "*pkovi": "*pek", "*čkové": "*ček",
        "*čkovi": "*ček", "*nkové": "*nek", "*nkovi": "*nek", "*ové": "*", "*ovi": "*"
      }
      her-singular: {"*ští": "*ská", "*čtí": "*cká", "*ové": "*ová", "*ovi": "*ová"}
      nominative-forename: {
        Karla: Karel, Pavla: Pavel, Zdeňka: Zdeněk, Františka: František, Marka: Marek, Radka: Radek,
        Luďka: Luděk, Hynka: Hynek, Libuše: Libuše, Miluše: Miluše, "*ího": "*í", "*ímu": "*í", "*ovi": "*",
        "*še": "*š", "*je": "*j", "*se": "*s", "*y": "*a", "*a": "*"
      }
      nominative-surname: {
        "*ého": "*ý", "*ému": "*ý", "*é": "*á", "*čka": "*ček", "*pka": "*pek", "*a": "*", "*e": "*"
      }
    rules:
      - id: degrees
        says: Degrees, ranks, offices and forms of address are left out.
        source: Common practice; the national entry lists no such additions
        find: title:!nobility|royalty|saint|knight|clergy
        change: {title: drop}
      - id: prefix
        says: A prefix other than z leads the surname.
        find: prefix:!place-preposition family
        change: {prefix: as family}
      - id: z-prefix
        says: A name that is only z and a place is entered under the place, and z follows the forenames.
        source: Anglo-American practice under RDA
        style: rda
        first: true
        when: before=given? prefix:place-preposition{1} entry=family|place after=given?
        heading: "<entry>, before after prefix"
      - id: z-filing
        says: A z that opens the heading does not count in filing.
        style: ifla
        find: ^ given? prefix:place-preposition{1} entry=family|place
        change: {prefix: unfiled}
      - id: z-prefix
        says: An old family name keeps its z in front, in small letters.
        style: ifla
        first: true
        when: before=given? prefix:place-preposition{1} entry=family|place after=given?
        heading: "<prefix|lower|asis entry>, before after"
      - id: family-and-place
        says: The word before z may be a family name that looks like a forename.
        when: given name=given{1} prefix:place-preposition{1} entry=family|place
        alternatives: ["<name prefix entry>, given"]
        share: 0.2
      - id: two-people
        says: Two forenames joined by "and" before one surname are two people.
        when: one=given|father conjunction other=given|father family
        warning: Two people seem to share a plural surname; make a heading for each, in the singular
      - id: plural-wife-first
        says: A woman and a man under a plural surname each take their own singular.
        when: one=given:feminine-forename:!mans-forename{1} conjunction other=given:!feminine-forename:!initial{1} family:plural{1}
        alternatives: ["<family|her-singular>, one", "<family|his-singular>, other"]
        drops: conjunction, one, other
        share: 0.9
      - id: plural-husband-first
        says: A man and a woman under a plural surname each take their own singular.
        when: one=given:!feminine-forename:!initial{1} conjunction other=given:feminine-forename:!mans-forename{1} family:plural{1}
        alternatives: ["<family|his-singular>, one", "<family|her-singular>, other"]
        drops: conjunction, one, other
        share: 0.9
      - id: plural-men
        says: Two men under a plural surname each take the masculine singular.
        when: one=given:!feminine-forename:!initial{1} conjunction other=given:!feminine-forename:!initial{1} family:plural{1}
        alternatives: ["<family|his-singular>, one", "<family|his-singular>, other"]
        drops: conjunction, one, other
        share: 0.9
      - id: plural-women
        says: Two women under a plural surname each take the feminine singular.
        when: one=given:feminine-forename:!mans-forename{1} conjunction other=given:feminine-forename:!mans-forename{1} family:plural{1}
        alternatives: ["<family|her-singular>, one", "<family|her-singular>, other"]
        drops: conjunction, one, other
        share: 0.9
      - id: plural-initials
        says: Initials before a plural surname leave open which singular each person takes.
        when: one=given|father:initial conjunction other=given|father:initial family:plural{1}
        alternatives:
          - "<family|his-singular>, one"
          - "<family|her-singular>, one"
          - "<family|his-singular>, other"
          - "<family|her-singular>, other"
        drops: conjunction, one, other
        share: 0.9
      - id: inflected
        says: A declined surname is put into the nominative.
        when: given family:genitive{1}
        alternatives: ["<family|nominative-surname>, given|nominative-forename"]
        share: 0.8
        warning: The name looks inflected, as on a title page; a heading takes the nominative
      - id: mans-genitive
        says: A man's forename and surname in the genitive are put into the nominative.
        when: given:mans-genitive-forename:!mans-forename family:mans-genitive{1}
        alternatives: ["<family|nominative-surname>, given|nominative-forename"]
        share: 0.8
        warning: The name looks inflected, as on a title page; a heading takes the nominative
      - id: see-place
        says: A family name with z and a place is referred to from the place.
        when: given family prefix:place-preposition{1} place
        references: ["<place>, given family prefix"]
