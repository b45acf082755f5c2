usages:
  - id: BR
    name: Brazil
    source: Names of Persons (1996), Brazil
    follows: PT
    words:
      prefix:
        foreign-prefix: di, del, della, dell', dal, dall', dalla, degli, la, le, lo, du, van, von, der, den, mac, mc, el
        elided: d'
    rules:
      # Portugal has this rule and compound-forename only since 2009; Brazil had both in 1996.
      - id: saint-qualifier
        says: São is written Santo after a saint's name.
        find: title:saint
        change: {title: write saint-qualifier}
      - id: forename-relationship
        says: Filho, Júnior and the like tell the relationship even after a lone forename or surname.
        style: ifla
        find: ^ name=given|family word=family:relationship{1} $
        change: {word: as kinship}
      - id: foreign-prefix
        says: A surname with a prefix of foreign origin is entered under the prefix.
        when: names=any:!foreign-prefix? prefix:foreign-prefix family{1} kinship?
        heading: "<prefix family kinship>, names"
      - id: elided-prefix
        says: A capital D' counts as a prefix of foreign origin.
        when: names=any? prefix:elided:!lower{1} family{1} kinship?
        heading: "<prefix family kinship>, names"
      - id: compound-forename
        says: A compound forename with no other element is entered under its last part.
        edition: 1996
        when: names=given last=given:!initial{1} title:!saint|royalty|nobility?
        heading: "<last>, names, title"
      - id: known-by-forenames
        says: A person who is best known by the forenames is entered under the last of them, without the surnames.
        when: first=given{1} last=given:!initial{1} surnames=prefix|family|conjunction
        alternatives: ["<last>, first"]
        drops: [surnames]
        share: 0.005
      - id: known-by-surnames
        says: A person who is best known by the surnames is entered without the forenames.
        when: given first=family{1} link=prefix? last=family{1}
        alternatives: ["<last>, first link"]
        drops: [given]
        share: 0.005
