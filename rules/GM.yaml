usages:
  - id: GM
    name: Gambia
    source: Names of Persons (1996), Gambia
    traits: {culture: west-african}
    words:
      family:
        clan: >-
          Badjan, Badjie, Bah, Bajo, Baldeh, Barrow, Barry, Bojang, Camara, Ceesay, Cham, Colley, Conateh,
          Conteh, Corr, Danso, Darboe, Dibba, Drammeh, Faal, Fadera, Fatty, Faye, Fofana, Fye, Gassama, Gaye,
          Gibba, Gomez, Hydara, Jabang, Jagne, Jah, Jaiteh, Jallow, Jammeh, Janha, Janneh, Jarju, Jassey, Jatta,
          Jawara, Jawo, Jeng, Jobarteh, Jobe, Joof, Kah, Kanteh, Keita, Kinteh, Kujabi, Kuyateh, Loum, Lowe,
          Manjang, Manneh, Marong, Mbye, Mboge, Mendy, Minteh, Ndow, Ndure, Ngum, Njie, Nyang, Nyassi, Saho,
          Saidy, Saidykhan, Saine, Sallah, Samateh, Sambou, Sanneh, Sanyang, Sarr, Secka, Senghore, Sey, Sillah,
          Singhateh, Sisay, Sonko, Sosseh, Sowe, Suso, Taal, Tamba, Touray, Trawally, Wadda
      given:
        former-title: Sherif, Sheriff, Alpha, Tamsir, Karamo, Ndey, Yai, Mba, Bai, Fa, Mam, Pa, Alagie
      title:
        respect: >-
          Alhaji, Alhaj, Alhagie, Alhajie, Alh., Ajaratou, Aja, Seyfo, Seyfololu, Sheik, Sheikh, Serign,
          Serigne, Gorgi, Sohna
    rules:
      - id: respect
        says: A term of respect is part of the name and stays before the forename.
        first: true
        find: title:respect|former-title
        change: {title: as given}
      - id: true-patronymic
        says: A person who adds a demarcating name is entered under the true patronymic before it.
        when: names=given true=given:clan{1} added=family{1}
        alternatives: ["<true>, names added"]
        share: 0.1
