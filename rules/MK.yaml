usages:
  - id: MK
    name: North Macedonia
    source: Names of Persons (1996), Macedonia
    other_order_by_script: {cyrillic: 0.25}
    traits: {father: patronymic, culture: south-slavic}
    include: russian-surname-endings
    words:
      family:
        surname-ending: "*ски, *ска, *шки, *шка, *чки, *чка, *ski, *ska, *ški, *ška, *čki, *čka"
      prefix:
        surname-prefix: Хаџи, Поп, Hadži, Hadzhi, Hadji, Pop
      title:
        academic: д-р, м-р, проф., доц., акад., академик, d-r, m-r, akad.
        saint: свети, света, св., sveti, sv.
        courtesy: г-дин, г-ѓа, господин, госпоѓа
        clergy: архиепископ, митрополит, епископ, отец
    rules:
      - include: without-degrees
