"""A million headings in little memory: their text in one buffer, and sorted hashes of their names."""

from array import array
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from tagger.catalogue.entry import Entry
from tagger.catalogue.forms import Parts, parts_of, without_brackets
from tagger.text.folding import naco
from tagger.training.turning import running_form

_BREAK = "\x1f"


class Established(NamedTuple):
    heading: str
    dates: str
    parts: Parts
    surname_first: bool
    name: str
    references: tuple[str, ...]

    def forms(self) -> Iterator[tuple[str, bool]]:
        """The key of each way to write the name, and whether it is a heading without its comma."""
        titles = self.parts.additions.split(", ") if not self.parts.rest else ()
        for text in (self.heading, *self.references):
            for variant in {text, without_brackets(text)}:
                parts = parts_of(variant, titles)
                for additions in {parts.additions, ""}:
                    yield name_key(f"{running_form(parts.core)} {additions}"), False
                    if parts.rest:
                        yield name_key(f"{parts.core} {additions}"), True
        if self.name:
            yield name_key(self.name), "," in self.name


def name_key(text: str) -> str:
    """The NACO form, without its comma."""
    return naco(text).replace(",", "")


class HeadingIndex:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._texts, self._ends = bytearray(), array("Q", [0])
        hashes, numbers = array("q"), array("I")
        for number, entry in enumerate(entries):
            parts = parts_of(entry.heading, entry.titles)
            inverted = bool(parts.rest) if entry.surname_first is None else entry.surname_first
            found = Established(
                entry.heading, entry.dates, parts, inverted, entry.name, tuple(entry.references)
            )
            fields = (entry.heading, entry.dates, *parts, "1" * inverted, entry.name, *entry.references)
            self._texts += _BREAK.join(f.replace(_BREAK, " ") for f in fields).encode("utf-8", "replace")
            self._ends.append(len(self._texts))
            keys = {hash(key) for key, _ in found.forms()}
            hashes.extend(keys)
            numbers.extend([number] * len(keys))
        order = np.argsort(hashes, kind="stable")
        self._hashes, self._numbers = np.asarray(hashes)[order], np.asarray(numbers)[order]

    def __len__(self) -> int:
        return len(self._ends) - 1

    def find(self, key: str) -> list[Established]:
        """In the order of the file."""
        start, end = self._hashes.searchsorted(hash(key)), self._hashes.searchsorted(hash(key), "right")
        found = map(self._established, self._numbers[start:end].tolist())
        return [one for one in found if any(form == key for form, _ in one.forms())]

    def _established(self, number: int) -> Established:
        text = self._texts[self._ends[number] : self._ends[number + 1]].decode()
        heading, dates, entry, rest, additions, inverted, name, *references = text.split(_BREAK)
        return Established(
            heading, dates, Parts(entry, rest, additions), bool(inverted), name, tuple(references)
        )
