"""Names that a table divides into forenames and a surname, where the usage enters under the forename.

Such a name is tagged inverted, which keeps the user's division. But the forename Zaharah and the last name
binti Nawawi make no inverted heading, so the rules are also asked about the name in direct order.
"""

from collections.abc import Iterable, Sequence

from tagger.result import Heading
from tagger.rulebook.book import Rulebook
from tagger.text.division import DividedName


def in_direct_order(names: Sequence[str], countries: Sequence[str], book: Rulebook) -> dict[int, str]:
    """Those worth asking about: a name with a country, or whose last name opens with a word such as bin."""
    return {
        row: name.parts.direct()
        for row, (name, country) in enumerate(zip(names, countries, strict=True))
        if isinstance(name, DividedName) and name.parts.given and name.parts.family
        if country or _opens_with_a_particle(name.parts.family, book)
    }


def under_forenames(rows: Iterable[int], headings: Iterable[Heading], book: Rulebook) -> dict[int, Heading]:
    return {
        row: heading
        for row, heading in zip(rows, headings, strict=True)
        if heading.usage and not heading.surname_first and book.traits(heading.usage).order == "given-first"
    }


def warning_of_half(name: str) -> str:
    """A whole name is often typed into one of the two cells, and would then stay in direct order."""
    if (
        isinstance(name, DividedName)
        and not name.parts.whole
        and not (name.parts.given and name.parts.family)
    ):
        half = "a surname" if name.parts.family else "forenames"
        return f"the row has only half a name, which was read as {half}"
    return ""


def _opens_with_a_particle(family: str, book: Rulebook) -> bool:
    first, *others = book.word_lists.of_name(family.split())
    return bool(others) and any(book.lists[number].label == "particle" for number in first)
