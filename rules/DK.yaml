usages:
  - id: DK
    name: Denmark
    source: Names of Persons (1996), Denmark
    traits: {surnames: several, culture: nordic}
    include: germanic-prefixes, scandinavian-titles, scandinavian-forenames
    words:
      prefix:
        preposition: de, d'
      family:
        sen-or-moller: "*sen, Møller, Moeller"
        danish-surname: "*gaard, *gård, *berg, *borg, *holm, *lund, *skov, *strup, *rup, *dal, *dahl, *toft, *bæk"
        joining-word: Mac, Mc, St., San, dell', dalla
      given:
        forename: >-
          Aage, Aase, Abraham, Aksel, Allan, Ane, Anker, Annelise, Anni, Asbjørn, Asger, Benedikte, Bent,
          Bente, Bertel, Birgitte, Birte, Birthe, Bjarke, Bjarne, Bjørn, Brian, Børge, Carsten, Cathrine,
          Cecilie, Christen, Claus, Dennis, Ditte, Dorte, Dorthe, Egon, Eigil, Eiler, Ejnar, Ejner, Ejvind,
          Elna, Erna, Esben, Evald, Finn, Flemming, Frede, Frederik, Frederikke, Freja, Frode, Gitte, Gorm,
          Gregers, Grethe, Gudmund, Hanne, Hartvig, Heidi, Helle, Henny, Henriette, Ib, Iben, Ingolf, Iver,
          Jeppe, Jes, Jette, Johanne, Josefine, Jytte, Jørgen, Jørn, Kaare, Kamma, Karsten, Kathrine, Katrine,
          Keld, Kirstine, Kjeld, Knud, Kresten, Kristen, Kristine, Lasse, Laurits, Lauritz, Lea, Lene, Line,
          Lise, Lone, Lotte, Lærke, Mads, Malene, Malte, Maren, Margrete, Margrethe, Merete, Mette, Mie,
          Mikkel, Mogens, Morten, Nanna, Nicolai, Nikolaj, Nis, Olav, Ole, Oluf, Orla, Palle, Pernille, Poul,
          Povl, Preben, Randi, René, Rigmor, Rikke, Sanne, Sidsel, Steen, Steffen, Stine, Svend, Søren,
          Thorkild, Thorvald, Thyra, Tina, Tine, Torben, Torkil, Trine, Troels, Uffe, Vagn, Vibeke, Villy,
          Åge, Åse
      title:
        nobility: greve, grevinde, lensgreve, komtesse, baronesse, lensbaron, friherre, hertug, hertuginde
        royalty: konge, kong, dronning, prins, prinsesse, kronprins, kronprinsesse, arveprins
        saint: Sankt, Skt., helgen
        knight: ridder
        clergy: biskop, ærkebiskop, provst, sognepræst
        courtesy: hr., fru, frk., frøken
        degree: cand. mag., cand. jur., cand. med., cand. polit., cand. scient., cand. theol., mag. art.
    rules:
      - id: middle-surname
        says: A middle name that is no forename, before Møller or a name in -sen, is a surname.
        style: ifla
        find: given{1} middle=given:!forename|initial|letters|hyphenated|lower{1} family:sen-or-moller{1} $
        change: {middle: as family}
      - id: prefix
        says: A prefix leads the entry or follows the forenames, as in its country of origin.
        find: prefix:!germanic-prefix|preposition{1} more=prefix? family
        change: {prefix: as family, more: as family}
      - include: nordic-prefixes-under-rda
      - include: scandinavian-rulers
      - id: sen-compound
        says: Two surnames are entered under the first if the second is Møller or ends in -sen.
        when: >-
          given more=family:!common-prefix|joining-word? first=family:!common-prefix{1}
          last=family:sen-or-moller:!hyphenated{1}
        heading: "<first last>, given more"
      - id: last-surname
        says: Other surnames without a hyphen or a preposition between them are entered under the last.
        when: given first=family:!common-prefix|joining-word last=family{1}
        heading: "<last>, given first"
