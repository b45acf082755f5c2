- usage: IT
  given: >-
    Giuseppe, Giovanni, Antonio, Mario, Luigi, Francesco, Angelo, Vincenzo, Pietro, Salvatore, Carlo, Franco,
    Domenico, Bruno, Paolo, Michele, Giorgio, Aldo, Sergio, Luciano, Marco, Roberto, Alessandro, Andrea,
    Stefano, Massimo, Luca, Matteo, Lorenzo, Davide, Fabio, Claudio, Maurizio, Enrico, Alberto, Riccardo,
    Federico, Giacomo, Filippo, Gianni, Gian, Pier, Piero, Guido, Ugo, Enzo, Vito, Nicola, Raffaele, Gaetano,
    Gennaro, Pasquale, Cesare, Ettore, Emanuele, Vittorio, Umberto, Gianluca, Giancarlo, Pierluigi, Battista,
    Maria, Anna, Giuseppina, Rosa, Angela, Giovanna, Teresa, Lucia, Carmela, Francesca, Laura, Paola, Elena,
    Giulia, Chiara, Sara, Silvia, Federica, Valentina, Alessandra, Daniela, Patrizia, Roberta, Simona, Cristina,
    Grazia, Rita, Luisa, Carla, Franca, Antonella, Raffaella, Ilaria, Elisabetta, Margherita, Caterina
  family: >-
    Rossi, Russo, Ferrari, Esposito, Bianchi, Romano, Colombo, Ricci, Marino, Greco, Gallo, Conti, Mancini,
    Costa, Giordano, Rizzo, Lombardi, Moretti, Barbieri, Fontana, Santoro, Mariani, Rinaldi, Caruso, Ferrara,
    Galli, Martini, Leone, Longo, Gentile, Martinelli, Vitale, Lombardo, Serra, Coppola, Marchetti, Parisi,
    Villa, Conte, Ferraro, Ferri, Fabbri, Bianco, Marini, Grasso, Valentini, Messina, Sala, Gatti, Pellegrini,
    Palumbo, Sanna, Farina, Rizzi, Monti, Cattaneo, Morelli, Amato, Silvestri, Mazza, Testa, Grassi, Pellegrino,
    Carbone, Giuliani, Benedetti, Barone, Rossetti, Caputo, Montanari, Guerra, Palmieri, Bernardi, Fiore,
    Ferretti, Bellini, Basile, Riva, Donati, Piras, Vitali, Battaglia, Sartori, Neri, Costantini, Milani,
    Pagano, Ruggiero, Sorrentino, Orlando, Negri, Marchese
