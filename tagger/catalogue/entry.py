"""What every kind of file gives."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from tagger.catalogue.corpus import Example


class Entry(NamedTuple):
    """A heading as its file has it."""

    place: str
    """Where it stands, for the user to find it."""
    heading: str
    name: str = ""
    dates: str = ""
    country: str = ""
    edition: str = ""
    references: Sequence[str] = ()
    evidence: Sequence[str] = ()
    """Texts that may show the name as it runs."""
    places: Sequence[str] = ()
    """Texts that may name the person's country, the likeliest first."""
    titles: Sequence[str] = ()
    """The additions of the heading, where the format sets them apart."""
    surname_first: bool | None = None
    example: "Example | None" = None


class Skipped(NamedTuple):
    """A row or record that was not used, and why."""

    place: str
    heading: str
    name: str
    reason: str
    detail: str = ""
