usages:
  - id: DZ
    name: Algeria
    source: Names of Persons (1996), Algeria
    follows: arabic-modern
    other_order: 0.15
    words:
      prefix:
        lineage: Bel, Bou, Ath, Naït, Si
      family:
        maghrebi-surname: "Ben*, Bel*, Bou*, *ouche, *ache, *oune, *ane"
    rules:
      - id: small-article
        says: The article keeps its own case before the capitals of the entry word.
        style: ifla
        find: ^ before=any:!family|prefix? article=prefix:arabic-article{1} family
        change: {article: write asis}
      - id: surname
        says: A name is entered under the family name, with no comma before the forenames.
        style: ifla
        when: before=any:!family? family more=family|prefix|particle? after=any?
        heading: "<family more> before after"
