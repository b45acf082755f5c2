- usage: NL
  given: >-
    Jan, Johannes, Pieter, Piet, Willem, Wim, Hendrik, Henk, Cornelis, Kees, Gerrit, Dirk, Jacob, Jacobus,
    Adrianus, Petrus, Antonius, Gerardus, Hendrikus, Wilhelmus, Theodorus, Franciscus, Klaas, Joost, Jeroen,
    Maarten, Bram, Gijs, Ruud, Joop, Jaap, Frans, Theo, Bas, Sander, Wouter, Thijs, Daan, Sjoerd, Arie, Bert,
    Cor, Floris, Geert, Harm, Huub, Koen, Michiel, Niels, Rutger, Teun, Ton, Ben, Maria, Johanna, Anna,
    Cornelia, Wilhelmina, Elisabeth, Hendrika, Petronella, Catharina, Geertruida, Anneke, Marieke, Marijke,
    Tineke, Ineke, Mieke, Els, Saskia, Sanne, Lotte, Femke, Anouk, Liesbeth, Annemarie, Jolanda, Marjolein,
    Willemijn, Maaike, Hanneke
  family: >-
    Jansen, Janssen, Bakker, Visser, Smit, Meijer, Mulder, Bos, Vos, Peters, Hendriks, Dekker, Brouwer,
    Dijkstra, Smits, Kok, Jacobs, Vermeulen, Schouten, Willems, Hoekstra, Maas, Verhoeven, Koster, Prins, Blom,
    Huisman, Peeters, Kuipers, Post, Kuiper, Veenstra, Kramer, Scholten, Postma, Martens, Jonker, Gerritsen,
    Timmermans, Groen, Boer, Vries, Jong, Dijk, Berg, Groot, Leeuwen, Wit, Graaf, Meer, Linden, Haan, Heuvel,
    Veen, Broek, Bruijn, Heijden, Beek, Vliet, Ven, Wal, Dam, Horst, Brink, Velden, Meulen, Bosman, Terpstra,
    Hofman, Wolters, Sanders, Mol, Bosch, Kuijpers, Molenaar, Zijlstra, Verbeek, Boersma, Wiersma
