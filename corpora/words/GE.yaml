- usage: GE
  given: >-
    Akaki, Aleksandre, Archil, Avtandil, Bachana, Badri, Beka, Besik, Davit, Gela, Gia, Giga, Giorgi, Givi,
    Gocha, Guram, Ilia, Irakli, Jaba, Kakha, Kakhaber, Koba, Lasha, Levan, Luka, Malkhaz, Mamuka, Merab,
    Mikheil, Nika, Nikoloz, Nodar, Nugzar, Otar, Paata, Revaz, Saba, Shalva, Shota, Tamaz, Temur, Teimuraz,
    Tengiz, Tornike, Vakhtang, Vazha, Zaal, Zaza, Zurab, Zviad, Ana, Eka, Ekaterine, Eteri, Ketevan, Khatia,
    Khatuna, Lali, Lela, Maia, Manana, Mariam, Medea, Mzia, Nana, Natela, Natia, Nato, Nino, Rusudan, Salome,
    Sopio, Tamar, Tamta, Tea, Teona, Tinatin, Tsiala, გიორგი, დავით, ლევან, ზურაბ, ირაკლი, ნიკოლოზ, შოთა,
    ილია, აკაკი, ვახტანგ, ოთარ, ნოდარ, ნინო, თამარ, მარიამ, ქეთევან, ნანა, მაია, მანანა, ნათია
  family: >-
    Beridze, Kapanadze, Gelashvili, Maisuradze, Giorgadze, Lomidze, Tsiklauri, Bolkvadze, Kvaratskhelia,
    Nozadze, Khutsishvili, Shengelia, Abuladze, Mikeladze, Tabatadze, Mchedlishvili, Bairamovi, Gogoladze,
    Japaridze, Chkheidze, Dolidze, Tsereteli, Chavchavadze, Orbeliani, Gelovani, Jorjoliani, Margiani,
    Kiknadze, Kobakhidze, Lortkipanidze, Meladze, Natsvlishvili, Gabunia, Gogua, Gvasalia, Janashia, Jikia,
    Kvirikashvili, Kalandadze, Khurtsilava, Okujava, Papava, Sturua, Todua, Chikovani, Abashidze, Baramidze,
    Diasamidze, Dvali, Eristavi, Ioseliani, Kipiani, Meskhi, Metreveli, Tsintsadze, Turmanidze, Zhvania,
    Arabuli, Kereselidze, ბერიძე, კაპანაძე, გელაშვილი, მაისურაძე, გიორგაძე, ლომიძე, წიკლაური, ბოლქვაძე,
    კვარაცხელია, ნოზაძე, ხუციშვილი, შენგელია, აბულაძე, ჯაფარიძე, წერეთელი, მეტრეველი
