- usage: AL
  given: >-
    Agim, Agron, Alban, Altin, Arben, Ardian, Armand, Artan, Astrit, Bashkim, Bardhyl, Besim, Besnik, Blendi,
    Bujar, Dhimitër, Dritan, Dritëro, Edmond, Elton, Endri, Enver, Erion, Ermal, Fatmir, Fatos, Flamur,
    Florian, Gazmend, Genc, Gentian, Gëzim, Gjergj, Ilir, Ismail, Klodian, Kreshnik, Kujtim, Lorik, Luan,
    Lulzim, Naim, Ndue, Pëllumb, Përparim, Petrit, Qemal, Sali, Shkëlqim, Shpëtim, Skënder, Sokol, Spiro,
    Valon, Xhevdet, Ylli, Afërdita, Albana, Anila, Arta, Besa, Blerina, Bukurie, Donika, Drita, Elona, Entela,
    Eranda, Fatbardha, Flutura, Jonida, Lindita, Liri, Luljeta, Majlinda, Merita, Mimoza, Mirela, Rozafa,
    Shpresa, Teuta, Valbona, Vjollca
  family: >-
    Hoxha, Hoxhaj, Shehu, Prifti, Çela, Leka, Dervishi, Hysa, Rama, Dibra, Abazi, Sinani, Gjika, Kola, Kolaj,
    Kraja, Luka, Duka, Gjoni, Gjonaj, Murati, Kurti, Mehmeti, Hasani, Marku, Berisha, Krasniqi, Gashi, Morina,
    Shala, Bytyqi, Hoti, Kastrati, Kelmendi, Rexhepi, Basha, Meta, Muça, Lika, Balla, Bardhi, Bushati, Cani,
    Dema, Doda, Elezi, Frashëri, Gjoka, Halili, Ismaili, Kaçi, Koçi, Lala, Lleshi, Mema, Ndoja, Osmani, Papa,
    Pepa, Qosja, Ruçi, Sula, Spahiu, Tafa, Toska, Xhafa, Xhaferi, Zeneli, Ziu, Veliaj, Ahmeti
