- usage: ZM
  given: >-
    Boyd, Brighton, Bupe, Chanda, Charity, Chibwe, Chileshe, Chilufya, Chipo, Chisomo, Chola, Choolwe, Clifford,
    Collins, Davies, Dickson, Edgar, Elias, Enock, Evans, Friday, Fwanyanga, Gift, Given, Godfrey, Inonge,
    Kabwe, Kalusha, Kapambwe, Kelvin, Kennedy, Kenneth, Levy, Lombe, Lubasi, Lubinda, Luyando, Mable, Mainza,
    Mapalo, Memory, Misheck, Mubanga, Mubita, Mulenga, Mutale, Mutinta, Mutumba, Mwaka, Mwansa, Mwape, Mweene,
    Mwila, Nalishebo, Namakau, Natasha, Nchimunya, Obby, Precious, Rainford, Royd, Sepiso, Webster
  family: >-
    Banda, Bwalya, Chama, Chanda, Chansa, Chibale, Chikwanda, Chileshe, Chiluba, Chilufya, Chinyama, Chirwa,
    Chisanga, Chisenga, Chishimba, Chitalu, Daka, Habeenzu, Hamoonga, Hichilema, Kabwe, Kalaba, Kampamba,
    Kangwa, Kaoma, Kapwepwe, Kasonde, Katongo, Kaunda, Kayombo, Kunda, Lubinda, Lungu, Mainga, Malama, Mbewe,
    Milimo, Miti, Moonga, Mpashi, Mpundu, Mubanga, Mudenda, Mukuka, Mulenga, Muleya, Mulikita, Mumba, Munkombwe,
    Musonda, Mutale, Muyunda, Mvula, Mwale, Mwamba, Mwanawasa, Mwansa, Mwanza, Mwape, Mweemba, Mweene, Mwewa,
    Mwiinga, Ng'andu, Ngoma, Njovu, Nkhoma, Nkonde, Nyirenda, Phiri, Sakala, Sampa, Siame, Sichone, Sikazwe,
    Silwamba, Simukonda, Simwanza, Sinkala, Sinyangwe, Sitali, Tembo, Zimba, Zulu
