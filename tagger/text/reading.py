"""Reading a string as people write names."""

import re

from tagger.errors import InvalidNameError
from tagger.text.name import Aside, Name
from tagger.text.tokens import Token, split_word, tokenize

MOST_CHARACTERS = 1000
MOST_WORDS = 64
_ASIDE = re.compile(r"(?P<bracketed>\([^()]+\))|(?P<nickname>(?<!\S)'\w+'(?!\S))")


def read_name(text: str) -> Name:
    """Raises `InvalidNameError` for a string that cannot be a name."""
    if len(text) > MOST_CHARACTERS or len(text.split()) > MOST_WORDS:
        raise InvalidNameError("the name is too long")
    asides = [Aside(Token(m[0], m.start(), m.end()), m.lastgroup or "") for m in _ASIDE.finditer(text)]
    words = tokenize(_ASIDE.sub(lambda found: " " * len(found[0]), text))
    if not any(c.isalpha() for word in words for c in word.text):
        raise InvalidNameError("the name has no letters")
    return Name(text, tuple(words), tuple(asides))


def is_plain(word: str) -> bool:
    """Whether `read_name` is sure to take this run of non-spaces as one word, just as it stands."""
    return word.isalpha() and not word.isupper() and len(list(split_word(word))) == 1
