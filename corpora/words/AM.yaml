- usage: AM
  given: >-
    Aram, Ara, Armen, Arman, Arsen, Artak, Artur, Artashes, Ashot, Avetik, Davit, Gagik, Garegin, Garo,
    Gevorg, Gor, Grigor, Gurgen, Hagop, Hakob, Harutyun, Hayk, Hovhannes, Hovik, Hrachya, Hrant, Karen,
    Khachatur, Krikor, Levon, Manvel, Mesrop, Mher, Mkrtich, Narek, Norayr, Paruyr, Rafayel, Ruben, Samvel,
    Sargis, Sarkis, Serzh, Smbat, Suren, Tigran, Vahagn, Vahan, Vahe, Vardan, Vazgen, Vigen, Yeghishe, Zaven,
    Anahit, Ani, Anush, Araksya, Armine, Arpine, Astghik, Gayane, Gohar, Hasmik, Hripsime, Karine, Knarik,
    Lilit, Lusine, Mariam, Naira, Narine, Nune, Ruzanna, Satenik, Seda, Shushan, Silva, Siranush, Sona,
    Tatevik, Zaruhi, Արամ, Արմեն, Աշոտ, Գագիկ, Գևորգ, Դավիթ, Լևոն, Հայկ, Հովհաննես, Սամվել, Տիգրան, Վահան,
    Վարդան, Անահիտ, Անի, Գայանե, Լիլիթ, Լուսինե, Հասմիկ, Մարիամ
  family: >-
    Grigoryan, Harutyunyan, Sargsyan, Hovhannisyan, Khachatryan, Hakobyan, Petrosyan, Vardanyan, Gevorgyan,
    Karapetyan, Mkrtchyan, Ghazaryan, Manukyan, Avetisyan, Poghosyan, Davtyan, Sahakyan, Simonyan, Margaryan,
    Martirosyan, Minasyan, Galstyan, Stepanyan, Baghdasaryan, Abrahamyan, Hayrapetyan, Melkonyan, Ghukasyan,
    Movsisyan, Muradyan, Nersisyan, Tadevosyan, Asatryan, Arakelyan, Babayan, Danielyan, Hambardzumyan,
    Kirakosyan, Yeghiazaryan, Aleksanyan, Avagyan, Ohanyan, Zakaryan, Sarkisian, Boyadjian, Hagopian,
    Kevorkian, Terzian, Kazandjian, Manoukian, Bedrosian, Oganesyan, Akopyan, Arutyunyan, Գրիգորյան,
    Հարությունյան, Սարգսյան, Հովհաննիսյան, Խաչատրյան, Հակոբյան, Պետրոսյան, Վարդանյան, Գևորգյան, Կարապետյան
