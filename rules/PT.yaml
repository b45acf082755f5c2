usages:
  - id: PT
    name: Portugal
    source: Names of Persons, Portugal (2009)
    traits: {surnames: several, culture: portuguese}
    words:
      prefix:
        preposition: de, da, do, das, dos, d'
      conjunction:
        and: e
      kinship:
        relationship: Júnior, Filho, Neto, Netto, Sobrinho
      title:
        saint: São, Santo, Santa
        nobility: Duque, Marquês, Conde, Visconde, Barão
      family:
        inseparable: Castelo Branco, Corte Real, Espírito Santo, Mão de Ferro
    spellings:
      saint-qualifier: {São: Santo}
    rules:
      - {id: prefix, off: true, says: A prefix follows the forenames.}
      - id: saint-qualifier
        says: São is written Santo after a saint's name.
        find: title:saint
        change: {title: write saint-qualifier}
      - id: relationship
        says: A word of relationship stays with the last surname.
        when: names=any? last=family{1} kinship
        heading: "<last kinship>, names"
      - id: inseparable
        says: A compound that cannot be parted is entered under its first word.
        when: names=any:!inseparable? compound=family:inseparable
        heading: "<compound>, names"
      - id: surname
        says: A name is entered under its last surname.
        when: before=any? last=family{1} after=given?
        heading: "<last>, before after"
      - id: early-name
        says: An early author known by a forename and a place is entered in direct order.
        when: given prefix family{1}
        alternatives: ["<given prefix family>"]
