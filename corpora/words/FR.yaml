- usage: FR
  given: >-
    Jean, Pierre, Michel, André, Philippe, René, Louis, Alain, Jacques, Bernard, Marcel, Daniel, Roger, Paul,
    Claude, Henri, Georges, Christian, François, Gérard, Maurice, Patrick, Nicolas, Christophe, Joseph,
    Frédéric, Éric, Julien, Stéphane, Pascal, Sébastien, Laurent, Thierry, Olivier, Antoine, Guillaume, Charles,
    Alexandre, Didier, Yves, Bruno, Gilles, Serge, Dominique, Denis, Marc, Luc, Xavier, Étienne, Émile, Eugène,
    Gaston, Benoît, Hervé, Jérôme, Arnaud, Mathieu, Thibault, Rémi, Yann, Loïc, Hugues, Armand, Édouard,
    Jean-Pierre, Jean-Claude, Jean-Luc, Jean-François, Jean-Marie, Marie, Jeanne, Françoise, Monique, Catherine,
    Nathalie, Isabelle, Sylvie, Anne, Jacqueline, Martine, Madeleine, Suzanne, Hélène, Christine, Marguerite,
    Nicole, Denise, Louise, Valérie, Sophie, Sandrine, Stéphanie, Céline, Véronique, Chantal, Brigitte, Aurélie,
    Émilie, Camille, Claire, Cécile, Colette, Odile, Geneviève, Élisabeth, Laure, Florence, Agnès, Béatrice,
    Mireille, Delphine, Virginie
  family: >-
    Martin, Bernard, Dubois, Petit, Durand, Leroy, Moreau, Lefebvre, Lefèvre, Roux, Fournier, Girard, Bonnet,
    Dupont, Lambert, Fontaine, Rousseau, Muller, Faure, Mercier, Blanc, Guérin, Boyer, Garnier, Chevalier,
    Legrand, Gauthier, Perrin, Robin, Morin, Roussel, Masson, Marchand, Duval, Dumont, Lemaire, Meyer, Dufour,
    Meunier, Brun, Blanchard, Giraud, Joly, Rivière, Brunet, Gaillard, Barbier, Roche, Roy, Schmitt, Colin,
    Vidal, Caron, Picard, Fabre, Aubert, Lemoine, Renaud, Dumas, Lacroix, Bourgeois, Leclerc, Leclercq, Lecomte,
    Dupuy, Guillot, Hubert, Berger, Carpentier, Moulin, Deschamps, Huet, Vasseur, Boucher, Fleury, Royer, Klein,
    Jacquet, Poirier, Marty, Aubry, Guyot, Carré, Renault, Charpentier, Ménard, Maillard, Baron, Bertin, Bailly,
    Schneider, Collet, Léger, Bouvier, Prévost, Millet, Perrot, Cousin, Breton, Besson, Langlois, Pelletier,
    Lévêque, Perrier, Leblanc, Barré, Lebrun, Marchal, Mallet, Hamon, Boulanger, Monnier, Michaud, Guichard,
    Poulain, Tessier, Chauvin, Delaunay, Morel, Lacombe, Duchesne
