usages:
  - id: EE
    name: Estonia
    source: Names of Persons (1996), Estonia
    traits: {culture: finnic}
    words:
      family:
        surname-ending: >-
          *mägi, *maa, *mäe, *saar, *salu, *soo, *mets, *laid, *väli, *oja, *pere, *puu, *vee, *ste, *son,
          *sen, *mann, *berg
        genitive: >-
          *waldi, *valdi, *manni, *bergi, *soni, *seni, *feldi, *feldti, *steini, *burgi, *baumi, *holmi,
          *strömi
      title:
        courtesy: härra, proua, preili, hr, pr, prl
        academic: dots., dotsent, akad., akadeemik
        nobility: krahv, krahvinna, parun, paruness, vürst
    spellings:
      nominative: {"*i": "*"}
    rules:
      - include: without-degrees
      - id: genitive
        says: A surname in the genitive is put into the nominative.
        when: given family:genitive{1}
        alternatives: ["<family|nominative>, given"]
        share: 0.8
        warning: The name looks inflected, as on a title page; a heading takes the nominative
