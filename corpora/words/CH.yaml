- usage: CH-german
  given: >-
    Urs, Beat, Reto, Ueli, Jürg, Ruedi, Hansruedi, Hanspeter, Res, Sepp, Kaspar, Christoph, Markus, Daniel,
    Bruno, Kurt, Walter, Werner, Ernst, Fritz, Hans, Rudolf, Ulrich, Peter, Andreas, Roland, René, Marcel,
    Adrian, Pirmin, Remo, Silvan, Meinrad, Niklaus, Jakob, Regula, Verena, Vreni, Ursula, Ruth, Käthi, Heidi,
    Esther, Barbara, Franziska, Therese, Margrit, Rosmarie, Marlies, Silvia, Doris, Brigitte, Corinne, Sibylle,
    Annemarie, Trudi, Elsbeth, Maja, Anna, Maria
  family: >-
    Meier, Keller, Gerber, Baumann, Frei, Brunner, Steiner, Widmer, Wyss, Suter, Bachmann, Studer, Bucher, Kunz,
    Hofmann, Lüthi, Frey, Marti, Egli, Zbinden, Stucki, Aebi, Kälin, Zürcher, Hofstetter, Bühler, Amstutz,
    Imhof, Rüegg, Haller, Ammann, Aebischer, Bieri, Blaser, Bolliger, Burri, Christen, Furrer, Gisler, Gloor,
    Hess, Hug, Hunziker, Kaufmann, Koller, Leuenberger, Odermatt, Schaller, Schär, Schmid, Sigrist, Stalder,
    Stocker, Tanner, Vogt, Wenger, Wüthrich, Wirz, Zaugg, Zehnder, Zimmerli
- usage: CH-french
  given: >-
    Blaise, Olivier, Laurent, Pierre, André, Jean, Daniel, Claude, Michel, Philippe, Yves, Gilbert, Fernand,
    Gaston, Cédric, Didier, Fabrice, Florian, Frédéric, Grégoire, Jacques, Luc, Marc, Nicolas, Pascal, Raphaël,
    Roland, Serge, Thierry, Yvan, Chantal, Mireille, Sylviane, Anne, Catherine, Josiane, Liliane, Ariane,
    Christiane, Claudine, Corinne, Danielle, Éliane, Fabienne, Francine, Françoise, Géraldine, Isabelle, Janine,
    Laurence, Madeleine, Marianne, Martine, Micheline, Monique, Muriel, Nicole, Pierrette, Séverine, Yvette
  family: >-
    Rochat, Favre, Chappuis, Bovet, Jaquet, Perret, Monnier, Pittet, Golay, Cuendet, Berney, Rey, Maillard,
    Droz, Vuille, Bonvin, Blanc, Aubert, Besson, Borel, Bornand, Bourquin, Burnier, Carron, Chevalley, Chollet,
    Cornu, Cretton, Dubey, Ducret, Duvoisin, Fellay, Fournier, Genoud, Girardin, Gay, Huguenin, Jaccard,
    Jeanneret, Junod, Magnin, Mermoud, Meylan, Michaud, Morand, Nicolet, Pache, Pasquier, Perrenoud, Piguet,
    Rapin, Reymond, Rossier, Roulin, Sandoz, Savary, Tissot, Vaucher, Vuilleumier, Zufferey
- usage: CH-romansh
  given: >-
    Gion, Gian, Duri, Men, Giachen, Flurin, Curdin, Conradin, Andri, Arno, Baseli, Battesta, Caspar, Chasper,
    Clà, Clau, Florentin, Gieri, Giusep, Jachen, Jon, Leci, Linard, Luregn, Luzi, Martegn, Mattiu, Murezi, Nuot,
    Not, Padruot, Peider, Pieder, Placi, Risch, Rest, Sep, Tumasch, Toni, Ursin, Ladina, Barla, Ursina,
    Annatina, Aita, Braida, Chatrina, Flurina, Leta, Madlaina, Mengia, Mierta, Nesa, Onna, Seraina, Silvana,
    Tresa, Uorschla
  family: >-
    Caduff, Cavegn, Caviezel, Derungs, Casutt, Deplazes, Spescha, Nay, Cathomas, Cadonau, Cadruvi, Caflisch,
    Cahannes, Calonder, Camartin, Camenisch, Caminada, Candinas, Candreia, Cantieni, Capaul, Capeder, Carigiet,
    Carisch, Casanova, Caspescha, Cavelti, Cavigelli, Coray, Darms, Decurtins, Defuns, Degonda, Demarmels,
    Demont, Deflorin, Durschei, Flepp, Gaudenz, Giger, Guidon, Janett, Lansel, Maissen, Monn, Muoth, Netzer,
    Peer, Pult, Rauch, Schmed, Semadeni, Solèr, Tomaschett, Tscharner, Tuor, Venzin, Vincenz, Vital, Planta
