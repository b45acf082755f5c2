- usage: ZA
  given: >-
    Andile, Andries, Annelie, Ayanda, Bongani, Busisiwe, Christiaan, Cornelis, Danie, Dineo, Elmarie, Francois,
    Frederik, Gerhardus, Gert, Hannes, Hendrik, Hester, Ilse, Jabulani, Jaco, Jacobus, Johannes, Kagiso, Karabo,
    Kobus, Lebogang, Lerato, Lindiwe, Lungile, Mandla, Marietjie, Marthinus, Mpho, Mthunzi, Naledi, Nkosinathi,
    Nokuthula, Nomsa, Nomvula, Nonhlanhla, Ntombi, Palesa, Petrus, Pieter, Refilwe, Retha, Riaan, Sarel, Schalk,
    Sibongile, Sibusiso, Sipho, Siyabonga, Stephanus, Tebogo, Thabo, Thandeka, Thandiwe, Themba, Thinus, Thulani,
    Tshepo, Tshilidzi, Tumelo, Vusi, Willem, Xolani, Zanele, Zodwa, Zolani
  family: >-
    Baloyi, Barnard, Bezuidenhout, Booysen, Botha, Buthelezi, Cele, Chauke, Cloete, Coetzee, Cronje, Dlamini,
    Erasmus, Ferreira, Fourie, Govender, Grobler, Gumede, Heerden, Jordaan, Joubert, Khoza, Khumalo, Kruger,
    Labuschagne, Lombard, Louw, Mabaso, Mahlangu, Malan, Maluleke, Marais, Mbatha, Merwe, Mkhize, Modise, Mofokeng,
    Mokoena, Molefe, Moloi, Moodley, Motaung, Mthembu, Mudau, Naidoo, Ndlovu, Nel, Ngcobo, Ngubane, Niekerk, Nkosi,
    Ntuli, Nxumalo, Olivier, Oosthuizen, Pienaar, Pillay, Plessis, Potgieter, Preez, Pretorius, Radebe, Rensburg,
    Rooyen, Roux, Shabalala, Sithole, Smit, Snyman, Steyn, Strydom, Swanepoel, Swart, Theron, Toit, Venter, Viljoen,
    Villiers, Visser, Vuuren, Westhuizen, Wyk, Zulu, Zwane, Zyl
