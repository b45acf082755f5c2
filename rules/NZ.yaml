usages:
  - id: NZ-maori
    name: "New Zealand: Maori"
    source: Names of Persons (1996), New Zealand
    weight: 0.08
    traits: {culture: oceanic}
    words:
      any:
        maori-article: Te
      title:
        knight: Tā, Kahurangi
        academic: Tākuta, Ahorangi
    rules:
      - include: sir-before-forenames
      - id: title-before-forename-inverted
        says: They stay there too in a name that is already inverted.
        style: ifla
        find: ^ surname=prefix|family:!comma title:knight:comma{1} given:!comma
        change: {title: as given}
      - id: generation
        says: A number is attached to the surname.
        find: family{1} numeral $
        change: {numeral: as family}
      - id: numbered-whole-name
        says: A whole name with an article and a number is entered under the article.
        when: article=any:maori-article{1} name=any number=any:ordinal{1}
        heading: "<article name number>"
      - id: article-and-name
        says: An article and one word are a whole name, which is entered under the article.
        when: article=any:maori-article{1} name=any:!comma{1}
        heading: "<article name>"
      - id: whole-name
        says: An early name that holds no surname is entered in direct order.
        when: given:!initial article=any:maori-article{1} family
        alternatives: ["<given article family>"]
        share: 0.15

  - id: NZ-english
    name: "New Zealand: English"
    source: Names of Persons (1996), New Zealand
    follows: GB-english
    weight: 0.92
    words:
      prefix:
        common-prefix: Te
      title:
        degree: O.N.Z., O.N.Z.M., M.N.Z.M., C.N.Z.M., K.N.Z.M., D.N.Z.M., Q.S.O., Q.S.M., F.R.S.N.Z.
