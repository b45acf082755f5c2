usages:
  - id: MT
    name: Malta
    source: Names of Persons (1996), Malta
    traits: {surnames: several, culture: italian}
    words:
      prefix:
        german-prefix: von, vom, zu, zum, zur, der
        of: ta', minn
      conjunction:
        and: u
      place:
        with-preposition: "mill-*, mil-*, mir-*, mis-*, miż-*, min-*, mid-*, mit-*, mix-*, tal-*, tas-*, tar-*, taż-*"
      title:
        nobility: Markiż, Markiża, Baruni, Barunissa, Konti, Kontessa, Duka, Dukessa, in-Nobbli, Nobbli
        royalty: Prinċep, Prinċipessa
        saint: San, Santa, Beatu, Beata
        clergy: Fra, Patri, Dun, Sor, Suor, Madre, Mons., Monsinjur, Kanonku, Isqof, Arċisqof
        courtesy: Sinjur, Sinjura, Sinjorina, Sur, Onor., Onorevoli
        academic: Professur, Tabib, Avukat, Perit, Nutar
    rules:
      - include: sir-before-forenames
      - id: prefix
        says: A surname is entered under its prefix, unless that is German.
        find: prefix:!german-prefix{1} more=prefix? family
        change: {prefix: as family, more: as family}
      - id: religious
        says: A member of an order is entered under the forename, followed by the place of origin.
        when: given:!comma prefix? place
        heading: "<given>, prefix place"
