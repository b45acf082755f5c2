usages:
  - id: UA
    name: Ukraine
    source: Names of Persons (1996), Ukraine
    other_order: 0.12
    other_order_by_script: {cyrillic: 0.45}
    traits: {father: patronymic, culture: east-slavic}
    include: russian-patronymics-and-degrees, russian-surname-endings
    words:
      father:
        patronymic: "*йович, *івна, *ївна, *ovyč, *ovych, *evych, *ivna, *yivna, *ijvna, Ілліч, Illich"
      family:
        surname-ending: >-
          *енко, *єнко, *ко, *ук, *юк, *чук, *ак, *як, *ський, *цький, *зький, *ська, *цька, *ишин, *ів,
          *enko, *ko, *uk, *chuk, *čuk, *ak, *skyj, *ckyj, *skyi, *skyy, *skiy, *sky, *ska, *cka, *yshyn,
          *yšyn, *iv, *ets, *ець
      title:
        academic: професор, академік
        courtesy: пан, пані, pan, pani
        nobility: князь, княгиня, граф, графиня, барон, knjaz, kniaz
        saint: святий, свята, св.
        clergy: >-
          патріарх, митрополит, архієпископ, єпископ, отець, протоієрей, mytropolyt, patriarkh, Metropolitan
        office: гетьман, hetman
    rules:
      - include: without-degrees
