usages:
  - id: VE
    name: Venezuela
    source: Names of Persons (1996), Venezuela
    follows: ES
    rules:
      - id: apostrophe
        says: A surname that opens with D' is entered under it.
        find: prefix:elided{1} family
        change: {prefix: as family}
