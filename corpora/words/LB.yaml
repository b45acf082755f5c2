- usage: LB
  given: >-
    Antoine, Assaad, Bassam, Boutros, Camille, Charbel, Elias, Elie, Emile, Fadi, Fouad, Georges, Ghassan, Habib,
    Hanna, Imad, Issam, Jad, Jean, Joseph, Kamal, Marwan, Maroun, Michel, Nabil, Nadim, Naji, Nicolas, Pierre,
    Rabih, Rafic, Rami, Riad, Sami, Samir, Tanios, Toufic, Wadih, Walid, Wissam, Youssef, Ziad, Carla, Dalal, Ghada,
    Hala, Hoda, Joumana, Lamia, Maha, May, Maya, Mona, Nada, Nadine, Najwa, Nayla, Rana, Rima, Rita, Samia, Zeina
  family: >-
    Khoury, Haddad, Aoun, Assaf, Attieh, Ayoub, Azar, Baydoun, Bazzi, Bitar, Boustani, Chahine, Chamoun, Chehab,
    Daher, Douaihy, Eid, Fakhoury, Farhat, Fawaz, Feghali, Frangieh, Geagea, Ghanem, Hajj, Hamadeh, Harb, Hayek,
    Helou, Hobeika, Itani, Jaber, Kanaan, Karam, Kassab, Khalifeh, Maalouf, Makhlouf, Matar, Mouawad, Moukarzel,
    Nahas, Najjar, Nassar, Obeid, Rahme, Rizk, Saab, Saad, Saade, Sabbagh, Salameh, Saliba, Sarkis, Sayegh, Sfeir,
    Sleiman, Tabet, Traboulsi, Wehbe, Yazbeck, Zgheib
