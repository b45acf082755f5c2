"""Finding tagger's own columns in a table that a person may have edited since."""

from collections.abc import Sequence

from tagger.formats.files import Source
from tagger.formats.table import plain_title

CHECKED = "checked"


def own_position(columns: Sequence[str], title: str) -> int | None:
    """The last column of this title, since the input's columns come first and may have any titles."""
    wanted = plain_title(title)
    return next((n for n in reversed(range(len(columns))) if plain_title(columns[n]) == wanted), None)


def heading_position(columns: Sequence[str], source: Source) -> int:
    if (position := own_position(columns, "heading")) is None:
        raise source.error(
            "has no column 'heading'; review the table that tagger batch or tagger audit makes of it"
        )
    return position
