usages:
  - id: UZ
    name: Uzbekistan
    source: Names of Persons (1996), Uzbekistan
    other_order: 0.08
    traits: {father: patronymic, culture: central-asian}
    words:
      father:
        patronymic: >-
          *ович, *евич, *ьич, *мич, *кич, *итич, *овна, *евна, *ична, *ovič, *evič, *ovich, *evich, *ovitch,
          *evitch, *owitsch, *ewitsch, *ovic, *evic, *ovna, *evna, *owna, *ewna, *ichna, *ična, Ilyich,
          Il'ich, Il'ič, Ilich, Kuzmich, Kuz'mič, Fomich, Fomič, Lukich, Lukič, Nikitich, Nikitič, Savvich
      particle:
        child-of: o'g'li, ugli, ogly, qizi, kizi, ўғли, угли, қизи, кизи
      family:
        surname-ending: >-
          *ов, *ев, *ёв, *ова, *ева, *ёва, *ov, *ev, *ova, *eva, *off, *eff, *yev, *yeva, *ин, *ина, *enko,
          *зода, *zoda
        nisba: "*ий, *ij, *iy"
      title:
        academic: >-
          проф., профессор, акад., академик, доц., доцент, д-р, доктор, akad., akademik, Academician, docent,
          dotsent, dots.
        courtesy: janob, xonim
    rules:
      - id: degrees
        says: Degrees, ranks, offices and forms of address are left out.
        source: Common practice; the national entry lists no such additions
        find: title:!nobility|royalty|saint|knight|clergy
        change: {title: drop}
      - id: personal-name
        says: A poet or an artist who is known by the personal name is entered under it alone.
        when: name=given|epithet:chosen father=father|particle:!chosen? family:surname-ending:!chosen
        heading: "<name>"
        drops: father, family
      - id: see-full-name
        says: The full name of such a person is referred to.
        when: given:chosen father=father|particle? family:!chosen
        references: ["<family>, given father"]
      - id: early-author
        says: An early author may be entered under the personal name, followed by the byname.
        when: given family:nisba{1}
        alternatives: ["<given>, family"]
        share: 0.05
