usages:
  - id: TZ-western
    name: "Tanzania: Western form"
    follows: GB-english
    source: Names of Persons (1996), Tanzania
    weight: 0.86
    traits: {culture: east-african}
    include: tanzanian-titles
    words:
      particle:
        filial: wa
      prefix:
        tribal-prefix: Ole, Mwa, Se, Ko, Che
      family:
        prefixed: Ole-*, Mwa-*, Se-*, Ko-*, Che-*, Wa-*
    rules:
      - id: tribal-prefix
        says: A surname with Ole, Mwa, Se, Ko or Che is entered under the prefix.
        when: names=given link=any:tribal-prefix{1} last=family|father
        heading: "<link last>, names"
      - include: east-african-filial-words
      - id: split-compound
        says: A hyphenated compound, a married woman's included, is entered under its second part.
        style: ifla
        when: names=given family:hyphenated:!prefixed{1}
        heading: "<family|tail>, names family|head"
      - id: second-part
        says: A compound without a hyphen is entered under its second part.
        style: ifla
        when: names=given first=given|family:!common-prefix{1} last=family{1}
        heading: "<last>, names first"
      - id: see-whole-compound
        says: A hyphenated compound is referred to from its first part.
        when: given family:hyphenated{1}
        references: ["<family>, given"]

  - id: TZ-islamic
    name: "Tanzania: Islamic form"
    source: Names of Persons (1996), Tanzania
    weight: 0.11
    traits: {surnames: rare, father: name, culture: east-african}
    include: tanzanian-titles
    words:
      particle:
        filial: bin, bini, binti, bint, ibn
      prefix:
        arabic-article: el, al
    rules:
      - id: filial-filing
        says: Bin, bini and binti do not count in filing.
        find: link=any:filial
        change: {link: unfiled}
      - id: descent
        says: A name of origin or descent follows the other names after a comma.
        style: ifla
        when: name=given|father|particle article=any:arabic-article{1} descent=family|epithet|place
        heading: "<name>, article|capitalised descent"
      - include: direct-order
      - id: see-father
        says: A name is referred to from its last part, under which the Western form would enter it.
        when: names=given|father last=father{1}
        references: ["<last>, names"]

  - id: TZ-tribal
    name: "Tanzania: traditional tribal form"
    source: Names of Persons (1996), Tanzania
    weight: 0.03
    traits: {surnames: none, culture: east-african}
    include: tanzanian-titles
    words:
      particle:
        filial: wa, ya, bin, ng'wana
    rules:
      - include: direct-order

# What several of the usages above include.
sets:
  # Titles that all the usages of Tanzania share.
  - id: tanzanian-titles
    words:
      title:
        honorific: >-
          Sheikh, Sheik, Shehe, Sh., Kadhi, Mwalimu, Mwl., Mw., Mzee, Mama, Mheshima, Mheshimiwa, Mh., Mhe.,
          Askofu, Sista, Padre, Padri, Mchungaji, Alhaj, Maalim, Ustadh
        royalty: Mfalme, Mtemi, Mtwa, Mangi, Mwami, Malkia, Sultani, Chifu
        courtesy: Bwana, Bw., Bibi, Ndugu, Ndg.
