usages:
  - id: AZ
    name: Azerbaijan
    source: Names of Persons (1996), Azerbaijan
    traits: {father: name, culture: turkish}
    include: russian-patronymics-and-degrees, russian-surname-endings
    words:
      particle:
        child-of: oğlu, oglu, ogly, oghlu, qızı, qizi, gizi, kyzy, gyzy, оғлу, оглы, гызы, кызы
      family:
        surname-ending: >-
          *yev, *yeva, *ин, *ина, *enko, *zadə, *zade, *zadä, *zada, *zadeh, *li, *lı, *lu, *lü, *ly, *soy,
          *задә, *заде, *ли, *лы, *лу
        nisba: "*əvi, *ävi, *әви, *vani, *вани, *rizi, *ризи, *qani"
      given:
        name-opening: Mir, Мир, Seyid, Hacı, Ağa
      title:
        academic: dos., dosent
        courtesy: cənab, xanım, müəllim, bəy
    rules:
      - include: without-degrees
      - include: poet-under-personal-name
      - include: reference-from-full-name
      - id: early-author
        says: An early author or a folk singer is entered in direct order, under the name best known.
        when: given family:nisba{1}
        alternatives: ["<given family>"]
        share: 0.2
