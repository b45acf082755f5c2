"""Relators, "et al." and the word before a name at birth."""

from collections.abc import Sequence
from functools import cache

from tagger.text.letters import is_initials, is_small
from tagger.text.tokens import Token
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
