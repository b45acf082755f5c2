- usage: PL
  given: >-
    Adam, Aleksander, Andrzej, Antoni, Artur, Bartłomiej, Bartosz, Bogdan, Bogusław, Bolesław, Bronisław,
    Czesław, Dariusz, Edward, Franciszek, Grzegorz, Henryk, Ignacy, Ireneusz, Jacek, Jakub, Jan, Janusz,
    Jarosław, Jerzy, Józef, Kamil, Karol, Kazimierz, Krzysztof, Lech, Leszek, Łukasz, Maciej, Marcin, Marek,
    Marian, Mariusz, Mateusz, Michał, Mieczysław, Mikołaj, Mirosław, Paweł, Piotr, Przemysław, Radosław,
    Rafał, Roman, Ryszard, Sławomir, Stanisław, Stefan, Szymon, Tadeusz, Tomasz, Wacław, Waldemar, Wiesław,
    Witold, Władysław, Włodzimierz, Wojciech, Zbigniew, Zdzisław, Zygmunt, Agata, Agnieszka, Aleksandra,
    Alicja, Anna, Barbara, Beata, Bożena, Danuta, Dorota, Elżbieta, Ewa, Grażyna, Halina, Hanna, Irena, Iwona,
    Jadwiga, Janina, Joanna, Jolanta, Justyna, Katarzyna, Krystyna, Magdalena, Małgorzata, Maria, Marta,
    Monika, Teresa, Urszula, Wanda, Zofia
  family: >-
    Nowak, Kowalski, Kowalska, Wiśniewski, Wiśniewska, Wójcik, Kowalczyk, Kamiński, Kamińska, Lewandowski,
    Lewandowska, Zieliński, Zielińska, Szymański, Szymańska, Woźniak, Dąbrowski, Dąbrowska, Kozłowski,
    Jankowski, Mazur, Wojciechowski, Kwiatkowski, Krawczyk, Kaczmarek, Piotrowski, Grabowski, Zając,
    Pawłowski, Michalski, Król, Wieczorek, Jabłoński, Wróbel, Nowakowski, Majewski, Olszewski, Stępień,
    Malinowski, Jaworski, Adamczyk, Dudek, Nowicki, Pawlak, Górski, Witkowski, Walczak, Sikora, Baran,
    Rutkowski, Michalak, Szewczyk, Ostrowski, Tomaszewski, Pietrzak, Duda, Zalewski, Wróblewski, Jasiński,
    Marciniak, Bąk, Zawadzki, Sadowski, Jakubowski, Wilk, Chmielewski, Włodarczyk, Borkowski, Sokołowski,
    Szczepański, Sawicki, Lis, Kucharski, Kubiak, Mazurek, Kołodziej, Sobczak, Kaźmierczak, Krupa, Gajewski,
    Mróz, Markiewicz, Wasilewski, Urban, Kozak, Kania, Kaczmarczyk, Czarnecki, Stankiewicz
