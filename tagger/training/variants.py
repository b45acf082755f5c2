"""A labelled name written in the other ways that people write names."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, dropwhile, groupby
from random import Random

from tagger import locations
from tagger.errors import InvalidNameError
from tagger.rulebook.book import Rulebook, rule_files
from tagger.rulebook.schema import read_rule_file
from tagger.rulebook.usage import Usage
from tagger.text.reading import read_name
from tagger.text.scripts import script_of
from tagger.text.tokens import Token, tokenize
from tagger.training.samples import BIT, Sample, Seen, text_of

Labelled = list[tuple[Token, int]]
_SURNAME = BIT["family"] | BIT["prefix"] | BIT["conjunction"]
_FORENAMES = BIT["given"] | BIT["father"]


def rewritten(sample: Sample, pairs: Labelled) -> Sample | None:
    """The sample with these words as the tagger would read them, if it reads as many."""
    try:
        name = read_name(text_of(word for word, _ in pairs))
    except InvalidNameError:
        return None
    if len(name.words) != len(pairs) or not name.is_one_person:
        return None
    return sample._replace(words=name.words, allowed=tuple(allowed for _, allowed in pairs))


def pairs_of(sample: Sample) -> Labelled:
    return list(zip(sample.words, sample.allowed, strict=True))


def after(before: str, pairs: Labelled) -> Labelled:
    return [(pairs[0][0]._replace(before=before), pairs[0][1]), *pairs[1:]] if pairs else []


def _parts(sample: Sample) -> tuple[Labelled, Labelled] | None:
    """The forenames and the surname of a name that has just those, in either order."""
    pairs = pairs_of(sample)
    is_surname = [not allowed & ~_SURNAME for allowed in sample.allowed]
    size = sum(is_surname)
    if not 0 < size < len(pairs) or not (all(is_surname[:size]) or all(is_surname[-size:])):
        return None
    forenames, surname = (pairs[size:], pairs[:size]) if is_surname[0] else (pairs[:-size], pairs[-size:])
    is_simple = all(allowed & (_FORENAMES | BIT["particle"] | BIT["prefix"]) for _, allowed in forenames)
    if (
        not is_simple
        or not forenames[0][1] & BIT["given"]
        or any(word.before == "," for word in sample.words)
    ):
        return None
    return after(" ", forenames), after(" ", surname)


def in_drawn_order(sample: Sample, book: Rulebook, random: Random) -> Sample:
    """Surname first or last, as often as the usage's names are written so."""
    parts = _parts(sample)
    if not parts or script_of(sample.words[0].text) in ("han", "hangul", "arabic"):
        return sample
    usage = book.usage(sample.usage)
    # Lists of one country put the surname first far more often than title pages and bylines do.
    other_order = (
        usage.other_order if sample.country or usage.traits.order == "family-first" else usage.other_order / 3
    )
    surname_first = (usage.traits.order == "family-first") != (random.random() < other_order)
    is_initial = len(parts[0][0][0].text.rstrip(".")) == 1 or "." in parts[0][0][0].text
    words, allowed = zip(
        *(parts[1] + parts[0] if surname_first and not is_initial else parts[0] + parts[1]), strict=True
    )
    return sample._replace(words=words, allowed=allowed)


def inverted(sample: Sample, random: Random) -> Sample | None:
    if not (parts := _parts(sample)):
        return None
    forenames, surname = parts
    moved = 0
    if random.random() < 0.5:
        while moved < len(surname) - 1 and surname[moved][1] == BIT["prefix"]:
            moved += 1
    return rewritten(sample, after(" ", surname[moved:]) + after(",", forenames) + surname[:moved])


def with_trailing_initials(sample: Sample, random: Random) -> Sample | None:
    if not (parts := _parts(sample)) or script_of(sample.words[0].text) not in ("latin", "cyrillic"):
        return None
    initials = [word.text[0] for word, _ in parts[0] if word.text[0].isupper()][:3]
    text = random.choice(("".join(initials), "".join(initials), ".".join(initials) + "."))
    return rewritten(sample, [*parts[1], (Token(text, 0, 0), BIT["given"])]) if initials else None


def with_marked_surname(sample: Sample, random: Random) -> Sample | None:
    """Capitals tell the surname, so the order may then be either."""
    parts = _parts(sample)
    pairs = (
        (parts[0] + parts[1] if random.random() < 0.6 else parts[1] + parts[0]) if parts else pairs_of(sample)
    )
    marked = BIT["family"] if BIT["family"] in sample.allowed else BIT["given"]
    if marked == BIT["given"] and BIT["father"] not in sample.allowed:
        return None
    return rewritten(
        sample, [(w._replace(text=w.text.upper()) if bits == marked else w, bits) for w, bits in pairs]
    )


def in_one_case(sample: Sample, random: Random) -> Sample | None:
    change = random.choice((str.upper, str.lower))
    return rewritten(
        sample, [(word._replace(text=change(word.text)), bits) for word, bits in pairs_of(sample)]
    )


def without_particle(sample: Sample) -> Sample | None:
    pairs = [(word, bits) for word, bits in pairs_of(sample) if bits != BIT["particle"]]
    return rewritten(sample, pairs) if len(pairs) < len(sample.words) else None


def between(sample: Sample, leading: Labelled, trailing: Labelled) -> Sample | None:
    return rewritten(sample, [*leading, *after(" ", pairs_of(sample)), *trailing])


def some_variants(sample: Sample, random: Random, rate: float) -> Sequence[Sample]:
    """Each kind of variant is made with about the chance `rate`."""
    kinds = ((inverted, 1.5), (with_trailing_initials, 0.4), (with_marked_surname, 1.0), (in_one_case, 0.5))
    made = (make(sample, random) for make, share in kinds if random.random() < rate * share)
    return [variant for variant in made if variant]


_LABEL_OF = {bit: label for label, bit in BIT.items()}
_OUTER = (BIT["title"], BIT["kinship"])


class Substitutes:
    def __init__(
        self,
        book: Rulebook,
        corpus: Sequence[Sample],
        vocabulary: Sequence[Seen],
        common_names: Sequence[Seen] = (),
    ) -> None:
        self._book = book
        # The shipped files come first in a rulebook, so these numbers are its own.
        # A title that is also a name (Dean, King) is far more often the name, so none is made up.
        names = {seen.text for seen in (*vocabulary, *common_names)}
        self._entries = [
            [entry for entry in entries if "*" not in entry and not (label == "title" and entry in names)]
            for path in rule_files(locations.RULES)
            for usage in read_rule_file(path).usages
            for label, named in usage.words.items()
            for entries in named.values()
        ]
        self._names: dict[tuple[str, str, str], list[str]] = defaultdict(list)
        for seen in vocabulary:
            if " " not in seen.text:
                self._names[seen.country, seen.label, script_of(seen.text)].append(seen.text)
        self._leading: dict[str, list[Labelled]] = defaultdict(list)
        self._trailing: dict[str, list[Labelled]] = defaultdict(list)
        for sample in corpus:
            runs = _runs(pairs_of(sample))
            if len(sample.words) - sum(bits in _OUTER for bits in sample.allowed) > 1:
                if runs[0][0][1] == BIT["title"]:
                    self._leading[sample.usage].append(runs[0])
                ending = list(dropwhile(lambda pair: pair[1] not in _OUTER, chain(*runs[1:])))
                if ending and (ending == runs[-1] or ending[-1][1] == BIT["place"]):
                    self._trailing[sample.usage].append(ending)

    def exchanged(self, sample: Sample, random: Random) -> Sample | None:
        pairs = self._exchange_runs(pairs_of(sample), self._book.usage(sample.usage), random)
        return rewritten(sample, pairs) if pairs != pairs_of(sample) else None

    def with_titles(self, sample: Sample, random: Random) -> Sample | None:
        """Titles such as the corpora show, of its own usage or of one that it follows."""
        if any(bits & BIT["title"] for bits in sample.allowed):
            return None
        usage = self._book.usage(sample.usage)
        owner = usage.id if random.random() < 0.7 else random.choice(list(self._leading) or [""])
        owner = next((u for u in (owner, *usage.ancestors) if u in self._leading or u in self._trailing), "")
        sides: list[Labelled] = []
        for runs, chance in ((self._leading.get(owner), 0.75), (self._trailing.get(owner), 0.35)):
            run = random.choice(runs) if runs and random.random() < chance else []
            fits = run and script_of(run[0][0].text) == script_of(sample.words[0].text)
            sides.append(self._exchange_runs(run, self._book.usage(owner), random) if fits else [])
        if sides[1] and random.random() < 0.2:
            # There are more degrees than any list holds.
            letters = "".join(random.choices("BCDFGHLMNPRST", k=random.randint(2, 4)))
            sides[1] = [(Token(letters, 0, 0, random.choice(" ,")), BIT["title"])]
        if not any(sides):
            return None
        if random.random() < 0.25 and (turned := inverted(sample, random)):
            pairs = pairs_of(turned)
            comma = [word.before for word, _ in pairs].index(",")
            if sides[0] and random.random() < 0.5:
                return rewritten(turned, pairs[:comma] + after(",", sides[0]) + after(" ", pairs[comma:]))
            return rewritten(turned, pairs + after(",", sides[0] or sides[1]))
        return between(sample, *sides)

    def with_title_for_surname(self, sample: Sample, random: Random) -> Sample | None:
        """A word that is a title before a name (Chancellor) is a surname after a forename."""
        usage = self._book.usage(sample.usage)
        runs = next((self._leading[u] for u in (usage.id, *usage.ancestors) if u in self._leading), None)
        if not runs or usage.traits.father != "none" or sample.allowed[-2:] != (BIT["given"], BIT["family"]):
            return None
        word = self._exchange(random.choice(runs), usage, random)[-1][0]
        is_name_like = word.text.isalpha() and word.text.istitle() and len(word.text) > 3
        return (
            rewritten(sample, [*pairs_of(sample)[:-1], (word._replace(before=" "), BIT["family"])])
            if is_name_like
            else None
        )

    def _exchange_runs(self, pairs: Labelled, usage: Usage, random: Random) -> Labelled:
        return [pair for run in _runs(pairs) for pair in self._exchange(run, usage, random)]

    def _exchange(self, run: Labelled, usage: Usage, random: Random) -> Labelled:
        """The run of one label, with each listed phrase or unlisted name now and then replaced."""
        label = _LABEL_OF.get(run[0][1], "")
        listed = self._book.word_lists.of_name([word.text for word, _ in run])
        result: Labelled = []
        for lists, group in groupby(
            zip(listed, run, strict=True), key=lambda item: item[0] & usage.lists.keys()
        ):
            pairs = [pair for _, pair in group]
            text = text_of(word for word, _ in pairs)
            if lists:
                numbers = [
                    n for n in sorted(lists) if n < len(self._entries) and usage.lists[n].label == label
                ]
                pool = self._entries[random.choice(numbers)] if numbers else []
                pool = pool if text.casefold() in map(str.casefold, pool) else []
                result += _replaced(pairs, pool, random)
            else:
                role = "given" if label == "father" and usage.traits.father == "name" else label
                pool = self._names.get((usage.id, role, script_of(text)), [])
                is_simple = all(
                    word.text.isalpha() and word.text.istitle() and word.before for word, _ in pairs
                )
                result += [
                    new for pair in pairs for new in _replaced([pair], pool if is_simple else [], random)
                ]
        return result


def _replaced(pairs: Labelled, pool: Sequence[str], random: Random) -> Labelled:
    first, bits = pairs[0]
    if not pool or random.random() < 0.25:
        return pairs
    words = tokenize(random.choice(pool))
    is_bound = pairs[-1][0].text[-1] in "-'’" or words[-1].text[-1] in "-'’"
    if script_of(words[0].text) != script_of(first.text) or (is_bound and bits != BIT["title"]):
        return pairs
    return after(first.before, [(word, bits) for word in words])


def _runs(pairs: Labelled) -> list[Labelled]:
    return [list(run) for _, run in groupby(pairs, key=lambda pair: pair[1])]
