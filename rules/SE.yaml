usages:
  - id: SE-swedish
    name: "Sweden: Swedish"
    source: Names of Persons (1996), Sweden
    weight: 0.99
    traits: {surnames: several, culture: nordic}
    words:
      prefix:
        germanic-prefix: af, av, von, vom, van, vd, v.d., der, den, ten, ter, te, zu, zum, zur, til, till
      conjunction:
        and: och
      father:
        abbreviated-patronymic: "*:son, *:sson, *:dotter, *:dr"
        daughter: "*dotter"
      family:
        swedish-surname: >-
          *sson, *berg, *ström, *gren, *lund, *qvist, *quist, *kvist, *dahl, *holm, *stedt, *blad, *bäck, *löf,
          *löv, *vall, *wall, *mark, *strand, *feldt, *felt, *lind, *sten, *by, *man, *ander, *elius, *enius, *én,
          *ell, Berg, Lund, Lind, Holm, Ek, Ström, Dahl, Strand, Falk, Blom
      given:
        forename: >-
          Adam, Adolf, Agnes, Agneta, Aina, Albert, Albin, Alexander, Alexandra, Alf, Alfred, Algot, Alice, Alma,
          Alva, Amalie, Amanda, Anders, Andrea, Andreas, Anette, Anita, Ann, Anna, Anne, Annette, Annie, Annika,
          Anton, Arne, Arnold, Aron, Arthur, Arvid, Asta, Astrid, August, Augusta, Axel, Axelina, Barbro, Beata,
          Bengt, Benjamin, Benny, Berit, Bernhard, Bernt, Bertil, Birger, Birgit, Birgitta, Björn, Bo, Bodil, Brita,
          Britt, Britta, Bror, Börje, Camilla, Carin, Carina, Carl, Carola, Carolina, Caroline, Catarina, Catharina,
          Cecilia, Charles, Charlotta, Charlotte, Christer, Christian, Christina, Christine, Christoffer,
          Christopher, Claes, Clara, Clas, Conrad, Dag, Dagmar, Dagny, Dan, Daniel, David, Dorothea, Ebba, Ebbe,
          Edith, Eduard, Edvard, Edward, Einar, Eleonora, Elias, Elin, Elis, Elisa, Elisabet, Elisabeth, Elise,
          Elizabeth, Ella, Ellen, Elof, Elsa, Else, Elvira, Emanuel, Emil, Emilia, Emilie, Emma, Eric, Erik, Erika,
          Erland, Erling, Ernst, Eskil, Ester, Esther, Eugen, Eva, Evert, Fanny, Felix, Ferdinand, Filip, Folke,
          Frank, Frans, Franz, Fredrik, Fredrika, Frida, Fritz, Gabriel, Georg, George, Gerda, Gerhard, Gert,
          Gertrud, Gottfrid, Greta, Grete, Gudrun, Gun, Gunhild, Gunilla, Gunnar, Gunnel, Gunvor, Gustaf, Gustav,
          Göran, Gösta, Göte, Hampus, Hanna, Hannah, Hans, Harald, Harriet, Harry, Hedda, Hedvig, Heinrich, Helen,
          Helena, Helene, Helga, Helge, Helmer, Henning, Henrik, Henry, Herbert, Herman, Hilda, Hilding, Hillevi,
          Hilma, Hjalmar, Holger, Hugo, Håkan, Ida, Inez, Inga, Inge, Ingeborg, Ingegerd, Ingela, Ingemar, Inger,
          Ingmar, Ingrid, Ingvar, Irene, Irma, Isabel, Isabella, Isak, Ivan, Ivar, Jacob, Jakob, James, Jan, Jane,
          Jenny, Jens, Jesper, Joachim, Joakim, Joel, Johan, Johann, Johanna, Johannes, John, Jon, Jonas, Jonathan,
          Josef, Josefina, Joseph, Judith, Julia, Julie, Julius, Jöns, Jörgen, Kai, Kaj, Kajsa, Karen, Karin, Karl,
          Karolina, Karoline, Kasper, Katarina, Kenneth, Kent, Kerstin, Kim, Kirsten, Kjell, Klara, Klas, Klaus,
          Knut, Konrad, Krister, Kristian, Kristina, Kristoffer, Kurt, Lars, Laura, Leif, Lena, Lennart, Leo,
          Lilian, Lillian, Lily, Linda, Linnea, Lis, Lisa, Lisbeth, Liv, Lotta, Louis, Louise, Lovisa, Lucas,
          Ludvig, Lukas, Magdalena, Magnus, Maj, Maja, Majken, Malin, Marcus, Margareta, Margaretha, Margit, Margot,
          Mari, Maria, Marianne, Marie, Marit, Marius, Mark, Markus, Marta, Martha, Martin, Mary, Mathias, Mathilde,
          Matilda, Mats, Mattias, Max, Mia, Michael, Mikael, Mona, Monica, Monika, Märta, Måns, Mårten, Natanael,
          Niels, Niklas, Nils, Nina, Nora, Olaf, Olga, Oliver, Olivia, Olle, Olof, Olov, Oscar, Oskar, Ottilia,
          Otto, Ove, Patrick, Patrik, Paul, Paula, Peder, Pehr, Per, Peter, Petter, Philip, Pia, Pontus, Pär, Ragna,
          Ragnar, Ragnhild, Rasmus, Rebecca, Richard, Rickard, Rita, Robert, Roger, Roland, Rolf, Rosa, Rudolf,
          Rune, Rut, Ruth, Samuel, Sara, Sarah, Sebastian, Selma, Sigfrid, Signe, Sigrid, Sigurd, Sigvard, Simon,
          Siri, Siv, Sixten, Sofia, Sofie, Solveig, Sonja, Sophia, Sophie, Staffan, Stefan, Sten, Stig, Stina,
          Sture, Sune, Susanna, Susanne, Svante, Svea, Sven, Sylvia, Sören, Tage, Tekla, Teresia, Theodor, Therese,
          Thomas, Thor, Thora, Tobias, Tom, Tomas, Tommy, Tor, Torbjörn, Tore, Torgny, Torsten, Tove, Ture, Tyra,
          Ulf, Ulla, Ulrik, Ulrika, Uno, Valdemar, Valter, Vera, Verner, Victor, Victoria, Viggo, Viktor, Viktoria,
          Vilhelm, Vilhelmina, Viola, Viveca, Viveka, Walter, Werner, Wilhelm, Wilhelmina, William, Willy, Ylva,
          Yngve, Yvonne, Åke, Åsa, Örjan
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
          given{1} middle=given:!forename|abbreviated-patronymic|daughter|initial|letters|hyphenated|lower{1}
          family:swedish-surname{1} $
        change: {middle: as family}
      - id: prefix
        says: A prefix leads the entry unless it is Germanic; the Dutch de leads it too.
        find: prefix:!germanic-prefix{1} more=prefix? family
        change: {prefix: as family, more: as family}
      - id: realm
        says: A ruler or a bishop is entered under the forename, and the title is joined to its place.
        when: title name=given|numeral byname=father|family|epithet? prefix place
        heading: "<name> byname, title prefix place"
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
    words:
      father:
        patronymic: "*sson, *dotter, *nieida, *bárdni"
      given:
        saami-forename: >-
          Aslak, Biehtár, Biera, Biette, Birehaš, Biret, Dommá, Duommá, Elle, Ellen, Erke, Guhtur, Gáddjá, Gáre,
          Gáren, Heaika, Hánsa, Iisko, Ingor, Ingá, Issát, Iŋgor, Iŋgá, Joavnna, Jon, Jouni, Jovnna, Jovsset, Juho,
          Juhán, Juoksa, Jussá, Jánoš, Káre, Leammá, Lemet, Liisá, Lásse, Lávrras, Mihkkal, Mihkku, Máhtte, Máret,
          Márgget, Márjjá, Márjá, Niilas, Niillas, Nilla, Ovlla, Ovllá, Peðer, Piehtár, Piera, Pávlos, Ravna,
          Risten, Rásttoš, Rávdná, Siri, Sunne, Sunná, Sámmol, Sárá, Uvllá, Áile, Áillohaš, Áilu, Ándaras, Ánddir,
          Ánde, Ánne, Ánná, Ánte, Ántte, Áslat, Ásllat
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
