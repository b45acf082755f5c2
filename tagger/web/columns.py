"""Finding the columns that a review needs, in a table that may have any others."""

from collections.abc import Sequence

from tagger.formats.columns import ColumnChoices
from tagger.formats.files import Source
from tagger.formats.row_names import RowNames, names_beside_headings
from tagger.formats.table import Row, Table, column_position
from tagger.formats.writing import added_titles
from tagger.text.scripts import naco
from tagger.text.wordlists import shared_lists

CHECKED = "checked"
_ROWS_COMPARED = 200


def heading_position(columns: Sequence[str], source: Source) -> int:
    if (position := column_position(columns, "heading")) is None:
        raise source.error(
            "has no column 'heading'; review the table that tagger batch or tagger audit makes of it"
        )
    return position


def checked_position(columns: Sequence[str], rows: Sequence[Row]) -> int | None:
    """None if the column has yet to be added. The input's own may hold ticks or dates instead."""
    position, heading = column_position(columns, CHECKED), column_position(columns, "heading") or 0
    if position is None or position > heading:
        return position
    filled = [row for row in rows if row[position].strip()][:_ROWS_COMPARED]
    headings = sum(1 for row in filled if shared_words(row[position], row[heading]))
    return position if 2 * headings >= len(filled) else None


def new_checked_title(columns: Sequence[str]) -> str:
    return added_titles(columns, [CHECKED])[0]


def name_columns(
    columns: Sequence[str], rows: Sequence[Row], chosen: ColumnChoices, file_name: str
) -> RowNames | None:
    """The names as `batch` would find them, or else in the column that most resembles the headings."""
    heading, sample = column_position(columns, "heading") or 0, rows[:_ROWS_COMPARED]
    if names := names_beside_headings(
        Table(list(columns), iter(rows), heading, sample=sample), file_name, chosen
    ):
        return names
    likeness = [sum(shared_words(row[n], row[heading]) for row in sample) for n in range(heading)]
    return RowNames({"name": (likeness.index(max(likeness)),)}, shared_lists()) if any(likeness) else None


def shared_words(one: str, other: str) -> float:
    """The share of two texts' words that both have."""
    first, second = (set(naco(text).replace(",", " ").split()) for text in (one, other))
    return len(first & second) / (len(first | second) or 1)
