"""Strings that name no person."""

from collections.abc import Sequence

from tagger.text.tokens import Token
from tagger.text.vocabulary import endings, key, listed, phrase_length

POSSESSIVE = ("'s", "’s", "'S", "’S")


def what_else(words: Sequence[Token], brackets: Sequence[str] = ()) -> str:
    """What the words seem to name instead of a person, or ""."""
    keys = [key(word.text) for word in words]
    if names_nobody(words):
        return "a placeholder for a name"
    qualifiers = {key(bracket.strip("()")) for bracket in brackets}
    if not listed("families").isdisjoint(qualifiers) or _is_family(words, keys):
        return "a family"
    if not qualifiers.isdisjoint(listed("body_qualifiers")) or _is_body(words, keys):
        return "a corporate body or a meeting"
    return ""


def names_nobody(words: Sequence[Token]) -> bool:
    text = " ".join(word.text for word in words)
    if not listed("nobody").isdisjoint(key(text).split()):
        return True
    # "S.N." in capitals is somebody's initials.
    return key(text) in listed("placeholders") and text not in ("S.N.", "SN")


def _is_family(words: Sequence[Token], keys: Sequence[str]) -> bool:
    """Familia is also a surname, so at the end it must be English or in small letters."""
    if len(keys) < 2:
        return False
    if keys[0] in listed("families"):
        return words[1].before == " "
    return keys[-1] in listed("families") and (keys[-1].endswith("y") or words[-1].text.islower())


def _is_body(words: Sequence[Token], keys: Sequence[str]) -> bool:
    bodies, suffixes = listed("bodies"), endings("body_endings")
    if any(word.endswith(suffixes) or phrase_length(words, at, bodies) for at, word in enumerate(keys)):
        return True
    opens_with_the = len(keys) > 1 and keys[0] in listed("body_articles") and words[1].before == " "
    if opens_with_the and len(keys) == 2 and keys[1].endswith("s"):
        return True
    for at, word in enumerate(keys):
        if words[at].before != " ":
            break
        if word not in listed("bodies_like_surnames"):
            continue
        linked = not listed("body_links").isdisjoint(keys[at + 1 : at + 2])
        if not at and linked:
            return True
        if at and (keys[at - 1] in listed("body_adjectives") or words[at - 1].text.endswith(POSSESSIVE)):
            return True
        if opens_with_the and key(words[1].text) not in listed("titles", "abbreviations"):
            return True
    return False
