usages:
  - id: GE
    name: Georgia
    source: Names of Persons (1996), Georgia
    traits: {culture: caucasian}
    words:
      family:
        surname-ending: >-
          *shvili, *švili, *svili, *dze, *ava, *ia, *ua, *iani, *uri, *uli, *eli, *შვილი, *ძე, *ავა, *ია, *უა,
          *იანი, *ური, *ული, *ელი, *швили, *дзе
      father:
        patronymic: >-
          *ович, *евич, *ьич, *мич, *кич, *итич, *овна, *евна, *ична, *ovič, *evič, *ovich, *evich, *ovitch,
          *evitch, *owitsch, *ewitsch, *ovic, *evic, *ovna, *evna, *owna, *ewna, *ichna, *ična, Ilyich,
          Il'ich, Il'ič, Ilich, Kuzmich, Kuz'mič, Fomich, Fomič, Lukich, Lukič, Nikitich, Nikitič, Savvich
      particle:
        child-of: ძე, ასული, dze, asuli
      title:
        academic: >-
          проф., профессор, акад., академик, доц., доцент, д-р, доктор, akad., akademik, Academician, docent,
          dotsent, პროფ., პროფესორი, აკად., აკადემიკოსი
        courtesy: ბატონი, ქალბატონი, batoni, kalbatoni
        royalty: მეფე, დედოფალი
        saint: წმინდა
    rules:
      - id: degrees
        says: Degrees, ranks, offices and forms of address are left out.
        source: Common practice; the national entry lists no such additions
        find: title:!nobility|royalty|saint|knight|clergy
        change: {title: drop}
      - id: personal-name
        says: A poet or an artist who is known by the personal name is entered under it alone.
        when: name=given|epithet:chosen father=father|particle:!chosen? family:surname-ending:!chosen
        heading: "<name>"
        drops: father, family
      - id: see-full-name
        says: The full name of such a person is referred to.
        when: given:chosen father=father|particle? family:!chosen
        references: ["<family>, given father"]
