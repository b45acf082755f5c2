- usage: IS
  given: >-
    Anna, Ari, Arnaldur, Arnar, Auður, Aðalheiður, Árni, Ásdís, Ásgeir, Ásta, Baldur, Bergljót, Birgir, Birna,
    Bjarni, Björk, Björn, Bragi, Bryndís, Brynja, Dagur, Davíð, Edda, Egill, Einar, Eiríkur, Elín, Erla,
    Eyjólfur, Friðrik, Gísli, Gunnar, Guðbjörg, Guðjón, Guðmundur, Guðný, Guðrún, Gylfi, Hafdís, Halla, Halldór,
    Halldóra, Hallgrímur, Hannes, Haraldur, Haukur, Helga, Helgi, Hildur, Hjalti, Hólmfríður, Hörður, Hrafn,
    Hrafnhildur, Hulda, Ingi, Ingibjörg, Jóhann, Jóhanna, Jóhannes, Jón, Jónas, Katrín, Kári, Kjartan, Kolbrún,
    Kristinn, Kristín, Kristján, Lilja, Magnús, Margrét, María, Ólafur, Ólöf, Ósk, Óskar, Örn, Páll, Pétur,
    Ragnar, Ragnheiður, Sigríður, Sigrún, Sigurjón, Sigurður, Snorri, Sólveig, Stefán, Steinunn, Svava, Sveinn,
    Tómas, Unnur, Valgerður, Vigdís, Vilborg, Vilhjálmur, Þorgeir, Þorsteinn, Þór, Þóra, Þórarinn, Þórdís,
    Þórunn, Þórður
  family: >-
    Bachmann, Bergmann, Blöndal, Briem, Eldjárn, Fjeldsted, Gröndal, Hafstein, Hagalín, Hjaltalín, Kaldalóns,
    Kjarval, Kvaran, Laxdal, Laxness, Líndal, Melsteð, Möller, Nordal, Norðdahl, Olsen, Ottesen, Scheving,
    Schram, Snædal, Stephensen, Thorarensen, Thorlacius, Thoroddsen, Thors, Vídalín, Waage, Zoëga
  father: >-
    Arnarson, Arnórsson, Atladóttir, Atlason, Axelsson, Aðalsteinsdóttir, Aðalsteinsson, Ágústsson, Árnadóttir,
    Árnason, Ásgeirsson, Ásmundsson, Baldursdóttir, Baldursson, Baldvinsson, Birgisdóttir,
    Birgisson, Bjarnason, Björgvinsson, Björnsdóttir, Björnsson, Böðvarsson, Bragason, Brynjarsson,
    Brynjólfsdóttir, Brynjólfsson, Davíðsdóttir, Davíðsson, Daðason, Egilsson, Einarsson, Eiríksdóttir,
    Erlingsson, Eyjólfsson, Eysteinsdóttir, Eysteinsson, Finnbogason, Friðriksson, Garðarsdóttir,
    Garðarsson, Geirsson, Gestsson, Gísladóttir, Gíslason, Grétarsson, Gunnarsson, Gunnlaugsson,
    Guðjónsdóttir, Guðjónsson, Guðlaugsson, Guðmundsson, Guðnadóttir, Guðnason, Gylfadóttir, Gylfason,
    Hafsteinsson, Halldórsson, Hallgrímsdóttir, Hallgrímsson, Hannesson, Haraldsson, Harðardóttir, Harðarson,
    Hauksson, Helgason, Hilmarsdóttir, Hilmarsson, Hjaltason, Hjartarson, Hjálmarsdóttir, Hjálmarsson,
    Höskuldsdóttir, Höskuldsson, Hrafnsson, Hreinsson, Ingólfsson, Ingvarsson, Jóhannesdóttir, Jóhannesson,
    Jóhannsson, Jónasson, Jónsdóttir, Jónsson, Kárason, Kristinsson, Kristjánsdóttir, Kristjánsson, Leifsson,
    Loftsson, Magnúsdóttir, Magnússon, Oddsson, Ólafsson, Ómarsdóttir, Ómarsson, Óskarsson, Pálmadóttir,
    Pálmason, Pálsson, Pétursson, Ragnarsson, Reynisdóttir, Reynisson, Rúnarsson, Sigfússon, Sigmundsdóttir,
    Sigmundsson, Sigurbjörnsson, Sigurgeirsson, Sigurjónsson, Sigurðarson, Sigurðsdóttir, Sigurðsson,
    Skarphéðinsdóttir, Skarphéðinsson, Skúlason, Snorrason, Stefánsdóttir, Stefánsson, Steingrímsson, Steinsson,
    Sturludóttir, Sturluson, Svavarsson, Sveinbjörnsson, Sveinsdóttir, Sveinsson, Sverrisson, Sæmundsson,
    Sævarsdóttir, Sævarsson, Tómasson, Traustason, Tryggvadóttir, Tryggvason, Valdimarsson, Valgeirsson,
    Vilhjálmsson, Viðarsdóttir, Viðarsson, Ævarsson, Þorgeirsson, Þorkelsdóttir, Þorkelsson, Þorláksson,
    Þorleifsson, Þorsteinsdóttir, Þorsteinsson, Þorvaldsson, Þórarinsson, Þórhallsson, Þórisson, Þórsdóttir,
    Þórsson, Þórðardóttir, Þórðarson, Þrastarson
