"""Many headings, held as columns. A table file can be written without making a `Heading` of each."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import fields
from functools import partial
from itertools import chain
from typing import Any, NamedTuple

from tagger.assembly.labelled import LabelledName
from tagger.result import COLUMNS, LIST_SEPARATOR, Element, Heading
from tagger.text.reading import read_name

_FIELDS = tuple(field.name for field in fields(Heading) if field.name not in ("natural", "find_elements"))
_NATURAL = [field.name for field in fields(Heading)].index("natural")


class Answers(NamedTuple):
    columns: Mapping[str, Sequence[Any]]
    write_natural: Callable[[], list[str]]
    """No table shows that column, so it is written on demand."""


class HeadingTable:
    def __init__(self) -> None:
        self.columns: dict[str, list[Any]] = {name: [] for name in (*_FIELDS, "labels")}
        self._natural_writers: list[Callable[[], list[str]]] = []
        self._whole: dict[int, Heading] = {}

    @classmethod
    def of(cls, headings: Iterable[Heading]) -> "HeadingTable":
        if isinstance(headings, HeadingTable):
            return headings
        table = cls()
        table.extend(None, dict(enumerate(headings)))
        return table

    def __len__(self) -> int:
        return len(self.columns["name"])

    def extend(self, answers: Answers | None, whole: Mapping[int, Heading]) -> None:
        """Add the answers' rows, with finished headings set in among them at the given rows."""
        first, rows = len(self), sorted(whole)
        self._whole.update({first + row: whole[row] for row in rows})
        if answers:
            self._natural_writers.append(answers.write_natural)
        for name, own in self.columns.items():
            cells, taken = answers.columns[name] if answers else (), 0
            for number, row in enumerate(rows):
                own += cells[taken : row - number]
                own.append(getattr(whole[row], name, ()))
                taken = row - number
            own += cells[taken:] if taken else cells

    def __iter__(self) -> Iterator[Heading]:
        rows = zip(*[self.columns[name] for name in _FIELDS], strict=True)
        naturals = chain.from_iterable(write() for write in self._natural_writers)
        for number, (row, labels) in enumerate(zip(rows, self.columns["labels"], strict=True)):
            if not labels:
                yield self._whole[number]
                continue
            natural, find_elements = next(naturals), partial(_find_elements, row[0], labels)
            yield Heading(*row[:_NATURAL], natural, *row[_NATURAL:], find_elements)  # type: ignore[call-arg]

    def cells(self) -> list[Sequence[Any]]:
        """The columns of `Heading.to_row`."""
        own = self.columns
        cells = own | {
            "alternatives": [
                LIST_SEPARATOR.join([one[0] for one in row]) if row else "" for row in own["alternatives"]
            ],
            "references": list(map(LIST_SEPARATOR.join, own["references"])),
        }
        if any(own["error"]):
            cells["confidence"] = [
                None if error else sure for error, sure in zip(own["error"], own["confidence"], strict=True)
            ]
        return [cells[name] for name in COLUMNS]


def _find_elements(text: str, labels: Sequence[str]) -> tuple[Element, ...]:
    return LabelledName(read_name(text), labels).elements()
