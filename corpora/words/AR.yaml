- usage: AR
  given: >-
    Facundo, Agustín, Nahuel, Lautaro, Santino, Gastón, Maximiliano, Ariel, Damián, Marcelo, Walter, Rubén,
    Omar, Osvaldo, Aníbal, Atilio, Dardo, Edgardo, Juan, Carlos, Jorge, Luis, Pablo, Diego, Hernán, Leandro,
    Mariano, Néstor, Raúl, Héctor, Florencia, Agustina, Micaela, Camila, Romina, Vanina, Mariela, Silvina,
    Analía, Mirta, Nélida, Mabel, Haydée, Stella, Noelia, Gisela, Carina, Graciela, Liliana, Susana, Marta,
    Norma, Alicia, Beatriz, Laura, Inés, Valeria, Paola, Cecilia, Soledad
  family: >-
    Rossi, Ferrari, Bianchi, Romano, Russo, Giordano, Lombardo, Ferraro, Ferrero, Bruno, Colombo, Esposito,
    Marino, Ricci, Gallo, Greco, Costa, Conti, Mancini, Rinaldi, Moretti, Caruso, Pereyra, Ferreyra, Ledesma,
    Acuña, Sosa, Benítez, Ojeda, Godoy, Ponce, Quiroga, Coronel, Villalba, Cardozo, Lucero, Maidana, Bustos,
    Agüero, Funes, Moyano, Barrionuevo, Farías, Leguizamón, Mansilla, Olivera, Peralta, Toledo, Roldán, Almada,
    Cáceres, Etcheverry, Irigoyen, Kaplan, Schmidt, Goldberg, Bertolini, Galván, Ríos, Luna
