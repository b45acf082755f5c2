- usage: AT
  given: >-
    Franz, Josef, Johann, Alois, Leopold, Gernot, Herbert, Ferdinand, Anton, Alfred, Gerald, Harald, Erwin,
    Engelbert, Hubert, Ignaz, Othmar, Reinhold, Roland, Siegfried, Hannes, Lukas, Dominik, Clemens, Florian,
    Gottfried, Günther, Helmut, Ewald, Egon, Waltraud, Elfriede, Hermine, Theresia, Aloisia, Edeltraud,
    Gerlinde, Hedwig, Herta, Leopoldine, Margit, Roswitha, Sieglinde, Traude, Verena, Sonja, Doris, Eva, Astrid,
    Birgit, Christine, Gudrun, Irmgard, Magdalena, Martina, Michaela, Notburga, Rosa, Silvia, Veronika
  family: >-
    Gruber, Huber, Wagner, Pichler, Steiner, Moser, Mayer, Hofer, Leitner, Berger, Fuchs, Eder, Winkler, Mayr,
    Reiter, Wimmer, Egger, Brunner, Auer, Binder, Lechner, Wallner, Aigner, Ebner, Koller, Lehner, Haas, Holzer,
    Haider, Wieser, Strasser, Stadler, Hofbauer, Mair, Riegler, Maurer, Hauser, Fink, Mayrhofer, Brandstätter,
    Rainer, Kogler, Posch, Lackner, Hackl, Schober, Pirker, Resch, Unger, Novak, Prohaska, Swoboda, Kofler,
    Plattner, Ortner, Reisinger, Fellner, Karner, Gasser, Zechner
