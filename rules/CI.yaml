usages:
  - id: CI
    name: Ivory Coast
    source: Names of Persons (1996), Ivory Coast
    other_order: 0.5
    traits: {order: family-first, culture: west-african}
    words:
      particle:
        filial: bi, lou
        birth-order: Kan, N', N'da, Nda
      any:
        # These serve both as forenames and as patronymics.
        day-name: >-
          Kouassi, Kassi, Kouadio, Kadio, Kouadjo, Konan, Kouakou, Kacou, Yao, Koffi, Kouamé, Kablan, Akassi,
          Akissi, Akassiba, Adjoua, Adjoba, Amenan, Ahou, Aya, Yaba, Affoué, Ahoua, Amoin, Ama
      title:
        royalty: Dihye, Nanan
        clergy: Abbé, Père, Sœur, Frère, Monseigneur, Pasteur, El Hadj, Imam
    rules:
      - id: relationship
        says: A patronymic, bi or lou, and the traditional forename are entered in direct order.
        when: names=given? patronymic=family|father|given link=any:filial{1} own=any?
        heading: "<patronymic link own>, names"
      - id: birth-particle
        says: A particle that tells the circumstances of birth goes after the forenames.
        when: birth=particle|given:birth-order{1} family given
        heading: "<family>, given birth"
      - id: see-birth-particle
        says: A name that opens with a particle of birth is referred to from the form in direct order.
        when: birth=particle:birth-order{1} family given
        references: ["<birth family given>"]
