usages:
  - id: IS
    name: Iceland
    source: Names of Persons (1996), Iceland
    traits: {surnames: rare, father: patronymic, culture: nordic}
    words:
      father:
        patronymic: "*son, *dóttir, *dottir, *bur"
      prefix:
        of: frá, úr, á, í, af, undir
      title:
        clergy: Séra, Síra, biskup
        courtesy: Herra, Frú, Ungfrú
        academic: prófessor
    rules:
      - id: filing-forenames
        says: A second forename counts in filing only between people whose other names agree.
        find: ^ first=given:!initial{1} more=given:!comma last=father|family|prefix:!comma
        change: {more: tie-break}
      - id: filing-patronymic
        says: A patronymic before a family name counts in filing only between people whose other names agree.
        find: ^ given father family
        change: {father: tie-break}
      - id: first-forename
        says: A name is entered under the first forename, in direct order, even if it has a family name.
        when: first=given:!initial{1} numeral? rest=any?
        heading: "<first numeral> rest"
      - id: inverted-abroad
        says: A name that was inverted under its patronymic belongs in direct order.
        when: last=father|family:patronymic{1} first=given:comma:!initial{1} more=given?
        alternatives: ["<first> more last"]
        share: 0.3
      - id: see-last
        says: A name is referred to from its patronymic or family name.
        source: Anglo-American practice under RDA
        when: names=given|father last=father|family{1}
        references: ["<last>, names"]
