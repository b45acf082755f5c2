usages:
  - id: JM
    name: Jamaica
    source: Names of Persons (1996), Jamaica
    follows: GB-english
