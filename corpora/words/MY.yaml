- usage: MY-malay
  given: >-
    Abdullah, Adnan, Afiq, Ahmad, Aiman, Aishah, Aisyah, Akmal, Ali, Alias, Amin, Aminah, Amir, Amirah,
    Amirul, Anuar, Arif, Ariffin, Asmah, Asyraf, Atiqah, Awang, Azhar, Aziz, Azizah, Azlan, Azlina,
    Azman, Azmi, Baharuddin, Bakar, Daud, Fadzil, Faisal, Faizal, Farah, Farid, Faridah, Fatimah, Fatin,
    Fauzi, Fauziah, Firdaus, Ghazali, Habibah, Hafiz, Hakim, Halim, Halimah, Hamid, Hamidah, Hamzah,
    Hanafi, Haris, Harun, Hashim, Haslina, Hasnah, Hassan, Hazwani, Hidayah, Hisham, Husna, Hussin,
    Ibrahim, Idris, Ishak, Iskandar, Ismail, Izzat, Jaafar, Jalil, Jamal, Jamaluddin, Jamilah, Johari,
    Jusoh, Kadir, Kamal, Kamariah, Kamarudin, Karim, Kassim, Khadijah, Khairul, Khalid, Latif, Latifah,
    Liyana, Mahmud, Maimunah, Majid, Mansor, Mariam, Mazlan, Maznah, Mokhtar, Musa, Mustafa, Nadia,
    Nasir, Nazri, Nizam, Noraini, Norazah, Nordin, Norhayati, Norliza, Normah, Omar, Osman, Othman,
    Rahim, Rahimah, Rahman, Ramlah, Ramli, Rashid, Razak, Razali, Ridzuan, Rohana, Rohani, Rokiah,
    Roslan, Rosli, Rosmah, Rosnah, Saad, Sabri, Saiful, Salleh, Salmah, Samad, Shahrul, Shamsuddin,
    Shukri, Suhaila, Suhaimi, Sulaiman, Syafiq, Syahirah, Talib, Wahab, Yaakob, Yahya, Yusof, Yusoff,
    Zaharah, Zahari, Zainab, Zainal, Zainuddin, Zaiton, Zakaria, Zaleha, Zamri, Zubaidah, Zulkifli,
    Zuraidah
  family: >-
    Merican, Marican, Siregar, Lubis, Nasution, Harahap, Alatas, Alsagoff, Aljunied, Alhabshi, Barakbah,
    Jamalullail
- usage: MY-chinese
  given: >-
    Ah, Aik, Bee, Beng, Boon, Chee, Cheng, Chin, Choon, Chuan, Chye, Eng, Fatt, Fook, Geok, Guan, Heng,
    Hock, Hoe, Hoon, Huat, Hui, Hwee, Jia, Jie, Joo, Jun, Kah, Kar, Keat, Keng, Keong, Kheng, Kiat,
    Kien, Kim, Kok, Kuan, Kwee, Lay, Leng, Lian, Ling, Loong, Mei, Meng, Min, Ming, Mooi, Mun, Peng,
    Phaik, Ping, Poh, Pui, Seng, Shan, Siang, Siew, Siong, Sook, Soon, Suan, Swee, Sze, Teck, Teik,
    Thiam, Wah, Wai, Wei, Wen, Xin, Xuan, Yee, Yen, Yi, Yin, Ying, Yoke, Zhi
  family: >-
    Ang, Aw, Beh, Boey, Boon, Cham, Chai, Chan, Chang, Cheah, Chee, Chen, Cheng, Cheong, Chew, Chia,
    Chiang, Chieng, Chin, Chng, Chok, Chong, Choo, Chook, Choong, Chow, Choy, Chu, Chua, Chuah, Chung,
    Ee, Eng, Er, Fam, Fong, Foo, Foong, Fu, Gan, Goh, Gooi, Guan, Gwee, Han, Heng, Hew, Hii, Hiew, Ho,
    Hoe, Hoh, Hon, Hong, Hoo, Hooi, Hor, How, Huang, Kam, Kan, Kang, Kee, Kek, Keng, Khaw, Kho, Khong,
    Khoo, Khor, Kiu, Koay, Koh, Kok, Kong, Koo, Kow, Ku, Kua, Kuan, Kuek, Kuok, Kwan, Kwek, Kwok, Lai,
    Lam, Lau, Law, Lee, Leng, Leong, Leow, Lew, Li, Liaw, Liew, Lim, Lin, Ling, Liong, Liow, Liu, Lo,
    Loh, Loi, Lok, Loke, Loo, Looi, Low, Lu, Lua, Lui, Lum, Ma, Mah, Mak, Mok, Mun, Neo, Neoh, Ng, Nga,
    Ngeow, Ngu, Oh, Ong, Oo, Ooi, Oon, Ow, Pang, Pee, Peh, Phang, Phua, Png, Poh, Poon, Pua, Quah, Quek,
    Saw, Seah, See, Seet, Seow, Sia, Siah, Siew, Sim, Sin, Siow, Sng, Soh, Song, Soo, Soon, Soong, Su,
    Sum, Tai, Tam, Tan, Tang, Tay, Tee, Teh, Teng, Teo, Teoh, Tew, Tey, Tham, Thong, Tin, Ting, Tiong,
    Toh, Tong, Wan, Wang, Wee, Wong, Woo, Woon, Wu, Yam, Yan, Yang, Yap, Yau, Yee, Yen, Yeo, Yeoh,
    Yeong, Yeow, Yew, Yii, Yim, Yip, Yong, Yoong, Yow, Yu, Yuan, Yuen, Yun
- usage: MY-indian
  given: >-
    Anand, Anbalagan, Arumugam, Balakrishnan, Balasubramaniam, Chandran, Chitra, Devaki, Elangovan,
    Ganesan, Geetha, Gopal, Govindasamy, Gunasegaran, Indrani, Jayanthi, Jeyakumar, Kalaivani, Kamala,
    Kandasamy, Kannan, Karthik, Karuppiah, Kavitha, Krishnan, Kumar, Kumaran, Kuppusamy, Lakshmi,
    Letchumanan, Letchumy, Mahendran, Malathi, Maniam, Manickam, Manoharan, Mariappan, Meenakshi, Mohan,
    Muniandy, Munusamy, Murugan, Muthu, Muthusamy, Nadarajah, Nagarajan, Narayanan, Nirmala, Palanisamy,
    Parameswari, Periasamy, Perumal, Prakash, Priya, Punitha, Raghavan, Rajagopal, Rajendran, Rajeswari,
    Raju, Ramachandran, Ramalingam, Raman, Ramasamy, Ramesh, Ravi, Sankaran, Santhi, Saraswathy,
    Saravanan, Saroja, Segaran, Selvam, Selvaraj, Shanmugam, Sinniah, Sivakumar, Srinivasan,
    Subramaniam, Sundram, Suppiah, Suresh, Thangaraj, Uma, Usha, Vasanthi, Veerasamy, Vellu, Venkatesan,
    Vijaya, Vimala, Viswanathan, Amarjit, Balbir, Gurdev, Gurmit, Harbans, Harjit, Jagjit, Jaswant,
    Kuldip, Manjit, Paramjit, Ranjit, Surinder
  family: >-
    Pillai, Pillay, Rao, Reddy, Kutty, Thevar, Iyengar, Iyer, Nair, Menon, Naidu, Chettiar, Gounder,
    Gill, Sidhu, Sandhu, Dhillon
- usage: MY-iban
  given: >-
    Ajang, Ambau, Anggat, Angking, Baling, Banyang, Baya, Belaja, Bilong, Bujang, Bundan, Bungin,
    Chundi, Dundang, Empaling, Endu, Engkamat, Ensiring, Entalai, Entika, Gasing, Gawing, Gerasi,
    Gerinang, Guang, Igoh, Imbok, Jabu, Jambai, Janting, Jawai, Jelani, Jimbai, Jinggut, Jugah, Jugi,
    Kanang, Kumang, Langgi, Langkau, Lanyau, Libau, Linggang, Linggi, Lulong, Manggie, Masing, Mujah,
    Nanta, Ngelai, Ngumbang, Nuing, Nyalang, Nyandang, Nyanggau, Rantai, Renang, Rentap, Ribut, Sandah,
    Sanggau, Sibat, Sumbang, Tawie, Tedong, Ugak, Umpi, Unggang, Unting
- usage: MY-kadazandusun
  given: >-
    Andapai, Angkui, Apping, Gaduka, Gimbang, Ginsos, Gondipon, Gontor, Gulamit, Gumpil, Gundohing,
    Jainis, Jaikol, Jinus, Juanis, Jumin, Junaidy, Justinus, Kinsik, Lajim, Lidwina, Limbai, Lojingki,
    Majanil, Masidi, Minik, Mojingol, Rosnie, Rusinah, Sagunting, Sintang, Sipanil, Sopining, Suimin,
    Tinting, Yunis
  family: >-
    Kitingan, Moguil, Ongkili, Majikol, Mojuntin, Dompok, Sundang, Gunsanad, Lasimbang, Malakun
- usage: MY-indigenous
  given: >-
    Achom, Ajis, Akau, Alang, Along, Aluej, Andak, Angah, Anjang, Atan, Awi, Bumbong, Busu, Chopil,
    Dali, Deraoh, Esah, Itam, Jali, Kantan, Kedai, Kenit, Limat, Long, Luji, Mengek, Ngah, Pandak,
    Panjang, Rantau, Senah, Sitin, Tangga, Tempok, Tijah, Uda, Yok
- usage: MY-portuguese
  given: >-
    Agnes, Aloysius, Basil, Bernadine, Bosco, Cyril, Edgar, Gerard, Herman, Horace, Joquin, Julius,
    Lionel, Manuel, Noel, Philomena
  family: >-
    Alcantra, Aranjo, Carvalho, Danker, Fernandis, Goonting, Lazaroo, Monteiro, Nonis, Nunis, Pasqual,
    Pestana, Pintado, Rozario, Sequerah, Theseira
