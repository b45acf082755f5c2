usages:
  - id: CZ
    name: Czech Republic
    source: Names of Persons (1996), Czech Republic
    traits: {culture: west-slavic}
    include: czech-and-slovak-words
    words:
      family:
        surname-ending: "*lý, *ař, *ář, *ů"
        plural: "*ové, *ovi, *ští, *čtí"
        genitive: "*ého, *ému, *ové, *ské, *cké"
        mans-genitive: "*áka, *íka, *áčka, *íčka, *pka, *áře, *aře, *eše"
      prefix:
        place-preposition: z, ze
      conjunction:
        and: a
      title:
        courtesy: pan, paní, slečna
        nobility: hrabě, hraběnka, kníže, kněžna, baronka, rytíř, svobodný pán, vévoda
        royalty: císař, císařovna, královna
        saint: svatý, svatá, sv.
        clergy: páter
        rank: npor.
      any:
        feminine-forename: "*ie, *ce, Libuše, Miluše, Danuše"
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
      - include: without-degrees
      - include: czech-and-slovak-prefixes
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
      - include: plural-surnames
      - include: declined-surnames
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
