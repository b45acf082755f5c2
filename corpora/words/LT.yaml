- usage: LT
  given: >-
    Adomas, Aidas, Albinas, Algimantas, Algirdas, Alvydas, Andrius, Antanas, Artūras, Arūnas, Arvydas,
    Audrius, Aurimas, Bronius, Dainius, Darius, Deividas, Donatas, Edgaras, Egidijus, Eimantas, Evaldas,
    Gediminas, Giedrius, Gintaras, Ignas, Jonas, Juozas, Justinas, Jurgis, Karolis, Kazimieras, Kazys,
    Kęstutis, Laurynas, Linas, Lukas, Mantas, Marius, Martynas, Mindaugas, Mykolas, Nerijus, Paulius, Petras,
    Povilas, Pranas, Ramūnas, Remigijus, Rimantas, Rokas, Romualdas, Saulius, Sigitas, Stasys, Šarūnas, Tadas,
    Tomas, Valdas, Vidmantas, Vincas, Virginijus, Vytautas, Žydrūnas, Agnė, Aldona, Asta, Audronė, Aušra,
    Birutė, Daiva, Dalia, Danutė, Dovilė, Edita, Eglė, Gabija, Giedrė, Gintarė, Gražina, Ieva, Indrė, Inga,
    Irena, Janina, Jolanta, Jurga, Jūratė, Laima, Lina, Loreta, Milda, Neringa, Nijolė, Ona, Rasa, Regina,
    Rūta, Vaida, Vida, Vilma, Živilė
  family: >-
    Kazlauskas, Kazlauskienė, Kazlauskaitė, Jankauskas, Jankauskienė, Petrauskas, Petrauskienė, Petrauskaitė,
    Stankevičius, Stankevičienė, Stankevičiūtė, Vasiliauskas, Žukauskas, Žukauskienė, Butkus, Butkienė,
    Butkutė, Paulauskas, Urbonas, Urbonienė, Kavaliauskas, Baranauskas, Pocius, Sakalauskas, Navickas,
    Ramanauskas, Rimkus, Savickas, Balčiūnas, Stankus, Vaitkus, Mockus, Šimkus, Žilinskas, Rutkauskas,
    Adomaitis, Grigas, Jonaitis, Kairys, Lukoševičius, Mikalauskas, Milašius, Norkus, Petkevičius, Sabonis,
    Sinkevičius, Šukys, Venckus, Vitkus, Žemaitis, Bagdonas, Brazauskas, Gudas, Kubilius, Mažeika, Noreika,
    Stonkus, Tamošiūnas, Valaitis, Juška, Bielskis
