usages:
  - id: BW
    name: Botswana
    source: Names of Persons (1996), Botswana
    traits: {culture: southern-african}
    words:
      title:
        royalty: Kgosi, Kgosikgolo, Kgosigadi, Mohumagadi
        courtesy: Rre, Rra, Mme, Mma
        clergy: Moruti
