usages:
  - id: KZ
    name: Kazakhstan
    source: Names of Persons (1996), Kazakhstan
    other_order: 0.08
    other_order_by_script: {cyrillic: 0.45}
    traits: {father: patronymic, culture: central-asian}
    include: russian-patronymics-and-degrees, russian-surname-endings
    words:
      any:
        child-ending: "*ұлы, *улы, *қызы, *кызы, *uly, *uli, *kyzy, *qyzy, *kizi"
      particle:
        child-of: ұлы, улы, қызы, кызы, uly, kyzy, qyzy
      family:
        surname-ending: "*yev, *yeva, *ин, *ина, *enko, *in, *ina, *тегі, *tegi"
      epithet:
        akyn: >-
          ақын, акын, жырау, жыршы, сері, шешен, Жаяу, aqyn, akyn, žyrau, zhyrau, žyršy, šešen, sheshen,
          Žajau, Zhayau
      title:
        courtesy: мырза, ханым
    rules:
      - include: without-degrees
      - include: akyns
      - id: personal-name
        says: A poet or an artist who is known by the personal name is entered under it alone.
        when: name=given|epithet:chosen father=father|particle:!chosen? family:surname-ending|child-ending:!chosen
        heading: "<name>"
        drops: father, family
      - include: reference-from-full-name
