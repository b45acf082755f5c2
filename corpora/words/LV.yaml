- usage: LV
  given: >-
    Agris, Aigars, Ainārs, Aivars, Aleksandrs, Andrejs, Andris, Arnis, Artūrs, Arvīds, Dainis, Dāvis, Edgars,
    Eduards, Egils, Ēriks, Gatis, Gints, Gunārs, Guntars, Guntis, Ilmārs, Imants, Ivars, Jānis, Jēkabs, Juris,
    Kārlis, Kaspars, Krišjānis, Kristaps, Lauris, Māris, Mārtiņš, Matīss, Miķelis, Normunds, Ojārs, Oskars,
    Pēteris, Raimonds, Raivis, Reinis, Rihards, Roberts, Rūdolfs, Toms, Uldis, Valdis, Viesturs, Vilis,
    Agnese, Aija, Anita, Anna, Astrīda, Baiba, Biruta, Dace, Daina, Dzintra, Elīna, Evija, Gunta, Ieva, Ilga,
    Ilze, Ināra, Inese, Inga, Inta, Iveta, Kristīne, Laima, Lauma, Līga, Liene, Maija, Māra, Mirdza, Rasma,
    Rūta, Sandra, Sanita, Santa, Sarmīte, Skaidrīte, Velta, Vija, Zane
  family: >-
    Bērziņš, Bērziņa, Kalniņš, Kalniņa, Ozoliņš, Ozoliņa, Jansons, Jansone, Ozols, Ozola, Liepiņš, Liepiņa,
    Krūmiņš, Krūmiņa, Balodis, Balode, Eglītis, Eglīte, Zariņš, Zariņa, Pētersons, Pētersone, Vītols, Vītola,
    Kļaviņš, Kļaviņa, Kārkliņš, Kārkliņa, Vanags, Vanaga, Ivanovs, Siliņš, Siliņa, Lācis, Lāce, Liepa, Priede,
    Krastiņš, Krastiņa, Lapiņš, Lapsa, Āboliņš, Auziņš, Dreimanis, Freimanis, Freimane, Grīnbergs, Grīnberga,
    Celmiņš, Cīrulis, Strazdiņš, Riekstiņš, Zvirbulis, Sproģis, Skuja, Kalējs, Muižnieks, Purmalis, Rozītis,
    Zeltiņš, Gailis, Dzenis, Vīksna, Zālītis, Kozlovskis, Jēkabsons, Bite, Upenieks
