usages:
  - id: CU
    name: Cuba
    source: Names of Persons (1996), Cuba
    follows: ES
