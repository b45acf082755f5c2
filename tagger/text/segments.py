"""What the words between two commas are: a name, initials, or an addition to the name before."""

from collections.abc import Sequence
from typing import NamedTuple

from tagger.text.letters import has_letter, is_initials, is_numeral, is_pronounceable, is_small
from tagger.text.notes import PARTICLES, is_note
from tagger.text.scripts import script_of
from tagger.text.tokens import Token
from tagger.text.vocabulary import key, listed

Words = list[Token]


def segments(words: Sequence[Token]) -> list[Words]:
    found: list[Words] = []
    for word in words:
        if word.before != " " or not found:
            found.append([])
        found[-1].append(word)
    return found


def is_forename(word: Token) -> bool:
    return key(word.text) in listed("forenames")


def is_degree(word: Token) -> bool:
    return key(word.text) in listed("degrees") and (not word.text.istitle() or "." in word.text)


class Context(NamedTuple):
    """What is known of the statement that the words stand in."""

    mixed: bool
    """The text has capitals, so a word in small letters is no name."""
    expects_list: bool = False
    """Doubtful cases are taken as several people."""
    titles: frozenset[str] = frozenset()
    introduced: bool = False
    """It opened with "by", so its names are not inverted."""

    def names(self, words: Sequence[Token]) -> Words:
        """The words that are names or initials. Three Han characters or more count as two words."""
        names = [word for word in words if not self.is_particle(word) and not _is_suffix(word, words)]
        is_whole = (
            len(names) == 1 and len(names[0].text) > 2 and script_of(names[0].text) in ("han", "hangul")
        )
        return names * 2 if is_whole else names

    def is_addition(self, segment: Words) -> bool:
        """Whether words after a comma only say more about the person before."""
        if not self.names(segment) or is_note(segment) or all(map(self.is_title, segment)):
            return True
        return self.is_designation(segment)

    def is_designation(self, segment: Words) -> bool:
        """As "King of England", "the Elder", "domn al Moldovei" and "Karunwi III" are."""
        first = segment[0]
        if not self.names(segment):
            return False
        if key(first.text) in listed("body_articles") or first.text[0].isdecimal():
            return True
        if self.mixed and is_small(first.text) and not self.is_particle(first):
            return not is_note(segment) and key(first.text) not in listed("birth_markers")
        if any(key(word.text) in listed("body_links") for word in segment):
            return True
        if len(segment) == 2 and len(segment[1].text) > 1 and is_numeral(segment[1].text):
            return True
        return self.is_title(first) and any(map(self.is_particle, segment[1:2]))

    def are_initials(self, words: Sequence[Token]) -> bool:
        texts = [word.text for word in words if not self.is_particle(word)]
        return bool(texts) and all(is_initials(text) or _are_bare_initials(text) for text in texts)

    def is_particle(self, word: Token) -> bool:
        text = word.text
        if len(text) == 1 and self.mixed and (text.islower() or not text.isascii()):
            return key(text) in listed(*PARTICLES, "and_in_surnames")
        if len(text) == 2 and text.isupper():
            return False
        if self.mixed and text.istitle() and key(text) not in listed("small_at_the_end"):
            return False
        return key(text) in listed(*PARTICLES) and ((self.mixed and text.islower()) or not is_initials(text))

    def is_title(self, word: Token) -> bool:
        return key(word.text) in listed("titles", "kinship") or key(word.text) in self.titles


def _are_bare_initials(text: str) -> bool:
    if len(text) > 3 or not (text.isalpha() and text.isupper()) or key(text) in listed("short_surnames"):
        return False
    return len(text) == 2 or not is_pronounceable(text)


def _is_suffix(word: Token, words: Sequence[Token]) -> bool:
    """In "Orme BA" and "Orme JR" the capitals are initials."""
    text = word.text
    if len(words) == 2 and word is words[1] and text.isupper() and words[0].text.istitle():
        return len(text) > 1 and is_numeral(text)
    if not has_letter(text) or (key(text) in listed("kinship") and not is_initials(text)):
        return True
    if word is words[0] and len(words) > 1:
        return False
    return (is_degree(word) and (word is words[-1] or "." not in text)) or (
        len(text) > 1 and is_numeral(text.rstrip(".")) and not is_initials(text)
    )
