- usage: HR
  given: >-
    Ante, Antun, Boris, Božidar, Branimir, Dalibor, Damir, Dario, Davor, Domagoj, Dragutin, Dražen, Dubravko,
    Duje, Filip, Franjo, Goran, Hrvoje, Igor, Ivan, Ivica, Ivo, Josip, Juraj, Karlo, Krešimir, Kruno,
    Ljudevit, Lovro, Luka, Marijan, Marin, Mario, Marko, Mate, Matija, Mirko, Miroslav, Mislav, Mladen,
    Nikola, Pavao, Petar, Slavko, Stjepan, Šime, Tin, Tomislav, Tonči, Vedran, Vinko, Vjekoslav, Vlatko,
    Zdravko, Zlatko, Zvonimir, Željko, Ana, Anica, Antonija, Blanka, Branka, Dora, Dubravka, Đurđica, Iva,
    Ivana, Janica, Jasna, Josipa, Katarina, Ljerka, Ljubica, Lucija, Maja, Marija, Martina, Mirjana, Nada,
    Nikolina, Petra, Ružica, Sanja, Snježana, Tihana, Vesna, Višnja, Zdenka, Zrinka, Željka
  family: >-
    Horvat, Kovačević, Babić, Marić, Jurić, Novak, Kovačić, Knežević, Vuković, Marković, Petrović, Matić,
    Tomić, Pavlović, Kovač, Božić, Blažević, Grgić, Pavić, Radić, Perić, Filipović, Šarić, Lovrić, Vidović,
    Perković, Popović, Bošnjak, Jukić, Barišić, Nikolić, Šimić, Mandić, Živković, Barić, Martinović, Bašić,
    Klarić, Brkić, Lončar, Jurković, Kralj, Lukić, Bilić, Golubić, Herceg, Katić, Posavec, Vidaković, Galić,
    Jelić, Matijević, Ćosić, Petković, Marjanović, Rukavina, Varga, Vukelić, Ivanković, Špoljarić, Dujmović,
    Medved, Rogina, Pavlek, Car, Zrinski, Brajković, Crnković, Jakšić, Kolar
