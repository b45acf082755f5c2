- usage: AZ
  given: >-
    Anar, Araz, Arif, Azad, Azər, Bəxtiyar, Cavid, Ceyhun, Chingiz, Elchin, Elçin, Eldar, Elmar, Elnur,
    Elshan, Elvin, Emin, Etibar, Əli, Fərid, Farid, Fikrət, Fuad, Heydar, Hikmət, Ilgar, İlham, İlqar, Javid,
    Kamran, Mahir, Mammad, Məmməd, Namig, Natig, Nijat, Nizami, Orkhan, Orxan, Rafig, Ramil, Ramiz, Rashad,
    Rəşad, Rauf, Rovshan, Rufat, Sabir, Samir, Səməd, Shahin, Tahir, Teymur, Tofig, Tural, Vagif, Vaqif,
    Vugar, Vüqar, Zaur, Afag, Aygun, Aygün, Aynur, Aysel, Aytən, Fidan, Gulnar, Gunay, Günel, Kamala, Könül,
    Lala, Leyla, Mehriban, Narmin, Nərgiz, Nigar, Sabina, Sevda, Sevil, Sevinc, Sevinj, Ulviyya, Zemfira, Әли,
    Мәммәд, Елчин, Рәсул, Сәмәд, Вагиф, Ниҝар, Севда
  family: >-
    Mammadov, Mammadova, Məmmədov, Məmmədova, Mamedov, Aliyev, Aliyeva, Əliyev, Əliyeva, Huseynov, Huseynova,
    Hüseynov, Guseynov, Hasanov, Hasanova, Həsənov, Guliyev, Guliyeva, Quliyev, Ismayilov, İsmayılov,
    Abdullayev, Abbasov, Abbasova, Karimov, Kərimov, Ibrahimov, Ahmadov, Əhmədov, Jafarov, Cəfərov, Hajiyev,
    Hacıyev, Babayev, Rzayev, Mustafayev, Bayramov, Gasimov, Qasımov, Rahimov, Suleymanov, Safarov, Valiyev,
    Musayev, Naghiyev, Orujov, Sadigov, Taghiyev, Asgarov, Baghirov, Aghayev, Mirzayev, Novruzov, Mammadli,
    Məmmədli, Aliyarli, Hasanli, Huseynli, Karimli, Alizade, Əlizadə, Guluzade, Rasulzade, Taghizade,
    Vahabzadə, Әлијев, Мәммәдов, Һүсејнов, Һәсәнов, Гулијев
