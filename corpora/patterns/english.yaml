# English is also the language of the titles that catalogues give to people of other countries.
- usages: GB-english, US, GB-english, US, CA-english, IE-english
  share: 4
  abroad: 2
  words:
    forename: >-
      Adrian, Aelfric, Agnes, Alaric, Albert, Alexander, Alexius, Alfonso, Alfred, Andrew, Anne, Anselm, Anthony,
      Arnulf, Augustus, Baldwin, Basil, Benedict, Bernard, Boniface, Casimir, Catherine, Charles, Charles, Christian,
      Clare, Clement, Conrad, Constantine, Cyrus, Darius, David, Edgar, Edmund, Edward, Eleanor, Elizabeth, Eric,
      Ethelred, Eugenius, Ferdinand, Francis, Frederick, Geoffrey, George, Gerald, Gervase, Gilbert, Gregory, Gustavus,
      Harold, Henry, Hilary, Honorius, Hugh, Innocent, Isaac, Isabella, Isidore, Ivan, James, Joan, John, Joseph,
      Leo, Leo, Leopold, Louis, Margaret, Mark, Martin, Mary, Matilda, Matthew, Maximilian, Michael, Nicholas, Odo,
      Olaf, Otto, Paul, Peter, Philip, Pius, Pius, Ralph, Rameses, Raymond, Richard, Robert, Roger, Rudolf,
      Sigismund, Simon, Sixtus, Stephen, Theodore, Thomas, Urban, Victor, Walter, William
    regnal: Alfonso, Benedict, Charles, Christian, Clement, Constantine, Gregory, Innocent, Leo, Louis, Philip, Pius
    generation: II, II, III, III, IV
    ancient: >-
      Agathon, Alcaeus, Ammonius, Anaxagoras, Antiochus, Apollodorus, Archelaus, Aristo, Artemidorus, Asclepiades,
      Athanasius, Callimachus, Chares, Cleanthes, Crates, Cyril, Demetrius, Dio, Diodotus, Dionysius, Ephorus,
      Epiphanius, Euphorion, Eusebius, Evagrius, Heraclides, Hermias, Hippolytus, Ion, Irenaeus, Isidorus, Marcellus,
      Maximus, Melissus, Methodius, Metrodorus, Nicander, Nicolaus, Palladius, Paulinus, Philo, Polemon, Proclus,
      Sopater, Stephanus, Theodotus, Theophilus, Timaeus, Timotheus, Xenophanes, Zenobius, Zosimus
    man: Albert, Alfred, Arthur, Charles, Edward, Frank, George, Henry, Hugh, James, John, Robert, Thomas, William
    letter: B, C, D, E, G, H, K, L, M, N, P, Q, R, S, T, X, X, X, X, X, X, X, X, X, X, Z
    bare-initial: A, B, C, D, E, F, G, H, J, K, L, M, N, P, R, S, T, W
    degree-like: B.A., B.S., J.D., J.P., K.C., M.A., M.C., M.D., M.P., M.S., R.N., S.J.
    titlelike: >-
      Abbot, Baron, Bishop, Cardinal, Count, Dame, Deacon, Dean, Duke, Earl, Judge, King, Lord, Major, Marquess,
      Marquis, Pastor, Pope, Prince, Prophet, Queen, Rabbi, Saint, Sultan, Black, Elder, Good, Monk, Wise, Younger
    titlelike-forename: Earl, Earl, Earl, Dean, Duke, King, Major, Bishop
    monarch: >-
      King, King, King, King, Queen, Queen, Emperor, Emperor, Empress, Tsar, Prince, Princess, Caliph, Pharaoh,
      Crown Prince
    pope: Pope, Pope, Pope, pope, Antipope
    sovereign: Duke, Duke, Grand Duke, Grand Duchess, Archduke, Count, Elector, Margrave, Landgrave
    saint: Saint, Saint, Saint, Saint, Blessed
    short-saint: St., St., St
    prelate: Bishop, Bishop, Archbishop, Patriarch, Abbot, Abbess, Metropolitan
    vocation: Father, Mother, Brother, Sister, Friar, Swami, Rabbi
    peer: Earl, Earl, Earl, Duke, Duke, Duchess, Countess, Marquess, Marquis, Marchioness, earl, duke
    lord: Lord, Lord, Lady, Viscount, Viscount, Baron, Baron, Baroness, Viscountess, baron, viscount
    noble: Lady, Lord, Baron, Baroness, Count, Countess
    knight: Sir, Sir, Sir, Sir, Dame
    address: Dr., Mrs., Mr., Miss, Madame, Captain, Professor, Colonel
    married: Mrs.
    relation: consort, consort, wife, son, daughter, mother
    honour: The Hon., The Rt. Hon., The Most Honourable, The Rev., The Rt. Rev., The Very Reverend, The Ven., The Revd Dr
    degree: Esq., Esq, MD, PhD
    elder: the Elder, the Younger, the elder, the younger
    junior: Jr., Jr, Sr.
    of: of
    from: of
    link: of
    of-the: of the
    and: and
    ordinal: 1st, 2nd, 2d, 3rd, 3d, 4th, 5th, 6th, 7th, 8th, 9th, 10th, 11th, 14th, 17th, 23rd
    byname: >-
      the Great, the Great, the Elder, the Elder, the Younger, the Younger, the Bold, the Confessor, the Conqueror,
      the Deacon, the Fair, the Good, the Grammarian, the Hermit, the Martyr, the Monk, the Pious, the Wise, the Cynic,
      the Areopagite, the Syrian, the Persian, the Theologian, the Apostle, the Evangelist, the Lame, the Black,
      the Navigator, the Rhymer, the Sophist, the Tactician
    cognomen: >-
      Diaconus, Grammaticus, Monachus, Presbyter, Rhetor, Scholasticus, Sophista, Ephesius, Alexandrinus,
      Antiochenus, Byzantius, Rhodius, Milesius, Cyrenaeus, Tyrius, Emesenus, Carthaginiensis, Hispalensis,
      Turonensis, Cantuariensis, Lugdunensis, Nicomediensis, Halicarnassensis
    house: Comnenus, Lascaris, Soter, Epiphanes, Vasa, Sobieski, Augustus, Barbarossa
    place: >-
      Albemarle, Arundel, Bath, Bedford, Carlisle, Derby, Dorset, Essex, Exeter, Leicester, Lincoln, Montrose,
      Newcastle, Northumberland, Pembroke, Richmond, Rutland, St. Albans, Suffolk, Warwick, Westmorland, York
    town: >-
      Abdera, Alexandria, Amasea, Antioch, Apamea, Arles, Athens, Auxerre, Byzantium, Caesarea, Canterbury, Carthage,
      Chalcis, Chartres, Chios, Cnidus, Constantinople, Corinth, Cos, Crete, Cyrene, Cyzicus, Damascus, Durham, Edessa,
      Ely, Emesa, Halicarnassus, Heraclea, Jerusalem, Laodicea, Lesbos, Malmesbury, Megara, Milan, Mytilene, Padua,
      Pergamum, Poitiers, Rome, Saint Victor, Salisbury, Samos, Sardis, Seville, Siena, Syracuse, Tarsus, Thebes,
      Tours, Tyre, St. Albans, Bury St. Edmunds
    place-opener: Mount, Mount, Saint, Saint, St., San, Santa, Great, North, East, Castle, Monte, New, Little
    patron: Albans, Athos, Cassino, Denis, Gall, Germans, Helens, Omer, Sinai, Thierry, Vincent, Witham, Acre
    preposition: de
    realm: >-
      Aragon, Armenia, Assyria, Austria, Bavaria, Bohemia, Brandenburg, Brazil, Burgundy, Castile, Denmark, Egypt,
      England, Ethiopia, France, Great Britain, Great Britain, Greece, Hesse-Darmstadt, Hungary, Japan, Jordan,
      Macedonia, Morocco, Naples, Navarre, Normandy, Norway, Persia, Poland, Portugal, Prussia, Rome, Russia,
      Saxe-Weimar, Savoy, Saxony, Scotland, Scots, Siam, Sicily, Spain, Sweden, Wales
    second-realm: Ireland, Leon, Lithuania, Norway, Sicily, Syria
    people: Franks, French, Belgians, East, West, Lombards, Netherlands, Romans, Turks, Two Sicilies, Visigoths
  patterns:
    - [forename second-forename? from town, "forename second-forename?, from town", 25]
    - [forename from town, "forename, from town", 25]
    - [forename from place-opener patron, "forename, from place-opener patron", 15]
    - [given family from town, "family, given, from town", 12]
    - [forename prelate of town, "forename, prelate of town", 5]
    - ["given middle? family, ordinal lord place preposition town", "", 5]
    - ["monarch forename second-forename?, sovereign of place", "", 8]
    # After a word that is no forename, a letter is an initial, as indexes write it.
    - [rare-family bare-initial, "", 40]
    - [ancient from town, "ancient, from town", 25]
    - [ancient byname, "ancient, byname", 10]
    - [ancient cognomen, "", 15]
    - ["", "ancient, cognomen", 5]
    - ["forename byname, from town", "forename, byname, from town", 5]
    - [short-saint forename from town, "", 10]
    - [short-saint forename byname, "", 4]
    - [saint forename of-the people, "forename, of-the people, saint", 3]
    - [given middle? family degree, "", 20]
    # Before a name, the letters of a degree are initials.
    - [degree-like middle? family, "", 20]
    - [degree-like middle family, "", 20]
    - [honour given middle? family, "", 15]
    - ["given initial? family junior, degree", "", 10]
    - [prelate forename of town, "forename, prelate of town", 6]
    - ["", "forename numeral?, monarch of-the people", 10]
    - ["", "forename, monarch, relation of second-forename numeral", 4]

# English catalogues also give their own terms to the people of other countries.
- usages: DE, DE, NL, NL, NL, FR, FR, IT, BE, SE-swedish, DK
  share: 6
  words:
    elder: the Elder, the Younger, the elder, the younger
    generation: II, II, III, IV
    middle: Anton, Carl, Jan, Louis
  patterns:
    - [given middle? family elder, "", 40]

# Mrs. before a foreign name still shows an English source, and so perhaps a husband's forename.
- usages: US, GB-english
  words:
    married: Mrs.
    given: Aldo, Anders, Emil, Franz, Gaston, Gustav, Hans, Jacques, Karl, Luigi, Moritz, Otto, Pieter, Sven, Wilhelm
    family: >-
      Albrecht, Bergmann, Bianchi, Brandt, Dufour, Ekberg, Fournier, Haas, Hoekstra, Kessler, Lindqvist, Marchetti,
      Moreau, Neuhaus, Reinhardt, Schreiber, Vermeer, Ziegler
  patterns:
    - [married given family, "", 200]
