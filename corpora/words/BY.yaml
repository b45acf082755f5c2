- usage: BY
  given: >-
    Aliaksandr, Alyaksandr, Aliaksei, Alyaksey, Ales, Aleh, Anatol, Andrei, Artsiom, Dzianis, Dzmitry, Henadz,
    Ihar, Ivan, Kanstantsin, Kiryl, Leanid, Maksim, Mikalai, Mikhail, Mikhas, Mikita, Pavel, Piotr, Raman,
    Ryhor, Siarhei, Syarhey, Uladzimir, Uladzislau, Vadzim, Valery, Vasil, Viktar, Vital, Viachaslau, Yanka,
    Yakub, Yauhen, Yury, Zmitser, Alena, Aliaksandra, Aksana, Anastasiya, Darya, Halina, Hanna, Iryna,
    Katsiaryna, Liudmila, Maryia, Maryna, Nadzeya, Nastassia, Natallia, Sviatlana, Tatsiana, Valiantsina,
    Viktoryia, Volha, Yuliya, Аляксандр, Аляксей, Алесь, Андрэй, Васіль, Віктар, Дзмітрый, Іван, Ігар, Максім,
    Мікалай, Міхась, Рыгор, Сяргей, Уладзімір, Яўген, Янка, Алена, Вольга, Ганна, Ірына, Кацярына, Надзея,
    Наталля, Святлана, Таццяна
  family: >-
    Ivanou, Ivanova, Kavaliou, Kavalenka, Kazlou, Kazlouski, Kazlouskaya, Novik, Novikau, Zhuk, Maroz,
    Marozau, Kot, Kavalchuk, Karpovich, Makarevich, Klimovich, Pashkevich, Yurkevich, Stankevich, Radkevich,
    Tarasevich, Bahdanovich, Astapovich, Sidarovich, Matskevich, Yermalovich, Shymanovich, Hrynkevich,
    Savitski, Savitskaya, Baranouski, Sakalouski, Bandarenka, Kazak, Kuzmich, Bykau, Vasilieu, Zaitsau,
    Hancharou, Melnik, Baravik, Salavei, Verabei, Shauchenka, Rybak, Drozd, Holub, Lapitski, Lukashevich,
    Sinkevich, Mironchyk, Іваноў, Кавалёў, Кавалёва, Казлоў, Казлоўскі, Новік, Жук, Мароз, Карповіч,
    Макарэвіч, Клімовіч, Пашкевіч, Юркевіч, Станкевіч, Багдановіч, Мацкевіч, Савіцкі, Савіцкая, Бандарэнка,
    Салавей, Верабей
