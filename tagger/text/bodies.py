"""Strings that name no person."""

from collections.abc import Sequence

from tagger.text.punctuation import without_final_stop
from tagger.text.steps import Draft, Ending, Holding, Listed, Step
from tagger.text.tokens import Token
from tagger.text.wordlists import SharedLists, key, phrase_length

POSSESSIVE = ("'s", "’s", "'S", "’S")


def what_else(words: Sequence[Token], lists: SharedLists, brackets: Sequence[str] = ()) -> str:
    """What the words seem to name instead of a person, or ""."""
    keys = [key(word.text) for word in words]
    if names_nobody(words, lists):
        return "a placeholder for a name"
    qualifiers = {key(bracket.strip("()")) for bracket in brackets}
    if not lists.keys("families").isdisjoint(qualifiers) or _is_family(words, keys, lists):
        return "a family"
    if not qualifiers.isdisjoint(lists.keys("body_qualifiers")) or _is_body(words, keys, lists):
        return "a corporate body or a meeting"
    return ""


def names_nobody(words: Sequence[Token], lists: SharedLists) -> bool:
    text = " ".join(word.text for word in words)
    if not lists.keys("nobody").isdisjoint(key(text).split()):
        return True
    return key(text) in lists.keys("placeholders") and text not in lists.entries("initials_like_placeholders")


def _is_family(words: Sequence[Token], keys: Sequence[str], lists: SharedLists) -> bool:
    """Familia is also a surname, so at the end it must be English or in small letters."""
    if len(keys) < 2:
        return False
    if keys[0] in lists.keys("families"):
        return words[1].before == " "
    return keys[-1] in lists.keys("families") and (keys[-1].endswith("y") or words[-1].text.islower())


def _is_body(words: Sequence[Token], keys: Sequence[str], lists: SharedLists) -> bool:
    bodies, suffixes = lists.keys("bodies"), lists.endings("body_endings")
    if any(word.endswith(suffixes) or phrase_length(words, at, bodies) for at, word in enumerate(keys)):
        return True
    opens_with_the = len(keys) > 1 and keys[0] in lists.keys("body_articles") and words[1].before == " "
    if opens_with_the and len(keys) == 2 and keys[1].endswith("s"):
        return True
    for at, word in enumerate(keys):
        if words[at].before != " ":
            break
        if word not in lists.keys("bodies_like_surnames"):
            continue
        linked = not lists.keys("body_links").isdisjoint(keys[at + 1 : at + 2])
        if not at and linked:
            return True
        if at and (keys[at - 1] in lists.keys("body_adjectives") or words[at - 1].text.endswith(POSSESSIVE)):
            return True
        if opens_with_the and key(words[1].text) not in lists.keys("titles", "abbreviations"):
            return True
    return False


def not_a_person(what: str) -> str:
    return f"this seems to be {what}, not a person; it is left as it stands"


def _refuse_bodies(draft: Draft) -> None:
    brackets = [token.text for token, label in draft.asides if label == "bracketed"]
    if other := what_else(draft.words, draft.lists, brackets):
        draft.words = [*draft.words[:-1], without_final_stop(draft.words[-1], draft.lists)]
        draft.refuse(not_a_person(other))


BODIES = Step(
    _refuse_bodies,
    Listed(("nobody", "placeholders", "families", "bodies", "bodies_like_surnames", "body_articles")),
    Ending("body_endings"),
    Holding(r"[(\[]"),
)
