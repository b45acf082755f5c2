"""Pairing a heading with its name as it runs in a text, such as a title page."""

import re
from collections.abc import Iterable

from tagger.catalogue.entry import Entry
from tagger.catalogue.forms import Parts, name_key, parts_of, turned_round, without_brackets
from tagger.text.scripts import naco
from tagger.text.tokens import tokenize

_LONGEST_EVIDENCE = 2000
_CLAUSE_END = re.compile(r'[,،;:/=()\[\]"“”«»]')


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
