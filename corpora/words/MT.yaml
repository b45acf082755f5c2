- usage: MT
  given: >-
    Alfred, Anġlu, Anna, Anton, Carmel, Carmelo, Carmen, Ċensu, Ċetta, Charles, Doris, Dwardu, Emanuel, Francis,
    Franġisk, Frans, Ġanni, Ganni, Ġorġ, Gorg, Grezzja, Ġużè, Ġużeppi, Ġużeppa, Ġwann, Immanuel, Indrì, Joseph,
    Josephine, Karmenu, Katarina, Lawrenz, Lino, Lorenza, Manwel, Marija, Mario, Mikiel, Nardu, Ninu, Oliver, Pawlu,
    Pietru, Rita, Rużar, Salvu, Saviour, Tarcisio, Tereża, Toni, Trevor, Tumas, Victor, Wenzu, Wiġi, Żaren
  family: >-
    Abela, Agius, Aquilina, Attard, Azzopardi, Baldacchino, Barbara, Bartolo, Bezzina, Bonavita, Bonello, Bonnici,
    Borg, Briffa, Brincat, Bugeja, Busuttil, Buttigieg, Cachia, Calleja, Camilleri, Caruana, Cassar, Cauchi,
    Chetcuti, Chircop, Ciantar, Cini, Cutajar, Dalli, Debono, Delia, Dimech, Ebejer, Ellul, Falzon, Farrugia,
    Fenech, Formosa, Frendo, Friggieri, Galea, Gatt, Gauci, Grech, Grima, Magro, Mallia, Mamo, Mangion, Mercieca,
    Micallef, Mifsud, Mizzi, Muscat, Pace, Pisani, Portelli, Psaila, Pullicino, Said, Saliba, Sammut, Sant, Scerri,
    Schembri, Sciberras, Scicluna, Spiteri, Sultana, Tabone, Tanti, Testaferrata, Vassallo, Vella, Xerri, Xuereb,
    Zahra, Zammit, Zarb, Zerafa
