- usage: CZ
  given: >-
    Adam, Aleš, Alois, Antonín, Bedřich, Bohumil, Bohuslav, Čeněk, Dalibor, Daniel, David, Emil, Filip,
    František, Hynek, Ivan, Jakub, Jan, Jaromír, Jaroslav, Jindřich, Jiří, Josef, Karel, Ladislav, Libor,
    Lubomír, Luboš, Luděk, Ludvík, Lukáš, Marek, Martin, Matěj, Michal, Milan, Miloslav, Miloš, Miroslav,
    Oldřich, Ondřej, Otakar, Pavel, Petr, Přemysl, Radek, Radim, Roman, Rudolf, Stanislav, Štěpán, Tomáš,
    Václav, Vilém, Vít, Vítězslav, Vladimír, Vlastimil, Vojtěch, Zbyněk, Zdeněk, Alena, Anežka, Anna, Barbora,
    Blanka, Božena, Dagmar, Dana, Eliška, Eva, Hana, Helena, Irena, Ivana, Jana, Jarmila, Jaroslava, Jiřina,
    Jitka, Kateřina, Klára, Lenka, Libuše, Lucie, Ludmila, Marie, Markéta, Martina, Milada, Olga, Pavla,
    Petra, Růžena, Šárka, Tereza, Věra, Veronika, Vlasta, Zdeňka, Zuzana
  family: >-
    Novák, Nováková, Svoboda, Svobodová, Novotný, Novotná, Dvořák, Dvořáková, Černý, Černá, Procházka,
    Procházková, Kučera, Kučerová, Veselý, Veselá, Horák, Horáková, Němec, Pokorný, Pokorná, Pospíšil, Hájek,
    Jelínek, Král, Růžička, Beneš, Benešová, Fiala, Sedláček, Doležal, Zeman, Kolář, Navrátil, Čermák, Urban,
    Vaněk, Blažek, Kříž, Kovář, Kratochvíl, Bartoš, Vlček, Polák, Musil, Kopecký, Šimek, Konečný, Malý, Holub,
    Štěpánek, Kadlec, Staněk, Dostál, Soukup, Šťastný, Mareš, Moravec, Sýkora, Tichý, Valenta, Vávra,
    Matoušek, Bláha, Říha, Ševčík, Bureš, Hrubý, Mašek, Dušek, Pavlík, Havlíček, Janda, Hruška, Mach, Liška,
    Beran, Vítek, Kříženecký, Krejčí, Janů, Toman, Nečas, Straka, Tůma, Vacek, Šmíd
