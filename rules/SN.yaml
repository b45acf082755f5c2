usages:
  - id: SN
    name: Senegal
    source: Names of Persons (1996), Senegal
    traits: {culture: west-african}
    include: senegambian-names
    words:
      family:
        clan: >-
          Ba, Bâ, Badiane, Badji, Baldé, Bassène, Bodian, Ciss, Cissé, Cissokho, Cissoko, Coly, Coulibaly,
          Dabo, Dia, Diack, Diagne, Diakhaté, Diallo, Diamé, Diao, Diarra, Diatta, Diaw, Diawara, Diédhiou,
          Diémé, Diène, Dieng, Dieye, Dione, Diongue, Diop, Diouf, Dioum, Djiba, Dramé, Fall, Fay, Gning,
          Gomis, Goudiaby, Guèye, Guissé, Hane, Ka, Kanté, Kane, Kandé, Kassé, Kébé, Konaté, Lam, Lo, Ly,
          Maïga, Mané, Manga, Mar, Mbacké, Mbaye, Mbengue, Mbodj, Mboup, Mbow, Ndao, Ndaw, Ndiaye, Ndione,
          Ndir, Ndong, Ndour, Ndoye, Ngom, Niane, Niang, Niasse, Pouye, Sadio, Sagna, Sakho, Sall, Samb, Sané,
          Seck, Sène, Senghor, Seydi, Seye, Sissoko, Souaré, Sow, Sy, Sylla, Tall, Thiam, Thiaw, Thiongane,
          Thioune, Tine, Top, Touré, Traoré, Wade, Wagué, Wane, Wone, Yade
      any:
        with-apostrophe: N'*, M'*, N’*, M’*
      prefix:
        preposition: de, d', da, do, dos
      given:
        # Once terms of respect or titles, and now forenames.
        former-title: >-
          Cheikh, Cheickh, Cheikhou, Sékou, Chérif, Mori, Moriba, Karamoko, Modibo, Alpha, Tafsir, Tamsir,
          Elimane, Yélimane, Limamou, Sidi, Baye, Baba, Ndèye, Yaye, Ma, Mame, Mama, Papa, Pape, Vieux, Magatte,
          Maguette, Mawdo, Nane, Mouskeba, O Koor o Mak, Massa, Farba, Djaraf, Siratigui
        feminine: >-
          Absa, Aïda, Aïssatou, Aminata, Amy, Anna, Annette, Anta, Arame, Astou, Awa, Binta, Bineta, Catherine,
          Coumba, Dieynaba, Fama, Fatim, Fatimata, Fatou, Fatoumata, Khady, Khadidiatou, Kiné, Maïmouna,
          Mariama, Marie, Marième, Nafissa, Nafissatou, Ndèye, Oumou, Penda, Ramatoulaye, Rokhaya, Safiétou,
          Seynabou, Sokhna, Yacine
      title:
        respect: >-
          Hadj, Hadji, El Hadj, El Hadji, El-Hadj, El-Hadji, Elhadj, Elhadji, Adjaratou, Adja, Serigne, Thierno,
          Sokhna
        royalty: Bour, Buur, Bourba, Brack, Brak, Lam, Damel, Teigne, Mansa, Linguère, Almamy
        nobility: Lamane, Ardo, Saltigué, Fama
        clergy: Abbé, Père, Sœur, Frère, Monseigneur, Imam
    spellings:
      no-apostrophe:
        "N'D*": "Nd*"
        "N'G*": "Ng*"
        "N'J*": "Nj*"
        "N'I*": "Ni*"
        "M'B*": "Mb*"
        "N’D*": "Nd*"
        "N’G*": "Ng*"
        "N’J*": "Nj*"
        "N’I*": "Ni*"
        "M’B*": "Mb*"
        "*'*": "*"
        "*’*": "*"
    rules:
      - include: terms-of-respect
      - id: royal-title
        says: A royal or noble title, with its territory, stays before the forename.
        style: ifla
        find: title:royalty|nobility realm=title|prefix|place? given
        change: {title: as given, realm: as given}
      - id: apostrophe
        says: The apostrophe of a name such as N'Diaye is removed.
        style: ifla
        find: name=given|family:with-apostrophe
        change: {name: write no-apostrophe}
      - id: prefix
        says: A foreign surname is entered as in its own country, under an article but not under de or da.
        find: prefix:!preposition family
        change: {prefix: as family}
      - id: married-name-first
        says: A woman who puts her husband's patronymic before a French maiden name is entered under the maiden name.
        style: ifla
        when: given:feminine husband=father:clan{1} prefix family
        heading: "<family>, given prefix, 'Mme' husband"
      - id: last-patronymic
        says: Of two patronymics the last is the entry element.
        style: ifla
        when: names=given other=given|family:clan{1} last=family:clan{1}
        heading: "<last>, names other"
      - id: maiden-name
        says: A married woman with two patronymics is entered under her maiden name, followed by Mme and her husband's.
        style: ifla
        when: given:feminine maiden=given|family:clan{1} husband=family{1}
        alternatives: ["<maiden>, given, 'Mme' husband"]
        share: 0.1
      - id: true-patronymic
        says: A person who adds a demarcating name is entered under the true patronymic before it.
        when: names=given true=given:clan{1} added=family:!clan{1}
        alternatives: ["<true>, names added"]
        share: 0.2
      - id: see-other-patronymic
        says: A name with two patronymics is referred to from the first.
        when: names=given other=given:clan{1} last=family{1}
        references: ["<other last>, names"]
