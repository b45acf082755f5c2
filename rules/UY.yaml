usages:
  - id: UY
    name: Uruguay
    source: Names of Persons (1996), Uruguay
    follows: ES
