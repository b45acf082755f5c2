usages:
  - id: KG
    name: Kyrgyzstan (Kirgiziya)
    source: Names of Persons (1996), Kirgiziya
    other_order_by_script: {cyrillic: 0.45}
    traits: {father: patronymic, culture: central-asian}
    include: russian-patronymics-and-degrees, russian-surname-endings
    words:
      particle:
        child-of: уулу, кызы, uulu, kyzy, kizi, тегин, tegin
      family:
        surname-ending: "*yev, *yeva, *ин, *ина, *enko"
      epithet:
        akyn: молдо, акын, ырчы, манасчы, moldo, akyn, yrčy, yrchy, manasčy, manaschy
      title:
        courtesy: мырза, айым
    rules:
      - include: without-degrees
      - include: akyns
      - include: poet-under-personal-name
