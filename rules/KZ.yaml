usages:
  - id: KZ
    name: Kazakhstan
    source: Names of Persons (1996), Kazakhstan
    other_order: 0.08
    traits: {father: patronymic, culture: central-asian}
    words:
      father:
        patronymic: >-
          *ович, *евич, *ьич, *мич, *кич, *итич, *овна, *евна, *ична, *ovič, *evič, *ovich, *evich, *ovitch,
          *evitch, *owitsch, *ewitsch, *ovic, *evic, *ovna, *evna, *owna, *ewna, *ichna, *ična, Ilyich,
          Il'ich, Il'ič, Ilich, Kuzmich, Kuz'mič, Fomich, Fomič, Lukich, Lukič, Nikitich, Nikitič, Savvich
      any:
        child-ending: "*ұлы, *улы, *қызы, *кызы, *uly, *uli, *kyzy, *qyzy, *kizi"
      particle:
        child-of: ұлы, улы, қызы, кызы, uly, kyzy, qyzy
      family:
        surname-ending: >-
          *ов, *ев, *ёв, *ова, *ева, *ёва, *ov, *ev, *ova, *eva, *off, *eff, *yev, *yeva, *ин, *ина, *enko,
          *in, *ina, *тегі, *tegi
      epithet:
        akyn: >-
          ақын, акын, жырау, жыршы, сері, шешен, Жаяу, aqyn, akyn, žyrau, zhyrau, žyršy, šešen, sheshen,
          Žajau, Zhayau
      title:
        academic: >-
          проф., профессор, акад., академик, доц., доцент, д-р, доктор, akad., akademik, Academician, docent,
          dotsent
        courtesy: мырза, ханым
    rules:
      - id: degrees
        says: Degrees, ranks, offices and forms of address are left out.
        source: Common practice; the national entry lists no such additions
        find: title:!nobility|royalty|saint|knight|clergy
        change: {title: drop}
      - id: akyn
        says: A folk singer or an early author whose name holds a byname is entered in direct order.
        find: ^ before=given|family:!surname-ending:!comma{0,1} byname=any:akyn:!comma{1} after=given|family:!surname-ending:!comma{0,1} $
        change: {before: as given, byname: as epithet, after: as given}
      - id: personal-name
        says: A poet or an artist who is known by the personal name is entered under it alone.
        when: name=given|epithet:chosen father=father|particle:!chosen? family:surname-ending|child-ending:!chosen
        heading: "<name>"
        drops: father, family
      - id: see-full-name
        says: The full name of such a person is referred to.
        when: given:chosen father=father|particle? family:!chosen
        references: ["<family>, given father"]
