usages:
  - id: TJ
    name: Tajikistan
    source: Names of Persons (1996), Tadzhikistan
    traits: {father: patronymic, culture: central-asian}
    words:
      father:
        patronymic: >-
          *ович, *евич, *ьич, *мич, *кич, *итич, *овна, *евна, *ична, *ovič, *evič, *ovich, *evich, *ovitch,
          *evitch, *owitsch, *ewitsch, *ovic, *evic, *ovna, *evna, *owna, *ewna, *ichna, *ična, Ilyich,
          Il'ich, Il'ič, Ilich, Kuzmich, Kuz'mič, Fomich, Fomič, Lukich, Lukič, Nikitich, Nikitič, Savvich
      particle:
        child-of: ибни, ибн, бинни, ibni, ibn, binni
      family:
        surname-ending: >-
          *ов, *ев, *ёв, *ова, *ева, *ёва, *ov, *ev, *ova, *eva, *off, *eff, *yev, *yeva, *ин, *ина, *enko,
          *зода, *zoda, *zade, *иён, *iyon, *ien, *пур, *pur
        nisba: "*ӣ, *ī"
      title:
        academic: >-
          проф., профессор, акад., академик, доц., доцент, д-р, доктор, akad., akademik, Academician, docent,
          dotsent
        courtesy: устод, ustod, муҳтарам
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
      - id: best-known-name
        says: An early author who is best known by the last names is entered under them alone.
        when: given:!chosen name=any:chosen last=any:chosen:nisba{1}
        heading: "<name last>"
        drops: given
      - id: early-author
        says: A name that ends in a byname of origin may be that of such an author.
        when: given{1} name=epithet|given|family{1} last=family|epithet:nisba{1}
        alternatives: ["<name last>"]
        drops: given
        share: 0.3
