- usage: MW
  given: >-
    Alinafe, Aubrey, Blessings, Bright, Chifundo, Chikondi, Chikumbutso, Chimwemwe, Chisomo, Dalitso, Davie,
    Dyson, Esau, Fatsani, Felix, Frank, Gift, Goodall, Gracious, Harry, Hastings, Henry, Innocent, Jack, Joyce,
    Justin, Kondwani, Lazarus, Limbani, Lonjezo, Loveness, Lusungu, Macdonald, Madalitso, Mavuto, Maxwell,
    Mayamiko, Memory, Mercy, Mphatso, Pemphero, Precious, Roderick, Samson, Steve, Tadala, Takondwa, Tamanda,
    Temwa, Thandiwe, Thokozani, Tionge, Tiwonge, Tiyamike, Vitumbiko, Walusungu, Wellington, Wilson, Wongani,
    Yamikani, Zione
  family: >-
    Banda, Chakwera, Chavula, Chibambo, Chikopa, Chilima, Chimombo, Chipeta, Chirwa, Chisale, Chisi, Chiumia,
    Chiwaya, Gondwe, Harawa, Jere, Juma, Kachale, Kachingwe, Kadzamira, Kaliati, Kalua, Kamanga, Kambewa,
    Kamwendo, Kanyenda, Kaonga, Kaunda, Kayira, Kayuni, Kazembe, Kumwenda, Luhanga, Lungu, Mabomba, Manda,
    Mapanje, Maseko, Matewere, Mbewe, Mhango, Mhone, Milanzi, Mkandawire, Moyo, Mphande, Msiska, Msowoya,
    Mtambo, Mtonga, Mughogho, Munthali, Mussa, Mvula, Mwafulirwa, Mwale, Mwase, Mwenda, Ng'ambi, Ngwira, Njobvu,
    Nkhata, Nkhoma, Nyasulu, Nyirenda, Nyirongo, Phiri, Sakala, Sichali, Soko, Tembo, Zgambo, Zimba, Zulu
