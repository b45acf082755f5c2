usages:
  - id: TM
    name: Turkmenistan
    source: Names of Persons (1996), Turkmenistan
    traits: {father: patronymic, culture: central-asian}
    include: russian-patronymics-and-degrees, russian-surname-endings
    words:
      father:
        patronymic: "*owiç, *ewiç"
      family:
        surname-ending: >-
          *ow, *owa, *ew, *ewa, *кин, *кина, *хин, *хина, *нин, *нина, *ский, *ская, *цкий, *енко, *ук, *юк,
          *ян, *заде, *kin, *kina, *hin, *hina, *nin, *skij, *skiy, *sky, *ski, *skaja, *skaya, *enko, *uk,
          *yan, *zade
      epithet:
        akyn: шахыр, багшы, šahyr, şahyr, shahyr, shakhyr, bagšy, bagşy, bagshy, bakhshi
      title:
        courtesy: jenap, hanym
    rules:
      - include: without-degrees
      - include: akyns
      - id: forename-surname
        says: A surname in the form of a forename leaves the name in direct order.
        style: ifla
        when: given:!initial family:!surname-ending:!hyphenated{1}
        heading: "<given family>"
      - include: poet-under-personal-name
