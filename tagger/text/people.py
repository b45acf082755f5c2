"""Where one person ends and the next begins, in words parted by commas and "and"."""

from collections.abc import Sequence
from typing import NamedTuple

from tagger.text.letters import has_letter, is_caseless, is_initials, is_numeral, is_pronounceable, is_small
from tagger.text.notes import PARTICLES, is_note
from tagger.text.scripts import script_of
from tagger.text.tokens import Token
from tagger.text.wordlists import SharedLists, key

Words = list[Token]


def segments(words: Sequence[Token]) -> list[Words]:
    found: list[Words] = []
    for word in words:
        if word.before != " " or not found:
            found.append([])
        found[-1].append(word)
    return found


def is_forename(word: Token, lists: SharedLists) -> bool:
    return key(word.text) in lists.keys("forenames")


def is_degree(word: Token, lists: SharedLists) -> bool:
    return key(word.text) in lists.keys("degrees") and (not word.text.istitle() or "." in word.text)


class Context(NamedTuple):
    """What is known of the statement that the words stand in."""

    lists: SharedLists
    mixed: bool
    """The text has capitals, so a word in small letters is no name."""
    expects_list: bool = False
    """Doubtful cases are taken as several people."""
    titles: frozenset[str] = frozenset()
    introduced: bool = False
    """It opened with "by", so its names are not inverted."""

    def names(self, words: Sequence[Token]) -> Words:
        """The words that are names or initials. Three Han characters or more count as two words."""
        names = [
            word for word in words if not self.is_particle(word) and not _is_suffix(word, words, self.lists)
        ]
        is_whole = (
            len(names) == 1 and len(names[0].text) > 2 and script_of(names[0].text) in ("han", "hangul")
        )
        return names * 2 if is_whole else names

    def is_addition(self, segment: Words) -> bool:
        """Whether words after a comma only say more about the person before."""
        if not self.names(segment) or is_note(segment, self.lists) or all(map(self.is_title, segment)):
            return True
        return self.is_designation(segment)

    def is_designation(self, segment: Words) -> bool:
        """As "King of England", "the Elder", "domn al Moldovei" and "Karunwi III" are."""
        first = segment[0]
        if not self.names(segment):
            return False
        if key(first.text) in self.lists.keys("body_articles") or first.text[0].isdecimal():
            return True
        if self.mixed and is_small(first.text) and not self.is_particle(first):
            return not is_note(segment, self.lists) and key(first.text) not in self.lists.keys(
                "birth_markers"
            )
        if any(key(word.text) in self.lists.keys("body_links") for word in segment):
            return True
        if len(segment) == 2 and len(segment[1].text) > 1 and is_numeral(segment[1].text):
            return True
        return self.is_title(first) and any(map(self.is_particle, segment[1:2]))

    def are_initials(self, words: Sequence[Token]) -> bool:
        texts = [word.text for word in words if not self.is_particle(word)]
        return bool(texts) and all(
            is_initials(text) or _are_bare_initials(text, self.lists) for text in texts
        )

    def is_particle(self, word: Token) -> bool:
        text = word.text
        if len(text) == 1 and self.mixed and (text.islower() or not text.isascii()):
            return key(text) in self.lists.keys(*PARTICLES, "and_in_surnames")
        if len(text) == 2 and text.isupper():
            return False
        if self.mixed and text.istitle() and key(text) not in self.lists.keys("small_at_the_end"):
            return False
        return key(text) in self.lists.keys(*PARTICLES) and (
            (self.mixed and text.islower()) or not is_initials(text)
        )

    def is_title(self, word: Token) -> bool:
        return key(word.text) in self.lists.keys("titles", "kinship") or key(word.text) in self.titles


def _are_bare_initials(text: str, lists: SharedLists) -> bool:
    if len(text) > 3 or not (text.isalpha() and text.isupper()) or key(text) in lists.keys("short_surnames"):
        return False
    return len(text) == 2 or not is_pronounceable(text)


def _is_suffix(word: Token, words: Sequence[Token], lists: SharedLists) -> bool:
    """In "Orme BA" and "Orme JR" the capitals are initials."""
    text = word.text
    if len(words) == 2 and word is words[1] and text.isupper() and words[0].text.istitle():
        return len(text) > 1 and is_numeral(text)
    if not has_letter(text) or (key(text) in lists.keys("kinship") and not is_initials(text)):
        return True
    if word is words[0] and len(words) > 1:
        return False
    return (is_degree(word, lists) and (word is words[-1] or "." not in text)) or (
        len(text) > 1 and is_numeral(text.rstrip(".")) and not is_initials(text)
    )


_LONGEST_NAME = 24


def split_at_and(words: Words, context: Context) -> list[Words]:
    """The runs of words between the conjunctions that part people."""
    runs: list[Words] = [[]]
    for at, word in enumerate(words):
        if runs[-1] and _is_and(word, context):
            after = words[at + 1 : at + _LONGEST_NAME]
            after = after[: next((n for n, w in enumerate(after) if n and _is_and(w, context)), None)]
            if after and after[0].before == " " and _parts(runs[-1][-_LONGEST_NAME:], word, after, context):
                runs.append([])
                continue
        runs[-1].append(word)
    return runs


def _is_and(word: Token, context: Context) -> bool:
    lowered = word.text.lower()
    if lowered in context.lists.keys("and") or (
        len(lowered) > 2 and lowered in context.lists.keys("and_in_other_languages")
    ):
        return True
    is_listed = word.text in context.lists.keys("and_like_names", "and_in_surnames", "and_in_other_languages")
    return is_listed and (context.mixed or is_caseless(word.text))


def _parts(before: Words, conjunction: Token, after: Words, context: Context) -> bool:
    earlier, later = segments(before), segments(after)
    left, right = context.names(earlier[-1]), context.names(later[0])
    if not right or (len(earlier) > 1 and context.is_designation(later[0])):
        return False
    # King of England and Scotland; but "Earl of Orme and Ann Lisle" goes on with a forename.
    if (
        conjunction.before == " "
        and context.is_designation(earlier[-1])
        and not is_forename(after[0], context.lists)
    ):
        return False
    word = conjunction.text.lower()
    if word in context.lists.keys("and"):
        return True
    if len(earlier) > 1 and len(later) > 1 and not context.is_addition(later[1]):
        return not context.is_particle(before[-1]) or word not in context.lists.keys("and_in_surnames")
    if len(right) < 2 or context.is_particle(after[0]) or context.is_particle(before[-1]):
        return False
    if word in context.lists.keys("and_in_other_languages"):
        return True
    if len(left) < 2:
        # "Maria i Jan Kowalscy" is one heading by the Polish rules.
        return (
            word in context.lists.keys("and_like_names")
            and is_forename(after[0], context.lists)
            and is_forename(before[-1], context.lists)
        )
    if (
        word in context.lists.keys("and_like_names")
        or is_initials(after[0].text)
        or is_forename(after[0], context.lists)
    ):
        return True
    closes_a_list = len(earlier) > 1 and len(context.names(earlier[-2])) > 1 and context.expects_list
    return closes_a_list or (context.introduced and len(left) == len(right))


class Person(NamedTuple):
    words: Words
    shared: Sequence[Token] = ()
    """The surname that is written once for two people, as in "Ann and Bob Lisle"."""


class _Candidate(NamedTuple):
    words: Words
    parts: list[Words]
    """The name without additions: one part, or two if it is inverted."""


def people_in(words: Words, context: Context) -> list[Person]:
    runs = [segments(run) for run in split_at_and(words, context)]
    every = [segment for run in runs for segment in run]
    in_a_list = len(runs) > 1
    # As in "Lisle, Orme and Penn".
    are_single = in_a_list and len(runs[-1]) == 1 and all(len(context.names(part)) == 1 for part in every)
    if are_single and len({context.are_initials(segment) for segment in every}) == 1:
        return [Person(segment) for segment in every]
    direct = context.introduced or any(len(run) == 1 and len(context.names(run[0])) > 1 for run in runs)
    names: list[Words] = []
    for run in runs:
        candidates = _candidates(run, context, in_a_list)
        if len(candidates) > 1 and (direct or _are_several(candidates, context, in_a_list)):
            names += [candidate.words for candidate in candidates]
        else:
            names.append([word for segment in run for word in segment])
    return [
        Person(name, _shared(name, other, context))
        for name, other in zip(names, [*names[1:], []], strict=True)
    ]


def _candidates(run: list[Words], context: Context, in_a_list: bool) -> list[_Candidate]:
    """The segments grouped into as many people as they could be."""
    found = [_Candidate(list(run[0]), [run[0]])]
    designated = False
    for at, segment in enumerate(run[1:], 1):
        last = found[-1]
        initials_follow = at + 1 < len(run) and context.are_initials(run[at + 1])
        # King is a surname in "Lisle, A., King, B.", and so is Orme in "Ann Lisle, Orme, B.".
        is_surname = initials_follow and not _is_bare(last, context) and len(context.names(segment)) == 1
        if context.are_initials(segment):
            if len(last.parts) == 1 and (_is_bare(last, context) or not is_degree(segment[0], context.lists)):
                last.parts.append(segment)
        elif designated or (context.is_addition(segment) and not (is_surname and segment[0].text.istitle())):
            designated = designated or (not in_a_list and context.is_designation(segment))
        elif _is_bare(last, context) or (
            len(last.parts) == len(context.names(segment)) == 1 and not is_surname
        ):
            last.parts.append(segment)
        else:
            found.append(_Candidate([], [segment]))
        found[-1].words.extend(segment)
    return found


def _is_bare(candidate: _Candidate, context: Context) -> bool:
    return len(candidate.parts) == 1 and len(context.names(candidate.parts[0])) < 2


def _are_several(candidates: list[_Candidate], context: Context, in_a_list: bool) -> bool:
    inverted = [len(candidate.parts) > 1 for candidate in candidates]
    if all(inverted):
        return True
    if not in_a_list and any(_is_bare(candidate, context) for candidate in candidates):
        return False
    if all(context.is_title(candidate.words[0]) for candidate in candidates[1:]):
        return False
    if len(candidates) > 2 or any(inverted):
        return in_a_list or len(candidates) > 2
    last_word = candidates[0].words[-1]
    if last_word.before == "," and (is_degree(last_word, context.lists) or last_word.text.isdecimal()):
        return True
    first, second = (context.names(candidate.parts[0]) for candidate in candidates)
    return bool(first and second) and _are_two_names(first, second, context)


def _are_two_names(first: Words, second: Words, context: Context) -> bool:
    """Whether they are like "Ann B. Lisle, C. Orme", and not like "Salcedo Iturbe, Ana Belén"."""
    if context.are_initials(first[-1:]) and context.are_initials(second[-1:]):
        # "Orme R., Pablo T." is one person with an abridged second surname.
        is_abridged = (
            len(first[-1].text) == 2
            and first[-1].text.endswith(".")
            and is_forename(second[0], context.lists)
        )
        return not is_abridged
    has_initials = [any(is_initials(w.text) and "." in w.text for w in name[:-1]) for name in (first, second)]
    if not context.expects_list:
        return all(has_initials)
    opens_a_name = [
        has_initials[n] or is_forename(name[0], context.lists) for n, name in enumerate((first, second))
    ]
    ends_a_name = not (is_forename(second[-1], context.lists) or is_initials(second[-1].text))
    return has_initials[0] or (all(opens_a_name) and ends_a_name)


def _shared(name: Words, following: Words, context: Context) -> Sequence[Token]:
    """What the name lacks and the next one supplies."""
    if len(name) > 3 or any(word.before != " " for word in name[1:]) or not following:
        return ()
    following, *more = segments(following)
    if more and not context.is_addition(more[0]):
        return ()
    own, other = (
        [
            word
            for word in context.names(words)
            if key(word.text) not in context.lists.keys("forms_of_address")
        ]
        for words in (name, following)
    )
    if not own and other:
        return following[following.index(other[0]) :]
    if len(other) < 2 or other[0] is other[-1] or context.are_initials(other[-1:]):
        return ()
    lacks_a_surname = len(own) == 1 or context.are_initials(own)
    return following[following.index(other[-2]) + 1 :] if lacks_a_surname else ()
