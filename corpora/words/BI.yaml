- usage: BI
  given: >-
    Adolphe, Agathon, Alexis, Aline, Aloys, Anatole, Anicet, Astère, Athanase, Audace, Bonaventure, Béatrice,
    Chantal, Claudine, Clotilde, Consolate, Cyprien, Cyriaque, Célestin, Diane, Dieudonné, Diomède, Domitien,
    Donatien, Déo, Déogratias, Désiré, Fabrice, Fidèle, Francine, Frédéric, Gabriel, Gaspard, Gervais,
    Godeliève, Goreth, Innocent, Janvier, Jean-Bosco, Jean-Marie, Juvénal, Libérat, Léonard, Léonce, Léonidas,
    Marguerite, Melchior, Nestor, Odette, Onésime, Pacifique, Pancrace, Pascal, Pasteur, Prosper, Protais,
    Révérien, Salvator, Spès, Sylvestre, Tharcisse, Thérence, Vianney, Vénuste, Zénon, Égide, Émile, Évariste
  family: >-
    Arakaza, Bankuwiha, Barampama, Barankitse, Bigirimana, Bizimana, Bucumi, Bukuru, Butoyi, Ciza, Gahungu,
    Habarugira, Habimana, Habonimana, Hakizimana, Harerimana, Hatungimana, Havyarimana, Irakoze, Kamariza,
    Kaneza, Kwizera, Manirakiza, Manirambona, Mbonimpa, Minani, Mpawenayo, Nahayo, Nahimana, Ndabaneze,
    Ndayikengurukiye, Ndayiragije, Ndayisaba, Ndayisenga, Ndayishimiye, Ndayizeye, Ndikumana, Ndikuriyo,
    Nduwayo, Nduwimana, Nibigira, Nijimbere, Nimubona, Nininahazwe, Nishimwe, Niyongabo, Niyonkuru, Niyonsaba,
    Niyonzima, Niyungeko, Nizigama, Nkeshimana, Nkunzimana, Nkurunziza, Nsabimana, Nsengiyumva, Nshimirimana,
    Ntahomvukiye, Ntakarutimana, Ntibazonkiza, Nyandwi, Nzeyimana, Nzisabira, Sabushimike, Sibomana, Sindayigaya
