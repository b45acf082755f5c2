usages:
  - id: UZ
    name: Uzbekistan
    source: Names of Persons (1996), Uzbekistan
    other_order: 0.08
    traits: {father: patronymic, culture: central-asian}
    include: russian-patronymics-and-degrees, russian-surname-endings
    words:
      particle:
        child-of: o'g'li, ugli, ogly, qizi, kizi, ўғли, угли, қизи, кизи
      family:
        surname-ending: "*yev, *yeva, *ин, *ина, *enko, *зода, *zoda"
        nisba: "*ий, *ij, *iy"
      title:
        academic: dots.
        courtesy: janob, xonim
    rules:
      - include: without-degrees
      - include: poet-under-personal-name
      - include: reference-from-full-name
      - id: early-author
        says: An early author may be entered under the personal name, followed by the byname.
        when: given family:nisba{1}
        alternatives: ["<given>, family"]
        share: 0.05
