- usage: UG
  given: >-
    Agnes, Allan, Annet, Apollo, Betty, Brian, Charles, Dan, Denis, Deo, Doreen, Edward, Emmanuel, Evelyn,
    Florence, Fred, Geoffrey, Gerald, Godfrey, Hamza, Harriet, Henry, Herbert, Immaculate, Isaac, Ivan,
    Jackline, Janet, Joshua, Juliet, Justine, Lydia, Milton, Moses, Patience, Patrick, Peace, Phiona, Prossy,
    Rebecca, Robinah, Rogers, Ronald, Ruth, Samuel, Sarah, Scovia, Stella, Sulaiman, Sylvia, Timothy, Vincent,
    Wilberforce, Winnie, Yoweri, Yusuf
  family: >-
    Aceng, Akello, Akena, Alupo, Anguzu, Asiimwe, Atim, Atuhaire, Auma, Babirye, Baguma, Bbosa, Bukenya,
    Businge, Bwambale, Byamugisha, Byaruhanga, Ddumba, Isabirye, Kabuye, Kaddu, Kafeero, Kagwa, Kajubi, Kakooza,
    Kalule, Kasozi, Kasule, Katende, Kato, Katumba, Kawooya, Kayondo, Kibuka, Kigozi, Kimbugwe, Kintu, Kirya,
    Kisakye, Kiwanuka, Kiyingi, Kizito, Kizza, Kyambadde, Kyomuhendo, Lubega, Lule, Lutaaya, Luyima, Lwanga,
    Matovu, Mayanja, Mbabazi, Mubiru, Mugerwa, Mugisha, Muhumuza, Muhwezi, Mukasa, Musisi, Musoke, Mutebi,
    Muwanga, Mwesigwa, Nabirye, Nakalema, Nakato, Nakitende, Nalubega, Nalwanga, Nambi, Namubiru, Namukasa,
    Nansubuga, Nsubuga, Ntale, Obote, Ochieng, Odoi, Odongo, Ojok, Okello, Okot, Okumu, Olanya, Opio, Opolot,
    Oryem, Otim, Rukundo, Ssali, Ssebunya, Ssekandi, Ssemakula, Ssempala, Ssentongo, Sserwadda, Tumusiime,
    Tumwine, Turyahabwe, Twinomujuni, Wabwire, Waiswa, Walusimbi, Wamala, Wandera, Wasswa
