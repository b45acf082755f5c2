usages:
  - id: MK
    name: North Macedonia
    source: Names of Persons (1996), Macedonia
    traits: {father: patronymic, culture: south-slavic}
    words:
      family:
        surname-ending: >-
          *ов, *ев, *ёв, *ова, *ева, *ёва, *ov, *ev, *ova, *eva, *off, *eff, *ски, *ска, *шки, *шка, *чки,
          *чка, *ski, *ska, *ški, *ška, *čki, *čka
      prefix:
        surname-prefix: Хаџи, Поп, Hadži, Hadzhi, Hadji, Pop
      title:
        academic: д-р, м-р, проф., доц., акад., академик, d-r, m-r, akad.
        saint: свети, света, св., sveti, sv.
        courtesy: г-дин, г-ѓа, господин, госпоѓа
        clergy: архиепископ, митрополит, епископ, отец
    rules:
      - id: degrees
        says: Degrees, ranks, offices and forms of address are left out.
        source: Common practice; the national entry lists no such additions
        find: title:!nobility|royalty|saint|knight|clergy
        change: {title: drop}
