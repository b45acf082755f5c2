usages:
  - id: ZM
    name: Zambia
    follows: GB-english
    source: Names of Persons (1996), Zambia
    traits: {culture: southern-african}
    words:
      particle:
        luvale: nya, lya
      title:
        chief: >-
          Chief, Senior Chief, Paramount Chief, Chieftainess, Senior Chieftainess, Induna, Headman, Ngambela
        royalty: Litunga, Mulena, Mulena Mukwae, Mwata, Mwant, Paramount Chief
        litunga: Litunga
    rules:
      - id: chief
        says: A chief or induna is entered under the last personal name, followed by the title and the chieftaincy.
        when: names=given|family last=family{1} title:chief seat=title|prefix|place?
        heading: "<last>, names, title seat"
      - id: litunga
        says: A Litunga is entered under his last name and number, followed by his title and province.
        when: title:litunga{1} name=given|family{1} number=numeral|kinship:ordinal?
        heading: "<name number>, title 'of Western Province'"
      - id: lozi-title
        says: A Lozi princess or chief is entered under the forename, followed by the title.
        when: title:royalty name=given|family{1} number=numeral|kinship:ordinal?
        heading: "<name number>, title"
      - id: luvale-prefix
        says: The Luvale prefixes nya and lya are no part of the entry element.
        when: names=given link=any:luvale{1} last=family|father
        heading: "<last>, names link"
      - id: own-practice
        says: An author who treats nya or lya as part of the name is entered in direct order.
        when: given link=any:luvale{1} last=family|father
        alternatives: ["<given link last>"]
        share: 0.2
      - id: last-name
        says: The last name is taken as the surname.
        style: ifla
        when: names=given other=given|family:!common-prefix{1} last=family{1}
        heading: "<last>, names other"
