"""Many headings, held as columns. A table file can be written without making a `Heading` of each."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

from tagger.result import COLUMNS, Heading


class Answers(NamedTuple):
    columns: Mapping[str, Sequence[Any]]
    """The cells of `Heading.to_row`, under `COLUMNS`."""
    headings: Callable[[], Iterable[Heading]]


class HeadingTable:
    def __init__(self) -> None:
        self.columns: dict[str, list[Any]] = {name: [] for name in COLUMNS}
        self._makers: list[Callable[[], Iterable[Heading]]] = []
        self._whole: dict[int, Heading] = {}

    @classmethod
    def of(cls, headings: Iterable[Heading]) -> "HeadingTable":
        if isinstance(headings, HeadingTable):
            return headings
        table = cls()
        table.extend(None, dict(enumerate(headings)))
        return table

    def __len__(self) -> int:
        return len(self.columns["heading"])

    def extend(self, answers: Answers | None, whole: Mapping[int, Heading]) -> None:
        """Add the answers' rows, with finished headings set in among them at the given rows."""
        first, rows = len(self), sorted(whole)
        self._whole.update({first + row: whole[row] for row in rows})
        if answers:
            self._makers.append(answers.headings)
        finished = [whole[row].to_row() for row in rows]
        for place, (name, own) in enumerate(self.columns.items()):
            cells, taken = answers.columns[name] if answers else (), 0
            for number, row in enumerate(rows):
                own += cells[taken : row - number]
                own.append(finished[number][place])
                taken = row - number
            own += cells[taken:] if taken else cells

    def __iter__(self) -> Iterator[Heading]:
        answered = chain.from_iterable(make() for make in self._makers)
        for row in range(len(self)):
            yield self._whole.get(row) or next(answered)
