- usage: PH
  given: >-
    Alfredo, Amado, Amelia, Analyn, Angelica, Angelo, Antonio, Arnel, Bayani, Benigno, Bienvenido, Carlo, Carmen,
    Cecilia, Cesar, Concepcion, Corazon, Cristina, Danilo, Dante, Divina, Domingo, Edgardo, Edna, Eduardo, Efren,
    Elena, Emilio, Erlinda, Ernesto, Esther, Evangeline, Fe, Felisa, Ferdinand, Fernando, Francisco, Gloria, Grace,
    Gregorio, Imelda, Isagani, Jaime, Jayson, Jejomar, Jesus, Jocelyn, Jomar, Jose, Josefina, Joselito, Juan,
    Leonila, Leticia, Ligaya, Liwayway, Lourdes, Lualhati, Luis, Luisa, Luz, Luzviminda, Manuel, Maria, Maricel,
    Marilou, Marites, Mercedes, Miguel, Milagros, Nenita, Nestor, Nilo, Norma, Orlando, Paolo, Paz, Pedro, Perla,
    Pilar, Rafael, Ramon, Remedios, Renato, Reynaldo, Ricardo, Roberto, Rodel, Rodolfo, Rogelio, Rolando, Romeo,
    Rowena, Ruben, Teodoro, Teresa, Teresita, Vicente, Virgilio, Wilfredo, Zenaida
  family: >-
    Abad, Abella, Agbayani, Agoncillo, Aguilar, Alcantara, Alonzo, Alvarez, Andrada, Aquino, Araneta, Arellano,
    Bautista, Bernardo, Buenaventura, Cabrera, Castillo, Castro, Catacutan, Chua, Concepcion, Corpuz, Cruz, Cuenca,
    Dalisay, Diaz, Dimaano, Dimaculangan, Dizon, Enriquez, Espiritu, Estrada, Evangelista, Fernandez, Flores,
    Galang, Garcia, Gatchalian, Gomez, Gonzales, Guevarra, Gutierrez, Guzman, Hernandez, Ignacio, Ilagan, Javier,
    Lacson, Lacsamana, Legaspi, Lim, Lopez, Macapagal, Macaraeg, Magno, Magsino, Malabanan, Manalo, Manansala,
    Marquez, Medina, Mendoza, Mercado, Miranda, Morales, Natividad, Navarro, Ocampo, Padilla, Panganiban,
    Pangilinan, Pascual, Perez, Pineda, Quiambao, Ramirez, Ramos, Reyes, Rivera, Robles, Roxas, Salazar, Salonga,
    Samonte, Sanchez, Santiago, Santos, Sarmiento, Sison, Soriano, Sumulong, Sy, Tan, Tiongson, Tolentino, Torres,
    Uy, Valdez, Valencia, Velasco, Vergara, Villanueva, Villar, Yap, Zamora
