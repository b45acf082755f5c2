- usage: MD
  given: >-
    Ion, Vasile, Gheorghe, Nicolae, Mihail, Dumitru, Veaceslav, Anatol, Anatolie, Serghei, Iurie, Valeriu,
    Vitalie, Ghenadie, Oleg, Igor, Vladimir, Tudor, Chiril, Efim, Grigore, Andrei, Eugeniu, Arcadie, Tatiana,
    Svetlana, Lilia, Ludmila, Natalia, Valentina, Galina, Nadejda, Zinaida, Larisa, Aliona, Veronica, Eugenia,
    Parascovia, Tamara, Liuba, Ион, Василе, Георге, Николае, Михаил, Думитру, Андрей, Григоре, Константин,
    Петру, Штефан, Анатол, Тудор, Мария, Елена, Агнеса, Марчела, Вера, Лидия, Нина
  family: >-
    Rusu, Ceban, Ciobanu, Țurcan, Țurcanu, Cebotari, Lungu, Sîrbu, Munteanu, Popa, Rotari, Guțu, Ursu, Roșca,
    Balan, Cojocaru, Cojocari, Grosu, Morari, Postolachi, Botnari, Lupan, Negru, Ciorbă, Moraru, Cazacu, Melnic,
    Popovici, Croitoru, Josan, Plămădeală, Bivol, Chiriac, Cebotaru, Gangan, Jardan, Mîrza, Spînu, Tcaci, Vieru,
    Русу, Чебан, Чобану, Цуркан, Чеботару, Лунгу, Сырбу, Мунтяну, Попа, Ротару, Гуцу, Урсу, Рошка, Балан,
    Кожокару, Гросу, Морару, Постолаки, Ботнару, Лупан
