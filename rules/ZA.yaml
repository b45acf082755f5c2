usages:
  - id: ZA
    name: South Africa
    source: Names of Persons (1996), South Africa
    traits: {culture: southern-african}
    words:
      prefix:
        common-prefix: ka, te
      family:
        janse: Janse, Jansen
      title:
        courtesy: Mnr., Meneer, Mev., Mevrou, Mej., Mejuffrou, Mnu., Nkk.
        clergy: Ds., Dominee, Eerw.
        office: Adv., Advocate, Advokaat, Regter, Chief, Inkosi, Kgosi
        rank: Genl., Generaal, Kmdt., Kommandant, Kapt.
    rules:
      - id: janse
        says: Janse or Jansen before a prefixed surname follows the forenames, in full.
        style: ifla
        find: given{1} janse=family|prefix:janse{1} prefix family
        change: {janse: as given}
      - id: surname-as-forename
        says: A prefixed surname before the last surname is taken as a forename.
        style: ifla
        find: given{1} prefix middle=family{1} last=family{1} $
        change: {prefix: as given, middle: as given}
