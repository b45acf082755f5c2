# What running text attaches to a name. The spaCy component reads this.

# The ending is cut at its apostrophe, so the s of "Hopkins'" stays.
possessives: "'s, ’s, s', s’"
