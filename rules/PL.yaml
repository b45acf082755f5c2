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
        from: z, ze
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
      - include: without-degrees
      - include: plural-surnames
      - include: declined-surnames
      - id: forename-and-place
        says: An early author known by a forename, z and a place is entered in direct order.
        source: Common practice
        when: given prefix:place-preposition{1} place
        heading: "<given prefix place>"
