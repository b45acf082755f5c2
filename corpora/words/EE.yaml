- usage: EE
  given: >-
    Aare, Ain, Aivar, Ando, Andres, Andrus, Ants, Arvo, Eerik, Endel, Enn, Erki, Hannes, Heiki, Heino, Hillar,
    Indrek, Jaak, Jaan, Jaanus, Juhan, Jüri, Kaarel, Kaido, Kalev, Kalju, Kristjan, Lauri, Lembit, Madis,
    Marek, Margus, Mart, Mati, Meelis, Mihkel, Märt, Ott, Peeter, Priit, Raivo, Rasmus, Rein, Sander, Siim,
    Taavi, Tanel, Tarmo, Tiit, Toivo, Toomas, Tõnis, Tõnu, Urmas, Vello, Ülo, Aino, Anne, Anu, Eha, Ene, Epp,
    Eve, Helgi, Helju, Kadri, Kai, Kaja, Karin, Katrin, Kersti, Kertu, Kristi, Kristiina, Külli, Liina, Liis,
    Liisa, Maarja, Maie, Malle, Mare, Mari, Merike, Merle, Piret, Reet, Riina, Sirje, Tiina, Tiiu, Triin,
    Urve, Ülle
  family: >-
    Tamm, Saar, Sepp, Mägi, Kask, Kukk, Rebane, Ilves, Pärn, Koppel, Luik, Oja, Kaasik, Lepik, Raudsepp,
    Kuusk, Karu, Kütt, Põder, Vaher, Lepp, Kivi, Kallas, Liiv, Mets, Kuusik, Teder, Lõhmus, Laur, Jõgi,
    Kangur, Peterson, Õunapuu, Kõiv, Kull, Männik, Leppik, Nõmm, Toom, Puusepp, Tomson, Paju, Mitt, Sarapuu,
    Saks, Järv, Rand, Raud, Hunt, Sild, Allik, Aas, Kruus, Kikas, Orav, Mölder, Mõttus, Mänd, Laas, Uibo,
    Pihlak, Lill, Jürgenson, Johanson, Kallaste, Valk, Vares, Kool, Roos, Tali, Aavik, Nurk, Soosaar, Rätsep
