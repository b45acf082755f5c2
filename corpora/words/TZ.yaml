- usage: TZ-western
  given: >-
    Agnes, Aloyce, Amani, Ambwene, Anna, Bahati, Baraka, Benjamin, Charles, Cuthbert, Daudi, Deogratias, Deus,
    Edward, Elia, Elias, Emmanuel, Erasto, Ester, Eva, Faraja, Flaviana, Frank, Furaha, Gaudensia, Godfrey,
    Goodluck, Grace, Happiness, Imani, Isaya, Jackson, Jakaya, January, John, Joseph, Joyce, Julius, Lazaro,
    Lusajo, Lusekelo, Mariamu, Mathias, Method, Mussa, Neema, Onesmo, Paschal, Paulo, Pendo, Petro, Pius,
    Rehema, Renatus, Revocatus, Rose, Samwel, Sikujua, Stephano, Subira, Tumaini, Upendo, Wilbroad, Witness,
    Yohana, Zakayo, Zawadi
  family: >-
    Chacha, Chuwa, Haule, Kabudi, Kapinga, Kavishe, Kessy, Kikwete, Kileo, Kimambo, Kimario, Kimaro, Kisanga,
    Komba, Laizer, Lema, Lowassa, Lugendo, Lyimo, Mabula, Macha, Magesa, Magufuli, Mahenge, Makamba, Makundi,
    Malecela, Mallya, Mapunda, Marwa, Masanja, Massawe, Mbilinyi, Mbise, Mbowe, Mbwambo, Mchome, Mdee, Meena,
    Mgaya, Mhina, Minja, Mkapa, Mlay, Mmari, Mnyampala, Mollel, Moshi, Mrema, Mrosso, Msangi, Msigwa, Msuya,
    Mtei, Mtui, Mulokozi, Munishi, Mushi, Mwaipopo, Mwakalinga, Mwakasege, Mwakyembe, Mwakyusa, Mwinyi, Mwita,
    Ndunguru, Ngowi, Nnko, Nyerere, Nyoni, Rutashobya, Rweyemamu, Sanga, Shayo, Shija, Shirima, Swai, Tarimo,
    Temba, Temu, Urassa, Urio, Wambura
- usage: TZ-islamic
  given: >-
    Abdallah, Abdullah, Abeid, Ali, Ally, Ame, Amiri, Asha, Athumani, Bakari, Faki, Fatuma, Haji, Hamadi,
    Hamisi, Hasani, Hemed, Hemedi, Iddi, Ismail, Issa, Juma, Jumaa, Jumanne, Kassimu, Khamis, Kombo, Kondo,
    Makame, Maulidi, Mbaraka, Mohamedi, Mrisho, Muhidini, Mussa, Mwajuma, Mwanahamisi, Mwanaidi, Mwinyi, Nassor,
    Nassoro, Omari, Pandu, Rajabu, Ramadhani, Rashidi, Saidi, Saleh, Salehe, Salim, Salum, Salumu, Seif,
    Selemani, Shaaban, Shabani, Sudi, Tatu, Vuai, Yusufu, Zuberi, Zuhura
