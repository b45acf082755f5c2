- usage: BE
  given: >-
    Koen, Bart, Wim, Luc, Marc, Dirk, Jozef, Geert, Stijn, Wouter, Filip, Kris, Lieven, Pieter, Jef, Guido,
    Herman, Hugo, Johan, Ludo, Raf, Stefaan, Tom, Ward, Walter, Jean, Philippe, Thierry, Benoît, Michel,
    Baudouin, Didier, Étienne, Fernand, Maurice, Olivier, Pascal, Vincent, Xavier, Yves, Els, Griet, Lieve,
    Hilde, Katrien, Veerle, An, Annelies, Greet, Leen, Nele, Sofie, Tine, Godelieve, Martine, Nathalie,
    Françoise, Cécile, Véronique, Bernadette
  family: >-
    Peeters, Janssens, Maes, Jacobs, Mertens, Willems, Claes, Goossens, Wouters, Smet, Vermeulen, Pauwels,
    Hermans, Aerts, Michiels, Martens, Desmet, Claeys, Hendrickx, Stevens, Segers, Coppens, Verhaegen,
    Verstraete, Lemmens, Wauters, Cools, Smets, Declercq, Devos, Lambrechts, Baert, Bogaert, Vandenberghe,
    Vandamme, Vandenbussche, Verbeke, Vercammen, Vermeersch, Thys, Dubois, Lambert, Dupont, Leclercq, Lejeune,
    Renard, Simon, Dumont, Collard, Delvaux, Gilson, Lemaire, Piron, Wéry, Thiry, Bodart, Servais, Gillet,
    Remacle, Hubert
