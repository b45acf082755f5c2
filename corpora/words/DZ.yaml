- usage: DZ
  given: >-
    Abdelkader, Abdelaziz, Abdelkrim, Abdelmalek, Abdennour, Ahmed, Ali, Amar, Amine, Arezki, Azzedine, Belkacem,
    Boualem, Brahim, Chérif, Djamel, Djilali, Farid, Fayçal, Hamid, Hocine, Idir, Kamel, Karim, Lakhdar, Larbi,
    Lounès, Lyes, Madjid, Mahfoud, Messaoud, Mohamed, Mohand, Mokhtar, Mouloud, Mourad, Mustapha, Nacer, Noureddine,
    Rabah, Rachid, Redouane, Saïd, Salim, Slimane, Smaïl, Sofiane, Tahar, Tayeb, Toufik, Yacine, Youcef, Zoubir,
    Aïcha, Assia, Djamila, Fadhila, Farida, Fatiha, Houria, Karima, Khadidja, Leïla, Malika, Meriem, Naïma, Nassima,
    Ouarda, Samia, Yamina, Zohra
  family: >-
    Amrani, Amrouche, Belaïd, Belhadj, Belkacemi, Benaïssa, Benali, Benamar, Bendjaballah, Benmoussa, Bensaïd,
    Bensalem, Benyahia, Benziane, Bouaziz, Bouchama, Boudiaf, Boukhari, Boumaza, Bouras, Bouzid, Brahimi, Chaoui,
    Cherifi, Dahmani, Derradji, Djebbar, Ferhat, Ghezali, Guerfi, Hadjadj, Haddadi, Hamidi, Hamdani, Kaci, Khaldi,
    Khelifi, Laïb, Lamari, Lounis, Madani, Mansouri, Mebarki, Meddour, Merabet, Messaoudi, Meziane, Mokrani, Nouri,
    Ouali, Rahmani, Saadi, Sahraoui, Saïdi, Slimani, Taleb, Touati, Yahiaoui, Zerrouki, Ziani, Zitouni
