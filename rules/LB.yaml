usages:
  - id: LB
    name: Lebanon
    source: Names of Persons (1996), Lebanon
    follows: arabic-modern
    words:
      title:
        religious: Shayk, Père, Abouna, Mgr, Monseigneur
      family:
        armenian-surname: "*ian"
        joined-title: "*bey"
