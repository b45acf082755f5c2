- usage: TJ
  given: >-
    Abdullo, Akbar, Alisher, Anvar, Azam, Bakhtiyor, Behruz, Bobojon, Daler, Davlat, Dilshod, Emomali,
    Faridun, Farhod, Farrukh, Firdavs, Firuz, Habib, Jamshed, Jovid, Karim, Khurshed, Komil, Loiq, Mahmadali,
    Manuchehr, Mirzo, Muhammad, Mumin, Nozim, Nuriddin, Parviz, Rahim, Rahmon, Rustam, Sadriddin, Safar,
    Saidali, Shamsiddin, Sharif, Sherali, Sino, Siyovush, Sohib, Suhrob, Sulton, Umed, Zafar, Dilbar, Dilorom,
    Farzona, Firuza, Gulchehra, Gulnora, Gulrukhsor, Lola, Madina, Malika, Manizha, Mavluda, Mavzuna,
    Mehrangiz, Munira, Nigina, Nilufar, Ozoda, Parvina, Shabnam, Sitora, Tahmina, Zarina, Zebo, Zulfiya,
    Абдулло, Бахтиёр, Далер, Давлат, Дилшод, Ҷамшед, Фирӯз, Хуршед, Парвиз, Рустам, Сафар, Суҳроб, Умед,
    Гулчеҳра, Манижа, Мавлуда, Нигина, Таҳмина, Зебо
  family: >-
    Abdulloev, Abdulloeva, Aliev, Azizov, Boboev, Davlatov, Davlatova, Ghafurov, Hakimov, Ibrohimov, Ismoilov,
    Jalilov, Karimov, Karimova, Kholov, Kholmatov, Mahmadov, Mirzoev, Mirzoeva, Murodov, Nabiev, Nazarov,
    Nazarova, Niyozov, Nurov, Odinaev, Olimov, Qodirov, Qurbonov, Rahimov, Rahimova, Rahmonov, Rajabov,
    Rasulov, Safarov, Saidov, Saidova, Salimov, Sattorov, Sharipov, Sharipova, Sultonov, Umarov, Usmonov,
    Yusupov, Zoirov, Rahimzoda, Sharifzoda, Saidzoda, Karimzoda, Nazarzoda, Qurbonzoda, Rasulzoda, Davlatzoda,
    Hakimzoda, Ulughzoda, Абдуллоев, Бобоев, Давлатов, Каримов, Мирзоев, Назаров, Одинаев, Қурбонов, Раҳимов,
    Раҷабов, Сафаров, Саидов, Шарипов, Раҳимзода, Саидзода
