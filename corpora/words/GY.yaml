- usage: GY
  given: >-
    Aubrey, Basdeo, Bibi, Bisram, Carlyle, Clive, Compton, Desmond, Deonarine, Doreen, Hardat, Indranie, Ivor,
    Lakeram, Lennox, Mohabir, Neville, Oswald, Parbattie, Rawle, Roxanne, Rupert, Shondell, Terrence, Vibert,
    Wendella, Yvonne
  family: >-
    Bacchus, Benn, Bovell, Budhram, Chanderpaul, Chung, Cummings, Fraser, Gaskin, Gonsalves, Gouveia, Hinds,
    Jagnarine, Kissoon, Luckhoo, Mangal, Narine, Persaud, Ramdeen, Ramnarine, Rampersaud, Sankar, Sukhdeo, Trotman
