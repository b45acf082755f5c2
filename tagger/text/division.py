"""A name that the user has already divided, as in the columns of a table or the fields of a citation."""

from typing import NamedTuple


class NameParts(NamedTuple):
    given: str = ""
    family: str = ""
    title: str = ""
    suffix: str = ""
    whole: str = ""
    """The name, where only its title or suffix stands apart."""
    dates: str = ""

    def inverted(self) -> "DividedName":
        """As in "Lisle, Sir Edwin, Jr.", which the rules enter under all that stands before the comma."""
        if self.given and self.family:
            return self._written(("", "family"), (", ", "title"), ("" if self.title else ", ", "given"))
        return self.direct()

    def direct(self) -> "DividedName":
        """As in "Sir Edwin Lisle, Jr."."""
        if "," in self.whole:
            return self._written(("", "whole"), (", ", "title"))
        return self._written(("", "title"), ("", "whole"), ("", "given"), ("", "family"))

    def _written(self, *order: tuple[str, str]) -> "DividedName":
        text, spans = "", []
        for comma, part in (*order, (", ", "suffix")):
            if words := getattr(self, part):
                text += text and (comma or " ")
                spans.append((len(text), len(text) + len(words), part))
                text += words
        name = DividedName(f"{text} ({self.dates})" if self.dates else text)
        name.parts, name.spans = self, tuple(spans)
        return name


class DividedName(str):
    """The text of a name, which knows the part that each stretch of it came from."""

    parts: NameParts
    spans: tuple[tuple[int, int, str], ...]


def with_dates(name: str, dates: str) -> str:
    if isinstance(name, DividedName):
        return name.parts._replace(dates=dates).inverted()
    return f"{name} ({dates})"
