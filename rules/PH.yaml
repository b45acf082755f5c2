usages:
  - id: PH
    name: Philippines
    source: Names of Persons (1996), Philippines
    traits: {surnames: several, culture: spanish}
    words:
      prefix:
        common-prefix: dela, delas, delos
      conjunction:
        and: "y"
      family:
        saint-surname: San, Santa, Santo, Sta., Sto.
        fixed-compound: Vera Cruz, Abad Santos, Doval Santos, Ponce de Leon, Pardo de Tavera, Ladrón de Guevara
      given:
        abbreviated: Ma.
      title:
        courtesy: Ginoo, Ginang, Gng., Binibini, Bb., Doña, Kgg., Kagalang-galang
        academic: Arch., Archt.
        clergy: Padre, Fray, Sor, Bro.
    rules:
      - id: small-preposition
        says: A preposition in small letters just before the surname is its prefix.
        find: given word=given:romance-link:lower{1} family
        change: {word: as prefix}
      - id: fixed-compound
        says: A fixed compound is one surname, entered under its first part.
        find: given:!fixed-compound{1} compound=any:fixed-compound{2,}
        change: {compound: as family}
