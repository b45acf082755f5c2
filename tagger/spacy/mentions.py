"""A name as running text mentions it: in the possessive, or by the surname alone."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import takewhile

from tagger.result import DIGITS, Alternative, Element, Heading
from tagger.rulebook.book import Rulebook
from tagger.text.scripts import fold
from tagger.text.tokens import Token, tokenize

_SURNAME = frozenset(("family", "prefix", "conjunction"))
_BESIDE_THE_NAME = frozenset(("title", "note", "dates"))
# "Mrs. Lisle" need not be the Bob Lisle who was named before.
_SAME_PERSON_UNDER_ANOTHER_TITLE = 0.7


def without_possessive(text: str, endings: Iterable[str]) -> str:
    for ending in endings:
        if len(text) > len(ending) and text.lower().endswith(ending):
            apostrophe = next((at for at, character in enumerate(ending) if not character.isalpha()), 0)
            return text[: apostrophe - len(ending)].rstrip()
    return text


def tie_to_full_names(mentions: Iterable[Heading], book: Rulebook) -> Iterator[Heading]:
    """The headings of one text in order, with each bare surname given that of the earlier full name."""
    people: dict[tuple[str, ...], dict[str, Heading]] = {}
    for mention in mentions:
        words = tokenize(mention.name) if not mention.error else []
        # King and Bishop are titles too, so the fewest words are taken for titles.
        starts = range(_leading_titles(words, book) + 1)
        if (start := next((at for at in starts if _folded(words[at:]) in people), None)) is not None:
            yield _tied(
                mention, words[:start], words[start:], [*people[_folded(words[start:])].values()][::-1]
            )
            continue
        for form in _short_forms(mention):
            namesakes = people.setdefault(form, {})
            namesakes.pop(mention.heading, None)  # so that the last one mentioned comes last
            namesakes[mention.heading] = mention
        yield mention


def _short_forms(full: Heading) -> set[tuple[str, ...]]:
    """Each run of the surname's words, and the entry element. None for a name that is no more than those."""
    labelled = _labelled_words(full)
    surname = [(word, label) for word, label in labelled if label in _SURNAME]
    forms = {
        tuple(word for word, _ in surname[start : last + 1])
        for last, (_, label) in enumerate(surname)
        if label == "family"
        for start in range(last + 1)
    } | {_folded(tokenize(full.entry))}
    whole = tuple(word for word, label in labelled if label not in _BESIDE_THE_NAME)
    return set() if not whole or whole in forms else forms - {()}


def _tied(
    mention: Heading, titles: Sequence[Token], short: Sequence[Token], namesakes: Sequence[Heading]
) -> Heading:
    """The namesake who was mentioned last is taken, and the others share the confidence."""
    full, *others = namesakes
    labels = dict(_labelled_words(full))
    share = 1 / len(namesakes)
    if not set(_folded(titles)) <= set(labels):
        share *= _SAME_PERSON_UNDER_ANOTHER_TITLE
    elements = _elements(mention.name, [*titles, *short], labels | dict.fromkeys(_folded(titles), "title"))
    return replace(
        full,
        name=mention.name,
        confidence=round(full.confidence * share, DIGITS),
        alternatives=tuple(Alternative(o.heading, round(o.confidence * share, DIGITS)) for o in others)
        or full.alternatives,
        warning="; ".join(filter(None, (full.warning, f"taken for the earlier name {full.name!r}"))),
        find_elements=partial(tuple, elements),
    )


def _elements(text: str, words: Sequence[Token], labels: dict[str, str]) -> list[Element]:
    elements: list[Element] = []
    for word in words:
        label = labels.get(fold(word.text), "family")
        start = elements.pop().start if elements and elements[-1].label == label else word.start
        elements.append(Element(text[start : word.end], label, start, word.end))
    return elements


def _labelled_words(heading: Heading) -> list[tuple[str, str]]:
    return [(word, element.label) for element in heading.elements for word in _folded(tokenize(element.text))]


def _leading_titles(words: Sequence[Token], book: Rulebook) -> int:
    listed = book.word_lists.of_name([word.text for word in words])
    return len(list(takewhile(lambda lists: any(book.lists[n].label == "title" for n in lists), listed)))


def _folded(words: Iterable[Token]) -> tuple[str, ...]:
    return tuple(fold(word.text) for word in words)
