- usage: MG
  given: >-
    Aina, Albert, Andry, Bakoly, Bodo, Charles, Christian, Claudine, Dina, Désiré, Emilson, Faly, Fanilo, Fanja,
    Fara, Feno, Fetra, Fidy, Fitia, Georges, Gilbert, Haingo, Haja, Hanitra, Hanta, Harisoa, Hasina, Henri,
    Herizo, Hery, Holy, Honoré, Jacques, Jean, Jeanne, Joseph, Justin, Koto, Lala, Lalaina, Lalao, Lanto, Louis,
    Lova, Mahefa, Malala, Mamy, Manitra, Marie, Martin, Miora, Naina, Narivelo, Nirina, Njaka, Noro, Olga, Onja,
    Patrice, Paul, Pierre, René, Rija, Rivo, Roger, Régis, Sahondra, Samuel, Sitraka, Soa, Solo, Solofo,
    Tahiana, Tahina, Tantely, Tiana, Tojo, Toky, Tsiry, Vero, Voahangy, Voahirana, Vola, Vonjy, Zo, Élie, Émile
  family: >-
    Andriamalala, Andriamanana, Andriamanantena, Andriambololona, Andriamihaja, Andrianarisoa, Andrianarivo,
    Andrianasolo, Andrianjafy, Andriantsoa, Rabary, Rabe, Rabearison, Rabearivelo, Rabemananjara, Rabenja,
    Rabesahala, Rafanomezantsoa, Raharimalala, Raharimanana, Raharison, Rajaonah, Rajaonarison, Rajaonarivelo,
    Rajoelina, Rakoto, Rakotoarimanana, Rakotoarisoa, Rakotoarison, Rakotoarivelo, Rakotobe, Rakotomalala,
    Rakotomanga, Rakotomavo, Rakotondrabe, Rakotondrazaka, Rakotoniaina, Rakotonirina, Rakotoson, Rakotovao,
    Rakotozafy, Ralaivao, Ralambo, Ramanantsoa, Ramaroson, Ramiandrisoa, Ranaivo, Ranaivoson, Randria,
    Randriamampionona, Randriamanantena, Randrianarisoa, Randrianasolo, Randrianirina, Rasamimanana, Rasoanaivo,
    Rasoarimalala, Rasolofo, Rasolofoson, Ratovo, Ratsimba, Ratsimbazafy, Ravalomanana, Ravelojaona, Raveloson,
    Razafimahatratra, Razafimahefa, Razafindrabe, Razafindrakoto, Razafy, Razanamasy, Solomampionona, Zafy
