usages:
  - id: SG-chinese
    name: "Singapore: Chinese"
    follows: HK-chinese
    source: Names of Persons (1996), Singapore
    weight: 0.72
    include: chinese-surnames, straits-chinese-surnames
    rules:
      - {id: western-around, off: true, says: A Western forename precedes the Chinese ones.}
      - {id: western-forename, off: true, says: A Western forename precedes the Chinese ones.}
      - {id: western-with-pinyin, off: true, says: A Western forename precedes the Chinese ones.}
      - {id: see-western, off: true, says: The Hong Kong order is not usually referred to.}
      - id: western-after-comma
        says: A Western forename written last, after a comma, is put before the Chinese ones.
        first: true
        when: family:!comma chinese=given:!comma western=given:comma{1} more=given?
        heading: "<family>, western more chinese"
      - id: western-last
        says: A Western forename written last is put before the Chinese ones.
        when: family chinese=given:syllable|hyphenated|pinyin:!western western=given:!syllable:!hyphenated:!initial:latin
        heading: "<family>, western chinese"
      - id: western-middle
        says: A Western forename between the Chinese ones and the family name is put before them.
        style: ifla
        when: chinese=given:syllable|hyphenated|pinyin:!western western=given:western family
        heading: "<family>, western chinese"

  - id: SG-malay
    name: "Singapore: Malay"
    follows: MY-malay
    source: Names of Persons (1996), Singapore
    weight: 0.13

  - id: SG-tamil
    name: "Singapore: Tamil"
    source: Names of Persons (1996), Singapore
    weight: 0.09
    traits: {surnames: rare, father: name, culture: tamil}
    include: straits-indian-names
    words:
      particle:
        filial: s/o, d/o, w/o, a/l, a/p
      family:
        surname: >-
          Aggarwal, Agarwal, Agrawal, Arora, Bajaj, Bansal, Bhatia, Bhatt, Bose, Chopra, Das, Dutta, Gandhi,
          Ghosh, Goel, Jain, Joshi, Kapoor, Kaul, Khanna, Kulkarni, Malhotra, Mehra, Mishra, Mittal, Pandey,
          Saxena, Sen, Sethi, Shah, Sinha, Srivastava, Tandon, Trivedi, Verma, Advani, Daswani, Mahtani,
          Melwani, Mirchandani, Vaswani
      title:
        courtesy: Thiru, Thirumathi, Tmt., Shri, Smt., Mdm
        religious: Swami, Pandit
    rules:
      - id: known-surname
        says: A known surname that ends a name with no word for son or daughter is entered as one.
        find: ^ names=given|father:!surname last=given|father:surname{1} $
        change: {last: as family}
      - id: initials
        says: Opening initials follow the given name, without a comma.
        when: initials=given|father:initial name=given|father|family:!initial:!surname last=given|father:initial?
        heading: "<name> initials last"
      - id: filial
        says: The word for son, daughter or wife does not count in filing.
        find: particle
        change: {particle: unfiled}
      - id: last-initials
        says: Initials after the given name are no part of the entry element.
        when: name=given:!initial initials=given|father:initial
        heading: "<name> initials"
      - id: given-name
        says: A given name with a father's or husband's name is entered in direct order.
        when: given particle? father
        heading: "<given particle father>"
      - id: true-surname
        says: The last name may be a true surname, and is then the entry element.
        when: given father:!initial{1}
        alternatives: ["<father>, given"]

  - id: SG-english
    name: "Singapore: English"
    follows: GB-english
    source: Names of Persons (1996), Singapore
    weight: 0.06
