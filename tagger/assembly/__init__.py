"""From labelled words to a heading. Nothing here learns or guesses."""
