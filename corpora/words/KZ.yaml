- usage: KZ
  given: >-
    Abai, Abay, Abzal, Adilet, Aibek, Aida, Aidos, Aigerim, Aigul, Ainur, Aizhan, Akhmet, Akmaral, Alibek,
    Aliya, Almagul, Almas, Arman, Askar, Askhat, Assel, Ayaulym, Azamat, Bakhyt, Bakhytgul, Bakhytzhan,
    Bauyrzhan, Beibit, Berik, Bolat, Dana, Daniyar, Darkhan, Daulet, Dauren, Dias, Dinara, Erlan, Galym,
    Gaukhar, Gulmira, Gulnara, Gulzhan, Kairat, Kanat, Karlygash, Kuanysh, Madi, Madina, Marat, Meruyert,
    Mukhtar, Nurbol, Nurlan, Nursultan, Nurzhan, Olzhas, Raushan, Rinat, Saken, Saltanat, Sanzhar, Saule, Serik,
    Sholpan, Talgat, Temirlan, Yerbol, Yerkebulan, Yerlan, Yermek, Yerzhan, Zhanar, Zhandos, Zhanibek, Zhanna,
    Zhuldyz, Абай, Айгүл, Айнұр, Асқар, Бауыржан, Болат, Гүлнар, Дәурен, Ерлан, Жанар, Марат, Мұхтар, Нұрлан,
    Олжас, Серік, Сәуле, Талғат, Шолпан, Қайрат, Қанат, Әлия
  family: >-
    Abdrakhmanov, Abenov, Abishev, Akhmetov, Akhmetova, Aliyev, Amanzholov, Baimukhanov, Beisenov, Bekov,
    Dzhaksybekov, Ibragimov, Iskakov, Iskakova, Kaliyev, Kaliyeva, Karimov, Kassymov, Kasymov, Kenzhebekov,
    Kozhakhmetov, Mukanov, Mukhamedzhanov, Musin, Musina, Mustafin, Nurgaliyev, Nurmagambetov, Nurpeisov,
    Omarov, Omarova, Orazov, Ospanov, Ospanova, Sadykov, Sagintayev, Sarsenbayev, Sarsenov, Seitov, Serikbayev,
    Smagulov, Smagulova, Suleimenov, Suleimenova, Syzdykov, Tazhibayev, Temirov, Tleubayev, Tokayev, Tulegenov,
    Utegenov, Yermekov, Yesenov, Zhaksybekov, Zhakupov, Zhumabayev, Zhumabayeva, Zhunusov, Ахметов, Ахметова,
    Жүнісов, Жұмабаев, Мусин, Мұқанов, Нұрғалиев, Омаров, Оспанов, Оспанова, Смағұлов, Сүлейменов, Сәрсенов,
    Төлегенов, Ысқақов, Қасымов
  father: >-
    Абаевич, Асанович, Ахметовна, Бакытович, Болатович, Ерланович, Жумабаевич, Кайратовна, Маратовна,
    Нурланович, Серикович, Талгатовна
