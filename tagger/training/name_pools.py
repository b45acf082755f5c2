"""The real names and ordinary words that the person finders learn from, and that fill their templates."""

import gettext
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from random import Random

import pycountry

from tagger.catalogue.corpus import Example
from tagger.catalogue.forms import running_form
from tagger.errors import TaggerError
from tagger.rulebook.book import Rulebook
from tagger.tagging.word_classes import WordClass, WordClasses
from tagger.text.notes import is_note
from tagger.text.punctuation import chunks
from tagger.text.scripts import fold, script_of
from tagger.training.outside import DataFolder
from tagger.training.patterns import Generated
from tagger.training.samples import Seen

_HELD_OUT = 10
_UNSPACED = ("han", "hangul")
_MOST_WORDS = 300_000
_COMMON_NAME, _COMMON_WORD = 4, 1500
_FEWEST_BEARERS = 3
_WORDS_OF_A_LANGUAGE = {
    "en": 22_000,
    "de": 12_000,
    "fr": 10_000,
    "es": 9000,
    "it": 6000,
    "ru": 6000,
    "ar": 6000,
}
_WORDS_OF_OTHERS = 3500


def is_held_out(text: str) -> bool:
    """A tenth of the strings, on which the confidence is fitted. A name is with its heading."""
    letters = "".join(sorted(filter(str.isalpha, fold(text))))
    return zlib.crc32(letters.encode()) % _HELD_OUT == 0


class NamePools:
    """Strings by script, country and kind.

    The kinds are name, heading, established, example and pattern (from corpora/), given, surname,
    title and body.
    """

    def __init__(self, examples: Sequence[Example], listed: Iterable[Seen], book: Rulebook) -> None:
        self._lists = book.shared
        self._pools = defaultdict[tuple[str, str, str], list[str]](list)
        self._listings, self._bearers = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
        self.held_out = defaultdict[str, list[str]](list)
        self.ordinary: dict[str, list[str]] = {}
        """For each language, its words from the most frequent down."""
        for example in examples:
            self._add_example(example)
        for seen in listed:
            self._add_listed(seen.text, seen.label, seen.country[:2], _COMMON_NAME // 2)
        for key in book.word_lists.keys():  # noqa: SIM118
            if len(key) > 1 and {book.lists[n].label for n in book.word_lists.of_word(key, key)} == {"title"}:
                self._add("title", key.capitalize())

    def add_patterns(self, generated: Iterable[Generated]) -> None:
        for person in generated:
            for form in filter(None, (person.name, person.heading)):
                self._add("pattern", form.name.text)

    def add_outside(self, data: DataFolder) -> None:
        for table in ("headings.tsv", "national.tsv"):
            for row in data.rows(table, "name", "heading"):
                entry, _, rest = row["heading"].replace("،", ",").partition(", ")
                name = row["name"] or running_form(row["heading"])
                self._add_person(name, rest.partition(",")[0], entry, row["country"])
                self._add("heading" if rest and "," not in rest else "established", row["heading"])
        for table in ("people.tsv", "authors.tsv"):
            for row in data.rows(table, "name"):
                # The museum's artists without a surname include firms and workshops.
                if row["family"] or row["source"] != "nga-artists":
                    self._add_person(row["name"], row["given"], row["family"], row["country"])
        for table in ("established.tsv", "titled.tsv"):
            for row in data.rows(table, "name", "heading"):
                if not is_note(chunks(row["name"].replace("،", ",").rpartition(",")[2]), self._lists):
                    self._add("established", row["name"])
                self._add("established", row["heading"])
        for row in data.rows("bodies.tsv", "name", "kind"):
            self._add("body" if row["kind"] == "body" else "name", row["name"])
        for row in data.rows("words.tsv", "word", "role"):
            self._add_listed(row["word"], row["role"], row["country"], _COMMON_NAME if row["count"] else 1)
        self.ordinary = _frequent_words()

    def of(self, kind: str, script: str, country: str = "") -> list[str]:
        return self._pools.get((kind, script, country), [])

    def sample(self, kind: str, most: int, random: Random) -> list[str]:
        """Up to `most` distinct strings of the Latin script, and a quarter as many of each other."""
        chosen = []
        for (own, script, country), pool in self._pools.items():
            if own == kind and not country:
                distinct = list(dict.fromkeys(pool))
                chosen += random.sample(
                    distinct, min(len(distinct), most if script == "latin" else most // 4)
                )
        return chosen

    def name_evidence(self, key: str, role: str) -> int:
        """A word that few persons bear does not count: it would give away the very names that are learned."""
        bearers = self._bearers[key, role]
        return self._listings[key, role] + bearers * (bearers >= _FEWEST_BEARERS) // 2

    def word_classes(self) -> WordClasses:
        ranks: dict[str, int] = {}
        for words in self.ordinary.values():
            for rank, key in enumerate(map(fold, words)):
                ranks[key] = min(rank, ranks.get(key, rank))
        merits, classes = {}, {}
        for key in dict.fromkeys([*ranks, *(key for key, _ in (*self._listings, *self._bearers))]):
            given, family = (self.name_evidence(key, role) for role in ("given", "surname"))
            if (given or family or key in ranks) and len(key) > 1 and script_of(key) not in _UNSPACED:
                ordinary = (key in ranks) + (ranks.get(key, _COMMON_WORD) < _COMMON_WORD)
                levels = ((evidence > 0) + (evidence >= _COMMON_NAME) for evidence in (given, family))
                classes[key] = WordClass(next(levels), next(levels), ordinary).number
                merits[key] = (key in ranks, 2 * given + family, -len(key))
        kept = sorted(merits, key=merits.__getitem__, reverse=True)[:_MOST_WORDS]
        return WordClasses.of({key: classes[key] for key in kept})

    def _add_example(self, example: Example) -> None:
        elements = example.labelled.elements()
        if all(element.label != "note" for element in elements):
            self._add("example", example.name)
        self._add("example", example.rda)
        for element in elements:
            if kind := {"given": "given", "family": "surname", "title": "title"}.get(element.label):
                self._add(kind, element.text, example.usage[:2])

    def _add_person(self, name: str, given: str, surname: str, country: str) -> None:
        self._add("name", name, country)
        if not is_held_out(name):
            for role, text in (("given", given), ("surname", surname)):
                self._bearers.update((word, role) for word in fold(text).split())
            self._add("surname", surname, country)
            if len(forename := given.partition(" ")[0]) > 1 and "." not in forename:
                self._add("given", forename, country)

    def _add_listed(self, word: str, role: str, country: str, evidence: int) -> None:
        role = "given" if role == "given" else "surname"
        self._listings[fold(word), role] += evidence
        self._add(role, word, country)

    def _add(self, kind: str, text: str, country: str = "") -> None:
        if not text:
            return
        if kind in ("name", "heading", "established", "body") and is_held_out(text):
            self.held_out[kind].append(text)
            return
        for own in {country, ""}:
            self._pools[kind, script_of(text), own].append(text)


@cache
def places(language: str, countries: tuple[str, ...]) -> list[str]:
    """The world's countries and these countries' provinces, as the language writes them."""
    provinces = [one.name for one in pycountry.subdivisions if one.country_code in countries]
    found = []
    for domain, names in (("iso3166-1", [one.name for one in pycountry.countries]), ("iso3166-2", provinces)):
        spoken = [language, *(f"{language}_{country}" for country in countries)]
        translation = gettext.translation(domain, pycountry.LOCALES_DIR, spoken, fallback=True)
        found += [name for name in map(translation.gettext, sorted(names)) if name.replace(" ", "").isalpha()]
    return found


def _frequent_words() -> dict[str, list[str]]:
    try:
        import wordfreq
    except ImportError as cause:
        raise TaggerError("training on outside data needs wordfreq: pip install 'tagger[model]'") from cause
    return {
        language: [
            word
            for word in wordfreq.top_n_list(language, _WORDS_OF_A_LANGUAGE.get(language, _WORDS_OF_OTHERS))
            if script_of(word) != "other" and word[0].isalpha() and "." not in word
        ]
        for language in sorted(wordfreq.available_languages())
    }
