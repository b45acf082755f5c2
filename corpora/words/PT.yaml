- usage: PT
  given: >-
    João, José, António, Manuel, Francisco, Carlos, Joaquim, Luís, Paulo, Pedro, Rui, Nuno, Jorge, Fernando,
    Miguel, Tiago, Ricardo, Vítor, Mário, Alberto, Álvaro, Artur, Armando, Augusto, Bruno, Diogo, Duarte,
    Eduardo, Filipe, Gonçalo, Henrique, Hugo, Jaime, Júlio, Afonso, Alexandre, André, Abílio, Adelino,
    Agostinho, Albino, Américo, Aníbal, Bernardo, Domingos, Fernão, Frederico, Guilherme, Hélder, Jerónimo,
    Martinho, Sebastião, Sérgio, Tomás, Vasco, Maria, Ana, Isabel, Teresa, Margarida, Inês, Joana, Rita, Sofia,
    Catarina, Helena, Luísa, Manuela, Fernanda, Paula, Cristina, Conceição, Graça, Fátima, Lurdes, Leonor,
    Beatriz, Filipa, Marta, Mariana, Raquel, Sara, Susana, Cláudia, Carla, Alexandra, Madalena, Matilde, Amélia,
    Emília, Lídia
  family: >-
    Silva, Santos, Ferreira, Pereira, Oliveira, Costa, Rodrigues, Martins, Jesus, Sousa, Fernandes, Gonçalves,
    Gomes, Lopes, Marques, Alves, Almeida, Ribeiro, Pinto, Carvalho, Teixeira, Moreira, Correia, Mendes, Nunes,
    Soares, Vieira, Monteiro, Cardoso, Rocha, Raposo, Neves, Coelho, Cruz, Cunha, Pires, Ramos, Reis, Simões,
    Antunes, Matos, Fonseca, Machado, Araújo, Barbosa, Tavares, Lourenço, Castro, Figueiredo, Azevedo, Freitas,
    Henriques, Lima, Guerreiro, Batista, Baptista, Pinheiro, Faria, Miranda, Barros, Morais, Nogueira, Esteves,
    Anjos, Campos, Mota, Andrade, Brito, Sá, Nascimento, Leite, Abreu, Borges, Melo, Vaz, Pinho, Magalhães,
    Amaral, Saraiva, Botelho, Leitão, Moura, Vasconcelos, Coutinho, Mourão, Queirós
