- usage: BA
  given: >-
    Adnan, Admir, Ahmed, Aleksa, Alija, Almir, Amer, Amir, Armin, Asim, Avdo, Bakir, Damir, Dino, Džemal,
    Dževad, Edhem, Edin, Elvir, Emir, Enes, Enver, Ermin, Esad, Fahrudin, Faruk, Fikret, Hamdija, Haris,
    Hasan, Husein, Ibrahim, Ismet, Izet, Jasmin, Kemal, Kenan, Mehmed, Meša, Midhat, Mirsad, Mirza, Muhamed,
    Mustafa, Nedžad, Nermin, Nijaz, Omer, Osman, Rasim, Safet, Salih, Samir, Sead, Semir, Senad, Suad,
    Sulejman, Tarik, Zlatan, Aida, Ajla, Alma, Amela, Amila, Amra, Azra, Belma, Dženana, Edina, Emina, Fatima,
    Hatidža, Jasmila, Lejla, Merima, Mirsada, Sabina, Sanela, Selma, Senada
  family: >-
    Hodžić, Hadžić, Čengić, Delić, Demirović, Kovačević, Tahirović, Ferhatović, Muratović, Ibrahimović,
    Hasanović, Mehmedović, Salihović, Terzić, Ademović, Adilović, Delemović, Zukić, Krličević, Suljić,
    Ahmetović, Kovačić, Subašić, Alić, Omerović, Osmanović, Begić, Halilović, Mujić, Smajić, Softić, Imamović,
    Karić, Avdić, Jusić, Husić, Bešić, Spahić, Mujkić, Memić, Selimović, Šabić, Muminović, Hrnjić, Kurtović,
    Begović, Sarajlić, Džafić, Salkić, Mulić, Pašić, Isaković, Bajramović, Mahmutović, Alibegović,
    Hadžiosmanović, Kapetanović, Dizdar, Bajraktarević, Fazlić
