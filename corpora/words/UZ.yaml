- usage: UZ
  given: >-
    Abdulla, Akmal, Alisher, Anvar, Aziz, Azizbek, Bahodir, Bakhodir, Bakhtiyor, Baxtiyor, Bekzod, Bobur,
    Botir, Davron, Dilshod, Doniyor, Elyor, Erkin, Eldor, Farhod, Farrukh, Gayrat, Hamid, Ilhom, Islom,
    Jahongir, Jakhongir, Jamshid, Jasur, Javlon, Komil, Mansur, Mirzo, Murod, Muzaffar, Nodir, Odil, Olim,
    Otabek, Oybek, Ravshan, Rustam, Sanjar, Sardor, Shavkat, Sherzod, Shuhrat, Shukhrat, Sobir, Temur, Tohir,
    Ulugbek, Umid, Utkir, Zafar, Zokir, Aziza, Barno, Dildora, Dilfuza, Dilnoza, Dilorom, Feruza, Gulchehra,
    Gulnora, Kamola, Lola, Madina, Malika, Mavluda, Muhabbat, Munisa, Nargiza, Nigora, Nilufar, Nodira, Ozoda,
    Saida, Sevara, Shahlo, Shahnoza, Umida, Yulduz, Zilola, Zulfiya, Абдулла, Алишер, Анвар, Баҳодир, Бахтиёр,
    Жасур, Отабек, Равшан, Рустам, Улуғбек, Шавкат, Эркин, Гулнора, Дилноза, Нигора, Нодира, Феруза
  family: >-
    Abdullayev, Abdullaev, Abdullayeva, Abdurahmonov, Ahmedov, Akhmedov, Akhmedova, Akramov, Alimov, Aliyev,
    Aminov, Azimov, Boboyev, Ergashev, Ergasheva, Eshonqulov, Hakimov, Hamidov, Hasanov, Ibragimov, Ibrohimov,
    Ismoilov, Ismailov, Jo'rayev, Juraev, Karimov, Karimova, Khodjaev, Xo'jayev, Xolmatov, Kholmatov,
    Mahmudov, Mamatov, Mirzayev, Mirzaev, Murodov, Nazarov, Nematov, Normatov, Nurmatov, Olimov, Oripov,
    Qodirov, Kadirov, Qosimov, Qurbonov, Rahimov, Rakhimov, Rakhimova, Rashidov, Rasulov, Ruziev, Saidov,
    Salimov, Sharipov, Sobirov, Sodiqov, Sultonov, Tashkentov, Toshmatov, Tursunov, Tursunova, Umarov,
    Usmonov, Usmanov, Yo'ldoshev, Yuldashev, Yuldasheva, Yusupov, Yusupova, Zokirov, Абдуллаев, Аҳмедов,
    Эргашев, Каримов, Каримова, Қодиров, Мирзаев, Раҳимов, Турсунов, Умаров, Усмонов, Йўлдошев, Юсупов
