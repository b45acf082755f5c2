usages:
  - id: NO-norwegian
    name: "Norway: Norwegian"
    source: Names of Persons (1996), Norway
    weight: 0.99
    traits: {culture: nordic}
    include: germanic-prefixes, scandinavian-titles
    words:
      family:
        norwegian-surname: "*sen, *stad, *land, *rud, *vik, *heim, *haug, *dal, *nes, *bakken, *gård, *seth, *berg"
        joining-word: Mac, Mc, St., San, dell', dalla
      title:
        nobility: greve, grevinne, baronesse, hertug
        royalty: konge, kong, dronning, prins, prinsesse, kronprins, kronprinsesse
        saint: Sankt, helgen
        clergy: biskop, erkebiskop, prost, sokneprest
        courtesy: fru, frk., frøken
        degree: cand. mag., cand. jur., cand. med., cand. philol., cand. real., mag. art., siv.ing.
    rules:
      - include: scandinavian-prefixes
      - include: scandinavian-rulers
      - id: last-surname
        says: Two surnames without a hyphen are entered under the second.
        when: given first=family:!common-prefix|joining-word last=family{1}
        heading: "<last>, given first"
      - id: last-prefixed-surname
        says: So are two of which the second has a Germanic prefix.
        when: given first=family prefix last=family{1}
        heading: "<last>, given first prefix"
      - id: last-surname-under-prefix
        says: If the second has another prefix, that leads the entry.
        when: given first=family:!common-prefix prefix=family:common-prefix last=family{1}
        heading: "<prefix last>, given first"

  - id: NO-saami
    name: "Norway: Saami"
    source: Names of Persons (1996), Norway
    weight: 0.01
    traits: {father: name, culture: finnic}
    include: saami-names
    words:
      father:
        patronymic: "*datter"
    rules:
      - id: forename-last
        says: A Saami forename at the end of a name is no surname.
        style: ifla
        find: ^ parents=given|father:!initial last=family|father:saami-forename{1} $
        change: {last: as given}
      - id: last-surname
        says: A compound surname is entered under its second part.
        when: names=given|father first=family:!common-prefix last=family{1}
        heading: "<last>, names first"
      - id: parent-first
        says: A parent's name followed by a forename is entered in direct order.
        when: father given
        heading: "<father given>"
