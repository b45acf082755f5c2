- usage: KE-bantu
  given: >-
    Benson, Boniface, Caroline, Charity, Dennis, Dorcas, Duncan, Esther, Eunice, Evans, Faith, Festus, Gathoni,
    Geoffrey, Gladys, Jackline, Josphat, Kanini, Karimi, Kawira, Kemunto, Kendi, Kennedy, Kerubo, Kwamboka,
    Lucy, Makena, Mercy, Moraa, Mueni, Mukami, Mumbi, Mumbua, Muthoni, Mwende, Mwikali, Nafula, Naliaka,
    Nanjala, Nasimiyu, Ndinda, Nduku, Nduta, Nekesa, Njeri, Njoki, Nkatha, Nyaboke, Nyambura, Nyokabi, Onesmus,
    Peninah, Purity, Stanley, Tabitha, Wacera, Wairimu, Waithera, Wambui, Wangari, Wangui, Wanjiku, Wanjiru,
    Wavinya, Wawira, Wycliffe
  family: >-
    Barasa, Charo, Chege, Gachanja, Gathogo, Gichuki, Gitau, Githinji, Gitonga, Irungu, Kamande, Kamau, Karanja,
    Karisa, Kariuki, Katana, Kazungu, Kibe, Kihara, Kilonzo, Kimani, Kimanzi, Kimathi, Kinoti, Kinuthia,
    Kinyanjui, Kinyua, Kioko, Kirimi, Kuria, Kyalo, Macharia, Maina, Makau, Makokha, Masinde, Mbithi, Mbugua,
    Mburu, Mogaka, Mokaya, Momanyi, Muchiri, Mugambi, Mugo, Muia, Mulwa, Mungai, Munyao, Muriithi, Murithi,
    Muriuki, Musau, Musyoka, Muthama, Mutinda, Mutiso, Mutua, Mutuku, Mutuma, Mwangi, Mwaura, Mwenda, Mwiti,
    Ndegwa, Ndirangu, Ndung'u, Ng'ang'a, Ngugi, Njagi, Njenga, Njeru, Njiru, Njoroge, Njuguna, Nyaga, Nyakundi,
    Nyamweya, Nzioka, Ombati, Omwenga, Onsongo, Shikuku, Simiyu, Thuo, Wachira, Wafula, Wainaina, Wamalwa,
    Wambua, Wanjala, Wanjohi, Wanyama, Wanyonyi, Waweru, Wekesa
- usage: KE-kalenjin
  given: >-
    Abel, Amos, Benard, Chebet, Chelagat, Chelangat, Chemutai, Chepchirchir, Chepchumba, Chepkemoi, Chepkirui,
    Chepkoech, Chepkorir, Chepngeno, Chepngetich, Cheptoo, Cherono, Cherotich, Edwin, Eliud, Elkana, Ezekiel,
    Gideon, Hillary, Hosea, Jebet, Jelagat, Jemutai, Jepchirchir, Jepchumba, Jepkemboi, Jepkoech, Jepkorir,
    Jepkosgei, Jeptoo, Jerono, Jerop, Jerotich, Kibet, Kimutai, Kipchirchir, Kipchoge, Kipchumba, Kipkemboi,
    Kipkemoi, Kipkirui, Kipkoech, Kipkorir, Kipkosgei, Kipkurui, Kiplagat, Kiplangat, Kiplimo, Kipngetich,
    Kiprono, Kiprop, Kiprotich, Kipruto, Kipsang, Kiptoo, Kipyegon, Nancy, Philemon, Viola, Vivian, Wesley,
    Wilson
  family: >-
    Barmasai, Bett, Birech, Biwott, Boit, Bor, Busienei, Cheboi, Chelimo, Chepkwony, Cherop, Cheruiyot, Chesire,
    Chirchir, Choge, Chumba, Kandie, Keino, Keitany, Kemboi, Kemei, Keter, Kibor, Kigen, Kimaiyo, Kiptanui,
    Kirui, Kirwa, Kitur, Koech, Kogo, Komen, Korir, Koros, Kosgei, Koske, Kurgat, Kurui, Lagat, Langat, Lelei,
    Limo, Maina, Maiyo, Maritim, Mibei, Misoi, Mitei, Mutai, Ng'eno, Ngetich, Rono, Rop, Rotich, Ruto, Rutto,
    Saina, Sambu, Samoei, Sang, Sawe, Serem, Sigei, Soi, Songok, Talam, Tanui, Tarus, Terer, Tergat, Tonui, Too,
    Towett, Tuwei, Yator, Yego
- usage: KE-luo
  given: >-
    Achieng, Adhiambo, Adoyo, Ajwang, Akeyo, Akinyi, Akoth, Akumu, Aloo, Aluoch, Amondi, Anyango, Aoko, Apiyo,
    Apondi, Atieno, Auma, Awino, Awuor, Caleb, Collins, Elisha, Fredrick, Jared, Kennedy, Meshack, Millicent,
    Pamela, Phoebe, Tobias, Tom, Walter, Washington, Wycliffe
  family: >-
    Abuya, Achola, Adede, Agutu, Ajuoga, Akello, Aluoch, Amolo, Anyona, Aseto, Awiti, Ayieko, Obiero, Obura,
    Ochieng, Ochola, Odede, Odera, Odero, Odhiambo, Odinga, Odongo, Oduor, Ogada, Ogola, Ogolla, Ogot, Ogutu,
    Ojwang, Okech, Okello, Okeyo, Okoth, Okumu, Olang, Oliech, Oloo, Oluoch, Omollo, Omolo, Omondi, Ondiek,
    Ongoro, Onyango, Ooko, Opiyo, Opondo, Orengo, Oriedo, Orwa, Osewe, Otieno, Ouko, Ouma, Owino, Owiti, Owuor,
    Oyier, Oyoo, Oyugi, Were
- usage: KE-pokot
  given: >-
    Chemining, Chemket, Chenanga, Chepkopus, Chepochepkai, Cheposait, Chepotum, Cherop, Kachapin, Kamama,
    Kapelion, Kedipus, Krop, Limareng, Lochakapong, Lokor, Lokwang, Lomada, Lomerur, Longiro, Lonyangapuo,
    Lopeyok, Loroupe, Losiangole, Lotodo, Merireng, Moroto, Ngolesia, Pkemoi, Pkiach, Pkopus, Pkosing, Poghisio,
    Pseret, Psinen, Ptoo, Pyatich, Rotino
- usage: KE-afroasiatic
  given: >-
    Abdi, Abdikadir, Abdinasir, Abdirahman, Abdullahi, Adan, Aden, Adhi, Ahmed, Amina, Asli, Bashir, Bonaya,
    Boru, Dahabo, Dahir, Dida, Dido, Duale, Duba, Dubow, Farah, Fatuma, Galgalo, Gedi, Godana, Golicha, Gure,
    Guyo, Habiba, Halake, Halima, Hassan, Hirsi, Hussein, Ibrahim, Issack, Jaldesa, Jama, Jarso, Jattani, Jillo,
    Kerrow, Mohamed, Mohamud, Molu, Noor, Osman, Qabale, Roba, Sahara, Salat, Sora, Tache, Wako, Waqo, Wario,
    Warsame, Yarow, Yussuf
- usage: KE-banjuni
  given: >-
    Aboud, Asha, Athman, Atiki, Bakari, Bunu, Bwana, Bwanadi, Bwanaheri, Bwanamkuu, Famau, Fumo, Kale, Kassim,
    Kombo, Kupi, Lali, Madi, Maulana, Mbwana, Mbwarahaji, Mwanahawa, Mwanaisha, Mwanamkuu, Mwanamshamu, Obo,
    Omar, Rukia, Shali, Shee, Shelali, Somoe, Tiro, Vae, Zuhura
