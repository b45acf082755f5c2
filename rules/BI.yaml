usages:
  - id: BI
    name: Burundi
    source: Names of Persons (1996), Burundi
    traits: {culture: east-african}
    words:
      family:
        # The individual name is not inherited, but it is entered as a surname is.
        surname-ending: "*imana, *mana, *yezu, *ziza, *gabo, *rimana, *kiza, *shimiye"
        surname-beginning: >-
          Nda*, Ndi*, Ndu*, Nta*, Nti*, Niy*, Nzi*, Nzo*, Nze*, Nku*, Nsa*, Nse*, Nshi*, Nyan*, Bara*, Haki*,
          Hav*, Ruk*
      title:
        royalty: Mwami, Umwami, Mwamikazi, Muganwa
        clergy: Abbé, Père, Sœur, Frère, Monseigneur, Pasteur
