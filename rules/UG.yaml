usages:
  - id: UG
    name: Uganda
    follows: GB-english
    source: Names of Persons (1996), Uganda
    traits: {culture: east-african}
    words:
      prefix:
        filial: lo, p', wa
        elided: p'
        of: wa, we, of
      title:
        royalty: >-
          Kabaka, Ssekabaka, Omukama, Omugabe, Kyabazinga, Omusinga, Rwot, Emorimor, Nnabagereka, Nabagereka,
          Namasole, Omulangira, Omumbejja
        honorific: Katikkiro, Owekitiibwa, Hajji, Haji, Hajat, Al-Hajj, Sheikh, Mzee
    rules:
      - id: small-prefix
        says: The prefix p' keeps its small letter.
        find: link=any:elided{1}
        change: {link: write asis}
      - id: filial-prefix
        says: A surname with lo, p' or wa is entered under the prefix.
        when: names=given|family link=any:filial{1} last=family|father
        heading: "<link last>, names"
      - id: compound
        says: A compound surname is entered under its first part.
        when: given first=family{1} rest=family
        heading: "<first rest>, given"
      - id: ruler
        says: A ruler is entered under his name and number, followed by his title.
        when: name=given|family{1} number=numeral|kinship:ordinal{1}
        heading: "<name number>"
