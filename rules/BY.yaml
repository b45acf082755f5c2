usages:
  - id: BY
    name: Belarus
    source: Names of Persons (1996), Belarus
    other_order_by_script: {cyrillic: 0.45}
    traits: {father: patronymic, culture: east-slavic}
    include: russian-patronymics-and-degrees, russian-surname-endings
    words:
      father:
        patronymic: "*авіч, *евіч, *овіч, *аўна, *еўна, *оўна, *avič, *avich, *avic, *auna, *euna, *ouna"
      family:
        surname-ending: >-
          *оў, *аў, *еў, *ава, *скі, *цкі, *ская, *цкая, *енка, *энка, *онак, *ёнак, *ук, *юк, *ік, *ou, *au,
          *eu, *ava, *ski, *cki, *tski, *sky, *skaja, *skaya, *ckaja, *enka, *enko, *onak, *uk, *ik
      title:
        academic: праф., прафесар, акадэмік, дацэнт
        courtesy: спадар, спадарыня, spadar, spadarynia
        nobility: князь, княгіня, граф, графіня
        saint: святы, святая, св.
        clergy: мітрапаліт, біскуп, епіскап, ксёндз, айцец
    rules:
      - include: without-degrees
