"""From a chunk of input rows to their headings."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tagger.api import Tagger
from tagger.batch.chunks import Chunk
from tagger.formats.table import BadRow, Row, Table
from tagger.formats.writing import Results
from tagger.result import Heading, HeadingTable

_OPTION_COLUMNS = ("country", "edition", "enter_under")


@dataclass(frozen=True)
class RowTagger:
    tagger: Tagger
    name_position: int
    option_positions: dict[str, int]
    enter_under: str | None
    split: bool
    audits_marc: bool

    @classmethod
    def for_table(cls, tagger: Tagger, table: Table, enter_under: str | None, split: bool) -> "RowTagger":
        found = {option: table.position(option) for option in _OPTION_COLUMNS}
        positions = {option: at for option, at in found.items() if at is not None and at != table.key}
        return cls(tagger, table.key, positions, enter_under, split and not table.is_marc, table.is_marc)

    def __call__(self, chunk: Chunk) -> Results:
        rows, position = chunk.rows, self.name_position
        names = [row[position] for row in rows]
        ids: Sequence[int | str] = range(chunk.first_number, chunk.first_number + len(rows))
        if self.split:
            rows, names, ids = _one_row_a_person(rows, names, ids)
        options = self._options(rows)
        headings: Iterable[Heading] = self.tagger._table(
            names, options.get("country"), None, options.get("edition"), options.get("enter_under")
        )
        if BadRow in set(map(type, rows)):
            headings = [
                Heading(heading.name, error=row.error) if isinstance(row, BadRow) else heading
                for row, heading in zip(rows, headings, strict=True)
            ]
        if self.audits_marc:
            from tagger.formats.marc_rows import compared

            rows, headings = compared(rows, list(headings))
        return Results(rows, HeadingTable.of(headings), ids)

    def _options(self, rows: list[Row]) -> dict[str, list[str]]:
        options = {option: [row[at].strip() for row in rows] for option, at in self.option_positions.items()}
        if self.enter_under:
            cells = options.get("enter_under", [""] * len(rows))
            options["enter_under"] = [cell or self.enter_under for cell in cells]
        return options


def _one_row_a_person(
    rows: list[Row], statements: list[str], ids: Sequence[int | str]
) -> tuple[list[Row], list[str], list[str]]:
    from tagger.text.statements import split_people

    repeated, names, person_ids = [], [], []
    for row, statement, row_id in zip(rows, statements, ids, strict=True):
        people = (not isinstance(row, BadRow) and split_people(statement)) or [statement]
        for number, person in enumerate(people, 1):
            repeated.append(row)
            names.append(person)
            person_ids.append(f"{row_id}-{number}" if len(people) > 1 else str(row_id))
    return repeated, names, person_ids
