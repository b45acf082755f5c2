# CSL keeps a non-dropping particle when it cites the surname alone: "Van Gogh", but "Beethoven".
# Every particle is non-dropping under these usages.
non_dropping_usages: NL, BE
# These are Dutch, whichever usage was guessed for the name.
non_dropping_particles: van de, van den, van der, van het, van 't, vande, vanden, vander, op de, op den, in 't, te, ten, ter, 't
