"""Letters typed in the wrong alphabet, such as a Latin a inside a Cyrillic word."""

import re

from tagger.text.scripts import script_of_letter

_TWINS = {
    "cyrillic": ("ABCEHIJKMOPSTXYaceijopsxyËëÏïkÇç", "АВСЕНІЈКМОРЅТХУасеіјорѕхуЁёЇїкҪҫ"),
    "greek": ("ABEHIKMNOPTXYZoóvikua", "ΑΒΕΗΙΚΜΝΟΡΤΧΥΖοόνικυα"),
}
_INTO = {(other, other): str.maketrans(latin, twin) for other, (latin, twin) in _TWINS.items()} | {
    (other, "latin"): str.maketrans(twin, latin) for other, (latin, twin) in _TWINS.items()
}
_GREEK_OR_CYRILLIC = re.compile("[\u0370-\u052f]")
_LETTERS = re.compile(r"[^\W\d_]+")


def mend_lookalikes(word: str) -> str:
    """The word with each run of letters in one alphabet, where look-alikes allow that."""
    if word.isascii() or not _GREEK_OR_CYRILLIC.search(word):
        return word
    return _LETTERS.sub(lambda found: _mend(found[0]), word)


def _mend(letters: str) -> str:
    scripts = [script for script in map(script_of_letter, letters) if script]
    other = next((script for script in _TWINS if set(scripts) == {"latin", script}), None)
    if other is None:
        return letters
    for target in sorted((other, "latin"), key=scripts.count, reverse=True):
        mended = letters.translate(_INTO[other, target])
        if set(map(script_of_letter, mended)) <= {target, ""}:
            return mended
    return letters
