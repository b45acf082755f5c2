- usage: BW
  given: >-
    Amogelang, Baboloki, Bakang, Boipelo, Boitumelo, Bonolo, Botho, Dineo, Gaone, Gofaone, Goitseone, Gorata,
    Kabelo, Kabo, Kagiso, Kago, Karabo, Katlego, Keabetswe, Kealeboga, Kefilwe, Kelebogile, Keneilwe, Kgomotso,
    Khumo, Kitso, Lebogang, Lesedi, Lesego, Letlhogonolo, Lorato, Malebogo, Masego, Mmoloki, Mogomotsi, Mompati,
    Mooketsi, Mothusi, Mpho, Naledi, Neo, Oarabile, Obakeng, Ofentse, Olebile, Omphile, Onalenna, Onkabetse,
    Oratile, Otsile, Pako, Phenyo, Refilwe, Segolame, Tapiwa, Tebogo, Thabang, Thabiso, Thabo, Thapelo, Thato,
    Tiro, Tlotlo, Tshegofatso, Tshepiso, Tshepo, Tsholofelo, Tumelo, Tumisang, Wame
  family: >-
    Balopi, Bogosi, Chiepe, Dikgang, Dintwa, Ditlhogo, Gaborone, Gaolathe, Kebonang, Kedikilwe, Kgafela, Kgari,
    Kgathi, Kgosiemang, Khama, Kwelagobe, Lekoko, Letsholo, Mabua, Magang, Makgato, Makwala, Malema, Maruping,
    Masilo, Masire, Masisi, Matlhare, Mmusi, Moatlhodi, Modise, Moeng, Moeti, Mogae, Mogami, Mogapi, Mogorosi,
    Mogotsi, Mogwe, Mokgosi, Mokgwathi, Molebatsi, Molefe, Molefhe, Molefi, Moloi, Monyatsi, Morake, Moremi,
    Moseki, Mosweu, Mothibi, Motlhabane, Motsumi, Nkwe, Ntseane, Phiri, Pilane, Pule, Ramatlhakwane, Rantao,
    Sebego, Sebele, Sechele, Seleka, Seretse, Setlhare, Tau, Tawana, Tlou, Tsheko
