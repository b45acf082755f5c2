"""Characters that cannot be seen or printed, or that come from the wrong alphabet."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from tagger.text.scripts import GREEK_OR_CYRILLIC, character_table, mend_lookalikes
from tagger.text.steps import Draft, Holding, Step

_DELETED = "\0"
_REPLACED = {
    "（": "(", "）": ")", "［": "[", "］": "]", "【": "[", "】": "]", "〔": "[", "〕": "]",
    "；": ";", "؛": ";", "\u037e": ";", "＆": "&",
    "：": ":", "，": ",", "،": ",", "、": ",", "。": " ", "_": " ", "✝": "†", "؟": "?",
    "\u200b": " ", "\u2060": " ", "\ufeff": " ", "{": _DELETED, "}": _DELETED,
    "\ufe0e": _DELETED, "\ufe0f": _DELETED, "\u20e3": _DELETED, "\ufffd": "\ufffd",
}  # fmt: skip
_JOINERS = "\u200c\u200d"
_LETTER = r"(?:[^\W\d_]|[\u0300-\u036f])"
# J[ohn], [J]ohn and Ann(e), but neither Lisle[1] nor Lisle(ed.).
_SUPPLIED_LETTERS = re.compile(
    rf"(?<={_LETTER})(?:\[{_LETTER}{{1,30}}\]|\([a-z]\))|\[{_LETTER}{{1,30}}\](?={_LETTER})"
)
_LIGATURE = re.compile("[ﬀ-ﬆ]")
_IDLE_JOINERS = re.compile(f"(?<![^ ,;])[{_JOINERS}]+|[{_JOINERS}](?![^ ,;])")


def _clean_character(character: str) -> str:
    if character in _REPLACED:
        return _REPLACED[character]
    if "Ａ" <= character <= "Ｚ" or "ａ" <= character <= "ｚ" or "𝐀" <= character <= "𝚣":
        return unicodedata.normalize("NFKC", character)
    category = unicodedata.category(character)
    if category == "Cf":
        return character if character in _JOINERS else _DELETED
    return " " if category[0] in "CZ" or category in ("So", "Sc") else character


_CLEANED = character_table(_clean_character)


class Cleaned(NamedTuple):
    """`text` is in NFC, and its only whitespace is the space."""

    text: str
    places: Sequence[int] | None
    """The input's offset for each character and for the end; None if they are the same."""


def clean(text: str) -> Cleaned:
    """Controls and emoji become spaces. Bidi marks, braces and brackets inside a word go."""
    text = text.translate(_CLEANED)
    if not text.isprintable():
        text = _IDLE_JOINERS.sub(lambda found: _DELETED * len(found[0]), text)
    if "[" in text or "(" in text:
        text = _SUPPLIED_LETTERS.sub(lambda found: f"{_DELETED}{found[0][1:-1]}{_DELETED}", text)
    if _DELETED not in text and unicodedata.is_normalized("NFC", text):
        return Cleaned(text, None)
    clusters: list[tuple[int, list[str]]] = []
    for place, character in enumerate(text):
        if character == _DELETED:
            continue
        if clusters and _extends_a_letter(character) and clusters[-1][1] != [" "]:
            clusters[-1][1].append(character)
        else:
            clusters.append((place, [character]))
    composed = [(place, unicodedata.normalize("NFC", "".join(cluster))) for place, cluster in clusters]
    places = [place for place, cluster in composed for _ in cluster]
    return Cleaned("".join(cluster for _, cluster in composed), [*places, len(text)])


def _extends_a_letter(character: str) -> bool:
    return unicodedata.category(character)[0] == "M" or "\u1160" <= character <= "\u11ff"


def _clean_characters(draft: Draft) -> None:
    draft.replace(_LIGATURE, lambda found: unicodedata.normalize("NFKC", found[0]))
    draft.rewrite(*clean(draft.rest))


def _mend_lookalikes(draft: Draft) -> None:
    words = list(draft.words)
    for at, word in enumerate(words):
        if (mended := mend_lookalikes(word.text)) != word.text:
            draft.warnings.append(f"{word.text} mixes two alphabets; its look-alike letters were replaced")
            words[at] = word._replace(text=mended)
    draft.words = words


CHARACTERS = Step(
    _clean_characters,
    Holding(r"[^A-Za-z.'-]", lambda word, _: clean(word) != (word, None)),
    Holding(_LIGATURE.pattern),
)
LOOKALIKES = Step(
    _mend_lookalikes, Holding(GREEK_OR_CYRILLIC.pattern, lambda word, _: mend_lookalikes(word) != word)
)
