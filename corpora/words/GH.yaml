- usage: GH
  given: >-
    Abdul, Abena, Abla, Adjoa, Adwoa, Afi, Afia, Afua, Akosua, Akua, Akwasi, Alhassan, Ama, Araba, Ato, Atsu,
    Ayorkor, Benjamin, Bernard, Bright, Charles, Christiana, Comfort, Daniel, Dede, Delali, Dzifa, Ebenezer,
    Ebo, Edem, Efua, Ekow, Ekua, Elikem, Emmanuel, Enoch, Eric, Ernest, Esi, Evans, Felicia, Fiifi, Francis,
    Frank, Fuseini, Gideon, Gifty, Godfred, Godwin, Isaac, Issahaku, Joseph, Kafui, Kingsley, Kobina, Kodzo,
    Kofi, Kojo, Komla, Korkor, Kwabena, Kwadwo, Kwaku, Kwame, Kwamena, Kwasi, Kweku, Kwesi, Maame, Mawuli,
    Mawusi, Mercy, Naa, Nana, Nii, Paa, Patience, Prince, Richmond, Samuel, Selasi, Selorm, Senyo, Serwaa, Seth,
    Stephen, Sulley, Theophilus, Vida, Yaa, Yao, Yaw
  family: >-
    Abbey, Aboagye, Acheampong, Acquah, Addai, Addo, Addy, Adjei, Adom, Adomako, Adu, Afful, Afriyie, Agbeko,
    Aggrey, Agyapong, Agyei, Agyeman, Agyemang, Aidoo, Akakpo, Akoto, Akuffo, Allotey, Amankwah, Amissah, Amoah,
    Amoako, Ampofo, Amponsah, Anane, Andoh, Ankrah, Annan, Ansah, Antwi, Appiah, Armah, Arthur, Aryee, Aryeetey,
    Asamoah, Asante, Asare, Asiedu, Attah, Awuah, Ayew, Baah, Badu, Baffour, Baidoo, Bediako, Boadu, Boahen,
    Boakye, Boateng, Bonsu, Dadzie, Danquah, Danso, Darko, Dodoo, Donkor, Duah, Dzokoto, Eshun, Essien, Fosu,
    Frimpong, Gyamfi, Gyan, Gyasi, Hagan, Iddrisu, Koomson, Kotey, Kufuor, Kumi, Kusi, Kwakye, Kwarteng, Kyei,
    Lamptey, Larbi, Lartey, Mahama, Manu, Mensah, Mills, Mintah, Nartey, Nketia, Nkrumah, Ntim, Nyarko, Obeng,
    Odoom, Oduro, Ofori, Ofosu, Okine, Opoku, Oppong, Osei, Otoo, Owusu, Peprah, Poku, Prempeh, Quansah,
    Quarshie, Quartey, Quaye, Sackey, Sarpong, Sowah, Tagoe, Takyi, Tawiah, Tetteh, Twumasi, Wiredu, Yankah,
    Yeboah
