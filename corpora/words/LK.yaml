- usage: LK-sinhalese
  given: >-
    Ajith, Ananda, Anura, Asanka, Asoka, Bandula, Chaminda, Chandana, Chandrasiri, Dayananda, Dinesh, Gamini,
    Gunadasa, Harsha, Indika, Jagath, Janaka, Jayantha, Kasun, Kumar, Lakshman, Lalith, Lasantha, Mahinda, Nalin,
    Nihal, Nimal, Nuwan, Palitha, Piyadasa, Piyasena, Prasanna, Priyantha, Ranil, Ranjith, Rohan, Roshan, Ruwan,
    Saman, Sampath, Sanath, Sarath, Somapala, Sunil, Susantha, Thilak, Tissa, Upali, Upul, Wimal, Anoma, Chandrika,
    Damayanthi, Dilani, Indrani, Kamala, Kumari, Kusum, Malini, Manel, Nilmini, Nirmala, Padmini, Sandya, Sriyani,
    Sujatha, Sumana, Swarna
  family: >-
    Abeysekera, Abeysinghe, Abeywardena, Amarasekera, Amarasinghe, Ariyaratne, Attanayake, Balasuriya, Bandara,
    Dassanayake, Dharmadasa, Dissanayake, Edirisinghe, Ekanayake, Fernando, Fonseka, Gamage, Goonetilleke,
    Gunaratne, Gunasekera, Gunawardena, Herath, Hettiarachchi, Hewage, Jayakody, Jayasekera, Jayasinghe, Jayasuriya,
    Jayatilleke, Jayawardena, Kariyawasam, Karunaratne, Kodikara, Kulatunga, Kumarasinghe, Liyanage, Munasinghe,
    Nanayakkara, Pathirana, Peiris, Perera, Premadasa, Rajapaksa, Ranasinghe, Ranatunga, Ratnayake, Samarasinghe,
    Samaraweera, Senanayake, Senaratne, Seneviratne, Silva, Siriwardena, Tennakoon, Weerakoon, Weerasinghe,
    Wickramasinghe, Wickremaratne, Wijeratne, Wijesekera, Wijesinghe, Wijetunga
- usage: LK-tamil
  given: >-
    Appapillai, Arumugam, Chelliah, Kanapathipillai, Kandiah, Karthigesu, Kathiravelu, Murugesu, Nagalingam,
    Ponniah, Rasiah, Sellathurai, Sinnathamby, Sinniah, Thambiah, Thambipillai, Vaithilingam, Velupillai, Kalaivani,
    Kamaladevi, Maheswary, Nalini, Pathmini, Pushparani, Rajeswary, Saraswathy, Sivagami, Tharshini, Vasuki,
    Yogeswary
  family: >-
    Amirthalingam, Arasaratnam, Balasingam, Balasundaram, Coomaraswamy, Ganeshalingam, Gunaratnam, Jeyarajah,
    Kanagaratnam, Kanagasabai, Mahendran, Nadarajah, Nadesan, Navaratnam, Pararajasingham, Pathmanathan,
    Ponnambalam, Rajaratnam, Ratnasingam, Sabaratnam, Sathasivam, Selvanayagam, Selvarajah, Shanmugalingam,
    Sivalingam, Sivanesan, Sivapalan, Sivarajah, Sivasithamparam, Suntharalingam, Thambirajah, Thillainathan,
    Thiruchelvam, Thurairajah, Vigneswaran, Yogarajah
