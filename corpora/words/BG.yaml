- usage: BG
  given: >-
    Albena, Aleksandar, Aneliya, Angel, Anton, Asen, Atanas, Blaga, Blagoy, Bogomil, Boris, Borislav, Boryana,
    Boyan, Boyko, Daniela, Desislava, Dimitar, Dobri, Donka, Elena, Elitsa, Emil, Galya, Georgi, Gergana,
    Hristo, Iliya, Iva, Ivan, Ivanka, Ivaylo, Kalina, Kaloyan, Kiril, Kostadin, Krasimir, Lyuben, Lyubomir,
    Mariya, Martin, Mihail, Milen, Milena, Nadezhda, Nevena, Nikola, Nikolay, Ognyan, Penka, Petar, Petko,
    Petya, Plamen, Radka, Radoslav, Ralitsa, Rosen, Rositsa, Rumen, Rumyana, Silviya, Simeon, Snezhana,
    Stanimir, Stefan, Stefka, Stoyan, Svetoslav, Teodora, Todor, Tsvetan, Tsvetanka, Tsvetelina, Valentin,
    Vanya, Vasil, Ventsislav, Veselin, Veselina, Yordan, Yordanka, Zdravko, Zornitsa, Александър, Ангел, Атанас,
    Борис, Васил, Георги, Гергана, Десислава, Димитър, Елена, Йордан, Йорданка, Иван, Иванка, Кирил, Красимир,
    Мария, Никола, Николай, Пенка, Петър, Петя, Пламен, Радка, Румяна, Стефан, Стоян, Тодор, Христо
  family: >-
    Aleksandrov, Aleksiev, Andreev, Angelov, Angelova, Atanasov, Atanasova, Borisov, Dimitrov, Dimitrova, Dimov,
    Dobrev, Donchev, Gabrovski, Genchev, Georgiev, Georgieva, Grigorov, Hristov, Hristova, Iliev, Ilieva,
    Ivanov, Ivanova, Kirov, Kolev, Koleva, Kostadinov, Kostov, Kovachev, Krastev, Lazarov, Marinov, Marinova,
    Markov, Mihaylov, Mitev, Mladenov, Naydenov, Nikolov, Nikolova, Pavlov, Penev, Petkov, Petkova, Petrov,
    Petrova, Popov, Radev, Rusev, Simeonov, Slavov, Spasov, Stanchev, Stanev, Stefanov, Stoyanov, Stoyanova,
    Stoychev, Stoykov, Todorov, Todorova, Tsvetkov, Valchev, Vasilev, Vasileva, Yanev, Yankov, Yordanov,
    Yordanova, Zlatev, Ангелов, Атанасов, Василев, Георгиев, Георгиева, Димитров, Димитрова, Йорданов, Иванов,
    Иванова, Илиев, Ковачев, Колев, Колева, Маринов, Николов, Николова, Петков, Петров, Стоянов, Стоянова,
    Тодоров, Христов
  father: >-
    Ангелов, Ангелова, Асенов, Асенова, Атанасов, Атанасова, Борисов, Борисова, Василев, Василева, Владимиров,
    Владимирова, Георгиев, Георгиева, Господинов, Господинова, Димитров, Димитрова, Енчев, Енчева, Желев,
    Желева, Йорданов, Йорданова, Иванов, Иванова, Илиев, Илиева, Кирилов, Кирилова, Колев, Колева, Костадинов,
    Костадинова, Кръстев, Кръстева, Любенов, Любенова, Маринов, Маринова, Минчев, Минчева, Михайлов, Михайлова,
    Николов, Николова, Павлов, Павлова, Петков, Петкова, Петров, Петрова, Русев, Русева, Симеонов, Симеонова,
    Славов, Славова, Стефанов, Стефанова, Стоянов, Стоянова, Тодоров, Тодорова, Христов, Христова, Цветанов,
    Цветанова, Янков, Янкова
