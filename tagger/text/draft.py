"""A string from which the asides are taken one by one."""

from tagger.text.name import Aside
from tagger.text.tokens import Token


class Draft:
    """What is taken out turns into spaces, so that offsets stay as they are."""

    def __init__(self, text: str) -> None:
        self.whole = text
        self.asides: list[Aside] = []
        self._characters = list(text)

    def rest(self) -> str:
        return "".join(self._characters)

    def blank(self, start: int, end: int) -> None:
        self._characters[start:end] = " " * (end - start)

    def take(self, start: int, end: int, label: str, text: str = "") -> None:
        """Set a span aside, under its own text unless another is given."""
        span = self.whole[start:end]
        first, last = end - len(span.lstrip()), start + len(span.rstrip())
        self.asides.append(Aside(Token(" ".join((text or span).split()), first, last), label))
        self.blank(start, end)
