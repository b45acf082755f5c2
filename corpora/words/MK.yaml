- usage: MK
  given: >-
    Aco, Aleksandar, Blagoj, Blagoja, Blaže, Bojan, Boško, Branko, Cvetan, Dame, Darko, Dejan, Dimče, Dimitar,
    Gjorgji, Gjorge, Goce, Goran, Igor, Ilija, Jane, Jordan, Kire, Kiril, Kiro, Kole, Kočo, Krste, Ljubčo,
    Ljupčo, Ljupcho, Metodija, Mile, Mitko, Naum, Nikola, Pance, Pero, Petre, Risto, Sašo, Slavko, Stojan,
    Tome, Toše, Trajče, Trajko, Vančo, Vasil, Vlado, Vlatko, Zlatko, Zoran, Živko, Biljana, Blaga, Blagica,
    Elena, Elizabeta, Frosina, Gordana, Katerina, Lenče, Lidija, Liljana, Marija, Menka, Slavica, Snežana,
    Sonja, Suzana, Vaska, Vesna, Violeta, Александар, Благој, Блаже, Ванчо, Горан, Гоце, Димче, Ѓорѓи, Зоран,
    Кире, Љупчо, Ристо, Сашо, Трајко, Билјана, Благица, Весна, Елена, Лилјана, Марија
  family: >-
    Stojanovski, Stojanovska, Jovanovski, Jovanovska, Nikolovski, Nikolovska, Trajkovski, Trajkovska,
    Ristovski, Ristovska, Petrovski, Petrovska, Angelovski, Angelovska, Mitrevski, Mitrevska, Ilievski,
    Ilievska, Georgievski, Gjorgjievski, Dimitrievski, Dimovski, Dimovska, Kostovski, Todorovski, Stefanovski,
    Naumovski, Markovski, Velkovski, Cvetkovski, Spasovski, Petkovski, Lazarevski, Ivanovski, Atanasovski,
    Tasevski, Risteski, Petreski, Trajanoski, Naumoski, Talevski, Bogoevski, Kuzmanovski, Stojanov, Stojanova,
    Nikolov, Trajkov, Ristov, Mitrev, Gjorgiev, Panov, Andonov, Kostov, Стојановски, Стојановска, Јовановски,
    Јовановска, Николовски, Николовска, Трајковски, Ристовски, Петровски, Петровска, Ангеловски, Митревски,
    Илиевски, Димовски, Ристески, Стојанов, Трајков, Ѓоргиев
