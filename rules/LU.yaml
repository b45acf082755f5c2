usages:
  - id: LU-french
    name: "Luxembourg: French"
    source: Names of Persons (1996), Luxembourg
    follows: FR
    weight: 0.55

  - id: LU-german
    name: "Luxembourg: German"
    source: Names of Persons (1996), Luxembourg
    follows: DE
    weight: 0.45
