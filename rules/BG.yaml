usages:
  - id: BG
    name: Bulgaria
    source: Names of Persons (1996), Bulgaria
    other_order_by_script: {cyrillic: 0.45}
    traits: {father: patronymic, culture: south-slavic}
    words:
      any:
        # A patronymic and a surname end alike; only their order tells them apart.
        possessive: "*ов, *ев, *ёв, *ова, *ева, *ёва, *ov, *ev, *ova, *eva, *off, *eff"
      family:
        surname-ending: >-
          *ски, *ска, *шки, *шка, *чки, *чка, *цки, *ин, *ина, *ski, *ska, *sky, *shki, *chki, *cki, *kin,
          *kina
      prefix:
        surname-prefix: Хаджи, Поп, Hadži, Hadzhi, Hadji, Pop
      title:
        royalty: >-
          цар, царица, хан, кан, княз, княгиня, car, carica, tsaritsa, han, knjaz, knyaz, knjaginja
        saint: свети, света, св., sveti, sveta, sv.
        clergy: >-
          патриарх, екзарх, митрополит, епископ, архимандрит, йеромонах, отец, презвитер, patriarh, ekzarh,
          mitropolit, episkop, arhimandrit, otec
        academic: проф., доц., д-р, акад., инж., арх., гл. ас., чл.-кор., d-r, akad., inž.
        courtesy: г-н, г-жа, г-ца, господин, госпожа
    rules:
      - include: without-degrees
      - id: paternal-name
        says: Some authors are known by the patronymic, which then serves as the surname.
        when: given father:possessive{1} family{1}
        alternatives: ["<father>, given"]
        drops: family
        share: 0.01
