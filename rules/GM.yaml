usages:
  - id: GM
    name: Gambia
    source: Names of Persons (1996), Gambia
    traits: {culture: west-african}
    include: senegambian-names
    words:
      family:
        clan: >-
          Badjan, Badjie, Bah, Bajo, Baldeh, Barrow, Bojang, Ceesay, Cham, Colley, Conateh, Conteh, Corr,
          Danso, Darboe, Dibba, Drammeh, Faal, Fadera, Fatty, Fye, Gibba, Gomez, Hydara, Jabang, Jagne, Jah,
          Jaiteh, Jallow, Jammeh, Janha, Janneh, Jarju, Jassey, Jatta, Jawara, Jawo, Jeng, Jobarteh, Jobe,
          Joof, Kah, Kanteh, Kinteh, Kujabi, Kuyateh, Lowe, Manjang, Manneh, Marong, Mbye, Mboge, Minteh,
          Ndow, Ndure, Ngum, Njie, Nyassi, Saho, Saidy, Saidykhan, Saine, Sallah, Samateh, Sanneh, Sanyang,
          Secka, Senghore, Sey, Sillah, Singhateh, Sisay, Sosseh, Sowe, Suso, Taal, Tamba, Touray, Trawally,
          Wadda
      given:
        former-title: Sherif, Sheriff, Alpha, Tamsir, Karamo, Ndey, Yai, Mba, Bai, Fa, Mam, Pa, Alagie
      title:
        respect: >-
          Alhaji, Alhaj, Alhagie, Alhajie, Alh., Ajaratou, Aja, Seyfo, Seyfololu, Sheik, Sheikh, Serign,
          Serigne, Gorgi, Sohna
    rules:
      - include: terms-of-respect
      - id: true-patronymic
        says: A person who adds a demarcating name is entered under the true patronymic before it.
        when: names=given true=given:clan{1} added=family{1}
        alternatives: ["<true>, names added"]
        share: 0.1
