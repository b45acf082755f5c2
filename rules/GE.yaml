usages:
  - id: GE
    name: Georgia
    source: Names of Persons (1996), Georgia
    other_order_by_script: {other: 0.45}
    traits: {culture: caucasian}
    include: russian-patronymics-and-degrees
    words:
      family:
        surname-ending: >-
          *shvili, *švili, *svili, *dze, *ava, *ia, *ua, *iani, *uri, *uli, *eli, *შვილი, *ძე, *ავა, *ია, *უა,
          *იანი, *ური, *ული, *ელი, *швили, *дзе
      particle:
        child-of: ძე, ასული, dze, asuli
      title:
        academic: პროფ., პროფესორი, აკად., აკადემიკოსი
        courtesy: ბატონი, ქალბატონი, batoni, kalbatoni
        royalty: მეფე, დედოფალი
        saint: წმინდა
    rules:
      - include: without-degrees
      - include: poet-under-personal-name
      - include: reference-from-full-name
