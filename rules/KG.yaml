usages:
  - id: KG
    name: Kyrgyzstan (Kirgiziya)
    source: Names of Persons (1996), Kirgiziya
    traits: {father: patronymic, culture: central-asian}
    words:
      father:
        patronymic: >-
          *ович, *евич, *ьич, *мич, *кич, *итич, *овна, *евна, *ична, *ovič, *evič, *ovich, *evich, *ovitch,
          *evitch, *owitsch, *ewitsch, *ovic, *evic, *ovna, *evna, *owna, *ewna, *ichna, *ična, Ilyich,
          Il'ich, Il'ič, Ilich, Kuzmich, Kuz'mič, Fomich, Fomič, Lukich, Lukič, Nikitich, Nikitič, Savvich
      particle:
        child-of: уулу, кызы, uulu, kyzy, kizi, тегин, tegin
      family:
        surname-ending: >-
          *ов, *ев, *ёв, *ова, *ева, *ёва, *ov, *ev, *ova, *eva, *off, *eff, *yev, *yeva, *ин, *ина, *enko
      epithet:
        akyn: молдо, акын, ырчы, манасчы, moldo, akyn, yrčy, yrchy, manasčy, manaschy
      title:
        academic: >-
          проф., профессор, акад., академик, доц., доцент, д-р, доктор, akad., akademik, Academician, docent,
          dotsent
        courtesy: мырза, айым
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
        says: An early author or a folk singer who is known by one name is entered under it alone.
        when: name=given|epithet:chosen father=father|particle:!chosen? family:surname-ending:!chosen
        heading: "<name>"
        drops: father, family
