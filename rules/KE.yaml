usages:
  - id: KE-bantu
    name: "Kenya: Bantu group"
    source: Names of Persons (1996), Kenya
    weight: 0.62
    traits: {culture: east-african}
    include: east-african-forenames
    words:
      given:
        foreign-forename: Arphaxad, Geoffreys
      particle:
        filial: wa
      title:
        courtesy: Bwana, Bw., Bibi, Mzee, Ndugu, Mheshimiwa
    rules:
      - include: east-african-filial-words
      - include: kenyan-last-names
      - id: preferred-order
        says: A writer who prefers it is entered in direct order.
        when: given{1} particle last=family|father{1}
        alternatives: ["<given particle last>"]
        share: 0.05
      - include: reference-from-direct-order

  - id: KE-kalenjin
    name: "Kenya: Kalenjin"
    source: Names of Persons (1996), Kenya
    weight: 0.15
    traits: {culture: east-african}
    include: east-african-forenames
    words:
      given:
        foreign-forename: Arphaxad, Geoffreys
      particle:
        # Ole and ene are their Maasai counterparts.
        filial: arap, araap, ole, ene
      any:
        birth-name: Kip*, Kib*, Chep*, Cheb*, Chel*, Chem*, Jep*, Jeb*, Jel*, Jem*
    rules:
      - include: east-african-filial-words
      - include: kenyan-last-names
      - include: reference-from-direct-order

  - id: KE-luo
    name: "Kenya: Luo"
    source: Names of Persons (1996), Kenya
    weight: 0.15
    traits: {culture: east-african}
    include: east-african-forenames
    words:
      given:
        foreign-forename: Arphaxad, Geoffreys
      particle:
        # The source prints Wuod as Wood.
        filial: wuod, wood, nyar
    rules:
      - include: east-african-filial-words
      - include: kenyan-last-names
      - include: reference-from-direct-order

  - id: KE-pokot
    name: "Kenya: Pokot"
    source: Names of Persons (1996), Kenya
    weight: 0.01
    traits: {surnames: none, father: name, culture: east-african}
    include: east-african-forenames
    words:
      given:
        foreign-forename: Arphaxad, Geoffreys
      particle:
        filial: wero, chepo
      any:
        local-name: >-
          Che*, Kip*, Kib*, Kap*, Kro*, Lok*, Lom*, Lon*, Lop*, Lot*, Pk*, Ps*, Pt*, Py*, Por*, Rot*
    rules:
      - id: foreign-forename
        says: A foreign forename goes after the personal name and the patronymic, which keep their order.
        style: ifla
        when: foreign=given:foreign-forename|initial own=any:!filial{1} rest=any?
        heading: "<own rest>, foreign"
      - id: three-names
        says: A forename before both a personal name and a patronymic is taken as foreign unless its form is local.
        when: foreign=given:!local-name own=given|father:!filial{1} link=particle? father{1}
        heading: "<own link father>, foreign"
      - include: direct-order

  - id: KE-afroasiatic
    name: "Kenya: Afroasiatic group"
    source: Names of Persons (1996), Kenya
    weight: 0.04
    traits: {surnames: none, father: name, culture: east-african}
    include: kenyan-muslim-names
    words:
      particle:
        filial: inan, ibn
    rules:
      - include: direct-order

  - id: KE-banjuni
    name: "Kenya: Banjuni group"
    source: Names of Persons (1996), Kenya
    weight: 0.01
    traits: {surnames: none, father: name, culture: east-african}
    include: kenyan-muslim-names
    words:
      any:
        coastal-name: Bwana*, Mwana*, Mbwar*
    rules:
      - include: direct-order

  - id: KE-english
    name: "Kenya: English"
    follows: GB-english
    source: Names of Persons (1996), Kenya
    weight: 0.02
    traits: {culture: english}
    words:
      title:
        courtesy: Bwana, Bw., Bibi, Mzee, Ndugu, Mheshimiwa

# What several of the usages above include.
sets:
  # Titles and particles of Muslim names.
  - id: kenyan-muslim-names
    words:
      particle:
        filial: bin, bint, binti
      title:
        religious: >-
          Haji, Hajji, Hajj, Alhaj, Alhaji, Hajia, Hajjat, Sheikh, Sheik, Shaykh, Sharif, Sayyid, Maalim,
          Ustadh, Imam, Kadhi

  - id: kenyan-last-names
    rules:
      - id: foreign-forename
        says: A forename of foreign origin is passed over, and the local name before it is the entry element.
        style: ifla
        when: names=given? local=given:!foreign-forename:!initial{1} last=family:foreign-forename{1}
        heading: "<local>, names last"
      - id: last-name
        says: Of several local names without a hyphen the last is the entry element.
        style: ifla
        when: names=given other=given|family:!common-prefix last=family{1}
        heading: "<last>, names other"

  - id: reference-from-direct-order
    rules:
      - id: see-direct
        says: A name with a particle is referred to from its direct order.
        when: names=given particle last=family|father
        references: ["<names particle last>"]
