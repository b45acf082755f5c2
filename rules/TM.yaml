usages:
  - id: TM
    name: Turkmenistan
    source: Names of Persons (1996), Turkmenistan
    traits: {father: patronymic, culture: central-asian}
    words:
      father:
        patronymic: >-
          *ович, *евич, *ьич, *мич, *кич, *итич, *овна, *евна, *ична, *ovič, *evič, *ovich, *evich, *ovitch,
          *evitch, *owitsch, *ewitsch, *ovic, *evic, *ovna, *evna, *owna, *ewna, *ichna, *ična, Ilyich,
          Il'ich, Il'ič, Ilich, Kuzmich, Kuz'mič, Fomich, Fomič, Lukich, Lukič, Nikitich, Nikitič, Savvich,
          *owiç, *ewiç
      family:
        surname-ending: >-
          *ов, *ев, *ёв, *ова, *ева, *ёва, *ov, *ev, *ova, *eva, *off, *eff, *ow, *owa, *ew, *ewa, *кин,
          *кина, *хин, *хина, *нин, *нина, *ский, *ская, *цкий, *енко, *ук, *юк, *ян, *заде, *kin, *kina,
          *hin, *hina, *nin, *skij, *skiy, *sky, *ski, *skaja, *skaya, *enko, *uk, *yan, *zade
      epithet:
        akyn: шахыр, багшы, šahyr, şahyr, shahyr, shakhyr, bagšy, bagşy, bagshy, bakhshi
      title:
        academic: >-
          проф., профессор, акад., академик, доц., доцент, д-р, доктор, akad., akademik, Academician, docent,
          dotsent
        courtesy: jenap, hanym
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
      - id: forename-surname
        says: A surname in the form of a forename leaves the name in direct order.
        style: ifla
        when: given:!initial family:!surname-ending:!hyphenated{1}
        heading: "<given family>"
      - id: personal-name
        says: An early author or a folk singer who is known by one name is entered under it alone.
        when: name=given|epithet:chosen father=father|particle:!chosen? family:surname-ending:!chosen
        heading: "<name>"
        drops: father, family
