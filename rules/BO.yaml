usages:
  - id: BO
    name: Bolivia
    source: Names of Persons (1996), Bolivia
    follows: ES
