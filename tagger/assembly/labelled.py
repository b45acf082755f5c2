"""A name whose words have labels, and its way into the rules."""

from collections.abc import Sequence
from typing import NamedTuple

from tagger.assembly.words import Word, make_word
from tagger.errors import OptionError
from tagger.labels import IN_RULES, LEARNED
from tagger.result import Element
from tagger.rulebook.usage import Usage
from tagger.rulebook.wordlists import NO_LISTS, WordLists
from tagger.text.folding import fold
from tagger.text.name import Name
from tagger.text.shapes import token_shapes
from tagger.text.tokens import Token, tokenize


class LabelledName(NamedTuple):
    name: Name
    labels: Sequence[str]
    """One for each of `name.words`."""

    def tokens(self) -> list[tuple[Token, str]]:
        """Every token with its label, in the order of the input."""
        pairs = [*zip(self.name.words, self.labels, strict=True), *self.name.asides]
        return sorted(pairs, key=lambda pair: pair[0].start) if self.name.asides else pairs

    def texts(self) -> list[str]:
        """What a layout of `words()` is filled with."""
        return [token.text for token, label in self.tokens() if label in IN_RULES]

    def words(self, usage: Usage, lists: WordLists, chosen: Sequence[int] = ()) -> list[Word]:
        """`chosen` counts in `name.words`."""
        listed = enumerate(lists.of_name([token.text for token in self.name.words]))
        words: list[Word] = []
        for token, label in self.tokens():
            if label in IN_RULES:
                number, found = next(listed) if label in LEARNED else (-1, NO_LISTS)
                marks = token_shapes(token) | usage.list_names(found)
                words.append(make_word(len(words), label, marks | {"chosen"} if number in chosen else marks))
        return words

    def elements(self) -> tuple[Element, ...]:
        """Neighbouring words with one label make one element, unless a comma parts them."""
        spans: list[tuple[int, int, str]] = []
        for token, label in self.tokens():
            continues = spans and spans[-1][2] == label and token.before != "," and label in LEARNED
            spans.append((spans.pop()[0] if continues else token.start, token.end, label))
        return tuple(Element(self.name.text[start:end], label, start, end) for start, end, label in spans)


def find_entry_words(name: Name, enter_under: str) -> range:
    """Where the cataloguer's entry element stands among the name's words; the last place if several."""
    wanted = "".join(fold(token.text) for token in tokenize(enter_under)).replace("-", "")
    keys = [fold(token.text).replace("-", "") for token in name.words]
    for start in reversed(range(len(keys))):
        joined = ""
        for end in range(start, len(keys)):
            joined += keys[end]
            if wanted and keys[start] and joined == wanted:
                return range(start, end + 1)
            if not wanted.startswith(joined):
                break
    raise OptionError(f"cannot enter under {enter_under!r}: give whole words that stand together in the name")
