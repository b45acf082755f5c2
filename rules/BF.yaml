usages:
  - id: BF
    name: Burkina Faso
    source: Names of Persons (1996), Burkina Faso
    traits: {culture: west-african}
    words:
      title:
        nobility: Der, Naba, Naaba
        royalty: Moro Naba, Mogho Naba, Mogho Naaba, Moogo Naaba, Morho Naba, Yatenga Naba
        clergy: Abbé, Père, Sœur, Frère, Monseigneur, Pasteur, El Hadj, El Hadji, Imam
    rules:
      - id: title-before-forename
        says: A title of nobility that stands before a forename keeps that place.
        style: ifla
        find: title:nobility|royalty given
        change: {title: as given}
