- usage: FI-finnish
  given: >-
    Aino, Aki, Aleksi, Anja, Anneli, Annikki, Antero, Antti, Ari, Armas, Arto, Eero, Eeva, Eija, Eila, Eino, Elina,
    Erkki, Esa, Esko, Hannele, Hannu, Heikki, Heli, Helmi, Ilkka, Ilmari, Irmeli, Jaakko, Jaana, Janne, Jari, Jorma,
    Jouko, Juha, Juhani, Jukka, Jussi, Kaarina, Kaarlo, Kaisa, Kalevi, Kalle, Kari, Katri, Kimmo, Kirsi, Kyllikki,
    Lauri, Leena, Liisa, Maarit, Maija, Marja, Marjatta, Markku, Martti, Matti, Merja, Mika, Mikko, Minna, Niina,
    Olavi, Olli, Outi, Paavo, Pauli, Pekka, Pentti, Pertti, Petri, Pirjo, Pirkko, Päivi, Raija, Raimo, Reijo,
    Riikka, Riitta, Risto, Ritva, Sakari, Sami, Sanna, Sari, Satu, Seppo, Sinikka, Sirkka, Tapani, Tapio, Tarja,
    Tauno, Terttu, Tiina, Timo, Toivo, Tuomas, Tuula, Tuulikki, Urho, Veikko, Vesa, Ville, Väinö, Yrjö
  family: >-
    Aalto, Aaltonen, Ahola, Aho, Ahonen, Anttila, Haapala, Hakala, Halonen, Harju, Heikkilä, Heikkinen, Heino,
    Heinonen, Hiltunen, Hirvonen, Honkanen, Huttunen, Hämäläinen, Jokela, Jokinen, Järvinen, Kallio, Kangas,
    Karjalainen, Kinnunen, Kivelä, Koivisto, Korhonen, Korpela, Koskela, Koski, Koskinen, Kärkkäinen, Laakso,
    Laaksonen, Lahti, Lahtinen, Laine, Laitinen, Lampi, Lehto, Lehtonen, Leino, Leppänen, Manninen, Mattila,
    Miettinen, Mustonen, Mäkelä, Mäki, Mäkinen, Niemelä, Niemi, Nieminen, Nurmi, Ojala, Peltola, Peltonen, Pitkänen,
    Rantala, Rantanen, Rautio, Räsänen, Saarela, Saari, Saarinen, Salmi, Salminen, Salo, Salonen, Savolainen,
    Seppälä, Toivonen, Tuominen, Turunen, Vainio, Virtanen, Väisänen
- usage: FI-saami
  given: >-
    Áile, Aili, Ánte, Aslak, Iisakki, Inga, Jouni, Jovnna, Máret, Niiles, Niilo, Oula, Pirita, Rauna, Samuli, Valpu
  family: >-
    Aikio, Feodoroff, Fofonoff, Gauriloff, Guttorm, Helander, Hetta, Jomppanen, Juuso, Kitti, Laiti, Lukkari,
    Länsman, Magga, Morottaja, Moshnikoff, Mujo, Nuorgam, Näkkäläjärvi, Paadar, Paltto, Pieski, Porsanger,
    Sammallahti, Sarre, Semenoff, Sverloff, Valkeapää, Valle, Vuolab
