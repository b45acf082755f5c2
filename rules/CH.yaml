usages:
  # A married woman may put her own surname before her husband's, without a hyphen. The entry is the first.
  - id: CH-german
    name: "Switzerland: German"
    source: Names of Persons (1996), Switzerland
    follows: DE
    weight: 0.66
    traits: {surnames: several}
    words:
      title:
        academic: lic., lic. oec., lic. rer. pol., Dr. sc., Dr. oec., dipl. Ing., ETH, HSG, Fürsprecher
        degree: MLaw, BLaw

  - id: CH-french
    name: "Switzerland: French"
    source: Names of Persons (1996), Switzerland
    follows: FR
    weight: 0.25
    traits: {surnames: several}

  - id: CH-italian
    name: "Switzerland: Italian"
    source: Names of Persons (1996), Switzerland
    follows: IT
    weight: 0.08
    traits: {surnames: several}

  - id: CH-romansh
    name: "Switzerland: Romansh"
    source: Names of Persons (1996), Switzerland
    weight: 0.01
    traits: {culture: italian}
    words:
      prefix:
        preposition: a, à, da, de, d', von
    rules:
      - {id: prefix, off: true, says: A preposition follows the forenames.}
