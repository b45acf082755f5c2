usages:
  - id: IE-irish
    name: "Ireland: Irish Gaelic"
    source: Names of Persons (1996), Ireland
    weight: 0.08
    traits: {culture: celtic}
    words:
      prefix:
        irish-prefix: Ó, Ua, Ní, Uí, Í, Mac, Nic, Mhic, Mhac, Mag, Nig, Mhig, De
        irish-article: an, na
      epithet:
        irish-epithet: >-
          Rua, Ruadh, Bán, Bhán, Dubh, Dhubh, Donn, Fionn, Buí, Buidhe, Liath, Riabhach, Mór, Mhór, Beag, Bheag,
          Óg, Dall, Caoch, Bacach, Fada, Garbh, Maol, Gaelach, Gallda, Muimhneach, Connachtach, Laighneach,
          Ultach, Ciarraíoch
      title:
        clergy: An tAthair, An tAth., An Bráthair, An tSiúr, An tEaspag, An Canónach, An tUrramach
        academic: An tOllamh, An Dochtúir, An Dr.
        courtesy: An tUasal, Uasal, Bean, Iníon
        saint: Naomh
    rules:
      - id: two-surnames
        says: A name with two surnames is entered under the last.
        when: names=any first=family:!irish-prefix{1} prefix=family:irish-prefix{1} last=family|epithet
        heading: "<prefix last>, names first"
      - id: agnomen
        says: An agnomen stays with the surname, and an epithet before the surname follows the forename.
        when: names=any:!family family agnomen=epithet|place:!comma
        heading: "<family agnomen>, names"
      - id: see-prefix
        says: A prefixed surname is referred to from the word after the prefix.
        when: names=given|epithet prefix family more=epithet?
        references: ["<family more>, names prefix"]
      - id: see-compound
        says: A name with two surnames is referred to from the first.
        when: names=given|epithet prefix? first=family link=prefix last=family
        references: ["<prefix first link last>, names"]

  - id: IE-english
    name: "Ireland: English"
    source: Names of Persons (1996), Ireland
    follows: GB-english
    weight: 0.92
    words:
      prefix:
        irish-prefix: Ó, Ua, Ní, Uí, Nic, Mhic
      title:
        degree: M.R.I.A., F.R.C.S.I., F.R.C.P.I., F.T.C.D.
        office: Taoiseach, Tánaiste, Deputy
