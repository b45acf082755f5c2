- usage: DE
  given: >-
    Hans, Peter, Wolfgang, Klaus, Jürgen, Günter, Michael, Thomas, Andreas, Stefan, Uwe, Dieter, Horst, Helmut,
    Manfred, Gerhard, Werner, Heinz, Karl, Bernd, Frank, Rainer, Joachim, Ulrich, Matthias, Christian, Martin,
    Jörg, Jens, Dirk, Ralf, Volker, Holger, Norbert, Reinhard, Friedrich, Wilhelm, Heinrich, Johann, Johannes,
    Georg, Ludwig, Otto, Ernst, Hermann, Kurt, Rudolf, Walter, Franz, Josef, Fritz, August, Albrecht, Eberhard,
    Gottfried, Christoph, Sebastian, Tobias, Florian, Markus, Lukas, Maximilian, Philipp, Torsten, Sven, Axel,
    Lothar, Ursula, Monika, Petra, Sabine, Renate, Helga, Karin, Brigitte, Ingrid, Erika, Gisela, Susanne,
    Gabriele, Birgit, Christa, Elke, Heike, Ute, Anja, Katrin, Kerstin, Claudia, Stefanie, Katharina, Elisabeth,
    Anna, Maria, Barbara, Hildegard, Gertrud, Ilse, Inge, Ulrike, Dorothea, Annette, Bettina, Silke, Julia,
    Johanna, Luise, Charlotte, Margarete
  family: >-
    Müller, Schmidt, Schneider, Fischer, Weber, Meyer, Wagner, Becker, Schulz, Hoffmann, Schäfer, Koch, Bauer,
    Richter, Klein, Wolf, Schröder, Neumann, Schwarz, Zimmermann, Braun, Krüger, Hofmann, Hartmann, Lange,
    Schmitt, Schmitz, Krause, Meier, Lehmann, Schmid, Schulze, Maier, Köhler, Herrmann, König, Mayer, Huber,
    Kaiser, Fuchs, Peters, Lang, Scholz, Möller, Weiß, Jung, Hahn, Schubert, Vogel, Keller, Berger, Winkler,
    Roth, Beck, Lorenz, Baumann, Franke, Schuster, Böhm, Winter, Kraus, Schumacher, Krämer, Vogt, Stein, Jäger,
    Sommer, Groß, Seidel, Brandt, Haas, Schreiber, Graf, Schulte, Dietrich, Ziegler, Kuhn, Kühn, Pohl, Engel,
    Horn, Busch, Bergmann, Voigt, Sauer, Wolff, Pfeiffer, Herzog, Ritter, Fürst, Lindner, Kern, Ebert, Böttcher,
    Nowak, Hübner, Kramer, Riedel, Marx, Thiel
