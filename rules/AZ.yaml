usages:
  - id: AZ
    name: Azerbaijan
    source: Names of Persons (1996), Azerbaijan
    traits: {father: name, culture: turkish}
    words:
      father:
        patronymic: >-
          *ович, *евич, *ьич, *мич, *кич, *итич, *овна, *евна, *ична, *ovič, *evič, *ovich, *evich, *ovitch,
          *evitch, *owitsch, *ewitsch, *ovic, *evic, *ovna, *evna, *owna, *ewna, *ichna, *ična, Ilyich,
          Il'ich, Il'ič, Ilich, Kuzmich, Kuz'mič, Fomich, Fomič, Lukich, Lukič, Nikitich, Nikitič, Savvich
      particle:
        child-of: oğlu, oglu, ogly, oghlu, qızı, qizi, gizi, kyzy, gyzy, оғлу, оглы, гызы, кызы
      family:
        surname-ending: >-
          *ов, *ев, *ёв, *ова, *ева, *ёва, *ov, *ev, *ova, *eva, *off, *eff, *yev, *yeva, *ин, *ина, *enko,
          *zadə, *zade, *zadä, *zada, *zadeh, *li, *lı, *lu, *lü, *ly, *soy, *задә, *заде, *ли, *лы, *лу
        nisba: "*əvi, *ävi, *әви, *vani, *вани, *rizi, *ризи, *qani"
      given:
        name-opening: Mir, Мир, Seyid, Hacı, Ağa
      title:
        academic: >-
          проф., профессор, акад., академик, доц., доцент, д-р, доктор, akad., akademik, Academician, docent,
          dotsent, dos., dosent
        courtesy: cənab, xanım, müəllim, bəy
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
        says: An early author or a folk singer is entered in direct order, under the name best known.
        when: given family:nisba{1}
        alternatives: ["<given family>"]
        share: 0.2
