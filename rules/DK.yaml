usages:
  - id: DK
    name: Denmark
    source: Names of Persons (1996), Denmark
    traits: {surnames: several, culture: nordic}
    words:
      prefix:
        germanic-prefix: af, av, von, vom, van, vd, v.d., der, den, ten, ter, te, zu, zum, zur, til, till
        preposition: de, d'
      family:
        sen-or-moller: "*sen, Møller, Moeller"
        danish-surname: "*gaard, *gård, *berg, *borg, *holm, *lund, *skov, *strup, *rup, *dal, *dahl, *toft, *bæk"
        joining-word: Mac, Mc, St., San, dell', dalla
      given:
        forename: >-
          Aage, Aase, Abraham, Adam, Adolf, Agnes, Aksel, Albert, Alexander, Alexandra, Alf, Alfred, Alice, Allan,
          Alma, Amalie, Amanda, Anders, Andrea, Andreas, Ane, Anette, Anita, Anker, Ann, Anna, Anne, Annelise,
          Annette, Anni, Annie, Anton, Arne, Arnold, Arthur, Arvid, Asbjørn, Asger, Asta, Astrid, August, Augusta,
          Axel, Benedikte, Benjamin, Benny, Bent, Bente, Berit, Bernhard, Bertel, Birger, Birgit, Birgitte, Birte,
          Birthe, Bjarke, Bjarne, Bjørn, Bo, Bodil, Brian, Britt, Britta, Børge, Camilla, Carl, Caroline, Carsten,
          Cathrine, Cecilia, Cecilie, Charles, Charlotte, Christen, Christian, Christina, Christine, Christoffer,
          Christopher, Clara, Claus, Conrad, Dagmar, Dagny, Dan, Daniel, David, Dennis, Ditte, Dorothea, Dorte,
          Dorthe, Ebba, Ebbe, Edith, Eduard, Edvard, Edward, Egon, Eigil, Eiler, Einar, Ejnar, Ejner, Ejvind,
          Eleonora, Elias, Elin, Elisa, Elisabeth, Elise, Elizabeth, Ella, Ellen, Elna, Elsa, Else, Emanuel, Emil,
          Emilie, Emma, Eric, Erik, Erika, Erland, Erling, Erna, Ernst, Esben, Eskil, Ester, Esther, Eva, Evald,
          Felix, Ferdinand, Filip, Finn, Flemming, Frank, Frans, Franz, Frede, Frederik, Frederikke, Freja, Frida,
          Fritz, Frode, Gabriel, Georg, George, Gerda, Gerhard, Gert, Gertrud, Gitte, Gorm, Gregers, Grete, Grethe,
          Gudmund, Gudrun, Gunhild, Gunnar, Gustav, Hanna, Hannah, Hanne, Hans, Harald, Harry, Hartvig, Hedvig,
          Heidi, Heinrich, Helen, Helena, Helene, Helga, Helge, Helle, Helmer, Henning, Henny, Henriette, Henrik,
          Henry, Herbert, Herman, Hjalmar, Holger, Hugo, Ib, Iben, Ida, Inga, Inge, Ingeborg, Inger, Ingolf, Ingrid,
          Ingvar, Irene, Isabel, Isabella, Ivan, Ivar, Iver, Jacob, Jakob, James, Jan, Jane, Jenny, Jens, Jeppe,
          Jes, Jesper, Jette, Joachim, Johan, Johann, Johanna, Johanne, Johannes, John, Jon, Jonas, Jonathan, Josef,
          Josefine, Joseph, Judith, Julia, Julie, Julius, Jytte, Jørgen, Jørn, Kaare, Kai, Kaj, Kamma, Karen, Karin,
          Karl, Karoline, Karsten, Kasper, Kathrine, Katrine, Keld, Kenneth, Kim, Kirsten, Kirstine, Kjeld, Klara,
          Klaus, Knud, Knut, Konrad, Kresten, Kristen, Kristian, Kristina, Kristine, Kristoffer, Kurt, Lars, Lasse,
          Laura, Laurits, Lauritz, Lea, Leif, Lena, Lene, Leo, Lilian, Lillian, Lily, Linda, Line, Lis, Lisa,
          Lisbeth, Lise, Liv, Lone, Lotte, Louis, Louise, Lucas, Ludvig, Lukas, Lærke, Mads, Magdalena, Magnus, Maj,
          Maja, Malene, Malin, Malte, Marcus, Maren, Margit, Margot, Margrete, Margrethe, Mari, Maria, Marianne,
          Marie, Marius, Mark, Markus, Marta, Martha, Martin, Mary, Mathias, Mathilde, Max, Merete, Mette, Mia,
          Michael, Mie, Mikael, Mikkel, Mogens, Mona, Monica, Morten, Nanna, Nicolai, Niels, Niklas, Nikolaj, Nils,
          Nina, Nis, Nora, Olaf, Olav, Ole, Olga, Oliver, Olivia, Oluf, Orla, Oscar, Oskar, Otto, Ove, Palle,
          Patrick, Paul, Paula, Peder, Per, Pernille, Peter, Philip, Pia, Poul, Povl, Preben, Ragna, Ragnar,
          Ragnhild, Randi, Rasmus, Rebecca, René, Richard, Rigmor, Rikke, Rita, Robert, Roland, Rolf, Rosa, Rudolf,
          Rune, Ruth, Samuel, Sanne, Sara, Sarah, Sebastian, Sidsel, Signe, Sigrid, Sigurd, Simon, Sofia, Sofie,
          Solveig, Sonja, Sophia, Sophie, Steen, Stefan, Steffen, Sten, Stig, Stina, Stine, Sune, Susanna, Susanne,
          Sven, Svend, Sylvia, Søren, Tage, Theodor, Therese, Thomas, Thor, Thora, Thorkild, Thorvald, Thyra, Tina,
          Tine, Tobias, Tom, Tomas, Tommy, Tor, Torben, Tore, Torkil, Torsten, Tove, Trine, Troels, Uffe, Ulf, Ulla,
          Ulrik, Vagn, Valdemar, Vera, Verner, Vibeke, Victor, Victoria, Viggo, Viktor, Vilhelm, Villy, Walter,
          Werner, Wilhelm, William, Willy, Yvonne, Åge, Åse
      title:
        nobility: greve, grevinde, lensgreve, komtesse, baronesse, lensbaron, friherre, hertug, hertuginde
        royalty: konge, kong, dronning, prins, prinsesse, kronprins, kronprinsesse, arveprins
        saint: Sankt, Skt., helgen
        knight: ridder
        clergy: biskop, ærkebiskop, provst, sognepræst
        courtesy: hr., fru, frk., frøken
        degree: cand. mag., cand. jur., cand. med., cand. polit., cand. scient., cand. theol., mag. art.
    rules:
      - id: middle-surname
        says: A middle name that is no forename, before Møller or a name in -sen, is a surname.
        style: ifla
        find: given{1} middle=given:!forename|initial|letters|hyphenated|lower{1} family:sen-or-moller{1} $
        change: {middle: as family}
      - id: prefix
        says: A prefix leads the entry or follows the forenames, as in its country of origin.
        find: prefix:!germanic-prefix|preposition{1} more=prefix? family
        change: {prefix: as family, more: as family}
      - id: prefix
        says: A prefix leads the entry unless it is Scandinavian, German, or Dutch other than de.
        source: Anglo-American practice under RDA
        style: rda
        find: prefix:!germanic-prefix{1} more=prefix? family
        change: {prefix: as family, more: as family}
      - id: realm
        says: A ruler or a bishop is entered under the forename, and the title is joined to its place.
        when: title name=given|numeral byname=father|family|epithet? prefix place
        heading: "<name> byname, title prefix place"
      - id: sen-compound
        says: Two surnames are entered under the first if the second is Møller or ends in -sen.
        when: >-
          given more=family:!common-prefix|joining-word? first=family:!common-prefix{1}
          last=family:sen-or-moller:!hyphenated{1}
        heading: "<first last>, given more"
      - id: last-surname
        says: Other surnames without a hyphen or a preposition between them are entered under the last.
        when: given first=family:!common-prefix|joining-word last=family{1}
        heading: "<last>, given first"
