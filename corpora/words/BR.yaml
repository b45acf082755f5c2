- usage: BR
  given: >-
    Luiz, José, Antônio, João, Carlos, Paulo, Roberto, Marcos, Marcelo, Márcio, Fábio, Flávio, Cláudio, Sérgio,
    Otávio, Renato, Rodrigo, Rafael, Felipe, Gustavo, Thiago, Mateus, Lucas, Leandro, Edson, Wellington,
    Anderson, Jefferson, Gilberto, Geraldo, Raimundo, Sebastião, Severino, Moacir, Waldemar, Nelson, Milton,
    Wilson, Ademir, Adilson, Airton, Caio, Heitor, Maurício, Vinícius, Aparecida, Adriana, Juliana, Márcia,
    Fernanda, Patrícia, Aline, Camila, Bruna, Letícia, Luciana, Vanessa, Simone, Regina, Célia, Sônia, Vera,
    Lúcia, Terezinha, Cleide, Neide, Eliane, Rosângela, Tânia
  family: >-
    Souza, Silva, Santos, Oliveira, Lima, Nascimento, Araújo, Barbosa, Cavalcanti, Cavalcante, Albuquerque,
    Bezerra, Rezende, Siqueira, Pimentel, Guedes, Teles, Prado, Toledo, Camargo, Bueno, Moraes, Mello, Mattos,
    Queiroz, Medeiros, Dantas, Farias, Macedo, Xavier, Sampaio, Peixoto, Menezes, Aguiar, Amorim, Assis,
    Barreto, Brandão, Caldas, Carneiro, Chaves, Dutra, Franco, Furtado, Guimarães, Lacerda, Maciel, Maia, Muniz,
    Pacheco, Paiva, Passos, Rangel, Sales, Santana, Tenório, Viana, Vargas, Fagundes, Gusmão
