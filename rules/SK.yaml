usages:
  - id: SK
    name: Slovakia
    source: Names of Persons (1996), Slovakia
    traits: {culture: west-slavic}
    words:
      family:
        surname-ending: "*ský, *cký, *ný, *sky, *cky, *ek, *ák, *ík, *ak, *ik, *ec, *ár, *ič, *čko"
        feminine-surname: "*ová, *á, *ova, *ska, *cka"
        genitive: "*ého, *ovej, *skej, *ckej"
      prefix:
        place-preposition: z, zo
      kinship:
        junior: ml., mladší, starší
      title:
        academic: >-
          Ing. arch., arch., MgA., BcA., PharmDr., ThDr., ThLic., ThMgr., PhMr., RSDr., MDDr., PaeDr., akad.,
          akad. mal., akad. soch., docent, profesor, et, Mgr. art.
        degree: CSc., DrSc., DSc., Ph.D., Th.D., DiS., ArtD., MBA, LL.M., dr. h. c., MPH
        courtesy: pán, pani, slečna
        nobility: gróf, grófka, knieža, kňažná, barón, barónka
        saint: svätý, svätá, sv.
        clergy: biskup, arcibiskup, kardinál, Mons.
        rank: plk., pplk., mjr., kpt., generál
      any:
        feminine-forename: "*a, Dagmar, Ester, Miriam, Ingrid, Karin"
    spellings:
      nominative-forename: {
        Pavla: Pavol, Karola: Karol, Petra: Peter, Alexandra: Alexander, Františka: František, "*ie": "*ia",
        "*y": "*a", "*a": "*"
      }
      nominative-surname: {"*ého": "*ý", "*ej": "*á"}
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
        first: true
        when: before=given? prefix:place-preposition{1} entry=family|place after=given?
        heading: "<entry>, before after prefix"
      - id: mans-compound
        says: A man's compound of family name and pseudonym is entered under its second part.
        style: ifla
        when: given:!feminine-forename first=family:!feminine-surname:!common-prefix last=family:!feminine-surname{1}
        heading: "<last>, given first"
      - id: mans-hyphenated
        says: A man's compound is entered under its second part even if it has a hyphen.
        style: ifla
        when: given:!feminine-forename:!initial family:hyphenated:!feminine-surname{1}
        heading: "<family|tail>, given family|head"
      - id: inflected
        says: A family name in the genitive is put into the nominative.
        when: given family:genitive{1}
        alternatives: ["<family|nominative-surname>, given|nominative-forename"]
        share: 0.8
        warning: The name looks inflected, as on a title page; a heading takes the nominative
      - id: see-hyphenated
        says: A hyphenated family name is referred to from the part that it is not entered under.
        when: given family:hyphenated{1}
        references: ["<family>, given", "<family|tail>, given family|head~'-'"]
