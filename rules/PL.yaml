usages:
  - id: PL
    name: Poland
    source: Names of Persons (1996), Poland
    traits: {culture: west-slavic}
    words:
      family:
        surname-ending: "*ski, *cki, *dzki, *wicz, *czyk, *czak, *iak, *ak, *ek, *ik, *yk, *uk"
        feminine-surname: "*ska, *cka, *dzka, *owa, *ówna, *anka"
        plural: "*scy, *ccy, *dzcy, *owie"
        genitive: "*skiego, *ckiego, *dzkiego, *skiej, *ckiej, *dzkiej, *wicza, *owej, *ówny"
      conjunction:
        and: i, oraz
      prefix:
        place-preposition: z, ze
      title:
        academic: >-
          dr hab., hab., dr inż., mgr inż., mgr, inż. arch., prof. zw., prof. nadzw., dr n. med., n. med.,
          lek., lek. med., lek. wet., lic., doktor, profesor, adw., mec., red.
        degree: >-
          prof. UJ, prof. UW, prof. UAM, prof. KUL, prof. AGH, prof. PAN, prof. ucz., SJ, OP, SDB, OFM
        courtesy: pan, pani, panna
        nobility: książę, księżna, hrabia, hrabina, hr., baronowa
        royalty: królowa
        saint: święty, święta, św., bł., błogosławiony, błogosławiona
        clergy: ks., ksiądz, bp, abp, biskup, arcybiskup, kard., kardynał, ojciec, siostra
        rank: płk, ppłk, mjr, kpt., por., generał, marszałek
      any:
        feminine-forename: "*a"
        mans-forename: Kuba, Barnaba, Bonawentura, Kosma, Jarema
    spellings:
      his-singular: {"*scy": "*ski", "*ccy": "*cki", "*dzcy": "*dzki", "*owie": "*"}
      her-singular: {"*scy": "*ska", "*ccy": "*cka", "*dzcy": "*dzka", "*owie": "*"}
      nominative-forename: {
        Pawła: Paweł, Marka: Marek, Jacka: Jacek, Leszka: Leszek, Franciszka: Franciszek,
        Aleksandra: Aleksander, Kacpra: Kacper, Jerzego: Jerzy, Ignacego: Ignacy, "*iego": "*i", "*ii": "*ia", "*gi": "*ga", "*ki": "*ka",
        "*y": "*a", "*a": "*"
      }
      nominative-surname: {"*iego": "*i", "*iej": "*a", "*ej": "*a", "*y": "*a", "*a": "*"}
    rules:
      - id: degrees
        says: Degrees, ranks, offices and forms of address are left out.
        source: Common practice; the national entry lists no such additions
        find: title:!nobility|royalty|saint|knight|clergy
        change: {title: drop}
      - id: two-people
        says: Two forenames joined by "and" before one surname are two people.
        when: one=given|father conjunction other=given|father family
        warning: Two people seem to share a plural surname; make a heading for each, in the singular
      - id: plural-wife-first
        says: A woman and a man under a plural surname each take their own singular.
        when: one=given:feminine-forename:!mans-forename{1} conjunction other=given:!feminine-forename:!initial{1} family:plural{1}
        alternatives: ["<family|her-singular>, one", "<family|his-singular>, other"]
        drops: conjunction, one, other
        share: 0.9
      - id: plural-husband-first
        says: A man and a woman under a plural surname each take their own singular.
        when: one=given:!feminine-forename:!initial{1} conjunction other=given:feminine-forename:!mans-forename{1} family:plural{1}
        alternatives: ["<family|his-singular>, one", "<family|her-singular>, other"]
        drops: conjunction, one, other
        share: 0.9
      - id: plural-men
        says: Two men under a plural surname each take the masculine singular.
        when: one=given:!feminine-forename:!initial{1} conjunction other=given:!feminine-forename:!initial{1} family:plural{1}
        alternatives: ["<family|his-singular>, one", "<family|his-singular>, other"]
        drops: conjunction, one, other
        share: 0.9
      - id: plural-women
        says: Two women under a plural surname each take the feminine singular.
        when: one=given:feminine-forename:!mans-forename{1} conjunction other=given:feminine-forename:!mans-forename{1} family:plural{1}
        alternatives: ["<family|her-singular>, one", "<family|her-singular>, other"]
        drops: conjunction, one, other
        share: 0.9
      - id: plural-initials
        says: Initials before a plural surname leave open which singular each person takes.
        when: one=given|father:initial conjunction other=given|father:initial family:plural{1}
        alternatives:
          - "<family|his-singular>, one"
          - "<family|her-singular>, one"
          - "<family|his-singular>, other"
          - "<family|her-singular>, other"
        drops: conjunction, one, other
        share: 0.9
      - id: inflected
        says: A surname in the genitive is put into the nominative.
        when: given family:genitive{1}
        alternatives: ["<family|nominative-surname>, given|nominative-forename"]
        share: 0.8
        warning: The name looks inflected, as on a title page; a heading takes the nominative
      - id: forename-and-place
        says: An early author known by a forename, z and a place is entered in direct order.
        source: Common practice
        when: given prefix:place-preposition{1} place
        heading: "<given prefix place>"
