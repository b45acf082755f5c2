- usage: KG
  given: >-
    Adilet, Aibek, Akylbek, Almaz, Almazbek, Altynbek, Askar, Azamat, Bakyt, Bakytbek, Bektur, Bolot, Chingiz,
    Chyngyz, Daniyar, Edil, Emil, Erkin, Erlan, Ermek, Kanat, Kanybek, Kubanychbek, Kubat, Kurmanbek, Maksat,
    Marat, Medet, Melis, Mirlan, Nurbek, Nurlan, Omurbek, Ruslan, Sadyr, Sooronbai, Taalai, Talant, Temir,
    Tilek, Tolomush, Tynchtyk, Ulan, Urmat, Zamir, Zhanybek, Aichurok, Aida, Aigul, Ainura, Aiperi, Aisuluu,
    Aizada, Altynai, Asel, Begimai, Burul, Cholpon, Elmira, Gulnara, Gulzat, Jyldyz, Kanykei, Meerim, Nazgul,
    Nazira, Nurgul, Roza, Saltanat, Zhyldyz, Азамат, Алмаз, Бакыт, Болот, Кубанычбек, Мирлан, Нурбек, Нурлан,
    Талант, Улан, Чынгыз, Эркин, Айгүл, Айнура, Жылдыз, Мээрим, Назгүл, Чолпон
  family: >-
    Abdyldaev, Abdyldaeva, Abdykadyrov, Abdrakhmanov, Akmatov, Akmatova, Alymkulov, Asanov, Asanova, Atambaev,
    Bakiev, Beishenaliev, Bekbolotov, Borubaev, Esenaliev, Ibraimov, Imanaliev, Isakov, Isaev, Ismailov,
    Jumabaev, Zhumabaev, Zhumaliev, Zheenbekov, Kadyrov, Kalykov, Karimov, Kasymov, Kydyraliev, Mamatov,
    Mambetov, Mambetova, Mamytov, Moldokulov, Moldobaev, Murataliev, Niyazov, Omurov, Omuraliev, Orozov,
    Orozbekov, Osmonov, Osmonova, Osmonaliev, Sadykov, Sultanov, Sydykov, Sydykova, Tashiev, Temirov,
    Toktogulov, Toktosunov, Toktomushev, Turgunbaev, Usenov, Usubaliev, Абдылдаев, Акматов, Асанов, Асанова,
    Жумабаев, Исаков, Маматов, Мамбетов, Орозов, Осмонов, Осмонова, Сыдыков, Токтогулов, Токтосунов, Үсөнов
