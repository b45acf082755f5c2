- usage: CA-french
  given: >-
    Alain, André, Benoît, Carole, Chantal, Claude, Denis, Diane, Francine, François, Gaétan, Geneviève, Ghislain,
    Gilles, Ginette, Guy, Guylaine, Hélène, Huguette, Jacques, Jean-Guy, Jocelyn, Jocelyne, Johanne, Josée, Line,
    Lise, Louise, Luc, Lucie, Manon, Marc-André, Marcel, Marie-Ève, Mathieu, Maude, Michel, Micheline, Monique,
    Nathalie, Normand, Pierre, Pierrette, Réal, Réjean, Rolland, Serge, Suzanne, Sylvain, Sylvie, Yves, Yvon
  family: >-
    Arsenault, Beaudoin, Beaulieu, Bédard, Bélanger, Bergeron, Boisvert, Bouchard, Boucher, Caron, Charbonneau,
    Cloutier, Côté, Desjardins, Dubé, Dufresne, Fortin, Fournier, Gagné, Gagnon, Gauthier, Gendron, Girard,
    Gosselin, Grenier, Hébert, Lachance, Laflamme, Landry, Langlois, Lapointe, Lavoie, Leblanc, Lemieux, Lessard,
    Lévesque, Ménard, Michaud, Morin, Nadeau, Ouellet, Paquette, Paradis, Pelletier, Poirier, Poulin, Roy, Savard,
    Simard, St-Pierre, Thériault, Thibault, Tremblay, Turcotte, Vaillancourt
- usage: CA-native
  given: >-
    Annie, Elisapee, Jamasie, Joanasie, Johnniebo, Josephie, Kananginak, Kenojuak, Levi, Lukasi, Markoosie, Meeka,
    Minnie, Mosesie, Napachie, Ovilu, Pauloosie, Pitaloosie, Pitseolak, Pudlo, Saali, Seepee, Simeonie, Taamusi,
    Zacharias, Zebedee
  family: >-
    Ahenakew, Amagoalik, Arnaquq, Ashevak, Ashoona, Assiniwi, Cardinal, Clutesi, Cuthand, Gros-Louis, Ipellie,
    Ittinuar, Kakegamic, Kakfwi, Kunuk, Kusugak, Meekis, Nahbixie, Nappaaluk, Nungak, Okalik, Okpik, Pootoogook,
    Qumaq, Sioui, Tagoona, Tookoome, Tootoosis, Wagamese, Wuttunee
