"""Where one person ends and the next begins, in words parted by commas and "and"."""

from collections.abc import Sequence
from typing import NamedTuple

from tagger.text.conjunctions import split_at_and
from tagger.text.letters import is_initials
from tagger.text.segments import Context, Words, is_degree, is_forename, segments
from tagger.text.tokens import Token
from tagger.text.vocabulary import key, listed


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
            if len(last.parts) == 1 and (_is_bare(last, context) or not is_degree(segment[0])):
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
    if last_word.before == "," and (is_degree(last_word) or last_word.text.isdecimal()):
        return True
    first, second = (context.names(candidate.parts[0]) for candidate in candidates)
    return bool(first and second) and _are_two_names(first, second, context)


def _are_two_names(first: Words, second: Words, context: Context) -> bool:
    """Whether they are like "Ann B. Lisle, C. Orme", and not like "Salcedo Iturbe, Ana Belén"."""
    if context.are_initials(first[-1:]) and context.are_initials(second[-1:]):
        # "Orme R., Pablo T." is one person with an abridged second surname.
        is_abridged = len(first[-1].text) == 2 and first[-1].text.endswith(".") and is_forename(second[0])
        return not is_abridged
    has_initials = [any(is_initials(w.text) and "." in w.text for w in name[:-1]) for name in (first, second)]
    if not context.expects_list:
        return all(has_initials)
    opens_a_name = [has_initials[n] or is_forename(name[0]) for n, name in enumerate((first, second))]
    ends_a_name = not (is_forename(second[-1]) or is_initials(second[-1].text))
    return has_initials[0] or (all(opens_a_name) and ends_a_name)


def _shared(name: Words, following: Words, context: Context) -> Sequence[Token]:
    """What the name lacks and the next one supplies."""
    if len(name) > 3 or any(word.before != " " for word in name[1:]) or not following:
        return ()
    following, *more = segments(following)
    if more and not context.is_addition(more[0]):
        return ()
    own, other = (
        [word for word in context.names(words) if key(word.text) not in listed("forms_of_address")]
        for words in (name, following)
    )
    if not own and other:
        return following[following.index(other[0]) :]
    if len(other) < 2 or other[0] is other[-1] or context.are_initials(other[-1:]):
        return ()
    lacks_a_surname = len(own) == 1 or context.are_initials(own)
    return following[following.index(other[-2]) + 1 :] if lacks_a_surname else ()
