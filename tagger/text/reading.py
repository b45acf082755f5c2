"""Reading a string as people write names."""

import re
from collections.abc import Sequence

from tagger.errors import InvalidNameError
from tagger.text.asides import (
    PARTICLES,
    birth_marker_length,
    closing_length,
    has_mixed_case,
    opening_length,
    take_addresses,
    take_asides,
)
from tagger.text.bodies import names_nobody, what_else
from tagger.text.casing import recase, recase_aside
from tagger.text.cleaning import chunks, clean, has_letter, is_small, without_final_stop, without_footnotes
from tagger.text.scripts import mend_lookalikes
from tagger.text.simple import read_simply
from tagger.text.statements import holds_several
from tagger.text.tokens import Aside, Draft, Name, Token, split_word
from tagger.text.vocabulary import key, last_words, listed

MOST_CHARACTERS = 1000
MOST_WORDS = 64
_SEVERAL = "this seems to name several people; use --split for a heading each"
_NAME_LIKE = ("bracketed", "nickname", "birthname")


def read_name(text: str) -> Name:
    """Raises `InvalidNameError` for a string that cannot be a name. docs/input.md says what is understood."""
    if not isinstance(text, str):
        raise InvalidNameError(f"a name must be text, not {type(text).__name__}")
    if len(text) > MOST_CHARACTERS:
        raise InvalidNameError(
            f"the name has {len(text):,} characters, over the limit of {MOST_CHARACTERS:,}; give one name"
        )
    if len(text) > MOST_WORDS:
        _check_word_count(len(text.split()))
    name = read_simply(text) or read_in_full(text)
    _check_word_count(len(name.words))
    return name


def read_in_full(text: str) -> Name:
    """`read_name` without its short cut."""
    if not text.strip():
        raise InvalidNameError("the name is empty")
    cleaned = clean(text)
    if not has_letter(cleaned.text):
        raise InvalidNameError("the name has no letters")
    words, asides, warnings, is_one_person = _read(cleaned.text)
    asides.sort(key=lambda aside: aside.token.start)
    return Name(
        text,
        tuple(map(cleaned.locate, words)),
        tuple(Aside(cleaned.locate(token), label) for token, label in asides),
        ", ".join(token.text for token, label in asides if label == "dates"),
        tuple(warnings),
        is_one_person,
    )


def _check_word_count(count: int) -> None:
    if count > MOST_WORDS:
        raise InvalidNameError(
            f"the name has {count} words, over the limit of {MOST_WORDS}; give one name, or use --split"
        )


def _read(text: str) -> tuple[list[Token], list[Aside], list[str], bool]:
    for unwrap in (False, True):
        draft = Draft(text)
        has_address = take_addresses(draft)
        take_asides(draft, unwrap)
        everything = chunks(draft.rest())
        _check_word_count(len(everything))
        words = everything if names_nobody(everything) else _without_notes(everything, draft)
        if any(has_letter(word.text) for word in words):
            break
    else:
        if not has_address:
            raise InvalidNameError(
                "the name has no letters apart from dates or notes; give the person's name"
            )
        as_written = [Token(run[0], *run.span()) for run in re.finditer(r"\S+", text)]
        return as_written, [], [_not_a_person("an e-mail or web address")], False

    brackets = [token.text for token, label in draft.asides if label == "bracketed"]
    if other := what_else(words, brackets):
        return (
            _split([*words[:-1], without_final_stop(words[-1])]),
            draft.asides,
            [_not_a_person(other)],
            False,
        )
    if holds_several(everything) or _are_dated_apart(words, draft.asides):
        return _split(words), draft.asides, [_SEVERAL], False

    warnings = []
    words = without_footnotes(_without_birthname(words, draft))
    # A word in small letters after a name is a title, and its stop an abbreviation's: "Juan, card."
    if not (words[-1].text.islower() and has_mixed_case(words)):
        words[-1] = without_final_stop(words[-1])
    for at, word in enumerate(words):
        if (mended := mend_lookalikes(word.text)) != word.text:
            warnings.append(f"{word.text} mixes two alphabets; its look-alike letters were replaced")
            words[at] = word._replace(text=mended)
    written = _split(words)
    words = recase(written)
    asides = draft.asides
    if asides and words != written and not any(_is_capitalised(word.text) for word in written):
        was_small = any(is_small(word.text) for word in written) and not has_mixed_case(written)
        asides = [_recased(aside, was_small) if aside.label in _NAME_LIKE else aside for aside in asides]
    return words, asides, warnings, True


def _are_dated_apart(words: Sequence[Token], asides: Sequence[Aside]) -> bool:
    """Whether a whole name stands between two dates, as in "Ann Lisle (1901-1984), Bob Orme (1950-)"."""
    starts = sorted(token.start for token, label in asides if label == "dates")
    between = [word for word in words if starts[0] < word.start < starts[-1]] if starts else []
    return 2 <= len(between) <= len(words) - 2 and all(word.text.istitle() for word in between)


def _is_capitalised(word: str) -> bool:
    return word.istitle() and len(word) > 2 and not word.endswith(".")


def _not_a_person(what: str) -> str:
    return f"this seems to be {what}, not a person; it is left as it stands"


def _without_notes(words: Sequence[Token], draft: Draft) -> list[Token]:
    mixed = has_mixed_case(words)
    start = opening_length(words, mixed)
    end = len(words) - closing_length(words[start:], mixed)
    for note in (words[:start], words[end:]):
        if note:
            _take_words(draft, note, "note")
    return list(words[start:end])


def _without_birthname(words: list[Token], draft: Draft) -> list[Token]:
    if last_words("birth_markers", "birth_markers_like_names").isdisjoint(key(word.text) for word in words):
        return words
    mixed = has_mixed_case(words) and not all(word.text.isupper() for word in words)
    for at, word in enumerate(words):
        set_off = (mixed and word.text.islower()) or (at > 1 and (word.before != " " or not mixed))
        start = at + birth_marker_length(words, at, set_off)
        if start == at or not any(has_letter(earlier.text) for earlier in words[:at]):
            continue
        end = next((n for n in range(start + 1, len(words)) if words[n].before != " "), len(words))
        if at == 1 and end == len(words):
            # In "Ann née Orme Lisle" the married name follows.
            end = next(
                (n + 1 for n in range(start, end) if key(words[n].text) not in listed(*PARTICLES)), end
            )
        _take_words(draft, words[at:start], "note")
        _take_words(draft, [*words[start : end - 1], without_final_stop(words[end - 1])], "birthname")
        return words[:at] + words[end:]
    return words


def _take_words(draft: Draft, words: Sequence[Token], label: str) -> None:
    text = "".join(f"{' ' if word.before == ' ' else ', '}{word.text}" for word in words).lstrip(", ")
    draft.take(words[0].start, words[-1].end, label, text)


def _split(words: Sequence[Token]) -> list[Token]:
    """Chunks as the words that the model labels."""
    tokens: list[Token] = []
    for word in words:
        start, before = word.start, "," if tokens and word.before in ",;" else " "
        for part in split_word(word.text):
            tokens.append(Token(part, start, start + len(part), before))
            start, before = start + len(part), ""
    return tokens


def _recased(aside: Aside, was_small: bool) -> Aside:
    text = recase_aside(aside.token.text, was_small)
    return (
        aside
        if text == aside.token.text
        else Aside(aside.token._replace(text=text, case="recased"), aside.label)
    )
