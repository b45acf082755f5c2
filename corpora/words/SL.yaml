- usage: SL
  given: >-
    Abu, Adama, Aiah, Alimamy, Alusine, Amadu, Aminata, Ayodele, Bockarie, Brima, Fatmata, Finda, Foday, Hawa,
    Isatu, Kadiatu, Komba, Kumba, Lansana, Mabinty, Mariatu, Modupe, Momoh, Morlai, Musu, Sahr, Saidu, Santigie,
    Sia, Sorie, Sulaiman, Tamba, Umaru, Vandi, Yema, Zainab
  family: >-
    Bangura, Bah, Barrie, Coker, Cole, Conteh, Daramy, Decker, Dumbuya, Fofanah, Fornah, Gbondo, Jalloh, Kabba,
    Kaikai, Kallon, Kamara, Kanu, Kargbo, Koroma, Lahai, Lebbie, Macauley, Mansaray, Marah, Massaquoi, Sankoh,
    Sesay, Sheriff, Tarawally, Thorpe, Tucker, Turay, Yillah
