- usage: ID
  given: >-
    Achmad, Ade, Adi, Agung, Agus, Ahmad, Andi, Ani, Anton, Arief, Arif, Asep, Ayu, Bagus, Bambang,
    Bayu, Budi, Dadang, Dedi, Desi, Dewi, Dian, Didik, Dimas, Djoko, Dwi, Dyah, Edi, Eka, Eko, Endah,
    Endang, Erna, Fajar, Fitri, Hadi, Hari, Hendra, Hendro, Heri, Heru, Ida, Ika, Imam, Indah, Indra,
    Irwan, Iwan, Joko, Lilis, Lina, Maman, Muhammad, Nani, Ningsih, Nur, Nurul, Putri, Ratna, Retno,
    Reza, Rina, Rini, Rizki, Rudi, Sigit, Siti, Sitti, Slamet, Sri, Sugeng, Taufik, Teguh, Titik, Tri,
    Tuti, Ujang, Wahyu, Wawan, Widya, Wiwik, Yanti, Yayan, Yudi, Yuli, Yuni
  family: >-
    Anggraini, Astuti, Budiman, Firmansyah, Ginting, Gunawan, Hakim, Halim, Handayani, Handoko, Harahap,
    Hartono, Hasibuan, Hermawan, Hidayat, Hutagalung, Hutapea, Irawan, Iskandar, Kartasasmita,
    Kartodirdjo, Kurniawan, Kusuma, Kusumaatmadja, Latuconsina, Lestari, Lubis, Manuputty, Manurung,
    Maulana, Mulyadi, Napitupulu, Nasution, Nugraha, Nugroho, Panggabean, Panjaitan, Pasaribu,
    Pattiasina, Permana, Prabowo, Prasetyo, Pratama, Pratiwi, Purba, Purnomo, Purwanto, Puspitasari,
    Rahardjo, Rahayu, Rahmawati, Ramadhan, Santoso, Saputra, Saragih, Sembiring, Setiawan, Siahaan,
    Sihombing, Simanjuntak, Simatupang, Sinaga, Siregar, Sitompul, Situmorang, Soemardjan, Sugiarto,
    Suryadi, Susanti, Susanto, Susilo, Sutanto, Tambunan, Tampubolon, Tanjung, Tarigan, Utami, Utomo,
    Wahyudi, Wibisono, Wibowo, Wicaksono, Widjaja, Widodo, Wijaya, Wulandari
