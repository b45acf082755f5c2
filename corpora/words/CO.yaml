- usage: CO
  given: >-
    Jhon, Jairo, Hernando, Fabio, Camilo, Álvaro, Wilson, Edison, Édgar, Fredy, Libardo, Alirio, Arley, Duván,
    Yeison, Harold, Henry, William, Nelson, Orlando, Germán, Mauricio, Gustavo, Hernán, Uriel, Efraín, Andrés,
    Felipe, Santiago, Esteban, Luz, Marina, Nubia, Amparo, Stella, Yolanda, Gloria, Diana, Carolina, Paola,
    Milena, Marcela, Liliana, Johanna, Leidy, Yuliana, Constanza, Consuelo, Myriam, Fanny, Ligia, Rocío,
    Esperanza, Ximena, Catalina, Juliana, Adriana, Sandra, Patricia, Janeth
  family: >-
    Restrepo, Cardona, Ospina, Arango, Vélez, Bedoya, Giraldo, Zuluaga, Uribe, Mejía, Jaramillo, Londoño,
    Echeverri, Botero, Gaviria, Henao, Hoyos, Quintero, Rincón, Pineda, Caicedo, Cifuentes, Mosquera, Murillo,
    Valencia, Montoya, Agudelo, Aristizábal, Betancur, Buitrago, Castaño, Duque, Forero, Galvis, Isaza, Ocampo,
    Osorio, Patiño, Posada, Pulido, Rendón, Salamanca, Sarmiento, Tobón, Trujillo, Villamizar, Zapata, Arboleda,
    Barragán, Bohórquez, Camargo, Cañón, Chaparro, Gaitán, Guarín, Holguín, Lizarazo, Piedrahita, Pinzón, Triana
