usages:
  - id: CM
    name: Cameroon
    source: Names of Persons (1996), Cameroon
    other_order: 0.25
    traits: {surnames: several, culture: west-african}
    words:
      particle:
        link: ba, a', à, ma, m', nya, me, wa
      family:
        elided-link: a'*, a’*, m'*, m’*
        # No Western or Islamic forename begins so.
        traditional: >-
          Mb*, Mf*, Mp*, Mv*, Nd*, Nf*, Ng*, Nj*, Nk*, Nl*, Nn*, Ns*, Nt*, Nw*, Nz*, Nya*, Nyo*, Tch*, Tsa*,
          Tso*, Kou*, Kw*, Fok*, Fom*, Fon*, Fot*, Ebo*, Eko*, Eka*, Ess*, Eto*, Ewa*, Eyo*, Owo*, Ond*, Ona*
      title:
        honorific: >-
          Al Adji, Aladji, Alhadji, Alhaji, El Hadj, El Hadji, El-Hadj, Hadja, Fo, Fon, Fen, Fu'u, Nfon, Mfon,
          Gwala, Lamido, Mafa, Mafo, Mafen, Mafu'u, Mafor, Magni, Manyi, Menkam, Monkam, Monji, Nji, Nje,
          Nganju, Nkuipo, Ntchuepo, Nkweta, So, Sop, Asoba, Sultan, Tafo, Tafen, Tafu'u, Tafor, Tagni, Tanyi,
          Tita, Wambe, Wambo, Wambe So, Wambe Sob, Watban, Yerim, Yerima
        royalty: Sultan, Lamido, Fon, Nfon, Mfon
        clergy: Abbé, Père, Sœur, Frère, Monseigneur, Pasteur
    rules:
      - id: honorific
        says: An honorific prefix stays before the forename.
        style: ifla
        find: title:honorific given
        change: {title: as given}
      - id: compound-patronymic
        says: All the traditional names after the forenames make up the patronymic.
        style: ifla
        find: ^ given:!traditional:!comma first=given|family:traditional:!comma family
        change: {first: "as family, keep"}
      - id: linked-patronymic
        says: Names linked by ba, ma or nya are one patronymic, entered under its first part.
        when: names=given? first=family|given{1} link=particle|prefix|conjunction|family:link{1} last=family|father|particle after=given?
        heading: "<first link last>, names after"
      - id: forename-in-the-middle
        says: An English speaker's forename stands between two traditional names, and the first of them is the entry element.
        style: ifla
        when: first=given|family:family|traditional:!honorific{1} given:!traditional:!initial last=father|family{1}
        heading: "<first>, given last"
