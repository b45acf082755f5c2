"""Names put together from lists of words, so that the model learns the look of each country's names."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from random import Random
from statistics import median
from string import ascii_uppercase
from typing import NamedTuple

from tagger.rulebook.countries import country_of
from tagger.tagging.unspaced import UNSPACED_SCRIPTS
from tagger.text.scripts import fold, script_of
from tagger.text.unspaced import in_katakana, is_kana
from tagger.training.samples import Known, Seen, fold_of, read_person

COMPOSED = "composed"
"""The source of such names."""

_MOST_OF_A_LIST = 1200
_WITH_MANY_REAL_NAMES = ("latin", "arabic")
_ENOUGH_REAL_NAMES = 500
_MOST_LONE_WORDS = 700
_WITH_FATHER, _WITH_TWO_FORENAMES, _WITH_A_SPACE = 0.55, 0.04, 0.3
_WITH_ONE_CHARACTER = 0.12
"""The lists hold few of the one-character forenames that often follow a surname of one."""
_DOTS = {"kana": "・", "han": "·"}
_NATIVE_WITH_DOT, _WITH_A_MIDDLE_NAME = 0.08, 0.25
_WEIGHT = 0.5

Pool = dict[str, list[str]]
"""The words of one country in one script, by their label."""


class NewWords(NamedTuple):
    """The chances that a forename and a surname are hidden from the lexicon, as new ones would be."""

    given: float
    family: float


_IN_LATIN_LETTERS, _IN_OTHER_LETTERS = NewWords(1.0, 1.0), NewWords(0.2, 0.7)
_IN_CHARACTERS = NewWords(0.5, 0.03)


class Composed(NamedTuple):
    names: list[Known]
    words: list[Seen]
    """The words that were given. One that is hidden from a name has moved to that name's fold.

    Chinese characters without a country are left out: they spell foreign names, and would mislead.
    """


def compose(words: Sequence[Seen], vocabulary: Sequence[Seen], real: Sequence[Known], seed: int) -> Composed:
    """A script of which a country has few `real` names gets more composed ones.

    The `vocabulary` of corpora/words/ gives patronymics, and tells which surnames are common.
    """
    random = Random(seed)
    pools: dict[tuple[str, str], Pool] = defaultdict(lambda: defaultdict(list))
    for seen in (*words, *(seen for seen in vocabulary if seen.label == "father")):
        if " " not in seen.text:
            script = "kana" if is_kana(seen.text) else script_of(seen.text)
            pools[country_of(seen.country), script][seen.label].append(seen.text)
    sizes = Counter((known.country, script_of(known.name.text)) for known in real)
    names, hidden = [], {}
    for (country, script), pool in pools.items():
        size = min(len(pool["given"]), len(pool["family"]))
        is_scarce = script not in _WITH_MANY_REAL_NAMES and sizes[country, script] < _ENOUGH_REAL_NAMES
        is_unspaced = script == "kana" or script in UNSPACED_SCRIPTS
        chances = _IN_CHARACTERS if is_unspaced else _IN_OTHER_LETTERS if is_scarce else _IN_LATIN_LETTERS
        count = min(_MOST_OF_A_LIST, size * 2 if is_scarce else size // 2) if country else 0
        if is_unspaced and country and median(map(len, pool["family"] or [""])) == 1:
            pool["family"] += _commonest(pool["family"], vocabulary)
        made = [_name(pool, country, is_unspaced, random) for _ in range(count)]
        if script == "kana":
            made += _lone_words(pool, country, random)
        if country and script in _DOTS and (foreign := pools.get(("", script))):
            made += [_dotted_name(foreign, pool, country, script, random) for _ in range(count // 4)]
        for known in filter(None, made):
            names.append(known)
            for text, chance in zip((known.given, known.entry), chances, strict=True):
                if random.random() < chance:
                    hidden[known.country, fold(text)] = fold_of(known.name.text)
    kept = (seen for seen in words if seen.country or script_of(seen.text) != "han" or is_kana(seen.text))
    return Composed(
        names, [seen._replace(fold=hidden.get((seen.country, fold(seen.text)), seen.fold)) for seen in kept]
    )


def _commonest(surnames: Sequence[str], vocabulary: Sequence[Seen]) -> list[str]:
    """Most Chinese and Koreans share a few surnames, so these are repeated, the first listed most often."""
    own = set(surnames)
    common = dict.fromkeys(seen.text for seen in vocabulary if seen.label == "family" and seen.text in own)
    return [text for rank, text in enumerate(common) for _ in range(len(surnames) // (2 * rank + 6))]


def _name(pool: Pool, country: str, is_unspaced: bool, random: Random) -> Known | None:
    given, family, father = random.choice(pool["given"]), random.choice(pool["family"]), ""
    if is_unspaced:
        if len(family) == 1 and random.random() < _WITH_ONE_CHARACTER:
            given = given[-1]
        text = family + " " * (random.random() < _WITH_A_SPACE) + given
    else:
        if pool["father"] and random.random() < _WITH_FATHER:
            father = random.choice(pool["father"])
        elif given.istitle() and random.random() < _WITH_TWO_FORENAMES:
            given += "-" + random.choice(pool["given"])
        text = " ".join(filter(None, (given, father, family)))
    return _known(text, country, given, father, family)


def _dotted_name(foreign: Pool, native: Pool, country: str, script: str, random: Random) -> Known | None:
    """A foreign name, forename first. Now and then people write a native name so, surname first."""
    is_native = random.random() < _NATIVE_WITH_DOT
    pool, dot = native if is_native else foreign, _DOTS[script]
    if not pool["given"] or not pool["family"]:
        return None
    given, family = random.choice(pool["given"]), random.choice(pool["family"])
    if not is_native and random.random() < _WITH_A_MIDDLE_NAME:
        given += dot + random.choice((random.choice(pool["given"]), random.choice(ascii_uppercase)))
    text = family + dot + given if is_native else given + dot + family
    return _known(in_katakana(text), country, in_katakana(given), "", in_katakana(family))


def _lone_words(pool: Pool, country: str, random: Random) -> Iterator[Known | None]:
    """A run of kana may be a single name, Japanese or foreign, which is not to be divided."""
    for text in random.sample(pool["given"] + pool["family"], min(_MOST_LONE_WORDS, len(pool["given"]) // 8)):
        yield _known(text, country, text, "", "")


def _known(text: str, country: str, given: str, father: str, family: str) -> Known | None:
    if not (name := read_person(text)):
        return None
    known = Known(name, entry=family, given=given, father=father, country=country, source=COMPOSED)
    return known._replace(weight=_WEIGHT, order_is_real=False)
