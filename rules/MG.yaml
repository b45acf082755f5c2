usages:
  - id: MG
    name: Madagascar
    source: Names of Persons (1996), Madagascar
    other_order: 0.4
    traits: {order: family-first, culture: malagasy}
    words:
      family:
        surname-beginning: Ra*, Andria*, Andrian*, Randria*, Ramana*, Rabe*, Raza*, Ratsi*, Rasoa*
      any:
        common-name: Rakoto, Ranaivo, Razafy, Rakoto*, Ranaivo*, Razafi*, Razafy*
        malagasy-ending: >-
          *ivelo, *velo, *soa, *niaina, *iaina, *irina, *malala, *jaona, *irana, *ivony, *nanahary, *mihoatra,
          *tiana, *tsilavo, *njaka, *hery, *olo
      prefix:
        article: Ny
      title:
        courtesy: Ingahy, Andriamatoa, Atoa, Ramatoa, Rtoa, Ramatoakely, Itompokolahy, Itompokovavy
        royalty: Mpanjaka
        clergy: Mompera, Masera, Pasitera, Pasteur, Père, Sœur
    rules:
      - id: common-name
        says: Between a forename and a family name, Rakoto, Ranaivo, Razafy and their derivatives count as forenames.
        style: ifla
        find: given common=given|family:common-name:!hyphenated:!comma{1} family:!comma
        change: {common: "as given, keep"}
      - id: article
        says: A pseudonym that opens with Ny is entered under the article.
        when: article=any:article{1} name=any{1}
        heading: "<article name>"
      - id: see-first-name
        says: When both names are Malagasy, a reference is made from the first.
        when: given:malagasy-ending|common-name{1} family{1}
        references: ["<given>, family"]
