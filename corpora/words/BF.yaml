- usage: BF
  given: >-
    Abdoulaye, Adama, Alassane, Alimata, Alizèta, Amadé, Aristide, Arouna, Arsène, Asséta, Azèta, Bertrand,
    Bibata, Blaise, Boubacar, Boukary, Boureima, Daouda, Drissa, Edmond, Fatimata, Fidèle, Habibou, Halidou,
    Hamado, Hamidou, Harouna, Hervé, Idrissa, Inoussa, Issa, Issaka, Issiaka, Issouf, Karim, Kouka, Lassané,
    Lassina, Mady, Mahamadi, Mahamoudou, Mariam, Moumouni, Moussa, Noaga, Noufou, Ousséni, Pegdwendé, Poko,
    Raogo, Rasmané, Rasmata, Relwendé, Roch, Safiatou, Salam, Salfo, Salif, Salifou, Sayouba, Saïdou, Seydou,
    Sibiri, Souleymane, Tasséré, Tinga, Wendkouni, Wendpanga, Yacouba, Zakaria
  family: >-
    Bado, Balima, Bambara, Bancé, Barro, Barry, Bassolé, Bationo, Bayala, Bazié, Belem, Boni, Bonkoungou,
    Bougouma, Compaoré, Congo, Coulibaly, Dabiré, Dah, Dao, Derra, Diallo, Dicko, Drabo, Guigma, Hien, Ilboudo,
    Kaboré, Kabré, Kafando, Kambiré, Kambou, Ki, Kiemdé, Kiendrébéogo, Kinda, Koala, Konaté, Lankoandé, Lingani,
    Lompo, Millogo, Méda, Nacoulma, Nana, Nikiéma, Nébié, Ouattara, Ouoba, Ouédraogo, Palé, Paré, Pitroipa,
    Poda, Rouamba, Sanfo, Sankara, Sanogo, Sanon, Sanou, Savadogo, Sawadogo, Simporé, Somda, Somé, Sorgho, Tall,
    Tapsoba, Tiemtoré, Tiendrébéogo, Toé, Traoré, Yaméogo, Yanogo, Yoda, Zerbo, Zida, Zongo, Zoungrana
