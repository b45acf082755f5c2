"""Relators, "et al." and the word before a name at birth."""

from collections.abc import Sequence

from tagger.text.bodies import names_nobody
from tagger.text.letters import has_letter, is_initials, is_small
from tagger.text.punctuation import has_mixed_case, without_final_stop
from tagger.text.steps import Draft, Listed, Step
from tagger.text.tokens import Token
from tagger.text.wordlists import LONGEST_PHRASE, SharedLists, key, phrase_length

PARTICLES = ("small_words", "small_after_small", "other_particles", "articles")
_AND = ("and", "and_in_other_languages", "and_in_surnames")
_LONGEST_OPENING = 14


def opening_length(words: Sequence[Token], mixed: bool, lists: SharedLists) -> int:
    """How many of the first words introduce the name, as "edited and translated by" does."""
    length = at = 0
    introduced = False
    while at < min(len(words), _LONGEST_OPENING):
        text = words[at].text
        small = mixed and is_small(text)
        if step := phrase_length(words, at, lists.keys("roles")):
            length = at + step
        elif small and text.endswith(".") and _is_doubtful_role(text, lists):
            step, length = 1, at + 1
        elif _is_agent(words, at, small, introduced, lists):
            return at + 1
        else:
            step = phrase_length(words, at, lists.keys("contributions"))
        is_filler = key(text) in lists.keys("fillers", *_AND) and not is_initials(text)
        if not (step or small or is_filler):
            break
        introduced = introduced or step > 0
        at += step or 1
    return length


def closing_length(words: Sequence[Token], mixed: bool, lists: SharedLists) -> int:
    """How many of the last words are relators or "et al."."""
    end = len(words)
    while length := _last_note_length(words, end, mixed, lists):
        end -= length
        if (
            end > 1
            and key(words[end - 1].text) in lists.keys(*_AND)
            and _last_note_length(words, end - 1, mixed, lists)
        ):
            end -= 1
    return len(words) - end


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


def _is_agent(words: Sequence[Token], at: int, small: bool, introduced: bool, lists: SharedLists) -> bool:
    word, following = key(words[at].text), words[at + 1 : at + 3]
    whole_name_follows = len(following) == 2 and all(word.before == " " for word in following)
    if word in lists.keys("agents_like_prefixes"):
        return introduced and whole_name_follows
    if word not in lists.keys("agents") or (following and following[0].before != " "):
        return False
    opens_a_byline = not at and whole_name_follows and word in lists.keys("agents_in_any_case")
    return introduced or opens_a_byline or (small and bool(following))


def _last_note_length(words: Sequence[Token], end: int, mixed: bool, lists: SharedLists) -> int:
    if not end or key(words[end - 1].text) not in lists.last_words("roles", "and_others", "roles_like_names"):
        return 0
    for start in range(max(0, end - LONGEST_PHRASE), end):
        if any(word.before != " " for word in words[start + 1 : end]):
            continue
        text = " ".join(word.text for word in words[start:end])
        if key(text) in lists.keys("roles", "and_others"):
            return end - start
        if key(text) in lists.keys("roles_like_names") and _is_set_off(text, words, start, mixed, lists):
            return end - start
    return 0


def _is_set_off(role: str, words: Sequence[Token], start: int, mixed: bool, lists: SharedLists) -> bool:
    if role.islower() and (mixed or (not start and role.endswith("."))):
        return True
    names = sum(key(word.text) not in lists.keys(*PARTICLES) for word in words[max(0, start - 6) : start])
    return names > 1 and words[start].before != " " and _is_doubtful_role(role, lists)


def _is_doubtful_role(text: str, lists: SharedLists) -> bool:
    """Whether it is in `roles_like_names`, has the stop that it needs, and is not initials."""
    if key(text) not in lists.keys("roles_like_names") or is_initials(text.replace(" ", "")):
        return False
    return text.endswith(".") or "." not in lists.spellings("roles_like_names").get(key(text), ".")


def _take_roles(draft: Draft) -> None:
    words, lists = draft.words, draft.lists
    if names_nobody(words, lists):
        return
    mixed = has_mixed_case(words)
    start = opening_length(words, mixed, lists)
    end = len(words) - closing_length(words[start:], mixed, lists)
    for note in (words[:start], words[end:]):
        if note:
            _take_words(draft, note, "note")
    draft.words = words[start:end]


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
ROLES = Step(_take_roles, Listed(("roles", "roles_like_names", "and_others", "contributions", "agents")))
BIRTHNAME = Step(_take_birthname, Listed(_BIRTH_MARKERS))
