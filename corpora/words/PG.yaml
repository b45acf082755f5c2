- usage: PG
  given: >-
    Alphonse, Bernard, Boio, Dika, Gabriel, Geua, Henao, Ila, Kila, Kipling, Koko, Kumalau, Loujaya, Mek, Morea,
    Nou, Paias, Paulias, Paulus, Peni, Pita, Puka, Rabbie, Raka, Regis, Sinaka, Tau, Vagi, Vincent, Wari
  family: >-
    Abal, Agiru, Aisi, Eri, Gima, Haiveta, Kaputin, Kasaipwalova, Kaupa, Kerpi, Kidu, Kombo, Kua, Kuman, Maino,
    Matane, Momis, Namaliu, Narokobi, Nonggorr, Oala, Pokawin, Polye, Soaba, Tawali, Temu, Tololo, Waiko, Wambi,
    Wingti, Yama, Yambui
