usages:
  - id: AM
    name: Armenia
    source: Names of Persons (1996), Armenia
    traits: {father: patronymic, culture: caucasian}
    words:
      father:
        patronymic: >-
          *ович, *евич, *ьич, *мич, *кич, *итич, *овна, *евна, *ична, *ovič, *evič, *ovich, *evich, *ovitch,
          *evitch, *owitsch, *ewitsch, *ovic, *evic, *ovna, *evna, *owna, *ewna, *ichna, *ična, Ilyich,
          Il'ich, Il'ič, Ilich, Kuzmich, Kuz'mič, Fomich, Fomič, Lukich, Lukič, Nikitich, Nikitič, Savvich
        genitive-patronymic: "*i, *ի"
      family:
        surname-ending: >-
          *yan, *ian, *jan, *yants, *iants, *janc, *unts, *uni, *յան, *եան, *յանց, *ունց, *ունի, *ян, *янц
      prefix:
        surname-prefix: Ter, Der, Melik, Melikh, Տեր, Տէր, Մելիք, Тер, Мелик
      title:
        academic: >-
          проф., профессор, акад., академик, доц., доцент, д-р, доктор, akad., akademik, Academician, docent,
          dotsent, պրոֆ., պրոֆեսոր, ակադեմիկոս, դոկտոր
        courtesy: պարոն, տիկին, օրիորդ, paron, tikin
        clergy: կաթողիկոս, վարդապետ, Catholicos, vardapet
    rules:
      - id: degrees
        says: Degrees, ranks, offices and forms of address are left out.
        source: Common practice; the national entry lists no such additions
        find: title:!nobility|royalty|saint|knight|clergy
        change: {title: drop}
