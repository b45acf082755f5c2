"""A written heading: taking it apart, comparing it, and finding its running form, all without a model."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tagger.catalogue.entry import Entry
from tagger.errors import InvalidNameError
from tagger.result import HeadingParts
from tagger.text.notes import is_note
from tagger.text.punctuation import chunks
from tagger.text.reading import read_name
from tagger.text.scripts import naco, script_of
from tagger.text.tokens import tokenize
from tagger.text.wordlists import shared_lists

_USUAL_DATES = re.compile(r"(?:, |,? \()(\d{4}-(?:\d{4}|\.{4})?)\)?\.?$")
_ADDED_ROLES = ("title", "kinship", "byname")
_DIGIT = re.compile(r"\d")
_BRACKETS = re.compile(r"\s*\([^()]*\)")
_FINAL_STOP = re.compile(r"(?:(?<=[^\W\d_]{4})|(?<=[)\d]))\.$")
_COMMA = re.compile("[,،]")
_REGNAL = re.compile(r"\S [IVX]+$")
_LONGEST_EVIDENCE = 2000
_CLAUSE_END = re.compile(r'[,،;:/=()\[\]"“”«»]')


class Parts(NamedTuple):
    entry: str
    rest: str
    additions: str

    @property
    def core(self) -> str:
        return f"{self.entry}, {self.rest}" if self.rest else self.entry

    def running(self) -> str:
        """ "Sena, Jorge de" gives "Jorge de Sena". The additions stay at the end."""
        if script_of(self.entry) in ("han", "hangul"):
            name = self.entry + self.rest
        else:
            forenames, bracket, fuller = self.rest.partition(" (")
            is_bound = forenames.endswith(("'", "’", "-")) and forenames.rpartition(" ")[2].islower()
            is_elided = is_bound and not forenames.endswith(("de'", "de’"))
            name = f"{forenames}{'' if is_elided else ' '}{self.entry}{bracket}{fuller}".strip()
        return ", ".join(filter(None, (name, self.additions)))


def columns_of(parts: HeadingParts) -> Parts:
    """The `entry`, `rest` and `additions` of a heading that is already divided, as ours are."""
    start = next((at for at, span in enumerate(parts.spans) if span.role in _ADDED_ROLES), len(parts.spans))
    entry = parts.text("entry_prefix", "entry")
    name, additions = (parts._replace(spans=own).text() for own in (parts.spans[:start], parts.spans[start:]))
    return Parts(entry, name.removeprefix(entry).lstrip(",، "), additions)


def is_inverted(parts: HeadingParts) -> bool:
    """Whether a comma stands between the entry element and the rest of the name."""
    return any(span.role in ("forenames", "prefix") and span.before.strip() for span in parts.spans)


def without_dates(heading: str) -> tuple[str, str]:
    """The heading and its dates."""
    heading, dates = " ".join(heading.split()), ""
    if usual := _USUAL_DATES.search(heading):
        heading, dates = heading[: usual.start()], usual[1]
    elif _DIGIT.search(heading):
        heading, dates = _without_unusual_dates(heading)
    return _FINAL_STOP.sub("", heading.strip(",،; ")), dates


def _without_unusual_dates(heading: str) -> tuple[str, str]:
    try:
        name = read_name(heading)
    except InvalidNameError:
        return heading, ""
    for token, label in reversed(name.asides):
        if label in ("dates", "note"):
            heading = heading[: token.start] + heading[token.end :]
    parts = (" ".join(part.split()) for part in _COMMA.split(heading.replace("()", "")))
    kept = [part for part in parts if part.strip(".") and not is_note(chunks(part), shared_lists())]
    return ", ".join(kept), name.dates


def without_brackets(heading: str) -> str:
    return (_BRACKETS.sub("", heading).strip() or heading) if "(" in heading else heading


def parts_of(heading: str, titles: Sequence[str] = ()) -> Parts:
    """`titles` are additions that the file itself marks as such."""
    entry, *others = (part.strip() for part in _COMMA.split(heading))
    if not others or others[0] in titles or _REGNAL.search(entry) or _is_byname(others[0]):
        return Parts(entry, "", ", ".join(others))
    return Parts(entry, others[0], ", ".join(others[1:]))


def _is_byname(text: str) -> bool:
    """As in "Francis, of Assisi", which does not turn round."""
    words = text.split()
    return len(words) > 1 and words[0].islower() and words[0].isalpha() and words[-1][0].isupper()


def running_form(heading: str) -> str:
    """Whatever follows the first comma is taken for the forenames."""
    entry, rest, *additions = (part.strip() for part in _COMMA.split(f"{heading},"))
    return Parts(entry, rest, ", ".join(filter(None, additions))).running()


def turned_round(parts: Parts) -> str:
    """The name as it would run, without the capitals that would give its entry element away."""
    text = running_form(parts.core)
    if any(len(word) > 1 and word[-2:].isupper() for word in text.replace("-", " ").split()):
        return in_usual_case(text)
    return text


def in_usual_case(text: str) -> str:
    try:
        words = read_name(text).words
    except InvalidNameError:
        return text
    for word in reversed(words):
        if word.case != "written":
            text = text[: word.start] + word.text + text[word.end :]
    return text


def name_key(text: str) -> str:
    """The NACO form, without its comma."""
    return naco(text).replace(",", "")


def name_words(text: str) -> set[str]:
    return set(name_key(text).split())


def heading_key(heading: str) -> str:
    """Equal for headings with the same letters in the same order, and the same first comma."""
    return naco(heading).replace(" ", "")


def name_and_heading(entry: Entry, names_one_person: bool = True) -> tuple[str, str, bool]:
    """The name, the heading that it should get, and whether the name is only the heading turned round.

    The heading loses the additions and brackets that the name lacks, as no tagger could supply them.
    """
    plain = without_brackets(entry.heading)
    parts = parts_of(plain, entry.titles)
    if entry.name and names_one_person and not _is_the_heading(entry.name, parts):
        words = set(_words(entry.name))
        heading = entry.heading if "(" in entry.name or words >= set(_words(entry.heading)) else plain
        whole = parts_of(heading)
        additions = [text for text in whole.additions.split(", ") if text and words & set(_words(text))]
        return entry.name, ", ".join([whole.core, *additions]), False
    found = (
        find_running_form((entry.name, entry.replaces, *entry.references, *entry.evidence), parts.core)
        if parts.rest
        else ""
    )
    return found or turned_round(parts), parts.core, not found


def _words(text: str) -> list[str]:
    return name_key(text).split()


def _is_the_heading(name: str, parts: Parts) -> bool:
    """Such a name would give the answer away."""
    entry, comma, _ = naco(name).partition(",")
    return bool(comma and parts.rest) and entry == naco(parts.entry)


def find_running_form(texts: Iterable[str], heading: str) -> str:
    """The first run of words, with no comma among them, that has just the heading's words."""
    wanted = sorted(_words(heading))
    for text in filter(None, texts):
        for clause in _CLAUSE_END.split(text[:_LONGEST_EVIDENCE]):
            plain = naco(clause)
            if all(word in plain for word in wanted) and (found := _find_run(clause, heading)):
                return found
    return ""


def _find_run(clause: str, heading: str) -> str:
    wanted, tokens = (
        sorted(word for token in tokenize(heading) for word in _words(token.text)),
        tokenize(clause),
    )
    for start, first in enumerate(tokens):
        words: list[str] = []
        own: list[str] = []
        for token in tokens[start : start + len(wanted) + 2] if first.before else ():
            words += _words(token.text)
            # Catalogues drop the article that an Arabic entry word has in a text.
            own += [] if token.text.endswith("-") else _words(token.text)
            if wanted in (sorted(words), sorted(own)):
                run = clause[first.start : token.end]
                return run.removesuffix(".") if len(token.text) > 4 else run
    return ""
