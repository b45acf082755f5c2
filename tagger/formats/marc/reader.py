"""Streaming the persons out of a MARC file in any syntax."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from tagger.formats.marc.iso2709 import read_iso2709
from tagger.formats.marc.mrk import read_mrk
from tagger.formats.marc.persons import Person, persons_in
from tagger.formats.marc.record import Damaged
from tagger.formats.marc.structured import read_marc_json, read_marcxml
from tagger.formats.reading.detection import detect_format
from tagger.formats.reading.source import Source, open_source

_READERS = {"marc": read_iso2709, "marcxml": read_marcxml, "marc-json": read_marc_json, "mrk": read_mrk}
_MOST_DAMAGE_KEPT = 100


class Damage(NamedTuple):
    position: int
    reason: str

    def __str__(self) -> str:
        return f"record {self.position} is damaged: {self.reason}"


class MarcFile:
    """Iterate once for the persons. The counts are complete after that."""

    def __init__(self, source: Source, syntax: str) -> None:
        self._source, self._syntax = source, syntax
        self.share_read = source.share_read
        self.records = 0
        self.damaged = 0
        self.first_damage: list[Damage] = []
        self.passed_over: Counter[str] = Counter()

    def __iter__(self) -> Iterator[Person]:
        return (found for found in self.persons_and_damage() if isinstance(found, Person))

    def persons_and_damage(self) -> Iterator[Person | Damage]:
        for record in _READERS[self._syntax](self._source):
            self.records += 1
            if isinstance(record, Damaged):
                self.damaged += 1
                damage = Damage(self.records, record.reason)
                if self.damaged <= _MOST_DAMAGE_KEPT:
                    self.first_damage.append(damage)
                yield damage
            else:
                yield from persons_in(record, self.records, self.passed_over)
        if self.damaged == self.records and not self._is_empty_collection():
            cause = f" (in the first, {self.first_damage[0].reason})" if self.first_damage else ""
            raise self._source.error(
                f"has no MARC record that can be read{cause}; export it again, or give --input-format"
            )

    def summary(self) -> str:
        """One line of counts, for the user."""
        line = f"{self.records:,} record{'' if self.records == 1 else 's'}, {self.damaged:,} damaged"
        passed = ", ".join(f"{kind} {count:,}" for kind, count in sorted(self.passed_over.items()))
        return f"{line}; fields passed over: {passed}" if passed else line

    def _is_empty_collection(self) -> bool:
        opening = self._source.opening
        return not self.records and "collection" in opening and len(opening) < 1_000


def is_marc(path: str | Path) -> bool:
    """Whether a file holds MARC records, by its content or else its name."""
    with open_source(path) as source:
        return detect_format(source) in _READERS


@contextmanager
def open_marc(path: str | Path, encoding: str | None = None) -> Iterator[MarcFile]:
    with open_source(path, encoding) as source:
        syntax = detect_format(source)
        if syntax not in _READERS:
            raise source.error("is not MARC; give ISO 2709, MARCXML, MARC-in-JSON or .mrk")
        yield MarcFile(source, syntax)
