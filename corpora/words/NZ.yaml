- usage: NZ-maori
  given: >-
    Anahera, Anaru, Apirana, Aroha, Awhina, Eruera, Haare, Hana, Hemi, Henare, Hinemoa, Hinewai, Hirini, Hoani,
    Hohepa, Hone, Hori, Huia, Ihaia, Kahu, Keri, Kiri, Maata, Makere, Manaia, Marama, Matiu, Mere, Mihi, Mikaere,
    Moana, Ngahuia, Ngaire, Nikau, Paora, Piripi, Pita, Rangi, Rangimarie, Rawinia, Rawiri, Rewi, Ripeka, Ruia,
    Tamati, Tame, Tane, Timoti, Tipene, Turupa, Waimarie, Whetu, Wikitoria, Wiremu, Witi
  family: >-
    Awatere, Harawira, Herangi, Horomona, Hotere, Ihaka, Ihimaera, Kaa, Karetu, Kawharu, Kereopa, Kingi, Mahuika,
    Mahuta, Marino, Morehu, Ngata, Ngatai, Nikora, Paewai, Paki, Papa, Parata, Paraone, Pere, Pewhairangi, Pohatu,
    Pomare, Potiki, Rangihau, Ratana, Reweti, Rika, Ruatapu, Taiaroa, Tamihana, Tamihere, Tapsell, Tawhai, Temara,
    Tirikatene, Tuhiwai, Turei, Tuwhare, Waaka, Waititi, Wetere, Winiata
