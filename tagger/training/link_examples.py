"""Made-up names for training the matcher: namesakes, and the kinds of variant that the real names lack."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from random import Random
from typing import NamedTuple

from rapidfuzz.fuzz import ratio, token_sort_ratio
from rapidfuzz.process import extract

from tagger.authority.records import AuthorityRecord, with_dates
from tagger.matching.words import WORDS, differ_in_gender, matching_rules, other_forenames, seem_two_names
from tagger.text.wordlists import split_entries

_YEAR = re.compile(r"\d{4}")
_PLAIN = re.compile(r"[^,()]+, [^,()]+")
_SHARE_ABSENT = 1 / 3
_SHARE_DATED = 0.2
_LEAST_BEARERS = 3
_MOST_REPEATS = 10
_LIKE = 60
_CLOSE_FORENAMES = 75


class LinkExample(NamedTuple):
    name: str
    """As it was found, with any dates."""
    id: str
    """That of its record, or empty if the file lacks the person."""
    is_real: bool = True


Changes = tuple[list[LinkExample], dict[str, AuthorityRecord | None]]
"""Examples, and what the records that they are about are changed to. None takes a record out."""


class _Name(NamedTuple):
    surname: str
    forenames: list[str]
    addition: str = ""
    dates: str = ""

    @classmethod
    def of(cls, record: AuthorityRecord) -> "_Name":
        surname, forenames = record.heading.split(", ")
        return cls(surname, forenames.split(), "", record.dates)

    def heading(self) -> str:
        return ", ".join(filter(None, (self.surname, " ".join(self.forenames), self.addition)))

    def written(self, random: Random) -> str:
        running = " ".join(filter(None, (*self.forenames, self.surname, self.addition)))
        return with_dates(running if random.random() < 0.6 else self.heading(), self.dates)


def plain_records(records: Sequence[AuthorityRecord]) -> list[AuthorityRecord]:
    return [record for record in records if _PLAIN.fullmatch(record.heading)]


def namesakes(records: Sequence[AuthorityRecord], count: int, random: Random) -> Iterator[AuthorityRecord]:
    """Made-up people, each with one record's surname, another's forenames and a third's dates.

    Some have a see-reference, so that having one does not give a real record away.
    """
    plain = [(*record.heading.split(", "), record.dates) for record in plain_records(records)]
    for number in range(count):
        (surname, _, _), (_, forenames, _), (_, _, dates), (other, _, _) = random.choices(plain, k=4)
        references = (f"{other}, {forenames}",) * (random.random() < 0.05)
        yield AuthorityRecord(f"made-up {number}", f"{surname}, {forenames}", dates, references)


def made_up_examples(records: Sequence[AuthorityRecord], count: int, random: Random) -> Changes:
    plain = plain_records(records)
    examples, changed = [], dict[str, AuthorityRecord | None]()
    kinds = _KINDS | {
        partial(_like_named, pairs): weight
        for pairs, weight in (
            (_like_forenames(plain), _LIKE_NAMED_WEIGHT),
            (_rare_pairs(plain), _RARE_PAIR_WEIGHT),
        )
        if pairs
    }
    for record in random.sample(plain, min(count, len(plain))):
        [vary] = random.choices(list(kinds), list(kinds.values()))
        full, other = _Name.of(record), _Name.of(random.choice(plain))
        undated = full if random.random() < _SHARE_DATED else full._replace(dates="")
        found, established, is_one_person = vary(undated, full, other, random)
        is_absent = is_one_person and random.random() < _SHARE_ABSENT
        changed[record.id] = (
            None if is_absent else AuthorityRecord(record.id, established.heading(), established.dates)
        )
        examples.append(
            LinkExample(found.written(random), record.id * (is_one_person and not is_absent), False)
        )
    return examples, changed


# Each kind is given the name, the record's heading and somebody else's. It returns the name as found, the
# heading as established, and whether they are one person.
_Varied = tuple[_Name, _Name, bool]


def _shortened(name: _Name, random: Random) -> _Name:
    first, *others = name.forenames
    initials = [f"{word[0]}." if word[0].isupper() else word for word in name.forenames]
    return name._replace(
        forenames=random.choice(
            [initials, initials, initials[:1], [first], [first, *initials[1:]], [initials[0], *others]]
        )
    )


def _same(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    if random.random() < 0.15:
        # Written surname first, without a comma.
        return _Name(" ".join(name.forenames), [name.surname], "", name.dates), heading, True
    return name, heading, True


def _shorter_name(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    return _shortened(name, random), heading, True


def _shorter_heading(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    return name, _shortened(heading, random), True


def _familiar(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    """One has a forename of the rules' lists, and the other has another form of it, or its beginning."""
    full, *forms = split_entries(random.choice(matching_rules()["forenames"]))
    first, second = random.sample([full, random.choice([*forms[:3], full[: random.randint(3, 5)]])], 2)
    found = name._replace(forenames=[first, *name.forenames[1 : random.choice((1, 9))]])
    return found, heading._replace(forenames=[second, *heading.forenames[1:]]), True


def _longer_name(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    """The heading has only the forename that the person used."""
    return (
        name,
        heading._replace(forenames=[random.choice(heading.forenames[:1] * 3 + heading.forenames[:2])]),
        True,
    )


def _misspelt(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    word = name.surname
    at = random.randrange(1, max(2, len(word) - 1))
    before, letter, after = word[:at], word[at : at + 1], word[at + 1 :]
    slips = [before + after, before + letter * 2 + after, before + after[:1] + letter + after[1:], f"{word}e"]
    return name._replace(surname=random.choice(slips) if len(word) > 3 else slips[-1]), heading, True


def _compound(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    """The heading gains a second surname, and the name lacks it or is entered under it."""
    compound = heading._replace(surname=f"{heading.surname}{random.choice(' -')}{other.surname}")
    under_second = name._replace(surname=other.surname, forenames=[*name.forenames, name.surname])
    return random.choice([name, under_second, name._replace(surname=compound.surname)]), compound, True


def _shifted(dates: str, years: Callable[[], int]) -> str:
    return _YEAR.sub(lambda year: str(int(year[0]) + years()), dates)


def _like_dates(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    birth, _, death = heading.dates.partition("-")
    close = _shifted(heading.dates, lambda: random.choice((-2, -1, -1, 0, 0, 0, 0, 1, 1, 2)))
    dates = random.choice([close, close, f"{birth}-" if birth else close, f"d. {death}" if death else close])
    return (_shortened(name, random) if random.random() < 0.3 else name)._replace(dates=dates), heading, True


def _other_dates(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    """A father, a son or a mere namesake."""
    gap = random.choice((-1, 1)) * random.randint(12, 90)
    dates = _shifted(heading.dates, lambda: gap + random.randint(-8, 8))
    return name._replace(dates=dates), heading, not _YEAR.search(dates)


def _relative(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    """Where only one has "Jr.", and no dates tell, they are as often father and son as one person."""
    classes = list(matching_rules()["generations"].values())[:2]
    words = ["", "", *(f"{split_entries(words)[0]}." for words in classes), "II", "III"]
    found, established = random.choice(words), random.choice(words)
    is_one = found == established or (
        not (found and established) and (bool(name.dates) or random.random() < 0.5)
    )
    return name._replace(addition=found), heading._replace(addition=established), is_one


def _wife(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    """The forename may be her own or her husband's."""
    title = f"{split_entries(matching_rules()['wives'])[0]}."
    return (
        name._replace(forenames=[title, *name.forenames]),
        heading,
        bool(name.dates) or random.random() < 0.5,
    )


def _qualified(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    """Any word will do for a qualifier, as only their being the same or not is compared."""
    is_one = random.random() < 0.5
    found, established = f"({other.surname})", f"({other.surname if is_one else other.surname[::-1]})"
    return name._replace(addition=found, dates=""), heading._replace(addition=established), is_one


def _swapped(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    """A comma tells the order, so "Martin, Thomas" is seldom "Thomas, Martin"."""
    turned = _Name(name.forenames[0], [name.surname], "", "")
    return (
        _Name("", [], turned.heading()),
        heading._replace(forenames=name.forenames[:1]),
        random.random() < 0.4,
    )


def _sibling(name: _Name, heading: _Name, other: _Name, random: Random) -> _Varied:
    """Another forename, or the same one with another middle name."""
    first = [other.forenames[0], *name.forenames[1:]]
    middle = [name.forenames[0], other.forenames[0]] if len(name.forenames) > 1 else first
    forenames = random.choice([first, middle])
    if {word[0] for word in forenames} == {word[0] for word in name.forenames}:
        return name, heading, True
    found = name._replace(forenames=forenames, dates=other.dates * bool(name.dates))
    return (
        (_shortened(found, random) if forenames is first and random.random() < 0.3 else found),
        heading,
        False,
    )


def _like_forenames(records: Sequence[AuthorityRecord]) -> list[tuple[str, str]]:
    """Pairs of common forenames that look alike and are two names, such as Mario and Maria or Tim and Tom.

    Long ones with the same consonants are left out, as they are mostly one name in two languages.
    """
    counts = Counter(_Name.of(record).forenames[0] for record in records)
    common = (text for text, count in counts.items() if count >= _LEAST_BEARERS and text.isalpha())
    words = {text: word for text in common if (word := WORDS[text])}
    pairs = []
    for text, word in words.items():
        for like, _, _ in extract(text, list(words), limit=6, scorer=ratio, score_cutoff=50):
            other = words[like]
            shorter, longer = sorted((word.spelling, other.spelling), key=len)
            is_variant = longer.startswith(shorter) or (word.skeleton == other.skeleton and len(longer) > 4)
            if differ_in_gender(word, other):
                pairs += [(text, like)] * _MOST_REPEATS * 3
            elif not is_variant and other.letters not in other_forenames().get(word.letters, ()):
                pairs += [(text, like)] * min(counts[text], counts[like], _MOST_REPEATS)
    return pairs


def _rare_pairs(records: Sequence[AuthorityRecord]) -> list[tuple[str, str]]:
    """Pairs of forenames, however rare, that look alike and seem two names, such as Ramesh and Rajesh."""
    forenames = sorted({_Name.of(record).forenames[0] for record in records})
    words = {text: word for text in forenames if text.isalpha() and (word := WORDS[text])}
    return [
        (text, like)
        for text, word in words.items()
        for like, _, _ in extract(text, list(words), limit=4, scorer=ratio, score_cutoff=_CLOSE_FORENAMES)
        if word.spelling != words[like].spelling and seem_two_names(word, words[like])
        if words[like].letters not in other_forenames().get(word.letters, ())
    ]


def from_references(records: Sequence[AuthorityRecord], random: Random) -> Changes:
    """A see-reference that is taken off its record is one more real name as found."""
    examples, changed = [], dict[str, AuthorityRecord | None]()
    for record in records:
        variants = [text for text in record.references if _LIKE < token_sort_ratio(text, record.heading) < 90]
        if variants:
            name, is_absent = random.choice(variants), random.random() < _SHARE_ABSENT
            others = tuple(text for text in record.references if token_sort_ratio(text, name) < 90)
            changed[record.id] = None if is_absent else record._replace(references=others)
            examples.append(LinkExample(name, record.id * (not is_absent), False))
    return examples, changed


def _like_named(
    pairs: Sequence[tuple[str, str]], name: _Name, heading: _Name, other: _Name, random: Random
) -> _Varied:
    """A relative whose forename looks like the person's."""
    first, second = random.choice(pairs)
    kept = random.choice((1, 1, 2))
    found = name._replace(forenames=[first, *name.forenames[1:kept]], dates=other.dates * bool(name.dates))
    return (
        found,
        heading._replace(forenames=[second, *heading.forenames[1 : random.choice((kept, 9))]]),
        False,
    )


_LIKE_NAMED_WEIGHT, _RARE_PAIR_WEIGHT = 12, 12
_KINDS: dict[Callable[[_Name, _Name, _Name, Random], _Varied], int] = {
    _same: 10,
    _shorter_name: 18,
    _shorter_heading: 12,
    _familiar: 5,
    _longer_name: 5,
    _misspelt: 7,
    _compound: 5,
    _like_dates: 8,
    _other_dates: 7,
    _relative: 7,
    _wife: 2,
    _qualified: 3,
    _swapped: 2,
    _sibling: 6,
}
