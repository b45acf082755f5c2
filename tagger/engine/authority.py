"""Looking names up in a file of established headings."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from tagger.catalogue.entry import Entry
from tagger.catalogue.forms import in_usual_case, parts_of, without_brackets
from tagger.catalogue.index import Established, HeadingIndex, name_key
from tagger.catalogue.reading import FileOptions, read_entries
from tagger.errors import FileError
from tagger.labels import LEARNED
from tagger.result import Heading
from tagger.text.folding import filing_key, naco
from tagger.training.turning import running_form

LOOKED_UP = "looked-up"
_YEAR = re.compile(r"\d{3,4}")
_MOST_LISTED = 10


class AuthorityFile:
    def __init__(self, path: Path) -> None:
        notes: list[str] = []
        entries = read_entries(path, FileOptions(), notes)
        self._index = HeadingIndex(entry for entry in entries if isinstance(entry, Entry) and entry.heading)
        if not len(self._index):
            why = f" ({'; '.join(notes)})" if notes else ""
            raise FileError(
                f"{path}: has no established personal heading{why}; give MARC records or a table of headings"
            )

    def look_up(self, found: Heading) -> Heading:
        """The established heading if just one fits. Otherwise `found`, with a warning if any came close."""
        if found.error:
            return found
        for text, doubt in _ways_to_write(found):
            if matches := self._matches(text):
                fitting = _with_dates(matches, found.dates)
                if len(fitting) == 1:
                    return _established(found, fitting[0], doubt or _doubt_of_order(text, found, fitting[0]))
                problem = "several headings that match" if fitting else "this name only with other dates"
                warning = f"the authority file has {problem}: {_listed(fitting or matches)}"
                return replace(found, warning="; ".join(filter(None, (found.warning, warning))))
        return found

    def _matches(self, text: str) -> list[Established]:
        is_inverted = bool(parts_of(text).rest)
        key = name_key(running_form(text) if is_inverted else text)
        matches = self._index.find(key)
        if is_inverted:
            # Its comma tells the order, so "Martin, Thomas" is not "Thomas, Martin".
            matches = [match for match in matches if (key, False) in match.forms()]
        distinct: dict[tuple[str, str], Established] = {}
        for match in matches:
            distinct.setdefault((naco(match.heading), naco(match.dates)), match)
        return list(distinct.values())


def _ways_to_write(found: Heading) -> Iterator[tuple[str, str]]:
    """The name without its dates, from the fullest form to the barest, each with a doubt or none."""
    elements, text = found.elements, found.name

    def keeping(labels: Sequence[str]) -> str:
        kept, end = "", 0
        for element in elements:
            if element.label in labels:
                gap = text[end : element.start]
                kept += (", " if {",", "،"} & set(gap) else " " * bool(gap)) * bool(kept) + element.text
            end = element.end
        return kept

    if not elements:
        yield text, ""
        return
    fullest, plain = keeping((*LEARNED, "bracketed")), keeping(LEARNED)
    untitled = keeping([label for label in LEARNED if label != "title"])
    has_title = "the name matches the authority file only without its title" * (untitled != plain)
    ways = {fullest: "", plain: "", found.natural: ""}
    for bare in (untitled, keeping([label for label in LEARNED if label not in ("title", "particle")])):
        ways.setdefault(bare, has_title)
    if has_title and naco(found.natural).count(" ") < naco(plain).count(" "):
        ways[found.natural] = has_title
    yield from ((way, doubt) for way, doubt in ways.items() if way)


def _with_dates(matches: list[Established], dates: str) -> list[Established]:
    """Those whose years agree with the name's; failing any, those that have none."""
    if not (years := _years(dates)):
        return matches
    own = [_years(match.dates) for match in matches]
    agreeing = [
        m for m, known in zip(matches, own, strict=True) if known and (known <= years or years <= known)
    ]
    return agreeing or [match for match, known in zip(matches, own, strict=True) if not known]


def _years(dates: str) -> set[int]:
    return set(map(int, _YEAR.findall(dates)))


def _doubt_of_order(text: str, found: Heading, match: Established) -> str:
    is_sure = (
        "," in text
        or (name_key(text), False) in match.forms()
        or naco(found.entry) == naco(without_brackets(match.parts.entry))
    )
    return "" if is_sure else "the name matches the authority file only if its surname comes first"


def _established(found: Heading, match: Established, doubt: str) -> Heading:
    natural = in_usual_case(match.heading)
    entry, rest, additions = match.parts
    return replace(
        found,
        heading=match.heading,
        entry=natural[: len(entry)] if len(natural) == len(match.heading) else entry,
        rest=rest,
        additions=additions,
        dates=match.dates or found.dates,
        rule=LOOKED_UP,
        confidence=1.0,
        alternatives=(),
        references=match.references,
        sort_key=filing_key(match.heading),
        warning=doubt,
        natural=natural,
        surname_first=match.surname_first,
        word_rules=(),
    )


def _listed(matches: Sequence[Established]) -> str:
    shown = [", ".join(filter(None, (match.heading, match.dates))) for match in matches[:_MOST_LISTED]]
    more = len(matches) - len(shown)
    return " | ".join(shown) + (f" | and {more:,} more" if more else "")
