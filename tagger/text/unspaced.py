"""Parting the words that scripts without spaces run together, so that the model can tell where each ends.

`tokenize` already gives each Chinese character and Hangul syllable as a word. This goes further, where
the whole name shows the need: a name that is one run of kana, a foreign name with middle dots, and a title
that is written onto a name.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache

from tagger.text.steps import Draft, Holding, Step
from tagger.text.tokens import Token
from tagger.text.wordlists import SharedLists

Titles = tuple[str, ...]

_SMALL_KANA = "ぁぃぅぇぉっゃゅょゎんゝゞァィゥェォッャュョヮンー\u3099\u309a"
# No name begins with a small kana, ん or a mark of length, so each stays with the syllable before it.
_KANA_SYLLABLE = re.compile(f"[ぁ-ゖァ-ヺ][{_SMALL_KANA}]*")
_KANA = re.compile(f"(?:{_KANA_SYLLABLE.pattern})+")
_AS_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_FEWEST_SYLLABLES, _MOST_SYLLABLES = 3, 14
# Japanese also puts its dot between two people, so it parts a name only before katakana.
_LAST_DOT = re.compile("(?<=.)(?:[・･·‧](?=[ァ-ヺ][ァ-ヺー＝=゠-]*$)|[·‧](?=[\u3400-\u9fff-]+$))")
_THAI_SYLLABLE = "[ก-ฮเ-ไ]."
# A consonant under an asat or a virama closes the syllable before it.
_BURMESE_SYLLABLE = "[က-ဪ](?!\u1037?[\u1039\u103a])."
_OPENS_A_NAME = re.compile(f"{_THAI_SYLLABLE}|{_BURMESE_SYLLABLE}")
_THAI_OR_BURMESE = "[\u0e01-\u0e5b\u1000-\u109f]"


def _divide(draft: Draft) -> None:
    words, lists = draft.words, draft.lists
    if len(words) == 1 and is_kana(words[0].text):
        divided = list(_tokens(words[0], _syllables(words[0].text, lists)))
    elif len(words) == 1 and _LAST_DOT.search(words[0].text):
        divided = _round_the_last_dot(words[0], lists)
    else:
        divided = list(_with_titles_apart(words, lists))
    if len(divided) > len(words):
        draft.words = divided


def is_kana(text: str) -> bool:
    return bool(_KANA.fullmatch(text))


def in_katakana(text: str) -> str:
    return text.translate(_AS_KATAKANA)


def _syllables(text: str, lists: SharedLists) -> list[str]:
    """What is too short or too long to hold two names stays whole."""
    ending = next(filter(text.endswith, _listed(lists, "joined_kana_honorifics")), "")
    syllables = _KANA_SYLLABLE.findall(name := text.removesuffix(ending))
    parts = syllables if _FEWEST_SYLLABLES <= len(syllables) <= _MOST_SYLLABLES else [name]
    return list(filter(None, [*parts, ending]))


def _round_the_last_dot(word: Token, lists: SharedLists) -> list[Token]:
    """The forenames keep their own dots, as a heading does. The dot marks the last part as capitals would."""
    if not (dot := _LAST_DOT.search(word.text)):
        return [word]
    first = word._replace(text=word.text[: dot.start()], end=word.start + dot.start())
    last = Token(word.text[dot.end() :], word.start + dot.end(), word.end)
    if last.text in lists.entries("dotted_kinship"):
        return [*_round_the_last_dot(first, lists), last]
    return [first, last._replace(case="marked")]


def _with_titles_apart(words: Sequence[Token], lists: SharedLists) -> Iterator[Token]:
    """Titles are looked for only where a name begins: at the start, after a comma and after other titles."""
    titles: Titles = ()
    for word in words:
        if word is words[0] or word.before == ",":
            titles = _listed(lists, "joined_ranks", "joined_honorifics")
        parts = [word.text]
        if re.match(_THAI_OR_BURMESE, word.text):
            parts, titles = _opening_titles(word.text, titles, _listed(lists, "joined_honorifics"))
        yield from _tokens(word, parts)


def _opening_titles(text: str, titles: Titles, last: Titles) -> tuple[list[str], Titles]:
    """The word's parts, and the titles that may still open the next word. None follows one of the `last`."""
    parts = []
    while title := next((title for title in titles if _is_title_of(title, text)), ""):
        parts.append(title)
        text = text.removeprefix(title)
        if title in last:
            titles = ()
    return ([*parts, text], ()) if text else (parts, titles)


def _is_title_of(title: str, text: str) -> bool:
    """A doubled syllable is a name, as in ကိုကို."""
    rest = text.removeprefix(title)
    return rest != text and (not rest or (bool(_OPENS_A_NAME.match(rest)) and not rest.startswith(title)))


def _tokens(word: Token, parts: Sequence[str]) -> Iterator[Token]:
    start, before = word.start, word.before
    for part in parts[:-1]:
        yield Token(part, start, start + len(part), before)
        start, before = start + len(part), ""
    yield word._replace(text=parts[-1], start=start, before=before)


@lru_cache(maxsize=8)
def _listed(lists: SharedLists, *names: str) -> Titles:
    """The longest first."""
    found = (unicodedata.normalize("NFC", entry) for name in names for entry in lists.entries(name))
    return tuple(sorted(found, key=len, reverse=True))


DIVISION = Step(_divide, Holding(f"{_THAI_OR_BURMESE}|[ぁ-ヺ·‧]"))
