"""Telling the "and" between two people from the one inside a surname or a title."""

from tagger.text.letters import is_caseless, is_initials
from tagger.text.segments import Context, Words, is_forename, segments
from tagger.text.tokens import Token
from tagger.text.vocabulary import listed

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
    if lowered in listed("and") or (len(lowered) > 2 and lowered in listed("and_in_other_languages")):
        return True
    is_listed = word.text in listed("and_like_names", "and_in_surnames", "and_in_other_languages")
    return is_listed and (context.mixed or is_caseless(word.text))


def _parts(before: Words, conjunction: Token, after: Words, context: Context) -> bool:
    earlier, later = segments(before), segments(after)
    left, right = context.names(earlier[-1]), context.names(later[0])
    if not right or (len(earlier) > 1 and context.is_designation(later[0])):
        return False
    # King of England and Scotland; but "Earl of Orme and Ann Lisle" goes on with a forename.
    if conjunction.before == " " and context.is_designation(earlier[-1]) and not is_forename(after[0]):
        return False
    word = conjunction.text.lower()
    if word in listed("and"):
        return True
    if len(earlier) > 1 and len(later) > 1 and not context.is_addition(later[1]):
        return not context.is_particle(before[-1]) or word not in listed("and_in_surnames")
    if len(right) < 2 or context.is_particle(after[0]) or context.is_particle(before[-1]):
        return False
    if word in listed("and_in_other_languages"):
        return True
    if len(left) < 2:
        # "Maria i Jan Kowalscy" is one heading by the Polish rules.
        return word in listed("and_like_names") and is_forename(after[0]) and is_forename(before[-1])
    if word in listed("and_like_names") or is_initials(after[0].text) or is_forename(after[0]):
        return True
    closes_a_list = len(earlier) > 1 and len(context.names(earlier[-2])) > 1 and context.expects_list
    return closes_a_list or (context.introduced and len(left) == len(right))
