- usage: IS
  given: >-
    Aðalheiður, Anna, Ari, Arnaldur, Arnar, Árni, Ásdís, Ásgeir, Ásta, Auður, Baldur, Bergljót, Birgir, Birna,
    Bjarni, Björk, Björn, Bragi, Bryndís, Brynja, Dagur, Davíð, Edda, Egill, Einar, Eiríkur, Elín, Erla, Eyjólfur,
    Friðrik, Gísli, Guðbjörg, Guðjón, Guðmundur, Guðný, Guðrún, Gunnar, Gylfi, Hafdís, Halla, Halldór, Halldóra,
    Hallgrímur, Hannes, Haraldur, Haukur, Helga, Helgi, Hildur, Hjalti, Hólmfríður, Hrafn, Hrafnhildur, Hulda,
    Hörður, Ingi, Ingibjörg, Jóhann, Jóhanna, Jóhannes, Jón, Jónas, Kári, Katrín, Kjartan, Kolbrún, Kristín,
    Kristinn, Kristján, Lilja, Magnús, Margrét, María, Ólafur, Ólöf, Ósk, Óskar, Páll, Pétur, Ragnar, Ragnheiður,
    Sigríður, Sigrún, Sigurður, Sigurjón, Snorri, Sólveig, Stefán, Steinunn, Svava, Sveinn, Tómas, Unnur, Valgerður,
    Vigdís, Vilborg, Vilhjálmur, Þór, Þóra, Þórarinn, Þórdís, Þórður, Þorgeir, Þorsteinn, Þórunn, Örn
  family: >-
    Bachmann, Bergmann, Blöndal, Briem, Eldjárn, Fjeldsted, Gröndal, Hafstein, Hagalín, Hjaltalín, Kaldalóns,
    Kjarval, Kvaran, Laxdal, Laxness, Líndal, Melsteð, Möller, Nordal, Norðdahl, Olsen, Ottesen, Scheving, Schram,
    Snædal, Stephensen, Thorarensen, Thorlacius, Thoroddsen, Thors, Vídalín, Waage, Zoëga
