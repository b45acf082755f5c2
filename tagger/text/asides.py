"""Taking out what punctuation sets apart: addresses, brackets, quotations and dates."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from tagger.text.cleaning import chunks, find_quotations, has_letter, is_initials, is_small
from tagger.text.dates import find_dates, is_date
from tagger.text.tokens import Draft, Token
from tagger.text.vocabulary import LONGEST_PHRASE, entries, key, last_words, listed, phrase_length

PARTICLES = ("small_words", "small_after_small", "other_particles", "articles")
_AND = ("and", "and_in_other_languages", "and_in_surnames")
_LONGEST_OPENING = 14


def has_mixed_case(words: Sequence[Token]) -> bool:
    """Whether small letters at the start of a word mean something."""
    return not all(word.text == word.text.lower() for word in words)


def opening_length(words: Sequence[Token], mixed: bool) -> int:
    """How many of the first words introduce the name, as "edited and translated by" does."""
    length = at = 0
    introduced = False
    while at < min(len(words), _LONGEST_OPENING):
        text = words[at].text
        small = mixed and is_small(text)
        if step := phrase_length(words, at, listed("roles")):
            length = at + step
        elif small and text.endswith(".") and _is_doubtful_role(text):
            step, length = 1, at + 1
        elif _is_agent(words, at, small, introduced):
            return at + 1
        else:
            step = phrase_length(words, at, listed("contributions"))
        is_filler = key(text) in listed("fillers", *_AND) and not is_initials(text)
        if not (step or small or is_filler):
            break
        introduced = introduced or step > 0
        at += step or 1
    return length


def closing_length(words: Sequence[Token], mixed: bool) -> int:
    """How many of the last words are relators or "et al."."""
    end = len(words)
    while length := _last_note_length(words, end, mixed):
        end -= length
        if end > 1 and key(words[end - 1].text) in listed(*_AND) and _last_note_length(words, end - 1, mixed):
            end -= 1
    return len(words) - end


def is_note(words: Sequence[Token]) -> bool:
    """Whether the words of a bracket are all relators. "(Ed.)" is; "(Ed)" and "(Painter)" are not."""
    at = 0
    while at < len(words):
        step = phrase_length(words, at, listed("roles", "and_others"))
        if not step and (step := phrase_length(words, at, listed("roles_like_names"))):
            text = " ".join(word.text for word in words[at : at + step])
            step *= text.islower() or (text.endswith(".") and _is_doubtful_role(text))
        if not step and not (0 < at < len(words) - 1 and key(words[at].text) in listed(*_AND)):
            return False
        at += step or 1
    return bool(words)


def birth_marker_length(words: Sequence[Token], at: int, set_off: bool) -> int:
    """How many words from `at` say "née", if a name follows. `set_off` lets "born" count."""
    doubtful = phrase_length(words, at, listed("birth_markers_like_names"))
    length = doubtful * set_off if doubtful else phrase_length(words, at, listed("birth_markers"))
    return length if at + length < len(words) and words[at + length].before == " " else 0


def _is_agent(words: Sequence[Token], at: int, small: bool, introduced: bool) -> bool:
    word, following = key(words[at].text), words[at + 1 : at + 3]
    whole_name_follows = len(following) == 2 and all(word.before == " " for word in following)
    if word in listed("agents_like_prefixes"):
        return introduced and whole_name_follows
    if word not in listed("agents") or (following and following[0].before != " "):
        return False
    return introduced or (bool(following) and (small or (word == "by" and not at and whole_name_follows)))


def _last_note_length(words: Sequence[Token], end: int, mixed: bool) -> int:
    if not end or key(words[end - 1].text) not in last_words("roles", "and_others", "roles_like_names"):
        return 0
    for start in range(max(0, end - LONGEST_PHRASE), end):
        if any(word.before != " " for word in words[start + 1 : end]):
            continue
        text = " ".join(word.text for word in words[start:end])
        if key(text) in listed("roles", "and_others"):
            return end - start
        if key(text) in listed("roles_like_names") and _is_set_off(text, words, start, mixed):
            return end - start
    return 0


def _is_set_off(role: str, words: Sequence[Token], start: int, mixed: bool) -> bool:
    if role.islower() and (mixed or (not start and role.endswith("."))):
        return True
    names = sum(key(word.text) not in listed(*PARTICLES) for word in words[max(0, start - 6) : start])
    return names > 1 and words[start].before != " " and _is_doubtful_role(role)


def _is_doubtful_role(text: str) -> bool:
    """Whether it is in `roles_like_names`, has the stop that it needs, and is not initials."""
    if key(text) not in listed("roles_like_names") or is_initials(text.replace(" ", "")):
        return False
    return text.endswith(".") or key(text) in _whole_word_roles()


@cache
def _whole_word_roles() -> frozenset[str]:
    return frozenset(key(role) for role in entries("roles_like_names") if "." not in role)


_ADDRESS = re.compile(
    r"(?<![^ ,;(\[<])(?:(?:e-?mail|orcid(?: id)?|isni):? ?)?"
    r"(?:[\w.+:'-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63})*\.[a-z]{2,}"
    r"|(?:https?://|www\.|orcid\.org/)[^ <>()\[\]]*[^ ,;<>()\[\]]"
    r"|[\w-]{2,63}\.(?:com|org|net|edu|gov)(?:/[^ ,;<>()\[\]]*)?(?![^ ,;>)\]])|(?:\d{4}[- ]){3}\d{3}[\dX])",
    re.IGNORECASE,
)
_MAY_HOLD_AN_ADDRESS = re.compile(r"\w@\w|://|\.[a-zA-Z]{3}|www\.|\d{4}[- ]\d{4}[- ]")
_BRACKET = re.compile(r"[()\[\]]")
_QUOTE = re.compile("[\"“”„«»「『'‘‚‹]")
_QUOTATION_MARKS = "\"“”„«»「」『』'‘’‚‹› "
_PART = re.compile("[^,;]+")


def take_addresses(draft: Draft) -> bool:
    """Set e-mail addresses, URLs and ORCIDs aside as notes. Returns whether one of them has a letter."""
    if not _MAY_HOLD_AN_ADDRESS.search(draft.whole):
        return False
    addresses = list(_ADDRESS.finditer(draft.whole))
    for address in addresses:
        draft.take(*address.span(), "note")
    return any(has_letter(address[0]) for address in addresses)


def take_asides(draft: Draft, unwrap: bool = False) -> None:
    """With `unwrap`, names in brackets or quotes stay in the draft, since there is no other name."""
    _blank_wrapping(draft)
    text = draft.rest()
    for start, end in list(_outer_brackets(text)):
        _take_bracket(draft, text, start, end, unwrap)
    if _QUOTE.search(text):
        _take_quotations(draft, unwrap)
    text = draft.rest()
    for start, end in find_dates(text):
        draft.take(start, end, "dates", text[start:end])


def _blank_wrapping(draft: Draft) -> None:
    """Quotes or brackets round the whole string set nothing apart."""
    text = draft.rest()
    start, end = len(text) - len(text.lstrip()), len(text.rstrip(" .,;"))
    if end - start < 3 or text[start].isalnum():
        return
    if (start, end) in (*_outer_brackets(text), *find_quotations(text)):
        draft.blank(start, start + 1)
        draft.blank(end - (text[end - 1] in _QUOTATION_MARKS + ")]"), end)


def _outer_brackets(text: str) -> Iterator[tuple[int, int]]:
    """A round bracket that is never closed runs to the end."""
    depth = start = 0
    for bracket in _BRACKET.finditer(text):
        if bracket[0] in "([":
            start = start if depth else bracket.start()
            depth += 1
        elif depth:
            depth -= 1
            if not depth:
                yield start, bracket.end()
    if depth and text[start] == "(":
        yield start, len(text.rstrip())


def _take_bracket(draft: Draft, text: str, start: int, end: int, unwrap: bool) -> None:
    inner_end = end - (text[end - 1] in ")]" and end - start > 1)
    inner = text[start + 1 : inner_end]
    parts = [(start + 1, inner_end)]
    if not is_date(inner):
        parts = [part.span() for part in _PART.finditer(text, start + 1, inner_end)]
    # "(Thomas Stearns, 1888-1965)" and "(née Orme; ed.)" hold two asides each.
    while parts and _take_known_part(draft, text, *parts[-1], unwrap):
        parts.pop()
    name = text[start + 1 : parts[-1][1]].strip() if parts else ""
    if not any(map(str.isalpha, name)):
        draft.blank(start, end)
    elif unwrap or (text[start] == "[" and _is_supplied(text, start, end)):
        draft.blank(start, start + 1)
    else:
        draft.take(start, end if parts[-1][1] == inner_end else parts[-1][1], "bracketed", f"({name})")
        draft.blank(start, end)


def _take_known_part(draft: Draft, text: str, start: int, end: int, unwrap: bool) -> bool:
    part = text[start:end]
    words = chunks(part)
    if is_date(part):
        draft.take(start, end, "dates", part)
    elif is_note(words) or (len(words) > 1 and phrase_length(words, 0, listed("corrections"))):
        draft.take(start, end, "note", part)
    elif unwrap:
        return False
    elif (marker := birth_marker_length(words, 0, set_off=True)) and has_letter(words[marker].text):
        draft.take(start + words[0].start, start + words[marker - 1].end, "note")
        name = part[words[marker].start : words[-1].end]
        draft.take(start + words[marker].start, start + words[-1].end, "birthname", name)
    elif words and (0, len(part.strip())) in find_quotations(part.strip()):
        draft.take(start, end, "nickname", part)
    else:
        return not words
    return True


def _is_supplied(text: str, start: int, end: int) -> bool:
    """Square brackets hold words of the name, unless they follow a whole name or spell out an initial."""
    before = chunks(text[max(0, start - 80) : start])
    if before and before[-1].text == f"{text[start + 1 : start + 2]}.":
        return False
    goes_on = text[end : end + 80].lstrip()[:1].isalpha() or text[start - 2 : start] == ", "
    return goes_on or sum(not word.text.islower() for word in before) < 2


def _take_quotations(draft: Draft, unwrap: bool) -> None:
    text = draft.rest()
    taken: set[int] = set()
    for start, end in find_quotations(text):
        if not taken.isdisjoint(range(start, end)):
            continue
        if unwrap or not has_letter(text[start:end].strip(_QUOTATION_MARKS)):
            width = 2 if text.startswith("''", start) else 1
            draft.blank(start, start + width)
            draft.blank(end - width, end)
            continue
        taken.update(range(start, end))
        draft.take(start, end, "nickname", text[start:end])
        # Robert, "Bob", Lisle is not inverted.
        before = text[max(0, start - 2) : start]
        if "," in before and text[end : end + 1] == "," and "," not in text[max(0, start - 80) : start - 2]:
            draft.blank(start - len(before) + before.index(","), end + 1)
