- usage: SI
  given: >-
    Aleš, Aljaž, Alojz, Andrej, Anton, Anže, Blaž, Bojan, Boris, Borut, Boštjan, Branko, Ciril, Drago, Dušan,
    Fran, Franc, France, Gašper, Gregor, Igor, Ivan, Jaka, Janez, Janko, Jernej, Jože, Jožef, Jure, Jurij,
    Klemen, Lojze, Luka, Marjan, Marko, Matej, Matevž, Matic, Matjaž, Miha, Milan, Mitja, Nejc, Peter, Primož,
    Rok, Samo, Srečko, Stane, Tadej, Tomaž, Tone, Urban, Uroš, Žiga, Alenka, Ana, Andreja, Barbara, Breda,
    Darja, Frančiška, Irena, Jožica, Katja, Majda, Maja, Marija, Marjeta, Mateja, Metka, Mojca, Nataša, Neža,
    Nika, Nina, Petra, Polona, Špela, Tanja, Tina, Tjaša, Urška, Vida
  family: >-
    Novak, Horvat, Kovačič, Krajnc, Zupančič, Potočnik, Kovač, Mlakar, Kos, Vidmar, Golob, Turk, Kralj, Božič,
    Korošec, Bizjak, Zupan, Hribar, Kotnik, Kavčič, Rozman, Kastelic, Oblak, Petek, Žagar, Hočevar, Kolar,
    Košir, Koren, Klemenčič, Zajc, Knez, Medved, Petrič, Zupanc, Pirc, Hrovat, Pavlič, Kuhar, Lah, Uršič,
    Tomažič, Zorko, Sever, Erjavec, Babič, Jereb, Jerman, Majcen, Pušnik, Kranjc, Breznik, Rupnik, Lesjak,
    Perko, Dolenc, Pečnik, Močnik, Furlan, Pavlin, Vidic, Logar, Jenko, Ribič, Tomšič, Žnidaršič, Janežič,
    Maček, Jelen, Černe, Blatnik, Fras, Kokalj, Gregorič, Kocjančič, Leban, Mrak, Bezjak, Debeljak
