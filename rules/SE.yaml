usages:
  - id: SE-swedish
    name: "Sweden: Swedish"
    source: Names of Persons (1996), Sweden
    weight: 0.99
    traits: {surnames: several, culture: nordic}
    include: germanic-prefixes, scandinavian-titles, scandinavian-forenames
    words:
      conjunction:
        and: och
      father:
        abbreviated-patronymic: "*:son, *:sson, *:dotter, *:dr"
        daughter: "*dotter"
      family:
        swedish-surname: >-
          *sson, *berg, *ström, *gren, *lund, *qvist, *quist, *kvist, *dahl, *holm, *stedt, *blad, *bäck, *löf,
          *löv, *vall, *wall, *mark, *strand, *feldt, *felt, *lind, *sten, *by, *man, *ander, *elius, *enius, *én,
          *ell, *borg, *crantz, *fors, *hammar, *hjelm, *krantz, *näs, *rot, *roth, *sjö, *skog, *sköld, *stam,
          *stierna, *stjerna, *torp, *ås, Berg, Lund, Lind, Holm, Ek, Ström, Dahl, Strand, Falk, Blom
      given:
        forename: >-
          Agneta, Aina, Albin, Algot, Alva, Annika, Aron, Axelina, Barbro, Beata, Bengt, Bernt, Bertil,
          Birgitta, Björn, Brita, Bror, Börje, Carin, Carina, Carola, Carolina, Catarina, Catharina,
          Charlotta, Christer, Claes, Clas, Dag, Elis, Elisabet, Elof, Elvira, Emilia, Eugen, Evert, Fanny,
          Folke, Fredrik, Fredrika, Gottfrid, Greta, Gun, Gunilla, Gunnel, Gunvor, Gustaf, Göran, Gösta, Göte,
          Hampus, Harriet, Hedda, Hilda, Hilding, Hillevi, Hilma, Håkan, Inez, Ingegerd, Ingela, Ingemar,
          Ingmar, Irma, Isak, Joakim, Joel, Josefina, Jöns, Jörgen, Kajsa, Karolina, Katarina, Kent, Kerstin,
          Kjell, Klas, Krister, Lennart, Linnea, Lotta, Lovisa, Majken, Margareta, Margaretha, Marit, Matilda,
          Mats, Mattias, Monika, Märta, Måns, Mårten, Natanael, Olle, Olof, Olov, Ottilia, Patrik, Pehr,
          Petter, Pontus, Pär, Rickard, Roger, Rut, Selma, Sigfrid, Sigvard, Siri, Siv, Sixten, Staffan,
          Sture, Svante, Svea, Sören, Tekla, Teresia, Torbjörn, Torgny, Ture, Tyra, Ulrika, Uno, Valter,
          Viktoria, Vilhelmina, Viola, Viveca, Viveka, Wilhelmina, Ylva, Yngve, Åke, Åsa, Örjan
      title:
        nobility: greve, grevinna, friherre, friherrinna, hertig, hertiginna
        royalty: kung, konung, drottning, prins, prinsessa, prinsessan, kronprins, kronprinsessa
        saint: heliga, helige, den heliga, den helige, Sankt, Sankta, S:t, S:ta, helgon
        clergy: biskop, ärkebiskop, kyrkoherde, prost, abbedissa
        courtesy: fru, fröken
        academic: docent, doktor
        degree: fil. dr, fil. kand., fil. lic., fil. mag., med. dr, jur. kand., teol. dr, tekn. dr
    spellings:
      saint-designation: {heliga: helgon, helige: helgon, Sankt: helgon, Sankta: helgon, "S:t": helgon, "S:ta": helgon}
    rules:
      - id: saint-article
        says: The article of den heliga is left out.
        style: ifla
        find: article=title:germanic-prefix{1} title:saint
        change: {article: drop}
      - id: saint-designation
        says: A saint is designated helgon.
        style: ifla
        find: title:saint
        change: {title: write saint-designation}
      - id: abbreviated-patronymic
        says: A patronymic such as H:son follows the forenames.
        find: given{1} short=family:abbreviated-patronymic{1} surname=prefix|family
        change: {short: as father}
      - id: middle-surname
        says: A middle name that is no forename makes a compound with a Swedish surname after it.
        style: ifla
        find: >-
          ^ given{1} middle=given:!forename|abbreviated-patronymic|daughter|initial|letters|hyphenated|lower{1}
          family:swedish-surname{1} $
        change: {middle: as family}
      - include: scandinavian-prefixes
      - include: scandinavian-rulers
      - id: patronymic-as-surname
        says: A patronymic that ends a name is taken as the surname.
        when: names=given|father last=father{1}
        heading: "<last>, names"
      - id: mediaeval
        says: A mediaeval person is entered under the forename.
        when: given byname=father|family:father|daughter{1}
        alternatives: ["<given> byname"]
        share: 0.3

  - id: SE-saami
    name: "Sweden: Saami"
    source: Names of Persons (1996), Sweden
    weight: 0.01
    traits: {surnames: several, father: name, culture: finnic}
    include: saami-names
    words:
      father:
        patronymic: "*sson"
      given:
        saami-forename: Sárá
    rules:
      - id: patronymic
        says: A patronymic before a surname follows the forenames.
        style: ifla
        find: given{1} middle=family:patronymic{1} family
        change: {middle: as father}
      - id: forename-last
        says: A name of patronymics and a forename, without a surname, is entered under the forename.
        when: parents=father|given last=given{1}
        heading: "<last>, parents"
