- usage: MX
  given: >-
    Guadalupe, Cuauhtémoc, Xóchitl, Citlali, Itzel, Araceli, Maricela, Rosalba, Fabiola, Karla, Brenda, Erika,
    Lizbeth, Mayra, Nayeli, Rubí, Yesenia, Socorro, Refugio, Alma, Bertha, Elvia, Hilda, Imelda, Ofelia, Perla,
    Uriel, Erick, Alan, Noé, Ezequiel, Everardo, Efrén, Filiberto, Gildardo, Heberto, Isaías, Jacobo, Lauro,
    Leonel, Margarito, Marco, Misael, Neftalí, Otoniel, Raymundo, Rosendo, Servando, Silvestre, Wilfrido,
    Adalberto, Adán, Aarón, Abraham, Israel, Josué, Édgar, Fausto, Ranulfo, Cuitláhuac
  family: >-
    Garza, Treviño, Cantú, Villarreal, Zavala, Villaseñor, Rangel, Esquivel, Bautista, Chávez, Juárez, Cázares,
    Ruelas, Arreola, Barajas, Becerra, Camarena, Carranza, Cavazos, Ceballos, Covarrubias, Elizondo, Enríquez,
    Esparza, Galindo, Gaytán, Guajardo, Huerta, Lugo, Magaña, Mercado, Montiel, Nava, Olvera, Ornelas, Quiroz,
    Rentería, Reséndiz, Robledo, Rosas, Ruvalcaba, Salcido, Saldaña, Saucedo, Tamez, Téllez, Tovar, Trejo,
    Valadez, Valdez, Zepeda, Zaragoza, Anaya, Arriaga, Corona, Gallegos, Lomelí, Monroy, Pech, Canul
