- usage: AU-aboriginal
  given: >-
    Albert, Bennelong, Billy, Charlie, Clifford, Daisy, Dhuwarrwarr, Djalu, Dolly, Elsie, Galarrwuy, Gulumbu, Jacky,
    Jedda, Jimmy, Johnny, Kirra, Kitty, Lowitja, Makinti, Mandawuy, Maudie, Mick, Minnie, Narritjin, Ningura, Paddy,
    Panjia, Ruby, Tjukabati, Toby, Tommy, Topsy, Truganini, Wandjuk, Warlimpirrnga, Yirawala
  family: >-
    Dhamarrandji, Ganambarr, Gumana, Gurruwiwi, Jagamara, Jakamarra, Jampijinpa, Jangala, Japaljarri, Japanangka,
    Japangardi, Jungarrayi, Jupurrurla, Kemarre, Kngwarreye, Marawili, Marika, Maymuru, Mununggurr, Munyarryun,
    Nakamarra, Namatjira, Nampijinpa, Nampitjinpa, Nangala, Napaljarri, Napaltjarri, Napanangka, Napangardi,
    Napurrula, Nungarrayi, Petyarre, Puruntatameri, Pwerle, Tjakamarra, Tjampitjinpa, Tjangala, Tjapaltjarri,
    Tjapanangka, Tjungurrayi, Tjupurrula, Wanambi, Wunungmurra, Yunupingu
