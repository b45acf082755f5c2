usages:
  - id: MD
    name: Moldova
    source: Names of Persons (1996), Moldova
    traits: {culture: romanian}
    words:
      family:
        romanian-ending: "*escu, *eanu, *janu, *aru, *ari, *enco, *еску, *яну, *ару"
