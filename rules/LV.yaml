usages:
  - id: LV
    name: Latvia
    source: Names of Persons (1996), Latvia
    traits: {culture: baltic}
    words:
      family:
        surname-ending: >-
          *iņš, *ins, *ons, *sons, *manis, *bergs, *skis, *ovs, *evs, *ītis, *itis, *ulis, *nieks, *ājs, *ēns
        feminine-surname: "*iņa, *one, *mane, *berga, *ska, *ova, *eva, *īte, *niece"
      any:
        womans-genitive: "*as, *es"
        genitive-ending: "*a"
        # Men's forenames in the genitive that are no woman's nominative.
        mans-genitive: >-
          *āņa, *rļa, *iļa, *lža, *uža, *dža, *rča, Andreja, Pētera, Rūdolfa, Eduarda, Ojāra, Imanta, Friča,
          Jēkaba, Ādolfa, Edvarta, Edgara, Gunāra, Jāzepa, Reiņa, Krišjāņa, Ernesta, Oskara, Artūra, Aivara,
          Ivara, Zigmunda, Anšlava, Alfrēda
        foreign-forename: >-
          Tomas, Jonas, Andreas, Matas, Lukas, Niklas, Nicolas, Johannes, Hannes, Andres, Agnes, Ines, James,
          Charles
      title:
        courtesy: kungs, kundze, jaunkundze
        academic: >-
          profesors, profesore, docents, docente, akad., akadēmiķis, Dr. habil., Dr. philol., Dr. hist.,
          Dr. sc. ing., Mg.
        nobility: grāfs, grāfiene, barons, baronese
    spellings:
      his-nominative: {
        Pētera: Pēteris, "*aiņa": "*ainis", "*eiņa": "*einis", "*iņa": "*iņš", "*ņa": "*nis", "*ļa": "*lis",
        "*ža": "*dis", "*īša": "*ītis", "*viča": "*vičs", "*ča": "*cis", "*ska": "*skis", "*cka": "*ckis",
        "*a": "*s"
      }
      her-nominative: {"*as": "*a", "*es": "*e"}
    rules:
      - include: without-degrees
      - id: mans-genitive
        says: A man's name in the genitive is put into the nominative.
        when: given:mans-genitive family:genitive-ending{1}
        alternatives: ["<family|his-nominative>, given|his-nominative"]
        share: 0.9
        warning: The name looks inflected, as on a title page; a heading takes the nominative
      - id: womans-genitive
        says: A woman's name in the genitive is put into the nominative.
        when: given:womans-genitive:!foreign-forename family:womans-genitive{1}
        alternatives: ["<family|her-nominative>, given|her-nominative"]
        share: 0.8
        warning: The name looks inflected, as on a title page; a heading takes the nominative
