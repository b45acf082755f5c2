usages:
  - id: TJ
    name: Tajikistan
    source: Names of Persons (1996), Tadzhikistan
    traits: {father: patronymic, culture: central-asian}
    include: russian-patronymics-and-degrees, russian-surname-endings
    words:
      particle:
        child-of: ибни, ибн, бинни, ibni, ibn, binni
      family:
        surname-ending: "*yev, *yeva, *ин, *ина, *enko, *зода, *zoda, *zade, *иён, *iyon, *ien, *пур, *pur"
        nisba: "*ӣ, *ī"
      title:
        courtesy: устод, ustod, муҳтарам
    rules:
      - include: without-degrees
      - include: poet-under-personal-name
      - include: reference-from-full-name
      - id: best-known-name
        says: An early author who is best known by the last names is entered under them alone.
        when: given:!chosen name=any:chosen last=any:chosen:nisba{1}
        heading: "<name last>"
        drops: given
      - id: early-author
        says: A name that ends in a byname of origin may be that of such an author.
        when: given{1} name=epithet|given|family{1} last=family|epithet:nisba{1}
        alternatives: ["<name last>"]
        drops: given
        share: 0.3
