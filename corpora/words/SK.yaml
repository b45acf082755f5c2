- usage: SK
  given: >-
    Andrej, Anton, Branislav, Cyril, Dominik, Dušan, Emil, František, Gustáv, Igor, Imrich, Ivan, Ján, Janko,
    Jozef, Juraj, Kamil, Karol, Koloman, Ladislav, Ľubomír, Ľuboš, Ľudovít, Lukáš, Marek, Marián, Maroš,
    Martin, Matej, Matúš, Michal, Mikuláš, Milan, Miroslav, Ondrej, Patrik, Pavol, Peter, Radovan, Rastislav,
    Róbert, Rudolf, Samuel, Slavomír, Stanislav, Svetozár, Štefan, Tibor, Tomáš, Viliam, Vladimír, Vojtech,
    Alžbeta, Anna, Božena, Darina, Dominika, Elena, Emília, Eva, Iveta, Jana, Katarína, Ľubica, Lucia,
    Ľudmila, Magdaléna, Margita, Mária, Marta, Martina, Monika, Oľga, Silvia, Soňa, Terézia, Veronika, Viera,
    Zuzana, Žofia
  family: >-
    Horváth, Horváthová, Kováč, Kováčová, Varga, Vargová, Tóth, Tóthová, Nagy, Baláž, Balážová, Szabó, Molnár,
    Molnárová, Balog, Lukáč, Lukáčová, Novák, Kováčik, Polák, Gajdoš, Kollár, Kollárová, Hudák, Hudáková,
    Oravec, Marček, Šimko, Urban, Pavlík, Mráz, Sloboda, Švec, Kráľ, Benko, Bielik, Hruška, Mikuš, Krajčí,
    Ďurica, Sýkora, Michalík, Kučera, Hudec, Vlček, Matejka, Kočiš, Takáč, Liška, Lacko, Bednár, Blaško,
    Chovanec, Kmeť, Ondruš, Štefánik, Valach, Záborský, Jesenský, Ursíny, Slivka, Kubiš, Rybár, Mišík, Holub,
    Hlinka, Vrábeľ, Škultéty
