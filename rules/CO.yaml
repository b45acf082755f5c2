usages:
  - id: CO
    name: Colombia
    source: Names of Persons (1996), Colombia
    follows: ES
