- usage: GR
  given: >-
    Alexandros, Alexis, Anastasios, Andreas, Angelos, Antonios, Antonis, Apostolos, Aristotelis, Athanasios,
    Charalambos, Christos, Dimitrios, Dimitris, Dionysios, Efstathios, Eleftherios, Emmanouil, Evangelos,
    Fotis, Georgios, Giorgos, Gerasimos, Giannis, Grigoris, Ilias, Ioannis, Konstantinos, Kostas, Kyriakos,
    Lambros, Lefteris, Leonidas, Manolis, Michail, Michalis, Nikolaos, Nikos, Odysseas, Panagiotis, Pantelis,
    Pavlos, Petros, Sotiris, Spyridon, Spyros, Stavros, Stefanos, Stelios, Stylianos, Takis, Thanasis,
    Theodoros, Vangelis, Vasileios, Vasilis, Yannis, Yorgos, Aikaterini, Alexandra, Anastasia, Angeliki, Anna,
    Athina, Chrysoula, Despina, Dimitra, Eirini, Eleftheria, Eleni, Evangelia, Fotini, Georgia, Ioanna,
    Kalliopi, Katerina, Konstantina, Kyriaki, Maria, Niki, Panagiota, Paraskevi, Sofia, Stavroula, Theodora,
    Vasiliki, Zoi, Iōannēs, Geōrgios, Dēmētrios, Kōnstantinos, Kōstas, Panagiōtēs, Giannēs, Elenē, Αλέξανδρος,
    Ανδρέας, Αντώνης, Αθανάσιος, Βασίλης, Γεώργιος, Γιώργος, Γιάννης, Δημήτρης, Δημήτριος, Ιωάννης,
    Κωνσταντίνος, Κώστας, Μιχάλης, Νικόλαος, Νίκος, Παναγιώτης, Πέτρος, Σπύρος, Σταύρος, Χρήστος, Αγγελική,
    Άννα, Βασιλική, Γεωργία, Δήμητρα, Ειρήνη, Ελένη, Ιωάννα, Κατερίνα, Μαρία, Σοφία
  family: >-
    Papadopoulos, Papadopoulou, Papadakis, Papadaki, Pappas, Pappa, Papageorgiou, Papanikolaou, Papadimitriou,
    Papaioannou, Papakonstantinou, Papathanasiou, Georgiou, Nikolaou, Dimitriou, Ioannou, Vasileiou,
    Oikonomou, Konstantinou, Antoniou, Athanasiou, Alexiou, Christodoulou, Anagnostou, Karagiannis,
    Karagianni, Vlachos, Vlachou, Makris, Makri, Angelopoulos, Antonopoulos, Dimopoulos, Giannopoulos,
    Nikolopoulos, Panagiotopoulos, Konstantinidis, Georgiadis, Georgiadou, Ioannidis, Ioannidou, Nikolaidis,
    Dimitriadis, Michailidis, Pavlidis, Sidiropoulos, Triantafyllou, Theodorou, Stavrou, Samaras, Galanis,
    Katsaros, Lambropoulos, Mavridis, Raptis, Sarris, Zervas, Douka, Kontos, Kyriakidis, Manolakis,
    Stamatakis, Fotiadis, Chatzis, Mylonas, Rigas, Tsakiris, Vamvakas, Xenakis, Παπαδόπουλος, Παπαδοπούλου,
    Παπαδάκης, Παππάς, Παπαγεωργίου, Παπανικολάου, Γεωργίου, Νικολάου, Δημητρίου, Οικονόμου, Βασιλείου,
    Καραγιάννης, Βλάχος, Μακρής, Αγγελόπουλος, Κωνσταντινίδης, Γεωργιάδης, Ιωαννίδης, Ιωαννίδου, Σαμαράς,
    Γαλάνης, Μυλωνάς
