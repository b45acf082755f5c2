- usage: NO-saami
  given: >-
    Áile, Áilu, Ánde, Ánte, Ásllat, Biera, Biret, Elle, Gáren, Iŋgá, Issát, Jovnna, Juhán, Káre, Lemet, Máhtte,
    Máret, Marry, Mathis, Mihkkal, Mikkel, Niillas, Ovllá, Peðer, Piera, Rávdná, Risten, Sámmol, Sunná
  family: >-
    Aikio, Anti, Balto, Boine, Bongo, Buljo, Eira, Gaino, Gaski, Gaup, Guttorm, Hætta, Jernsletten, Juuso, Kalstad,
    Keskitalo, Kemi, Logje, Magga, Nango, Oskal, Pentha, Porsanger, Pulk, Sara, Siri, Skum, Smuk, Solbakk, Somby,
    Spein, Tornensis, Triumf, Turi, Utsi, Vars, Varsi
- usage: NO-norwegian
  given: >-
    Anne, Arild, Arne, Arnfinn, Astrid, Aud, Bente, Berit, Bjørg, Bjørn, Borghild, Dag, Egil, Eirik, Eivind, Eli,
    Erlend, Espen, Frode, Geir, Gro, Guri, Gunn, Gunvor, Halvard, Halvor, Hege, Hilde, Håkon, Håvard, Inger, Ingrid,
    Ingunn, Ivar, Jan, Jorunn, Jostein, Kari, Ketil, Kjell, Kjersti, Kjetil, Knut, Kristin, Kåre, Liv, Magne, Marit,
    Merete, Odd, Oddvar, Ola, Olav, Ole, Per, Pål, Ragnhild, Randi, Reidar, Reidun, Roar, Rune, Sigrid, Silje, Siri,
    Siv, Solveig, Steinar, Stian, Svein, Sverre, Synnøve, Terje, Tone, Tor, Torbjørn, Tore, Torill, Tormod, Torunn,
    Trond, Trygve, Turid, Unni, Vegard, Vidar, Wenche, Øystein, Øyvind, Åse, Åshild
  family: >-
    Aas, Aasen, Amundsen, Andreassen, Antonsen, Arnesen, Bakke, Bakken, Berg, Berge, Birkeland, Brekke, Bøe, Dahl,
    Edvardsen, Eide, Eliassen, Ellingsen, Engen, Evensen, Fjeld, Foss, Fossum, Fredriksen, Gulbrandsen, Gundersen,
    Hagen, Halvorsen, Hansen, Haug, Hauge, Haugen, Haugland, Helland, Holm, Hovland, Isaksen, Johannessen, Johansen,
    Johnsen, Karlsen, Knutsen, Kristiansen, Kristoffersen, Lie, Lien, Lunde, Martinsen, Mathisen, Moe, Moen, Myhre,
    Myklebust, Nilsen, Nygård, Næss, Olsen, Paulsen, Pettersen, Ruud, Rønning, Sandberg, Sandvik, Sivertsen,
    Solberg, Solheim, Strand, Strøm, Sunde, Sæther, Tangen, Thorsen, Tveit, Vik, Vinje, Vold, Ødegård
