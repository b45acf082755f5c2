"""Telling quotation marks from apostrophes."""

import re
import unicodedata
from collections.abc import Iterator

from tagger.text.vocabulary import key, listed

_DOUBLE = re.compile(r"""(?<!\w)(?:["“”„«»「『]|'')[^"“”„«»「」『』]{1,200}?(?:["“”«»」』]|'')(?!\w)""")
_SINGLE = re.compile(r"(?<![^ ,(\[])['‘‚‹](\w(?:(?! ['‘]).){0,200}?)['’‘›](?=[ ,;.)\]]|$)")
# A macron or a dot below shows a romanisation, whose apostrophes are letters.
_ROMANISED = re.compile("[\u0304\u0323]")


def find_quotations(text: str) -> Iterator[tuple[int, int]]:
    """The spans in double quotes, then those in single quotes. The two kinds may overlap."""
    for found in _DOUBLE.finditer(text):
        yield found.span()
    for found in _SINGLE.finditer(text):
        words = found[1].split()
        if may_open(words[0]) and may_close(words[-1]):
            yield found.span()


def may_open(word: str) -> bool:
    """Whether an apostrophe before the word may be a quotation mark, unlike that of 'Abd or 't."""
    stem, letters = key(word).partition("-")[0].strip("',"), listed("after_an_apostrophe")
    return not (stem in letters or f"{stem[:3]}*" in letters or f"{stem[:5]}*" in letters or _romanised(word))


def may_close(word: str) -> bool:
    """Whether an apostrophe after the word may be a quotation mark, unlike that of Dato'."""
    return key(word) not in listed("before_an_apostrophe") and not _romanised(word)


def _romanised(word: str) -> bool:
    return bool(_ROMANISED.search(unicodedata.normalize("NFD", word)))
