usages:
  - id: UA
    name: Ukraine
    source: Names of Persons (1996), Ukraine
    other_order: 0.12
    traits: {father: patronymic, culture: east-slavic}
    words:
      father:
        patronymic: >-
          *ович, *евич, *ьич, *мич, *кич, *итич, *овна, *евна, *ична, *ovič, *evič, *ovich, *evich, *ovitch,
          *evitch, *owitsch, *ewitsch, *ovic, *evic, *ovna, *evna, *owna, *ewna, *ichna, *ična, Ilyich,
          Il'ich, Il'ič, Ilich, Kuzmich, Kuz'mič, Fomich, Fomič, Lukich, Lukič, Nikitich, Nikitič, Savvich,
          *йович, *івна, *ївна, *ovyč, *ovych, *evych, *ivna, *yivna, *ijvna, Ілліч, Illich
      family:
        surname-ending: >-
          *ов, *ев, *ёв, *ова, *ева, *ёва, *ov, *ev, *ova, *eva, *off, *eff, *енко, *єнко, *ко, *ук, *юк,
          *чук, *ак, *як, *ський, *цький, *зький, *ська, *цька, *ишин, *ів, *enko, *ko, *uk, *chuk, *čuk, *ak,
          *skyj, *ckyj, *skyi, *skyy, *skiy, *sky, *ska, *cka, *yshyn, *yšyn, *iv, *ets, *ець
      title:
        academic: >-
          проф., профессор, акад., академик, доц., доцент, д-р, доктор, akad., akademik, Academician, docent,
          dotsent, професор, академік
        courtesy: пан, пані, pan, pani
        nobility: князь, княгиня, граф, графиня, барон, knjaz, kniaz
        saint: святий, свята, св.
        clergy: >-
          патріарх, митрополит, архієпископ, єпископ, отець, протоієрей, mytropolyt, patriarkh, Metropolitan
        office: гетьман, hetman
    rules:
      - id: degrees
        says: Degrees, ranks, offices and forms of address are left out.
        source: Common practice; the national entry lists no such additions
        find: title:!nobility|royalty|saint|knight|clergy
        change: {title: drop}
