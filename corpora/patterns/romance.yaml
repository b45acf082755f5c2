- usages: FR, FR, FR, CH-french, CA-french
  share: 1.5
  words:
    forename: >-
      Aliénor, Anne, Baudouin, Benoît, Bernard, Blanche, Charles, Charles, Clément, Clotaire, Eudes, François,
      Geoffroi, Grégoire, Guillaume, Henri, Hugues, Jean, Jeanne, Léon, Louis, Louis, Marguerite, Marie, Philippe, Pie,
      Pierre, Raoul, Raymond, René, Robert, Thibaut
    monarch: roi, roi, Roi, reine, empereur, impératrice, prince, princesse
    pope: pape, Pape
    sovereign: duc
    saint: saint, sainte, Saint, Sainte, bienheureux
    prelate: évêque, archevêque, abbé
    vocation: frère, sœur, Frère
    peer: >-
      comte, comte, Comte, comtesse, Comtesse, duc, Duc, duchesse, marquis, Marquis, marquise, vicomte, baron, Baron,
      baronne, sieur, seigneur, chevalier
    noble: baron, comte, comtesse, vicomte
    address: Madame, Mme, Mademoiselle, abbé, Docteur
    article: l', L'
    honorific: abbé, abbé, Abbé, honorable, Honorable, amiral, archevêque, évêque
    junior: père, fils, père, fils, aîné
    titlelike: Baron, Chevalier, Comte, Duc, Marquis, Prince, Roi, Abbé, Maréchal, Grand, Bon, Bel
    of: de, de, de, d'
    from: de, de, de, d'
    link: de, de, de, de, d'
    and: et
    byname: le Bel, le Bon, le Chauve, le Grand, le Hardi, le Pieux, le Téméraire, l'Ancien
    place: Aumale, Beaufort, Choiseul, Gramont, Lauzun, Luynes, Maurepas, Noailles, Saint-Aignan, Ségur, Villars
    town: Amiens, Auxerre, Blois, Chartres, Clairvaux, Laon, Lille, Meaux, Reims, Sens, Tours, Troyes
    realm: Anjou, Aquitaine, Bourgogne, Bretagne, Espagne, France, France, Lorraine, Navarre, Savoie
  patterns:
    - [peer given middle? link family, "family, given middle?, peer link", 25]
    - ["given link family, peer of place", "place, given link family, peer of", 15]
    # Without a title, what follows a preposition is a surname, however rare.
    - [given middle? link rare-family, "", 100]
    - [address link family, "family, address link", 12]
    - [article honorific given middle? family, "", 30]
    - [forename from town, "forename, from town", 30]

- usages: CA-french, FR
  words:
    article: le, Le
    honorific: >-
      père, Père, frère, docteur, Docteur, chanoine, révérend, Révérend, révérend père, très honorable, Très Honorable,
      général, capitaine, sénateur, cardinal, professeur
  patterns:
    - [article honorific given middle? family, "", 70]

- usages: ES, ES, ES, MX, AR
  share: 1.5
  words:
    forename: >-
      Alfonso, Alfonso, Benito, Berenguela, Carlos, Clemente, Domingo, Enrique, Felipe, Fernando, García, Gonzalo,
      Ignacio, Isabel, Isidoro, Jaime, Juan, Juana, Luis, Martín, Ordoño, Pedro, Pío, Ramiro, Rosa, Sancho, Urraca
    monarch: Rey, Rey, rey, Reina, reina, Emperador, Infante, Infanta, Príncipe
    pope: Papa, papa
    saint: Santo, Santa, Beato, Beata
    prelate: Obispo, Arzobispo, obispo
    vocation: Fray, Sor
    peer: Conde, Conde, conde, Condesa, Duque, Duque, duque, Duquesa, Marqués, Marqués, marqués, Marquesa, Vizconde, Barón
    titlelike: Conde, Duque, Rey, Reina, Infante, Barón, Marqués, Cardenal, Grande, Bravo, Pastor, Obispo, Coronel
    place-opener: San, San, Santa, Casa, Campo, Torre, Villa, Monte
    patron: Carlos, Cruz, Fernando, Isidro, Marta, Alegre, Blanca, Hermosa, Real, Valencia
    of: de
    from: de
    link: de, de, de, de, de, del, de la, de los
    and: "y"
    ordinal: II, III, IV, V, VII, IX
    byname: el Sabio, el Católico, el Grande, el Bravo, el Casto, la Loca, el Batallador
    place: Alba, Altamira, Aranda, Lemos, Lerma, Medina Sidonia, Miraflores, Olivares, Osuna, Toreno, Villena
    town: Alcalá, Alcántara, Burgos, Córdoba, Lima, Osma, Sahagún, Sevilla, Toledo, Villanueva
    realm: Aragón, Asturias, Castilla, España, España, León, Mallorca, Navarra
  patterns:
    - ["given family second-family, peer link place", "place, given family second-family, peer link", 20]
    - [given middle? family titlelike, "", 20]
    - [given middle? titlelike family, "", 20]
    - [given middle? family link rare-family, "", 160]
    - [given middle? link family second-family, "", 60]
    - [given middle? link rare-family, "", 60]

- usages: PT, PT, BR
  share: 1.5
  words:
    forename: Afonso, Amélia, António, Carlos, Dinis, Duarte, Fernando, Isabel, João, José, Leonor, Luís, Manuel, Maria, Pedro, Sancho, Sebastião
    monarch: Rei, Rei, Rainha, Imperador, Imperatriz, Infante, Príncipe
    pope: Papa
    saint: Santo, Santa, Beato
    prelate: Bispo, Arcebispo
    vocation: Frei
    peer: Conde, Conde, conde, Condessa, Duque, Duquesa, Marquês, Marquesa, Visconde, visconde, Viscondessa, Barão, Barão, Baronesa
    titlelike: Conde, Duque, Rei, Infante, Bispo, Bispo, Pastor, Cardeal, Capitão, Barão, Marques, Marques, Marquez
    common-titlelike: Marques
    place-opener: São, São, São, Santa, Santo, Rio, Monte, Vila, Campo, Serra, Ponte, Porto, Ouro, Vale, Torre
    patron: >-
      Bento, Clemente, Cruz, Domingos, Januário, João, Lourenço, Mamede, Marta, Vicente, Alegre, Belo, Bonito, Claro,
      Formoso, Frio, Grande, Negra, Nova, Pardo, Verde
    of: de, de, do
    from: de
    link: de, de, de, de, da, da, do, das, dos
    and: e
    ordinal: 1.º, 2.º, 3.º, 5.º, 6.º, 7.º, 1.ª, 2.ª, 1º, 2º, 3º
    place: Abrantes, Anadia, Fronteira, Lavradio, Itaboraí, Olinda, Palmela, Porto Alegre, Sabugosa, Rio Maior, Vila Real
    town: Braga, Coimbra, Évora, Lisboa, Portalegre, Viseu
    realm: Algarve, Brasil, Portugal, Portugal
  patterns:
    - ["given family of second-family, peer link place", "place, given family of second-family, peer link", 20]
    - [given middle? link? family titlelike, "", 50]
    - [given middle? family? titlelike link? second-family, "", 80]
    - [common-titlelike link? family, "", 50]
    - [given middle? family second-family? link rare-family, "", 200]
    - [given middle? link rare-family, "", 80]

# Junior in full, even without its accent, shows a Brazilian whose other names are foreign.
- usages: BR
  words:
    given: Arnold, Edgard, Frederick, Harry, Helmut, Hermann, Nelson, Richard, Walter, Werner, William, Wilson
    family: Becker, Bertoldi, Fischer, Haddad, Hoffmann, Kowalski, Mansur, Rossetti, Schmitt, Stewart, Tanaka, Zanetti
    spelt-junior: Junior
  patterns:
    - [given middle? family spelt-junior, "", 150]

- usages: IT, IT, IT, CH-italian
  words:
    forename: >-
      Alfonso, Amedeo, Benedetto, Bernardino, Carlo, Caterina, Clemente, Cosimo, Emanuele, Ercole, Federico,
      Ferdinando, Francesco, Giovanni, Gregorio, Guido, Jacopo, Leone, Margherita, Paolo, Pio, Tommaso, Umberto, Vittorio
    monarch: re, Re, regina, imperatore, granduca
    pope: papa, Papa
    sovereign: duca
    saint: santo, santa, beato, Santa, Beato
    prelate: vescovo, arcivescovo
    vocation: fra, Fra, suor
    peer: conte, conte, Conte, contessa, duca, duchessa, marchese, Marchese, marchesa, barone
    noble: conte, marchese, barone, contessa
    titlelike: Conte, Barone, Duca, Marchese, Papa, Re, Abate, Vescovo, Grande, Moro, Vecchio
    of: di, di, d'
    from: da, da, da, da, da, da, da, di
    preposition: di, di, de, della
    link: di, di, di, di, della, del
    and: e
    byname: il Magnifico, il Moro, il Vecchio, il Giovane, il Grande
    place: Belgioioso, Canosa, Castiglione, Roccaforte, Montezemolo, Salaparuta, San Giuliano, Torremuzza
    town: >-
      Ancona, Arezzo, Ascoli, Assisi, Asti, Bergamo, Bologna, Brescia, Camerino, Capua, Como, Cortona, Crema, Cremona,
      Fabriano, Faenza, Fano, Feltre, Ferrara, Fiesole, Firenze, Foligno, Forlì, Genova, Gubbio, Imola, Lodi, Lucca,
      Mantova, Messina, Milano, Modena, Montepulciano, Napoli, Novara, Orvieto, Padova, Parma, Pavia, Perugia, Pesaro,
      Piacenza, Pisa, Pistoia, Prato, Ravenna, Rieti, Rimini, Roma, Siena, Spoleto, Todi, Treviso, Udine, Urbino,
      Venezia, Vercelli, Verona, Vicenza, Viterbo, Volterra
    place-opener: San, San, Santa, Monte, Castel
    patron: Gimignano, Giorgio, Miniato, Severino, Fiora, Croce, Bolognese
    realm: Italia, Mantova, Milano, Napoli, Parma, Sardegna, Savoia, Sicilia, Toscana
  patterns:
    - [given middle? preposition rare-family, "", 110]
    - [forename second-forename? from town, "forename second-forename?, from town", 220]
    - [forename from place-opener patron, "forename, from place-opener patron", 20]

- usages: RO
  share: 0.3
  words:
    forename: Alexandru, Bogdan, Carol, Ferdinand, Mihai, Mircea, Petru, Radu, Ștefan, Vlad
    monarch: rege, domn, voievod, principe
    prelate: mitropolit, episcop
    of: al
    town: Argeșului, Buzăului, Hușilor, Romanului
    realm: Moldovei, României, Transilvaniei, Țării Românești
