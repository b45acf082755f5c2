- usage: CY-greek
  given: >-
    Andreas, Antonis, Charalambos, Christakis, Christodoulos, Chrysanthos, Costas, Costakis, Demetris,
    Evagoras, Glafcos, Kypros, Kyriacos, Loizos, Loucas, Marios, Michalis, Neophytos, Nicos, Nicolas, Pambos,
    Panayiotis, Panicos, Photis, Savvas, Sotiris, Stelios, Tassos, Yiannakis, Yiannis, Androulla, Andri,
    Chrystalla, Despo, Elena, Eleni, Kyriaki, Maroulla, Niki, Panayiota, Skevi, Stella, Yiannoula
  family: >-
    Andreou, Antoniou, Charalambous, Christodoulou, Christofi, Christoforou, Christou, Chrysostomou,
    Constantinou, Constantinides, Demetriou, Demetriades, Efstathiou, Evangelou, Georgiou, Georgiades,
    Gregoriou, Hadjigeorgiou, Hadjisavvas, Ioannou, Ioannides, Kyprianou, Kyriacou, Kyriakides, Loizou,
    Loizides, Louca, Michael, Michaelides, Neophytou, Nicolaou, Nicolaides, Panayiotou, Panayi, Pavlou,
    Petrou, Philippou, Savva, Savvides, Socratous, Solomou, Sophocleous, Stavrou, Stylianou, Theodorou,
    Theocharous, Vassiliou
