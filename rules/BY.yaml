usages:
  - id: BY
    name: Belarus
    source: Names of Persons (1996), Belarus
    traits: {father: patronymic, culture: east-slavic}
    words:
      father:
        patronymic: >-
          *ович, *евич, *ьич, *мич, *кич, *итич, *овна, *евна, *ична, *ovič, *evič, *ovich, *evich, *ovitch,
          *evitch, *owitsch, *ewitsch, *ovic, *evic, *ovna, *evna, *owna, *ewna, *ichna, *ična, Ilyich,
          Il'ich, Il'ič, Ilich, Kuzmich, Kuz'mič, Fomich, Fomič, Lukich, Lukič, Nikitich, Nikitič, Savvich,
          *авіч, *евіч, *овіч, *аўна, *еўна, *оўна, *avič, *avich, *avic, *auna, *euna, *ouna
      family:
        surname-ending: >-
          *ов, *ев, *ёв, *ова, *ева, *ёва, *ov, *ev, *ova, *eva, *off, *eff, *оў, *аў, *еў, *ава, *скі, *цкі,
          *ская, *цкая, *енка, *энка, *онак, *ёнак, *ук, *юк, *ік, *ou, *au, *eu, *ava, *ski, *cki, *tski,
          *sky, *skaja, *skaya, *ckaja, *enka, *enko, *onak, *uk, *ik
      title:
        academic: >-
          проф., профессор, акад., академик, доц., доцент, д-р, доктор, akad., akademik, Academician, docent,
          dotsent, праф., прафесар, акадэмік, дацэнт
        courtesy: спадар, спадарыня, spadar, spadarynia
        nobility: князь, княгіня, граф, графіня
        saint: святы, святая, св.
        clergy: мітрапаліт, біскуп, епіскап, ксёндз, айцец
    rules:
      - id: degrees
        says: Degrees, ranks, offices and forms of address are left out.
        source: Common practice; the national entry lists no such additions
        find: title:!nobility|royalty|saint|knight|clergy
        change: {title: drop}
