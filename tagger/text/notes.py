"""Relators, "et al." and the word before a name at birth."""

from collections.abc import Sequence

from tagger.text.letters import has_letter, is_initials, is_small
from tagger.text.punctuation import has_mixed_case, without_final_stop
from tagger.text.steps import Draft, Listed, Step
from tagger.text.tokens import Aside, Name, Token
from tagger.text.wordlists import SharedLists, key, phrase_length, shared_lists

PARTICLES = ("small_words", "small_after_small", "other_particles", "articles")
_AND = ("and", "and_in_other_languages", "and_in_surnames")


def is_note(words: Sequence[Token], lists: SharedLists) -> bool:
    """Whether the words of a bracket are all relators. "(Ed.)" is; "(Ed)" and "(Painter)" are not."""
    at = 0
    while at < len(words):
        step = phrase_length(words, at, lists.keys("roles", "and_others"))
        if not step and (step := phrase_length(words, at, lists.keys("roles_like_names"))):
            text = " ".join(word.text for word in words[at : at + step])
            step *= text.islower() or (text.endswith(".") and _is_doubtful_role(text, lists))
        if not step and not (0 < at < len(words) - 1 and key(words[at].text) in lists.keys(*_AND)):
            return False
        at += step or 1
    return bool(words)


def birth_marker_length(words: Sequence[Token], at: int, set_off: bool, lists: SharedLists) -> int:
    """How many words from `at` say "née", if a name follows. `set_off` lets "born" count."""
    doubtful = phrase_length(words, at, lists.keys("birth_markers_like_names"))
    length = doubtful * set_off if doubtful else phrase_length(words, at, lists.keys("birth_markers"))
    return length if at + length < len(words) and words[at + length].before == " " else 0


def _is_doubtful_role(text: str, lists: SharedLists) -> bool:
    """Whether it is in `roles_like_names`, has the stop that it needs, and is not initials."""
    if key(text) not in lists.keys("roles_like_names") or is_initials(text.replace(" ", "")):
        return False
    return text.endswith(".") or "." not in lists.spellings("roles_like_names").get(key(text), ".")


def with_words_at_the_ends_as_notes(name: Name, length: int) -> Name:
    """The name cut down to so many words, by leaving out those that look most like wording."""
    words, spare = name.words, len(name.words) - length
    if spare <= 0:
        return name
    wording = shared_lists().keys("roles", "roles_like_names", "contributions", "agents")
    is_wording = [is_small(word.text) or key(word.text) in wording for word in words]
    start = min(range(spare + 1), key=lambda at: sum(is_wording[at : at + length]))
    spans = [(own[0].start, own[-1].end) for own in (words[:start], words[start + length :]) if own]
    notes = [Aside(Token(name.text[first:end], first, end), "note") for first, end in spans]
    return name._replace(words=words[start : start + length], asides=(*name.asides, *notes))


def _take_lone_roles(draft: Draft) -> None:
    """A string of nothing but roles has no name. Roles round a name are for the statement tagger."""
    if is_note(draft.words, draft.lists):
        _take_words(draft, draft.words, "note")
        draft.words = ()


def _take_birthname(draft: Draft) -> None:
    words, lists = draft.words, draft.lists
    if lists.last_words(*_BIRTH_MARKERS).isdisjoint([key(word.text) for word in words]):
        return
    mixed = has_mixed_case(words) and not all(word.text.isupper() for word in words)
    for at, word in enumerate(words):
        set_off = (mixed and word.text.islower()) or (at > 1 and (word.before != " " or not mixed))
        start = at + birth_marker_length(words, at, set_off, lists)
        if start == at or not any(has_letter(earlier.text) for earlier in words[:at]):
            continue
        end = next((n for n in range(start + 1, len(words)) if words[n].before != " "), len(words))
        if at == 1 and end == len(words):
            # In "Ann née Orme Lisle" the married name follows.
            end = next(
                (n + 1 for n in range(start, end) if key(words[n].text) not in lists.keys(*PARTICLES)), end
            )
        _take_words(draft, words[at:start], "note")
        _take_words(draft, [*words[start : end - 1], without_final_stop(words[end - 1], lists)], "birthname")
        draft.words = [*words[:at], *words[end:]]
        return


def _take_words(draft: Draft, words: Sequence[Token], label: str) -> None:
    text = "".join(f"{' ' if word.before == ' ' else ', '}{word.text}" for word in words).lstrip(", ")
    draft.take(words[0].start, words[-1].end, label, text)


_BIRTH_MARKERS = ("birth_markers", "birth_markers_like_names")
ONLY_ROLES = Step(_take_lone_roles, Listed(("roles", "roles_like_names", "and_others")))
BIRTHNAME = Step(_take_birthname, Listed(_BIRTH_MARKERS))
