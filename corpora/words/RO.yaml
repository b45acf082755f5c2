- usage: RO
  given: >-
    Ion, Ioan, Gheorghe, Vasile, Constantin, Nicolae, Mihai, Alexandru, Dumitru, Andrei, Ștefan, Adrian, Florin,
    Marian, Cristian, Daniel, Radu, Petre, Petru, Grigore, Dimitrie, Mircea, Liviu, Sorin, Bogdan, Cătălin,
    Ciprian, Cosmin, Dan, Doru, Dragoș, Emil, Eugen, Gabriel, Horia, Ionuț, Iosif, Iulian, Laurențiu, Lucian,
    Marius, Octavian, Ovidiu, Răzvan, Silviu, Teodor, Traian, Valeriu, Victor, Viorel, Virgil, Vlad, Aurel,
    Corneliu, Maria, Elena, Ana, Ioana, Mihaela, Andreea, Cristina, Daniela, Alina, Adriana, Gabriela,
    Florentina, Georgeta, Rodica, Sanda, Doina, Ileana, Cornelia, Lucia, Luminița, Monica, Nicoleta, Oana,
    Raluca, Roxana, Simona, Viorica, Anca, Carmen, Corina, Camelia, Irina
  family: >-
    Popa, Popescu, Pop, Ionescu, Dumitrescu, Stan, Stoica, Rusu, Munteanu, Matei, Ciobanu, Moldovan, Dinu,
    Dobre, Enache, Marinescu, Georgescu, Constantinescu, Stănescu, Rădulescu, Diaconu, Lazăr, Florea, Ene,
    Barbu, Nistor, Oprea, Voicu, Neagu, Cojocaru, Preda, Mocanu, Manea, Toma, Ungureanu, Dragomir, Sava, Lungu,
    Mureșan, Olteanu, Bălan, Cristea, Anghel, Neacșu, Iordache, Nedelcu, Stanciu, Șerban, Petrescu, Niculescu,
    Vasilescu, Teodorescu, Drăgan, Crăciun, Moraru, Lupu, Ursu, Avram, Roșu, Sârbu, Suciu, Ardelean, Bucur,
    Chiriac, Coman, Costea, Dima, Grosu, Iancu, Mazilu, Păun, Pavel, Rotaru, Tănase, Zamfir
