- usage: BD-muslim
  given: >-
    Abdul, Abul, Aminul, Anisur, Anwar, Ashraful, Ataur, Azizul, Badrul, Delwar, Enamul, Faruk, Fazlul, Golam,
    Habibur, Harun, Humayun, Iqbal, Jahangir, Jamal, Kamal, Kamrul, Khairul, Lutfor, Mahbub, Mahbubur, Mahfuz,
    Mainul, Mamun, Manzurul, Masud, Matiur, Mizanur, Mofazzal, Moniruzzaman, Monirul, Mosharraf, Mostafa, Motahar,
    Mozammel, Mustafizur, Nazmul, Nazrul, Nurul, Obaidul, Rafiqul, Rashedul, Rezaul, Saiful, Sajjad, Selim,
    Shafiqul, Shahidul, Shahjahan, Shamsul, Shamsur, Sirajul, Tanvir, Tofazzal, Zahirul, Zakir, Zillur, Afroza,
    Dilara, Farhana, Farida, Fatema, Ferdousi, Hasina, Jahanara, Khaleda, Mahmuda, Nasrin, Nazma, Nilufar, Rabeya,
    Rashida, Razia, Rokeya, Sabina, Salma, Selina, Shahana, Shamima, Sharmin, Sufia, Tahmina, Taslima
  family: >-
    Ahmed, Akanda, Akhter, Akter, Alam, Ali, Azad, Bepari, Bhuiyan, Biswas, Chowdhury, Dewan, Faruqui, Haider,
    Haque, Hasan, Hoque, Hossain, Howlader, Huq, Islam, Joarder, Kabir, Karim, Khan, Khandaker, Laskar, Mahmud,
    Majumder, Mallick, Matubbar, Mazumder, Miah, Molla, Mollah, Mondal, Mridha, Munshi, Patwary, Pramanik, Rahman,
    Rashid, Reza, Sardar, Sarkar, Sarker, Siddique, Sikder, Sultana, Talukder, Tarafder, Yasmin, Zaman
- usage: BD-hindu
  given: >-
    Ajoy, Amal, Anil, Anjali, Arun, Asim, Bijoy, Bimal, Biplab, Chitta, Debashish, Dilip, Dipak, Gobinda, Gopal,
    Goutam, Haripada, Jatin, Kalyani, Liton, Manik, Mrinal, Narayan, Nikhil, Nirmal, Nitai, Pankaj, Paresh, Pradip,
    Pranab, Ranjit, Ratan, Sanjib, Shyamal, Subrata, Sudhir, Sukumar, Sunil, Swapan, Tapan, Uttam
  family: >-
    Adhikari, Bagchi, Banik, Barman, Basak, Bhattacharjee, Bhowmik, Biswas, Bose, Chakraborty, Das, Datta, Debnath,
    Dey, Dhar, Ghosh, Goswami, Guha, Halder, Karmakar, Kundu, Majumder, Mitra, Mondal, Nag, Nandi, Paul, Poddar,
    Roy, Saha, Sarkar, Sen, Sengupta, Shil, Sutradhar
