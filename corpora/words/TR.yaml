- usage: TR-modern
  given: >-
    Abdullah, Adem, Ahmet, Ali, Alper, Arda, Aziz, Barış, Bülent, Burak, Can, Cem, Cemal, Cengiz, Emre, Engin,
    Ercan, Erdal, Erhan, Erkan, Erol, Fatih, Ferhat, Fikret, Gökhan, Hakan, Halil, Haluk, Hasan, Hüseyin,
    İbrahim, İlhan, İsmail, İsmet, Kadir, Kemal, Kenan, Kerem, Levent, Mahmut, Mehmet, Mert, Mesut, Metin,
    Murat, Mustafa, Necati, Nihat, Nuri, Oğuz, Oğuzhan, Okan, Oktay, Onur, Orhan, Osman, Ömer, Özgür, Ramazan,
    Recep, Sabahattin, Salih, Sedat, Selçuk, Selim, Semih, Serdar, Serkan, Sinan, Süleyman, Tarık, Tolga,
    Tuncay, Turgut, Uğur, Umut, Ümit, Volkan, Yasin, Yavuz, Yusuf, Zafer, Zeki, Aslı, Aylin, Aysel, Ayşe,
    Ayşegül, Banu, Berna, Betül, Burcu, Büşra, Canan, Ceren, Derya, Didem, Dilek, Duygu, Ebru, Ece, Elif,
    Emine, Esra, Fatma, Filiz, Gamze, Gizem, Gül, Gülay, Gülşen, Hande, Hatice, Hülya, İpek, Leyla, Melek,
    Meltem, Meral, Merve, Meryem, Nazlı, Neslihan, Nilgün, Nur, Özge, Özlem, Pınar, Seda, Selin, Sema, Serap,
    Sevgi, Sevim, Sibel, Şebnem, Tuğba, Tülay, Yasemin, Zehra, Zeynep
  family: >-
    Yılmaz, Kaya, Demir, Şahin, Çelik, Yıldız, Yıldırım, Öztürk, Aydın, Özdemir, Arslan, Doğan, Kılıç, Aslan,
    Çetin, Kara, Koç, Kurt, Özkan, Şimşek, Polat, Özcan, Korkmaz, Çakır, Erdoğan, Acar, Şen, Aktaş, Güler,
    Yalçın, Güneş, Bozkurt, Bulut, Keskin, Ünal, Turan, Özer, Işık, Kaplan, Avcı, Sarı, Tekin, Taş, Köse,
    Yüksel, Ateş, Aksoy, Eren, Coşkun, Demirci, Demirel, Karaca, Karataş, Kocaman, Güven, Erdem, Uçar, Altun,
    Akın, Aydoğan, Bayram, Çakmak, Çiftçi, Duman, Durmaz, Ekinci, Ergün, Erol, Ersoy, Genç, Gündüz, Güngör,
    Gürbüz, İnan, Kahraman, Karabulut, Karakaya, Koçak, Küçük, Mutlu, Öz, Özen, Sezer, Sönmez, Şeker, Tan,
    Taşkın, Toprak, Tunç, Türk, Uysal, Uzun, Ünlü, Yaman, Yazıcı, Yiğit, Akbulut, Akgün, Akman, Altay, Atalay,
    Başaran, Bilgin, Dinç, Erbaş, Gökçe, Soylu, Topçu, Tuna, Tuncer, Türkoğlu, Hacıoğlu, Sarıoğlu, Akyol,
    Bayraktar, Ertürk, Günay, Önal, Öner, Özbek, Sağlam, Uslu
- usage: TR-early
  given: >-
    Abdülhak, Abdülhalim, Abdurrahman, Ahmed, Âkif, Ali, Âsım, Ârif, Bahaeddin, Cemaleddin, Cenab, Cevad,
    Cevdet, Celâl, Edhem, Edib, Ekrem, Emin, Esad, Fâik, Fahreddin, Fazıl, Ferid, Fevzi, Fuad, Galib, Hakkı,
    Halid, Hamdi, Hâmid, Hâşim, Hayreddin, Hilmi, Hulusi, Hüsnü, İzzet, Kâmil, Kâzım, Lütfi, Mahmud, Mazhar,
    Mehmed, Memduh, Midhat, Muhiddin, Muhtar, Murad, Mümtaz, Münif, Nâbi, Nâci, Nâil, Nâmık, Nazif, Necib,
    Nesimi, Nigâr, Niyazi, Nureddin, Râgıb, Râif, Râsim, Râşid, Rauf, Receb, Refik, Reşad, Reşid, Rıfat, Rıza,
    Rüşdi, Sabri, Sadeddin, Sâdık, Safvet, Said, Sâmi, Sezai, Sıdkı, Subhi, Süreyya, Şefik, Şehabeddin,
    Şemseddin, Şevket, Şevki, Şinasi, Şükrü, Tahir, Tahsin, Talat, Tevfik, Vâsıf, Vefik, Vehbi, Veled, Zihni,
    Ziya
