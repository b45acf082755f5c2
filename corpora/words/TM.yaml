- usage: TM
  given: >-
    Agamyrat, Akmyrat, Allaberdi, Aman, Amanmyrat, Annamyrat, Arslan, Aşyr, Ashyr, Ata, Atamyrat, Batyr,
    Baýram, Bayram, Begenç, Begench, Berdi, Berdimyrat, Çary, Chary, Döwlet, Dovlet, Döwran, Durdy, Geldi,
    Gurban, Gurbanguly, Guwanç, Gylyç, Hemra, Hojamyrat, Juma, Kakajan, Kerim, Maksat, Mämmet, Mekan, Merdan,
    Meret, Muhammet, Myrat, Nazar, Nurmyrat, Nury, Oraz, Öwez, Rejep, Röwşen, Sapar, Saparmyrat, Serdar,
    Şöhrat, Süleýman, Tagan, Ýazmyrat, Aýgül, Aýna, Ayna, Aýjemal, Bahar, Bibi, Gözel, Gülälek, Gülşat, Jahan,
    Jemal, Jennet, Jeren, Läle, Maral, Maýa, Mähri, Ogulgerek, Oguljan, Ogulnabat, Selbi, Towşan, Аман, Ата,
    Ашыр, Байрам, Батыр, Берди, Дурды, Гурбан, Керим, Мырат, Нуры, Ораз, Сапар, Чары, Айна, Марал
  family: >-
    Amanov, Amanow, Amanowa, Annaev, Annaýew, Annayev, Annayeva, Annamyradow, Ashyrov, Aşyrow, Ataev, Ataýew,
    Atayev, Atayeva, Babaýew, Bayramov, Baýramow, Berdiýew, Berdiyev, Berdyev, Charyyev, Çaryýew, Durdyýew,
    Durdyyev, Durdyyeva, Esenow, Garayev, Geldiýew, Geldiyev, Gurbanow, Gurbanov, Gurbanowa, Gylyjow, Hojaýew,
    Hojayev, Hudaýberdiýew, Jumaýew, Jumayev, Kakaýew, Kurbanov, Mämmedow, Mammedov, Meredow, Meredov,
    Muhammedow, Myradow, Muradov, Nazarow, Niyazov, Nurmyradow, Nuryýew, Orazow, Orazov, Orazowa, Öwezow,
    Ovezov, Rejepow, Rejepov, Saparow, Saparov, Saparowa, Taganow, Ýazmyradow, Аманов, Аннаев, Атаев, Бердыев,
    Дурдыев, Гурбанов, Мередов, Оразов, Сапаров, Чарыев
