- usage: GM
  given: >-
    Abdou, Abdoulie, Adama, Alagie, Alhassan, Alieu, Amadou, Amie, Aminata, Ansumana, Assan, Awa, Baba,
    Baboucarr, Bakary, Binta, Buba, Bubacarr, Cherno, Dawda, Demba, Dodou, Ebou, Ebrima, Edrissa, Essa, Fatou,
    Fatoumatta, Foday, Haddy, Halifa, Isatou, Ismaila, Jainaba, Kaddy, Kebba, Kemo, Lamin, Landing, Madi,
    Malick, Mariama, Matarr, Modou, Momodou, Muhammed, Musa, Mustapha, Ndey, Nyima, Omar, Ousainou, Ousman, Pa,
    Ramatoulie, Saidou, Saihou, Saikou, Sainabou, Sainey, Samba, Sanna, Sheriff, Sulayman, Tijan, Yahya,
    Yankuba, Yaya, Yoroh, Yusupha
  family: >-
    Badjan, Badjie, Bah, Bajo, Baldeh, Barrow, Barry, Bojang, Camara, Ceesay, Cham, Colley, Conateh, Conteh,
    Corr, Danso, Darboe, Dibba, Drammeh, Faal, Fadera, Fatty, Faye, Fofana, Fye, Gassama, Gaye, Gibba, Gomez,
    Hydara, Jabang, Jagne, Jah, Jaiteh, Jallow, Jammeh, Janha, Janneh, Jarju, Jassey, Jatta, Jawara, Jawo, Jeng,
    Jobarteh, Jobe, Joof, Kah, Kanteh, Keita, Kinteh, Kujabi, Kuyateh, Loum, Lowe, Manjang, Manneh, Marong,
    Mboge, Mbye, Mendy, Minteh, Ndow, Ndure, Ngum, Njie, Nyang, Nyassi, Saho, Saidy, Saidykhan, Saine, Sallah,
    Samateh, Sambou, Sanneh, Sanyang, Sarr, Secka, Senghore, Sey, Sillah, Singhateh, Sisay, Sonko, Sosseh, Sowe,
    Suso, Taal, Tamba, Touray, Trawally, Wadda
