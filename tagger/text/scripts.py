"""Which script a word is written in."""

import unicodedata
from functools import lru_cache

SCRIPTS = ("latin", "cyrillic", "greek", "arabic", "hebrew", "thai", "devanagari", "han", "hangul", "other")
_BY_UNICODE_NAME = {script.upper(): script for script in SCRIPTS} | dict.fromkeys(
    ("CJK", "HIRAGANA", "KATAKANA", "IDEOGRAPHIC"), "han"
)


@lru_cache(maxsize=8192)
def script_of_letter(character: str) -> str:
    """One of `SCRIPTS`, or "" for anything but a letter. Kana counts as `han`."""
    if unicodedata.category(character) not in ("Lu", "Ll", "Lt", "Lo"):
        return ""
    return _BY_UNICODE_NAME.get(unicodedata.name(character, "").partition(" ")[0], "other")


def script_of(word: str) -> str:
    """The script of the word's first letter."""
    for character in word:
        if script := script_of_letter(character):
            return script
    return "other"
