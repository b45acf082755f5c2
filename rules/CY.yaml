usages:
  - id: CY-greek
    name: "Cyprus: Greek"
    follows: GR
    source: Names of Persons (1996), Cyprus
    weight: 0.8
    words:
      family:
        genitive-surname: "*ou, *ous, *ου, *ους"
  - id: CY-turkish
    name: "Cyprus: Turkish"
    follows: TR-modern
    source: Names of Persons (1996), Cyprus
    weight: 0.2
