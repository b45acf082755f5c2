usages:
  - id: NC
    name: New Caledonia
    source: Names of Persons (1996), New Caledonia
    follows: FR
