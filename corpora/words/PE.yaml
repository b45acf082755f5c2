- usage: PE
  given: >-
    Percy, Wilfredo, Wilmer, Edwin, Walter, Elmer, Teófilo, Máximo, Segundo, Fortunato, Hernán, Renzo,
    Gianfranco, Aldo, Dante, Efraín, Rómulo, Zenón, Wilber, Freddy, Jhonny, César, Augusto, Humberto, Enrique,
    Luis, Víctor, Julio, Óscar, Alberto, Gladys, Nelly, Flor, Rosa, Yolanda, Bertha, Doris, Edith, Elizabeth,
    Fiorella, Giovanna, Milagros, Maritza, Roxana, Zoila, Betty, Nancy, Haydée, Rocío, Katia, Pilar, Carmen,
    Julia, Ana, Luz, Sonia, Delia, Hilda, Vilma, Lourdes
  family: >-
    Quispe, Huamán, Mamani, Condori, Chávez, Huanca, Ccori, Yupanqui, Vílchez, Zegarra, Zevallos, Cáceres,
    Villanueva, Espinoza, Vásquez, Rojas, Salazar, Cueto, Alayza, Arana, Barrantes, Bazán, Cabanillas, Calle,
    Carranza, Castañeda, Chumpitaz, Cornejo, Cubas, Dávila, Farfán, Gamarra, Gonzales, Huamaní, Huaranga, Inga,
    Loayza, Lozada, Meléndez, Neyra, Noriega, Ñahui, Palomino, Paucar, Poma, Portocarrero, Reátegui, Rengifo,
    Saldaña, Sifuentes, Tello, Ticona, Ugarte, Valderrama, Valdivia, Vilca, Yauri, Zavaleta, Zúñiga, Ramos
