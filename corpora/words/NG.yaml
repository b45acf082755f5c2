- usage: NG-yoruba
  given: >-
    Abayomi, Abimbola, Abiodun, Abiola, Abosede, Adebayo, Adebisi, Adebola, Adedayo, Adekunle, Ademola, Adeola,
    Adetola, Adewale, Adeyinka, Adunni, Afolabi, Akin, Akinwumi, Anuoluwapo, Ayo, Ayodeji, Ayodele, Ayomide,
    Babajide, Babatunde, Bamidele, Bayo, Bimbo, Biodun, Bisi, Bola, Bolaji, Bolanle, Bose, Bukola, Bunmi,
    Busayo, Damilola, Dapo, Dare, Dayo, Deji, Dele, Dotun, Ebun, Eniola, Femi, Folake, Folasade, Funke, Funmi,
    Funmilayo, Ganiyu, Gbenga, Ibukun, Idowu, Ifeoluwa, Iyabo, Jide, Jumoke, Kayode, Kazeem, Kehinde, Kemi,
    Kola, Kolawole, Kunle, Lanre, Lateef, Lekan, Modupe, Mojisola, Morenike, Moshood, Muyiwa, Niyi, Olabisi,
    Oladele, Oladimeji, Olajide, Olalekan, Olamide, Olanrewaju, Olayinka, Olubunmi, Olufemi, Olufunke,
    Olugbenga, Olumide, Oluremi, Olusegun, Olusola, Oluwafemi, Oluwaseun, Oluwatobi, Oluwatosin, Oluwole,
    Omolara, Omotola, Opeyemi, Rasaki, Rasheed, Remi, Ronke, Rotimi, Sade, Saheed, Segun, Seun, Seyi, Shola,
    Sikiru, Sola, Sunday, Tajudeen, Tayo, Temitope, Titilayo, Tobi, Tolu, Tolulope, Tope, Tosin, Toyin, Tunde,
    Tunji, Wale, Wasiu, Wole, Yemi, Yemisi, Yetunde, Yinka, Yomi
  family: >-
    Abegunde, Aboderin, Adebanjo, Adeboye, Adedeji, Adedoyin, Adegbite, Adegoke, Adejumo, Adekoya, Adeleke,
    Adeleye, Adeniji, Adeniran, Adeniyi, Adenuga, Adeosun, Adepoju, Aderibigbe, Adesanya, Adesina, Adetunji,
    Adewumi, Adeyemi, Adeyemo, Adigun, Agboola, Aina, Ajala, Ajao, Ajayi, Ajibade, Akanbi, Akande, Akindele,
    Akinola, Akinsanya, Akintola, Akinyemi, Alabi, Alade, Alao, Aluko, Amusan, Aremu, Awolowo, Awoniyi, Ayeni,
    Ayinde, Babalola, Badmus, Bakare, Balogun, Bamgbose, Bankole, Coker, Dada, Daramola, Fadipe, Fagbemi,
    Fajana, Falana, Falola, Fasanya, Fashola, Fatunde, Fawole, Fayemi, Folarin, Gbadamosi, Ige, Ilesanmi,
    Ishola, Jaiyeola, Jegede, Jimoh, Komolafe, Kuti, Lawal, Makinde, Obafemi, Odetola, Odunsi, Oduwole,
    Ogunbanjo, Ogunbiyi, Ogundipe, Ogunlesi, Ogunleye, Ogunsanya, Ogunyemi, Ojo, Oke, Oladapo, Oladipo, Olaleye,
    Olaniyan, Olatunji, Olawale, Olowu, Omole, Omotoso, Oni, Osho, Osuntokun, Owolabi, Oyebanji, Oyedele,
    Oyekan, Oyelade, Oyewole, Popoola, Quadri, Salako, Salami, Sanni, Shittu, Sofola, Sowande, Soyinka, Taiwo
- usage: NG-edo
  given: >-
    Adesuwa, Efe, Efosa, Eghosa, Ehi, Ehis, Ejiro, Eki, Enoma, Eromosele, Ese, Eseosa, Esosa, Etinosa, Festus,
    Friday, Godwin, Ikponmwosa, Imade, Irabor, Isoken, Itohan, Ivie, Iyobosa, Lucky, Monday, Nosa, Nosakhare,
    Odion, Oghenekaro, Oghenetega, Ohiorenuanu, Omoh, Omokhodion, Onome, Osagie, Osahon, Osamudiamen, Osaretin,
    Osaro, Osarumwen, Osas, Osayande, Osaze, Ovie, Owen, Tega, Uwa, Uyi
  family: >-
    Agbonlahor, Aghedo, Aigbe, Aigbogun, Aigbokhan, Airhihenbuwa, Akenzua, Akhigbe, Akpata, Alli, Anenih,
    Asemota, Edewor, Edokpolor, Eguavoen, Ehanire, Ehigiator, Ehikhamenor, Ekhator, Enabulele, Enahoro, Erhabor,
    Eweka, Idahosa, Idehen, Idemudia, Igbinedion, Igbinoba, Igbinosa, Igbinovia, Ighalo, Ighodaro, Imasuen,
    Imoukhuede, Isibor, Iyamu, Izevbaye, Momoh, Obaseki, Obasuyi, Oboh, Odemwingie, Ogbeide, Ogbemudia,
    Ogiemwonyi, Okoduwa, Okojie, Okpako, Omoregie, Omorogbe, Omoruyi, Osaghae, Osayi, Oshiomhole, Oviasu,
    Oyakhilome, Uwaifo
- usage: NG-igbo
  given: >-
    Ada, Adaeze, Adaobi, Adaora, Afam, Akunna, Amaka, Amarachi, Azubuike, Azuka, Buchi, Chiamaka, Chibueze,
    Chibuike, Chibuzo, Chidi, Chidiebere, Chidimma, Chidinma, Chidozie, Chiemeka, Chigozie, Chijioke, Chika,
    Chike, Chikezie, Chima, Chimamanda, Chinedu, Chinelo, Chinenye, Chinonso, Chinua, Chinwe, Chinyere, Chioma,
    Chisom, Chizoba, Chuka, Chuks, Chukwudi, Chukwuemeka, Chukwuka, Chukwuma, Cletus, Cyprian, Ebele, Ebere,
    Ebuka, Echezona, Ejike, Ekene, Emeka, Eucharia, Fidelis, Hyacinth, Ifeanyi, Ifeoma, Ifeyinwa, Ijeoma, Ike,
    Ikechukwu, Ikenna, Innocent, Izuchukwu, Kelechi, Kenechukwu, Kingsley, Linus, Ndidi, Ndubuisi, Ngozi,
    Nkechi, Nkem, Nkemdilim, Nkiru, Nnaemeka, Nnamdi, Nneka, Nnenna, Nonso, Obiageli, Obinna, Obiora, Ogechi,
    Ogochukwu, Okechukwu, Okey, Oluchi, Onyebuchi, Onyeka, Onyekachi, Onyinye, Somto, Tochukwu, Uche, Uchechi,
    Uchenna, Udoka, Ugo, Ugochi, Ugochukwu, Uju, Uzoamaka, Uzochukwu, Uzoma
  family: >-
    Achebe, Acholonu, Agu, Agwu, Akabueze, Amadi, Amaechi, Anene, Ani, Aniebo, Anozie, Anyanwu, Asogwa, Azikiwe,
    Chukwu, Dike, Dimgba, Duru, Egbuna, Egwu, Ejiofor, Eke, Ekeh, Ekwensi, Ekwueme, Emecheta, Emenike, Emenyonu,
    Eneh, Eze, Ezeani, Ezeh, Ezekwesili, Ezenwa, Ezeokoli, Ibe, Ibeh, Ibekwe, Igwe, Iheanacho, Ihejirika, Ikeji,
    Iloh, Iroegbu, Iwu, Iwuchukwu, Kalu, Kanu, Madu, Madueke, Maduka, Mba, Mbah, Mbanefo, Metu, Ndukwe, Njoku,
    Nnadi, Nnaji, Nnamani, Nwabueze, Nwachukwu, Nwafor, Nwagwu, Nwakanma, Nwankwo, Nwaogu, Nwapa, Nweke, Nwodo,
    Nwoke, Nwokolo, Nwosu, Nzekwu, Obasi, Obi, Obiakor, Odili, Odoh, Offor, Ogbonna, Ogbu, Ohaeri, Ojukwu,
    Okafor, Okeke, Okereke, Okigbo, Okocha, Okoli, Okolie, Okonjo, Okonkwo, Okorie, Okoro, Okoroafor, Okoye,
    Okpala, Okpara, Onoh, Onu, Onuoha, Onuorah, Onwuka, Onyema, Opara, Orji, Osuagwu, Osuji, Ozoemena, Ubah,
    Udeh, Ugwu, Ugwuanyi, Ukaegbu, Umeh, Uzor
- usage: NG-ijaw
  given: >-
    Alabo, Awotua, Ayebatari, Baridam, Barinua, Belema, Boma, Dagogo, Diepreye, Doubra, Ebiere, Ebikabowei,
    Ebimobowei, Ebipade, Ibifuro, Ibinabo, Ibiso, Inatimi, Kemebradikumo, Ledum, Miebaka, Nengi, Ojim, Opuene,
    Perekeme, Preye, Seiyefa, Soala, Sotonye, Tamuno, Tamunotonye, Tari, Tarila, Telema, Timi, Timipre, Tonye,
    Waripamo, Woyengi
  family: >-
    Abbey, Alagoa, Allison, Amachree, Amakiri, Ateke, Banigo, Bob-Manuel, Braide, Briggs, Cookey, Dappa,
    Diete-Spiff, Diri, Dokubo, Douglas, Erekosima, Fiberesima, Fubara, Green, Halliday, Harry, Hart, Horsfall,
    Jaja, Jumbo, Kiobel, Kobani, Koripamo, Krukrubo, Lawson, Mitee, Nsirim, Okara, Okilo, Okoko, Oruwari, Owei,
    Pepple, Peterside, Princewill, Sekibo, Timitimi, Wike, Wiwa, Woke, Wokoma, Wosu, Zuofa
- usage: NG-efik
  given: >-
    Abasiama, Affiong, Akaninyene, Akon, Aniebiet, Aniefiok, Aniekan, Anietie, Arit, Asuquo, Atim, Edem, Edet,
    Edidiong, Effiong, Ekaette, Ekemini, Emem, Eno, Enobong, Eteng, Etim, Eyo, Idara, Idongesit, Ifiok, Ikpe,
    Imaobong, Ime, Imo, Ini, Iniobong, Itoro, Kufre, Mfon, Mfonobong, Nkoyo, Nse, Nsikak, Nsikan, Nyong,
    Ofonime, Okon, Otobong, Ubong, Udeme, Uduak, Ukeme, Unyime, Utibe, Uwem
  family: >-
    Akpabio, Akpaidem, Akpan, Antia, Archibong, Asuquo, Attah, Bassey, Duke, Ebong, Edem, Edet, Effiom, Effiong,
    Efiok, Ekanem, Ekong, Ekpe, Ekpenyong, Ekpo, Enang, Essien, Essiet, Esu, Etim, Etuk, Etukudo, Eyo, Henshaw,
    Ibanga, Ikpeme, Inyang, Isong, Ita, Ndem, Nkanga, Nsa, Ntuk, Obot, Offiong, Okon, Okpo, Otu, Udo, Udofia,
    Udoh, Udom, Udoma, Udosen, Ukpong, Umana, Umanah, Umoh, Umoren, Usoro, Utuk
- usage: NG-hausa
  given: >-
    Abba, Abdu, Abdulkadir, Abdullahi, Abdulrahman, Abubakar, Adamu, Ado, Ahmadu, Ahmed, Aisha, Aishatu, Aliyu,
    Amina, Aminu, Asabe, Asma'u, Atiku, Attahiru, Audu, Auwal, Babangida, Bala, Balarabe, Balkisu, Bashir,
    Bello, Bilkisu, Binta, Buba, Bukar, Dahiru, Danjuma, Danladi, Dauda, Faruk, Fatima, Garba, Habiba, Habibu,
    Hadiza, Hafsat, Halima, Halliru, Hamisu, Hamza, Haruna, Hassan, Hauwa, Hussaini, Ibrahim, Idris, Iliyasu,
    Isa, Isah, Ismaila, Jamila, Jamilu, Jibril, Jummai, Kabir, Kabiru, Kashim, Ladi, Lawal, Lawan, Mahmud,
    Maimuna, Mamman, Mansur, Maryam, Muhammadu, Mukhtar, Murtala, Musa, Mustapha, Nafisa, Nasir, Nasiru, Nuhu,
    Nura, Rabi, Rabiu, Rahama, Ramatu, Rukayya, Sa'adu, Sa'idu, Sabo, Sadiq, Safiya, Salihu, Salisu, Sani,
    Sanusi, Shehu, Shettima, Shu'aibu, Sule, Suleiman, Tanko, Tijjani, Tukur, Umar, Umaru, Usman, Yahaya,
    Yakubu, Yusuf, Zainab, Zakari, Zubairu
  family: >-
    Abacha, Argungu, Bagudu, Bako, Balewa, Bayero, Bichi, Binji, Buhari, Bunza, Ciroma, Dambatta, Dangote,
    Dantata, Dasuki, Daura, Dikko, Dogara, Dutse, Fika, Funtua, Gambo, Gana, Ganduje, Garko, Gaya, Goje, Gombe,
    Gumel, Gumi, Gusau, Gwandu, Gwarzo, Hadejia, Ingawa, Jega, Jibia, Kabo, Kaita, Kangiwa, Kano, Katagum,
    Kazaure, Kura, Kurfi, Kwankwaso, Kyari, Lamido, Maigari, Maikano, Maina, Makarfi, Malumfashi, Marafa,
    Masari, Misau, Modu, Monguno, Ribadu, Rimi, Ringim, Shagari, Shema, Shinkafi, Sokoto, Tambuwal, Tofa,
    Turaki, Wada, Wali, Wamakko, Waziri, Wudil, Yakasai, Yar'Adua, Yola, Yuguda, Zango, Zaria, Zurmi
- usage: NG-tiv
  given: >-
    Aondoakaa, Aondofa, Aondohemba, Aondona, Aondover, Avadoo, Bem, Dooshima, Doosuur, Erdoo, Fanen, Hembadoon,
    Iorwuese, Iveren, Kumaga, Kwaghdoo, Mbalamen, Member, Mimidoo, Mnena, Msendoo, Msugh, Msurshima, Ngodoo,
    Ngunan, Nguveren, Orseer, Sesugh, Sewuese, Shima, Tavershima, Terfa, Terhemba, Terhemen, Terkimbi, Terkula,
    Terlumun, Terna, Terngu, Terseer, Tersoo, Terungwa, Terver, Terwase, Vershima, Wuese
  family: >-
    Adzuana, Agber, Akaa, Akiga, Aku, Akume, Anyam, Atim, Ayatse, Ayu, Denga, Gbenda, Gbor, Gemade, Gundu,
    Igyuse, Ikyaa, Iorbee, Iorkyaa, Iorliam, Iortyom, Ityavyar, Kpera, Orbunde, Orkar, Ortom, Saror, Shija,
    Suemo, Suswam, Tarka, Torkula, Tseayo, Tsegba, Tyav, Tyoden, Ugba, Unongo, Uza, Wayo, Yough
