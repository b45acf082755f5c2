usages:
  - id: BB
    name: Barbados
    source: Names of Persons (1996), Barbados
    follows: GB-english
