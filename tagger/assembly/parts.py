"""The parts of a heading that MARC and the citation formats keep apart.

They come from the arrangement that the rules made. A heading that a person wrote has none, so
`divide_heading` first makes one from its punctuation and the labels of its words.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial

from tagger.assembly.pieces import Arrangement, Piece
from tagger.assembly.words import Slot
from tagger.result import Element, Heading, HeadingParts, Part
from tagger.text.scripts import fold
from tagger.text.tokens import tokenize

_NAME_LABELS = ("given", "father", "family", "hereditary")
_PREFIX_LABELS = ("prefix", "particle")
_BRACKETS_OR_WORD = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|[^\s,،(]+|\(")
_ROMAN_NUMERAL = re.compile(r"[IVX]+|[IVX]{2,}\.")


def is_under_surname(arrangement: Arrangement, labels: Sequence[str]) -> bool:
    """A whole name that stands as the entry element is in direct order, whatever surname it holds."""
    if not arrangement.surname_first or arrangement.entry_size < arrangement.additions_start:
        return arrangement.surname_first
    entry = [labels[position] for position in arrangement.entry_positions]
    return len(entry) == 1 or "given" not in entry


def divide(arrangement: Arrangement, texts: Sequence[str], labels: tuple[str, ...]) -> HeadingParts:
    """`texts` has each piece as it is written, and `labels` each word's label before any rule changed it."""
    pieces = arrangement.pieces
    comma = "،" if pieces[0].slot and pieces[0].slot.is_arabic else ","
    spans: list[Part] = []
    is_open = False
    roles = _roles(arrangement, labels)
    if not (surname_first := is_under_surname(arrangement, labels)):
        roles = _with_byname(roles, pieces, texts, labels)
    for piece, text, role in zip(pieces, texts, roles, strict=True):
        before, bracket, _ = piece.before.replace(",", comma).partition("(") if spans else ("", "", "")
        text = bracket + text + piece.after
        if is_open or (spans and spans[-1].role == role != "qualifier" and not bracket):
            spans[-1] = spans[-1]._replace(text=spans[-1].text + before + text)
        else:
            spans.append(Part(text, role, before))
        is_open = (is_open or bool(bracket)) and not piece.after
    parts = HeadingParts(tuple(spans), surname_first)
    return parts._replace(
        spans=tuple(
            span._replace(role="fuller_form")
            if span.role == "qualifier" and _is_fuller_form(span.text, parts)
            else span
            for span in spans
        )
    )


@lru_cache(maxsize=5000)
def _roles(arrangement: Arrangement, labels: tuple[str, ...]) -> list[str]:
    pieces, is_surname = arrangement.pieces, is_under_surname(arrangement, labels)
    first_labels = [labels[piece.slot.position] if piece.slot else "title" for piece in pieces]
    roles = ["entry"]
    for at, piece in enumerate(pieces[1:], 1):
        label, previous = piece.slot.label if piece.slot else "title", roles[-1]
        starts_phrase = bool(piece.before.strip())
        if label == "bracketed" and not piece.in_entry:
            role = "qualifier"
        elif label == "numeral" and not is_surname and previous in ("entry", "rest"):
            role = "numeral"
        elif piece.in_entry:
            role = "numeral" if previous == "numeral" else "entry"
        elif starts_phrase:
            role = _role_of_phrase(arrangement, at, first_labels[at], is_surname, "forenames" in roles)
        elif previous in ("entry", "qualifier"):
            role = "forenames" if is_surname else "rest"
        else:
            role = previous
        roles.append(role)
    if is_surname:
        _mark_prefixes(roles, first_labels)
    return roles


def _role_of_phrase(
    arrangement: Arrangement, start: int, first_label: str, is_surname: bool, follows_forenames: bool
) -> str:
    """For the words that a comma or a bracket sets off."""
    labels = arrangement.phrase_labels(start)
    has_name = any(label in _NAME_LABELS for label in labels)
    if labels[0] == "kinship" or (labels[0] == "numeral" and "title" not in labels):
        return "kinship"
    if labels[0] in ("title", "numeral"):
        return "byname" if first_label in (*_PREFIX_LABELS, "place", "epithet") else "title"
    if not is_surname:
        return "rest" if has_name and "(" in arrangement.pieces[start].before else "byname"
    is_prefix = all(label in _PREFIX_LABELS for label in labels)
    return "forenames" if has_name or is_prefix or not follows_forenames else "byname"


def _with_byname(
    roles: list[str], pieces: Sequence[Piece], texts: Sequence[str], labels: Sequence[str]
) -> list[str]:
    """A small word opens the byname of "Hugh of Ormsby" and "Odo the Elder", though no comma sets it off."""
    end = next((at for at, role in enumerate(roles) if role not in ("entry", "rest")), len(roles))
    own = [labels[piece.slot.position] if piece.slot else "" for piece in pieces[:end]]
    for at in range(1, end - 1):
        is_phrase = set(own[at:]) <= {"prefix", "place", "epithet"} and own[-1] != "prefix"
        if is_phrase and texts[at].islower() and texts[at].isalpha():
            return [*roles[:at], *["byname"] * (end - at), *roles[end:]]
    return roles


def _mark_prefixes(roles: list[str], labels: Sequence[str]) -> None:
    """Those that open the entry element, and those that follow the forenames."""
    for at in range(roles.count("entry") - 1):
        if labels[at] not in _PREFIX_LABELS:
            break
        roles[at] = "entry_prefix"
    for at in reversed([at for at, role in enumerate(roles) if role == "forenames"]):
        if labels[at] not in _PREFIX_LABELS:
            break
        roles[at] = "prefix"


def _is_fuller_form(brackets: str, parts: HeadingParts) -> bool:
    """ "(Thomas Stearns)" spells out a part of "Eliot, T. S."; "(Travel writer)" does not."""
    written = re.findall(r"[^\W\d_]+", brackets)
    fuller = [fold(word) for word in written if not word.islower()]
    if parts.surname_first and len(fuller) == len(written) > 1:
        return True
    entry, forenames = (_words(parts.text(*roles)) for roles in (["entry"], ["forenames", "rest"]))
    if not set(fuller).isdisjoint((*entry, *forenames)):
        return True
    shortened = forenames if parts.surname_first else (*entry, *forenames)
    return 2 * len(fuller) > len(written) and any(
        word.startswith(short[:3]) for word in fuller for short in shortened
    )


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", fold(text.replace(".", " ")))


def divide_heading(heading: str, elements: Iterable[Element], entry: str = "") -> HeadingParts:
    """The parts of a heading that a person wrote, in the order written.

    `elements` say what its words are, a later one overruling an earlier. `entry` is its entry element,
    and is needed only where no comma ends that.
    """
    known = {fold(token.text): element.label for element in elements for token in tokenize(element.text)}
    texts, befores = _split(heading)
    if not texts:
        return HeadingParts((Part(heading, "entry"),), False)
    labels, entry_end = _fitted_labels(texts, befores, known, entry)
    pieces = tuple(
        Piece(before, Slot(at, label, before, "،" in heading), "", at < entry_end)
        for at, (before, label) in enumerate(zip(befores, labels, strict=True))
    )
    return divide(Arrangement(pieces), texts, tuple(labels))


def divide_established(heading: Heading) -> Heading:
    """A heading that was looked up or read from a table, with parts that fit its text and its columns."""
    return replace(heading, find_parts=partial(_divide_with_references, replace(heading, find_parts=tuple)))


def _divide_with_references(heading: Heading) -> tuple[HeadingParts, ...]:
    elements = heading.elements
    labelled = {fold(element.text): element.label for element in elements}
    additions = [
        Element(text, "kinship" if labelled.get(fold(text)) == "kinship" else "title")
        for text in heading.additions.split(", ")
    ]
    as_entered = [Element(heading.entry, "family" if heading.surname_first else "given")]
    as_entered += [Element(heading.rest, "given")] if heading.surname_first else []
    small_words = [element for element in elements if element.label in (*_PREFIX_LABELS, "numeral")]
    own = divide_heading(heading.natural, [*elements, *additions, *as_entered, *small_words], heading.entry)
    return (own, *[divide_heading(text, [*additions, *elements]) for text in heading.references])


def _split(heading: str) -> tuple[list[str], list[str]]:
    """The words, a bracket counting as one, and the comma or space before each."""
    texts: list[str] = []
    befores, end = [], 0
    for chunk in _BRACKETS_OR_WORD.finditer(heading):
        gap, end = heading[end : chunk.start()], chunk.end()
        words = [token.text for token in tokenize(chunk[0])]
        if chunk[0][0] in "([" or "".join(words) != chunk[0]:
            words = [chunk[0]]
        befores += ["" if not texts else ", " if gap.strip() else gap[:1], *[""] * (len(words) - 1)]
        texts += words
    return texts, befores


def _fitted_labels(
    texts: Sequence[str], befores: Sequence[str], known: Mapping[str, str], entry: str
) -> tuple[list[str], int]:
    """The words' labels, changed where the commas show them to be wrong, and the length of the entry."""
    labels = [known.get(fold(text), "") for text in texts]
    phrases: list[list[int]] = [[]]
    for at, text in enumerate(texts):
        if at and text[0] in "([":
            labels[at] = "bracketed"
        elif "," in befores[at]:
            phrases.append([at])
        else:
            phrases[-1].append(at)

    def relabel(phrase: Sequence[int], label: str, but: Sequence[str] = ()) -> None:
        for at in phrase:
            labels[at] = labels[at] if labels[at] in but else label

    name, *others = phrases
    relabel([at for at in name[1:] if others and _ROMAN_NUMERAL.fullmatch(texts[at])], "numeral")
    ruler = "numeral" if "numeral" in [labels[at] for at in name[1:]] else ""
    openings = ["".join(befores[at] + texts[at] for at in name[:end]) for end in range(len(name))]
    first = name[: openings.index(entry)] if entry in openings[1:] else name
    second = others[0] if others and first == name else []
    kind = _kind_of_phrase(
        [texts[at] for at in second], [labels[at] for at in second], ruler or labels[name[-1]]
    )
    if kind == "forenames":
        relabel(name, "family", but=_PREFIX_LABELS)
        relabel(second, "given", but=_PREFIX_LABELS)
    elif kind == "byname" or ruler or "given" in [labels[at] for at in first]:
        relabel(name[:1], "given")
        relabel(name, "given", but=["numeral", "prefix", "place", "epithet"])
    else:
        relabel(name, "given", but=["family", "place", "numeral", *_PREFIX_LABELS])
    if kind == "byname":
        relabel(second, "epithet")
    for phrase in others[kind != "addition" :]:
        relabel(phrase, "title", but=["kinship", "numeral"])
    return labels, first[-1] + 1


def _kind_of_phrase(texts: Sequence[str], labels: Sequence[str], entry_label: str) -> str:
    """Whether what follows the first comma is forenames, a byname or another addition."""
    if not texts:
        return "addition"
    has_name = any(label in _NAME_LABELS for label in labels)
    if labels[0] in ("title", "kinship", "numeral") and (entry_label == "numeral" or not has_name):
        return "addition"
    if texts[0].islower() and texts[0].isalpha() and texts[-1][0].isupper() and labels[0] != "given":
        return "byname"
    is_byname = entry_label in ("given", "numeral") and not has_name and labels[-1] in ("place", "epithet")
    return "byname" if is_byname else "forenames"
