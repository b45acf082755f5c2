- usage: BG
  given: >-
    Aleksandar, Angel, Anton, Asen, Atanas, Blagoy, Bogomil, Boris, Borislav, Boyan, Boyko, Dimitar, Dobri,
    Emil, Georgi, Hristo, Iliya, Ivan, Ivaylo, Kaloyan, Kiril, Kostadin, Krasimir, Lyuben, Lyubomir, Martin,
    Mihail, Milen, Nikola, Nikolay, Ognyan, Petar, Petko, Plamen, Radoslav, Rosen, Rumen, Simeon, Stanimir,
    Stefan, Stoyan, Svetoslav, Todor, Tsvetan, Valentin, Vasil, Ventsislav, Veselin, Yordan, Zdravko, Albena,
    Aneliya, Blaga, Boryana, Daniela, Desislava, Donka, Elena, Elitsa, Galya, Gergana, Iva, Ivanka, Kalina,
    Mariya, Milena, Nadezhda, Nevena, Penka, Petya, Radka, Ralitsa, Rositsa, Rumyana, Silviya, Snezhana,
    Stefka, Teodora, Tsvetanka, Tsvetelina, Vanya, Veselina, Yordanka, Zornitsa, Александър, Ангел, Атанас,
    Борис, Васил, Георги, Димитър, Иван, Йордан, Кирил, Красимир, Никола, Николай, Петър, Пламен, Стефан,
    Стоян, Тодор, Христо, Гергана, Десислава, Елена, Иванка, Йорданка, Мария, Пенка, Петя, Радка, Румяна
  family: >-
    Ivanov, Ivanova, Georgiev, Georgieva, Dimitrov, Dimitrova, Petrov, Petrova, Nikolov, Nikolova, Hristov,
    Hristova, Stoyanov, Stoyanova, Todorov, Todorova, Iliev, Ilieva, Vasilev, Vasileva, Atanasov, Atanasova,
    Petkov, Petkova, Angelov, Angelova, Kolev, Koleva, Yordanov, Yordanova, Marinov, Marinova, Stefanov,
    Popov, Mihaylov, Krastev, Kostov, Dimov, Pavlov, Kostadinov, Mitev, Simeonov, Tsvetkov, Aleksandrov,
    Markov, Spasov, Lazarov, Dobrev, Andreev, Mladenov, Rusev, Valchev, Radev, Yanev, Naydenov, Penev, Yankov,
    Stanchev, Stoychev, Slavov, Grigorov, Kirov, Aleksiev, Stanev, Stoykov, Borisov, Genchev, Zlatev, Donchev,
    Kovachev, Gabrovski, Иванов, Иванова, Георгиев, Георгиева, Димитров, Димитрова, Петров, Николов, Николова,
    Христов, Стоянов, Стоянова, Тодоров, Илиев, Василев, Атанасов, Петков, Ангелов, Колев, Колева, Йорданов,
    Маринов, Ковачев
