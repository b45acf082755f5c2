- usage: UA
  given: >-
    Andriy, Andrii, Anatoliy, Artem, Bohdan, Borys, Danylo, Denys, Dmytro, Hryhoriy, Hennadiy, Ihor, Illia,
    Ivan, Kostiantyn, Kyrylo, Leonid, Maksym, Mykhailo, Mykhaylo, Mykola, Mykyta, Myroslav, Nazar, Oleh,
    Oleksandr, Oleksiy, Oleksii, Orest, Ostap, Pavlo, Petro, Roman, Serhiy, Serhii, Stepan, Taras, Vadym,
    Valeriy, Vasyl, Viktor, Vitaliy, Volodymyr, Vladyslav, Yaroslav, Yevhen, Yuriy, Yurii, Zinoviy, Alina,
    Anastasiia, Daryna, Halyna, Hanna, Iryna, Kateryna, Khrystyna, Larysa, Lesia, Liudmyla, Lyudmyla, Mariia,
    Maryna, Nadiia, Nadiya, Nataliia, Nataliya, Oksana, Oleksandra, Olena, Olha, Solomiya, Svitlana, Tetiana,
    Tetyana, Uliana, Valentyna, Viktoriia, Vira, Yuliia, Андрій, Богдан, Василь, Володимир, Григорій, Дмитро,
    Євген, Іван, Ігор, Микола, Михайло, Олег, Олександр, Олексій, Павло, Петро, Сергій, Тарас, Юрій, Ярослав,
    Галина, Ганна, Ірина, Катерина, Леся, Марія, Надія, Наталія, Оксана, Олена, Ольга, Світлана, Тетяна
  family: >-
    Melnyk, Shevchenko, Kovalenko, Bondarenko, Boyko, Boiko, Tkachenko, Kravchenko, Kovalchuk, Koval, Oliynyk,
    Shevchuk, Polishchuk, Tkachuk, Savchenko, Bondar, Marchenko, Rudenko, Moroz, Lysenko, Petrenko, Klymenko,
    Pavlenko, Kravchuk, Kuzmenko, Ponomarenko, Savchuk, Vasylenko, Levchenko, Kharchenko, Sydorenko, Karpenko,
    Havryliuk, Shvets, Melnychuk, Popovych, Romaniuk, Panchenko, Yurchenko, Mazur, Khomenko, Pavliuk, Kushnir,
    Lytvynenko, Martyniuk, Honcharenko, Prykhodko, Kostenko, Kulyk, Romanenko, Kostiuk, Nazarenko, Tkach,
    Kravets, Kolomiiets, Kozak, Fedorenko, Kovtun, Bilous, Nesterenko, Tereshchenko, Kolesnyk, Vovk, Hrytsak,
    Ivaniv, Fedoryshyn, Kovalskyi, Levytsky, Yavorska, Мельник, Шевченко, Коваленко, Бондаренко, Бойко,
    Ткаченко, Кравченко, Ковальчук, Коваль, Олійник, Шевчук, Поліщук, Ткачук, Савченко, Бондар, Руденко,
    Мороз, Лисенко, Швець, Попович, Кушнір, Кравець, Козак, Білоус, Вовк, Левицький
