- usage: SE-swedish
  given: >-
    Adam, Adolf, Agnes, Agneta, Aina, Albert, Albin, Alexander, Alexandra, Alf, Alfred, Algot, Alice, Alma, Alva,
    Amalie, Amanda, Anders, Andrea, Andreas, Anette, Anita, Ann, Anna, Anne, Annette, Annie, Annika, Anton, Arne,
    Arnold, Aron, Arthur, Arvid, Asta, Astrid, August, Augusta, Axel, Axelina, Barbro, Beata, Bengt, Benjamin,
    Benny, Berit, Bernhard, Bernt, Bertil, Birger, Birgit, Birgitta, Björn, Bo, Bodil, Brita, Britt, Britta, Bror,
    Börje, Camilla, Carin, Carina, Carl, Carola, Carolina, Caroline, Catarina, Catharina, Cecilia, Charles,
    Charlotta, Charlotte, Christer, Christian, Christina, Christine, Christoffer, Christopher, Claes, Clara, Clas,
    Conrad, Dag, Dagmar, Dagny, Dan, Daniel, David, Dorothea, Ebba, Ebbe, Edith, Eduard, Edvard, Edward, Einar,
    Eleonora, Elias, Elin, Elis, Elisa, Elisabet, Elisabeth, Elise, Elizabeth, Ella, Ellen, Elof, Elsa, Else,
    Elvira, Emanuel, Emil, Emilia, Emilie, Emma, Eric, Erik, Erika, Erland, Erling, Ernst, Eskil, Ester, Esther,
    Eugen, Eva, Evert, Fanny, Felix, Ferdinand, Filip, Folke, Frank, Frans, Franz, Fredrik, Fredrika, Frida, Fritz,
    Gabriel, Georg, George, Gerda, Gerhard, Gert, Gertrud, Gottfrid, Greta, Grete, Gudrun, Gun, Gunhild, Gunilla,
    Gunnar, Gunnel, Gunvor, Gustaf, Gustav, Göran, Gösta, Göte, Hampus, Hanna, Hannah, Hans, Harald, Harriet, Harry,
    Hedda, Hedvig, Heinrich, Helen, Helena, Helene, Helga, Helge, Helmer, Henning, Henrik, Henry, Herbert, Herman,
    Hilda, Hilding, Hillevi, Hilma, Hjalmar, Holger, Hugo, Håkan, Ida, Inez, Inga, Inge, Ingeborg, Ingegerd, Ingela,
    Ingemar, Inger, Ingmar, Ingrid, Ingvar, Irene, Irma, Isabel, Isabella, Isak, Ivan, Ivar, Jacob, Jakob, James,
    Jan, Jane, Jenny, Jens, Jesper, Joachim, Joakim, Joel, Johan, Johann, Johanna, Johannes, John, Jon, Jonas,
    Jonathan, Josef, Josefina, Joseph, Judith, Julia, Julie, Julius, Jöns, Jörgen, Kai, Kaj, Kajsa, Karen, Karin,
    Karl, Karolina, Karoline, Kasper, Katarina, Kenneth, Kent, Kerstin, Kim, Kirsten, Kjell, Klara, Klas, Klaus,
    Knut, Konrad, Krister, Kristian, Kristina, Kristoffer, Kurt, Lars, Laura, Leif, Lena, Lennart, Leo, Lilian,
    Lillian, Lily, Linda, Linnea, Lis, Lisa, Lisbeth, Liv, Lotta, Louis, Louise, Lovisa, Lucas, Ludvig, Lukas,
    Magdalena, Magnus, Maj, Maja, Majken, Malin, Marcus, Margareta, Margaretha, Margit, Margot, Mari, Maria,
    Marianne, Marie, Marit, Marius, Mark, Markus, Marta, Martha, Martin, Mary, Mathias, Mathilde, Matilda, Mats,
    Mattias, Max, Mia, Michael, Mikael, Mona, Monica, Monika, Märta, Måns, Mårten, Natanael, Niels, Niklas, Nils,
    Nina, Nora, Olaf, Olga, Oliver, Olivia, Olle, Olof, Olov, Oscar, Oskar, Ottilia, Otto, Ove, Patrick, Patrik,
    Paul, Paula, Peder, Pehr, Per, Peter, Petter, Philip, Pia, Pontus, Pär, Ragna, Ragnar, Ragnhild, Rasmus,
    Rebecca, Richard, Rickard, Rita, Robert, Roger, Roland, Rolf, Rosa, Rudolf, Rune, Rut, Ruth, Samuel, Sara,
    Sarah, Sebastian, Selma, Sigfrid, Signe, Sigrid, Sigurd, Sigvard, Simon, Siri, Siv, Sixten, Sofia, Sofie,
    Solveig, Sonja, Sophia, Sophie, Staffan, Stefan, Sten, Stig, Stina, Sture, Sune, Susanna, Susanne, Svante, Svea,
    Sven, Sylvia, Sören, Tage, Tekla, Teresia, Theodor, Therese, Thomas, Thor, Thora, Tobias, Tom, Tomas, Tommy,
    Tor, Torbjörn, Tore, Torgny, Torsten, Tove, Ture, Tyra, Ulf, Ulla, Ulrik, Ulrika, Uno, Valdemar, Valter, Vera,
    Verner, Victor, Victoria, Viggo, Viktor, Viktoria, Vilhelm, Vilhelmina, Viola, Viveca, Viveka, Walter, Werner,
    Wilhelm, Wilhelmina, William, Willy, Ylva, Yngve, Yvonne, Åke, Åsa, Örjan
  family: >-
    Abrahamsson, Ahlberg, Almqvist, Andersson, Arvidsson, Axelsson, Bengtsson, Berg, Berggren, Berglund, Bergman,
    Bergqvist, Bergström, Björk, Björklund, Blom, Blomberg, Blomqvist, Boström, Bäckström, Carlsson, Cederberg,
    Dahl, Dahlberg, Danielsson, Edlund, Ek, Ekberg, Ekdahl, Eklund, Ekman, Ekström, Eliasson, Engström, Eriksson,
    Falk, Forsberg, Fransson, Fredriksson, Gunnarsson, Gustafsson, Hagberg, Hallberg, Hansson, Hedberg, Hedlund,
    Hedman, Hellström, Henriksson, Holm, Holmberg, Holmgren, Hultman, Håkansson, Isaksson, Jakobsson, Jansson,
    Johansson, Jonsson, Jönsson, Karlsson, Larsson, Lind, Lindberg, Lindblad, Lindgren, Lindholm, Lindqvist,
    Lindström, Ljung, Lund, Lundberg, Lundgren, Lundin, Lundqvist, Löfgren, Magnusson, Malm, Mattsson, Molin,
    Månsson, Nilsson, Norberg, Nordin, Nordström, Norén, Nyberg, Nyström, Ohlin, Olofsson, Olsson, Palm, Persson,
    Pettersson, Rosén, Rydberg, Samuelsson, Sandberg, Sandström, Sjöberg, Sjögren, Stenberg, Strand, Ström,
    Sundberg, Sundin, Sundström, Svensson, Söderberg, Söderström, Viklund, Wahlström, Wallin, Westin, Wiklund,
    Wikström, Åberg, Åkesson, Åström, Öberg, Öhman
- usage: SE-saami
  given: >-
    Áilu, Ánte, Anta, Biera, Biret, Elle, Gáren, Inga, Ingor, Jovnna, Lásse, Máret, Márjá, Mihkkal, Niillas, Paulus,
    Pávlos, Ravna, Risten, Sunná
  family: >-
    Allas, Baer, Blind, Eira, Gaup, Heikka, Huuva, Idivuoma, Kuhmunen, Kuoljok, Labba, Marainen, Marakatt,
    Mikaelsson, Nutti, Omma, Partapuoli, Pirak, Pittja, Päiviö, Rimpi, Sarri, Sevä, Sikku, Simma, Skum, Spik, Stoor,
    Svonni, Tuorda, Unga, Utsi, Valkeapää, Vasara, Walkeapää, Åhrén
