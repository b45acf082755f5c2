- usage: KZ
  given: >-
    Abai, Abay, Abzal, Adilet, Aibek, Aidos, Akhmet, Alibek, Almas, Arman, Askar, Askhat, Azamat, Bakhyt,
    Bakhytzhan, Bauyrzhan, Beibit, Berik, Bolat, Daniyar, Darkhan, Daulet, Dauren, Dias, Erlan, Galym, Kairat,
    Kanat, Kuanysh, Madi, Marat, Mukhtar, Nurbol, Nurlan, Nursultan, Nurzhan, Olzhas, Rinat, Saken, Sanzhar,
    Serik, Talgat, Temirlan, Yerbol, Yerkebulan, Yerlan, Yermek, Yerzhan, Zhandos, Zhanibek, Aida, Aigerim,
    Aigul, Ainur, Aizhan, Akmaral, Aliya, Almagul, Assel, Ayaulym, Bakhytgul, Dana, Dinara, Gaukhar, Gulmira,
    Gulnara, Gulzhan, Karlygash, Madina, Meruyert, Raushan, Saltanat, Saule, Sholpan, Zhanar, Zhanna, Zhuldyz,
    Абай, Асқар, Бауыржан, Болат, Дәурен, Ерлан, Қайрат, Қанат, Марат, Мұхтар, Нұрлан, Олжас, Серік, Талғат,
    Айгүл, Айнұр, Әлия, Гүлнар, Жанар, Сәуле, Шолпан
  family: >-
    Akhmetov, Akhmetova, Omarov, Omarova, Ospanov, Ospanova, Aliyev, Suleimenov, Suleimenova, Iskakov,
    Iskakova, Abdrakhmanov, Ibragimov, Kaliyev, Kaliyeva, Sadykov, Smagulov, Smagulova, Kassymov, Kasymov,
    Nurgaliyev, Zhumabayev, Zhumabayeva, Zhunusov, Amanzholov, Abenov, Abishev, Baimukhanov, Beisenov, Bekov,
    Dzhaksybekov, Zhaksybekov, Karimov, Kenzhebekov, Kozhakhmetov, Mukanov, Mukhamedzhanov, Musin, Musina,
    Mustafin, Nurmagambetov, Nurpeisov, Orazov, Sagintayev, Sarsenov, Sarsenbayev, Seitov, Serikbayev,
    Syzdykov, Tazhibayev, Temirov, Tleubayev, Tokayev, Tulegenov, Utegenov, Yesenov, Yermekov, Zhakupov,
    Ахметов, Ахметова, Омаров, Оспанов, Оспанова, Сүлейменов, Ысқақов, Смағұлов, Қасымов, Нұрғалиев, Жұмабаев,
    Жүнісов, Мұқанов, Мусин, Сәрсенов, Төлегенов
