"""A string read as a name: its words, and what stands beside them."""

from typing import NamedTuple

from tagger.text.tokens import Token


class Aside(NamedTuple):
    """A span whose label its punctuation or a marker word settles."""

    token: Token
    label: str


class Name(NamedTuple):
    """`words` go to the model, and there is at least one. `asides` are already labelled."""

    text: str
    words: tuple[Token, ...]
    asides: tuple[Aside, ...] = ()
    dates: str = ""
    warnings: tuple[str, ...] = ()
    is_one_person: bool = True
