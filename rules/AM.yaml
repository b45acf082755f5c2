usages:
  - id: AM
    name: Armenia
    source: Names of Persons (1996), Armenia
    other_order_by_script: {other: 0.3}
    traits: {father: patronymic, culture: caucasian}
    include: russian-patronymics-and-degrees
    words:
      father:
        genitive-patronymic: "*i, *ի"
      family:
        surname-ending: >-
          *yan, *ian, *jan, *yants, *iants, *janc, *unts, *uni, *յան, *եան, *յանց, *ունց, *ունի, *ян, *янц
      prefix:
        surname-prefix: Ter, Der, Melik, Melikh, Տեր, Տէր, Մելիք, Тер, Мелик
      title:
        academic: պրոֆ., պրոֆեսոր, ակադեմիկոս, դոկտոր
        courtesy: պարոն, տիկին, օրիորդ, paron, tikin
        clergy: կաթողիկոս, վարդապետ, Catholicos, vardapet
    rules:
      - include: without-degrees
