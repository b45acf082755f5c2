usages:
  - id: BE
    name: Belgium
    source: Names of Persons (1996), Belgium
    traits: {culture: dutch}
    include: dutch-words
    words:
      prefix:
        dutch-prefix: v.d.
      title:
        nobility: >-
          Graaf, Gravin, Burggraaf, Burggravin, Barones, Ridder, Jonkheer, Jonkvrouw, Markies, Hertog, Hertogin,
          Chevalier, Écuyer
        royalty: Prins, Prinses, Koning, Koningin, Roi, Reine, Paus, Keizer
        courtesy: Me, Maître
        academic: ir., em., Docteur, Pr
        clergy: kanunnik, abbé, chanoine, père
    rules:
      - include: without-professional-titles
      - id: small-prefix
        says: A prefix with a small letter follows the forenames, unless it is ver or a French article.
        source: Anglo-American practice under RDA
        style: rda
        find: ^ given prefix:lower:!leading-prefix
        change: {prefix: keep}
      - id: titled-surname
        says: The name after an honorific and a prefix is a surname, and so is entered under the prefix.
        style: ifla
        find: ^ given:!comma? title:!comma prefix place $
        change: {place: as family}
      - id: after-prefix
        says: Many Belgian libraries enter under the word after the prefix, as in France or the Netherlands.
        style: ifla
        when: given link=family:dutch-prefix family:!dutch-prefix
        alternatives: ["<family>, given link"]
