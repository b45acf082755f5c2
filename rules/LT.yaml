usages:
  - id: LT
    name: Lithuania
    source: Names of Persons (1996), Lithuania
    traits: {culture: baltic}
    words:
      family:
        surname-ending: >-
          *auskas, *inskas, *ickas, *evicius, *avicius, *aitis, *unas, *enas, *onis, *elis, *ulis, *ys
        feminine-surname: "*iene, *uviene, *aite, *yte, *iute, *ute"
      title:
        courtesy: ponas, ponia, panelė
        academic: habil. dr., akad., akademikas, profesorius, docentas
        clergy: kun., kunigas, vysk., vyskupas, arkivyskupas, mons.
        nobility: kunigaikštis, kunigaikštienė, grafas, grafienė
        saint: šv., šventasis, šventoji
    rules:
      - include: without-degrees
