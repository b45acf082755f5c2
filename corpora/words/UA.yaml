- usage: UA
  given: >-
    Alina, Anastasiia, Anatoliy, Andrii, Andriy, Artem, Bohdan, Borys, Danylo, Daryna, Denys, Dmytro, Halyna,
    Hanna, Hennadiy, Hryhoriy, Ihor, Illia, Iryna, Ivan, Kateryna, Khrystyna, Kostiantyn, Kyrylo, Larysa,
    Leonid, Lesia, Liudmyla, Lyudmyla, Maksym, Mariia, Maryna, Mykhailo, Mykhaylo, Mykola, Mykyta, Myroslav,
    Nadiia, Nadiya, Nataliia, Nataliya, Nazar, Oksana, Oleh, Oleksandr, Oleksandra, Oleksii, Oleksiy, Olena,
    Olha, Orest, Ostap, Pavlo, Petro, Roman, Serhii, Serhiy, Solomiya, Stepan, Svitlana, Taras, Tetiana,
    Tetyana, Uliana, Vadym, Valentyna, Valeriy, Vasyl, Viktor, Viktoriia, Vira, Vitaliy, Vladyslav, Volodymyr,
    Yaroslav, Yevhen, Yuliia, Yurii, Yuriy, Zinoviy, Андрій, Богдан, Василь, Володимир, Галина, Ганна, Григорій,
    Дмитро, Катерина, Леся, Марія, Микола, Михайло, Надія, Наталія, Оксана, Олег, Олександр, Олексій, Олена,
    Ольга, Павло, Петро, Світлана, Сергій, Тарас, Тетяна, Юрій, Ярослав, Євген, Іван, Ігор, Ірина
  family: >-
    Bilous, Boiko, Bondar, Bondarenko, Boyko, Fedorenko, Fedoryshyn, Havryliuk, Honcharenko, Hrytsak, Ivaniv,
    Karpenko, Kharchenko, Khomenko, Klymenko, Kolesnyk, Kolomiiets, Kostenko, Kostiuk, Koval, Kovalchuk,
    Kovalenko, Kovalskyi, Kovtun, Kozak, Kravchenko, Kravchuk, Kravets, Kulyk, Kushnir, Kuzmenko, Levchenko,
    Levytsky, Lysenko, Lytvynenko, Marchenko, Martyniuk, Mazur, Melnychuk, Melnyk, Moroz, Nazarenko, Nesterenko,
    Oliynyk, Panchenko, Pavlenko, Pavliuk, Petrenko, Polishchuk, Ponomarenko, Popovych, Prykhodko, Romanenko,
    Romaniuk, Rudenko, Savchenko, Savchuk, Shevchenko, Shevchuk, Shvets, Sydorenko, Tereshchenko, Tkach,
    Tkachenko, Tkachuk, Vasylenko, Vovk, Yavorska, Yurchenko, Бойко, Бондар, Бондаренко, Білоус, Вовк,
    Коваленко, Коваль, Ковальчук, Козак, Кравець, Кравченко, Кушнір, Левицький, Лисенко, Мельник, Мороз,
    Олійник, Поліщук, Попович, Руденко, Савченко, Ткаченко, Ткачук, Швець, Шевченко, Шевчук
  father: >-
    Анатолійович, Анатоліївна, Андрійович, Андріївна, Богданович, Богданівна, Борисович, Борисівна, Валерійович,
    Валеріївна, Васильович, Василівна, Володимирович, Володимирівна, Вікторович, Вікторівна, Григорович,
    Григорівна, Дмитрович, Дмитрівна, Леонідович, Леонідівна, Миколайович, Миколаївна, Михайлович, Михайлівна,
    Олегович, Олегівна, Олександрович, Олександрівна, Олексійович, Олексіївна, Павлович, Павлівна, Петрович,
    Петрівна, Романович, Романівна, Сергійович, Сергіївна, Степанович, Степанівна, Тарасович, Тарасівна,
    Федорович, Федорівна, Юрійович, Юріївна, Ярославович, Ярославівна, Євгенович, Євгенівна, Іванович, Іванівна,
    Ігорович, Ігорівна
