- usage: RS
  given: >-
    Aleksandar, Bogdan, Bojan, Borislav, Branislav, Branko, Darko, Dejan, Dobrica, Dragan, Dragoljub,
    Dragoslav, Dušan, Đorđe, Djordje, Goran, Ilija, Ivan, Jovan, Kosta, Lazar, Ljubiša, Ljubomir, Luka, Marko,
    Mihailo, Milan, Milorad, Miloš, Milovan, Milutin, Miodrag, Miroslav, Momčilo, Nebojša, Nemanja, Nenad,
    Nikola, Novak, Pavle, Petar, Predrag, Radomir, Radovan, Saša, Siniša, Slobodan, Srđan, Stefan, Stevan,
    Uroš, Veljko, Vladimir, Vojislav, Vuk, Zoran, Žarko, Živojin, Ana, Biljana, Bojana, Branka, Danica,
    Desanka, Dragana, Gordana, Isidora, Ivana, Jasmina, Jelena, Jovana, Katarina, Ljiljana, Marija, Milena,
    Milica, Mirjana, Nataša, Olivera, Radmila, Slavica, Snežana, Svetlana, Tijana, Vesna, Zorica, Александар,
    Бранко, Горан, Драган, Душан, Ђорђе, Зоран, Јован, Лазар, Марко, Милан, Милорад, Милош, Миодраг, Ненад,
    Никола, Петар, Предраг, Слободан, Стеван, Биљана, Весна, Гордана, Драгана, Јелена, Љиљана, Марија, Милица,
    Мирјана, Снежана
  family: >-
    Jovanović, Petrović, Nikolić, Marković, Đorđević, Djordjevic, Stojanović, Ilić, Stanković, Pavlović,
    Milošević, Popović, Đokić, Todorović, Ristić, Živković, Kostić, Stefanović, Janković, Cvetković, Mitrović,
    Dimitrijević, Tomić, Simić, Lazić, Kovačević, Savić, Radovanović, Marinković, Mladenović, Stevanović,
    Lukić, Krstić, Obradović, Vasić, Filipović, Perić, Lazarević, Milovanović, Mitić, Jović, Nedeljković,
    Vuković, Milenković, Matić, Ivanović, Antić, Maksimović, Babić, Gajić, Pantić, Ranković, Bogdanović,
    Spasić, Radović, Vasiljević, Ostojić, Popov, Jovanov, Bjelica, Vukelić, Grujić, Kovač, Јовановић,
    Петровић, Николић, Марковић, Ђорђевић, Стојановић, Илић, Станковић, Павловић, Милошевић, Поповић,
    Тодоровић, Ристић, Живковић, Костић, Јанковић, Митровић, Томић, Симић, Лазић, Савић, Лукић
