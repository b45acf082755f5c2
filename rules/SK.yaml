usages:
  - id: SK
    name: Slovakia
    source: Names of Persons (1996), Slovakia
    traits: {culture: west-slavic}
    include: czech-and-slovak-words
    words:
      family:
        surname-ending: "*ár, *ič, *čko"
        genitive: "*ého, *ovej, *skej, *ckej"
      prefix:
        place-preposition: z, zo
      title:
        academic: Mgr. art.
        degree: MPH
        courtesy: pán, pani, slečna
        nobility: gróf, grófka, knieža, kňažná, barón, barónka
        saint: svätý, svätá, sv.
    spellings:
      nominative-forename: {
        Pavla: Pavol, Karola: Karol, Petra: Peter, Alexandra: Alexander, Františka: František, "*ie": "*ia",
        "*y": "*a", "*a": "*"
      }
      nominative-surname: {"*ého": "*ý", "*ej": "*á"}
    rules:
      - include: without-degrees
      - include: czech-and-slovak-prefixes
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
      - include: declined-surnames
      - id: see-hyphenated
        says: A hyphenated family name is referred to from the part that it is not entered under.
        when: given family:hyphenated{1}
        references: ["<family>, given", "<family|tail>, given family|head~'-'"]
