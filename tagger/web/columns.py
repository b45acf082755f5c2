"""Finding the columns that a review needs, in a table that may have any others."""

from collections.abc import Sequence

from tagger.errors import OptionError
from tagger.formats.files import Source
from tagger.formats.table import Row, column_position
from tagger.formats.writing import added_titles
from tagger.text.scripts import naco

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


def name_position(columns: Sequence[str], rows: Sequence[Row], chosen: str | None) -> int | None:
    """Without a telling title, the names are in the input's column that most resembles the headings."""
    heading = column_position(columns, "heading") or 0
    if (position := column_position(columns, chosen or "name")) is not None:
        return position
    if chosen and chosen.isdecimal() and 0 < int(chosen) <= len(columns):
        return int(chosen) - 1
    if chosen:
        raise OptionError(f"the table has no column {chosen!r}; leave out --column, or give its number")
    sample = rows[:_ROWS_COMPARED]
    likeness = [sum(shared_words(row[n], row[heading]) for row in sample) for n in range(heading)]
    return likeness.index(max(likeness)) if any(likeness) else None


def shared_words(one: str, other: str) -> float:
    """The share of two texts' words that both have."""
    first, second = (set(naco(text).replace(",", " ").split()) for text in (one, other))
    return len(first & second) / (len(first | second) or 1)
