"""The people in a statement of responsibility or a list."""

import re
from collections.abc import Iterable, Iterator, Sequence

from tagger.text import asides
from tagger.text.bodies import what_else
from tagger.text.cleaning import clean
from tagger.text.dates import CENTURY, DATES, WITH_DIGIT
from tagger.text.letters import has_letter, is_initials
from tagger.text.notes import closing_length, opening_length
from tagger.text.people import Context, Person, Words, is_forename, people_in
from tagger.text.punctuation import chunks, has_mixed_case, without_final_stop, without_footnotes
from tagger.text.steps import Draft, Holding, Listed, Step
from tagger.text.tokens import Aside, Token
from tagger.text.wordlists import SharedLists, key, shared_lists

_LINE_BREAK = re.compile(r"[\r\n]+")
_LOOKAHEAD = 20
_LINKS = ("and", "and_in_other_languages", "agents", "roles", "contributions")
_SMALL_LINKS = ("and_like_names", "and_in_surnames")


def split_people(text: str, titles: Iterable[str] = (), lists: SharedLists | None = None) -> list[str]:
    """Each person's name with its dates and brackets, but without relators. Never raises.

    One person, a body or a string that is no name gives one item. `titles` are further titles and
    degrees, which stay with the name before them when they follow a comma.
    """
    if not isinstance(text, str):
        return [text]
    lines = [line for line in _LINE_BREAK.split(text) if line.strip()]
    is_a_name_a_line = all(len(line.split()) > 1 for line in lines)
    lists = lists or shared_lists()
    cleaned = clean("; ".join(lines) if is_a_name_a_line else text).text
    for unwrap in (False, True):
        draft = Draft(cleaned, lists)
        draft.unwrap = unwrap
        for step in (asides.ADDRESSES, asides.WRAPPING, asides.BRACKETS, asides.QUOTATIONS, DATES):
            step.run(draft)
        if has_letter(draft.rest):
            break
    words = chunks(draft.rest)
    people = _find_people(words, lists, expects_list=True, titles=frozenset(map(key, titles)))
    if not people or (len(people) == 1 and len(people[0].words) == len(words)):
        return [text.strip()]
    return list(_written([_without_roles(person, len(people) > 1, lists) for person in people], draft))


def _refuse_several(draft: Draft) -> None:
    if _holds_several(draft) or _are_dated_apart(draft.words, draft.asides):
        draft.refuse("this seems to name several people; use --split for a heading each")


def _holds_several(draft: Draft) -> bool:
    words, lists = draft.all_words, draft.lists
    if not _may_part_people(draft):
        return False
    commas = [word.before for word in words if word.before != " "]
    is_one_part = not commas or (commas == [","] and words[1].before == ",")
    if is_one_part and lists.keys(*_LINKS, *_SMALL_LINKS).isdisjoint(key(word.text) for word in words):
        return False
    return len(_find_people(words, lists)) > 1


def _may_part_people(draft: Draft) -> bool:
    """Whether anything but the comma after a surname stands between the words."""
    words, links, small_links = draft.words, draft.lists.key_words(*_LINKS), draft.lists.keys(*_SMALL_LINKS)
    commas = []
    for at, word in enumerate(words):
        if key(word.text) in links or word.text in small_links:
            return True
        if at and word.before != " ":
            commas.append(at)
    for word in draft.all_words:
        if word.before in ";/":
            return True
    if len(commas) != 1:
        return bool(commas)
    return words[0] is not draft.all_words[0] or not all(map(_may_be_surname, words[: commas[0]]))


def _may_be_surname(word: Token) -> bool:
    text = word.text
    return "." not in text and not is_initials(text) and not text.isdecimal() and not text.isupper()


def _are_dated_apart(words: Sequence[Token], taken: Sequence[Aside]) -> bool:
    """Whether a whole name stands between two dates, as in "Ann Lisle (1901-1984), Bob Orme (1950-)"."""
    starts = [token.start for token, label in taken if label == "dates"]
    if len(starts) < 2:
        return False
    between = [word for word in words if min(starts) < word.start < max(starts)]
    return 2 <= len(between) <= len(words) - 2 and all(word.text.istitle() for word in between)


def _find_people(
    words: Sequence[Token],
    lists: SharedLists,
    expects_list: bool = False,
    titles: frozenset[str] = frozenset(),
) -> list[Person]:
    """The people among the chunks of a text whose asides are taken out."""
    context = Context(lists, has_mixed_case(words), expects_list, titles)
    people: list[Person] = []
    for statement in _statements(words, context):
        opening = opening_length(statement, context.mixed, context.lists)
        names = statement[opening:]
        names = names[: len(names) - closing_length(names, context.mixed, context.lists)]
        if not any(has_letter(word.text) for word in names):
            continue
        if people and not opening and context.is_addition(names) and not what_else(names, lists):
            people[-1].words.extend(names)
        elif what_else(names, lists):
            people.append(Person(names))
        else:
            people += people_in(names, context._replace(introduced=opening > 0))
    return people


def _statements(words: Sequence[Token], context: Context) -> Iterator[Words]:
    """A statement ends at a semicolon, at a slash between whole names, and before "translated by"."""
    start = resume = 0
    for at, word in enumerate(words):
        ahead = words[at : at + _LOOKAHEAD]
        ends = word.before == ";" or (word.before == "/" and at - start > 1 and len(ahead) > 1)
        if at >= resume or ends:
            may_open = (
                not at
                or ends
                or key(word.text) in context.lists.keys("roles", "contributions", "fillers", "and")
            )
            opening = opening_length(ahead, context.mixed, context.lists) if may_open else 0
            has_agent = opening > 1 and key(ahead[opening - 1].text) in context.lists.keys(
                "agents", "agents_like_prefixes"
            )
            if at and (ends or (has_agent and opening < len(ahead))):
                yield list(words[start:at])
                start = at
            resume = at + opening
    yield list(words[start:])


def _without_roles(person: Person, in_a_list: bool, lists: SharedLists) -> Person:
    """Before a whole name in a list, "von" means "by"."""
    words = person.words
    if (
        in_a_list
        and words[0].text in lists.keys("agents_like_prefixes")
        and len(words) > 2
        and is_forename(words[1], lists)
    ):
        words = words[1:]
    kept = len(words) - closing_length(words, has_mixed_case(words), lists)
    return person._replace(words=words[:kept] or words)


def _written(people: Sequence[Person], draft: Draft) -> Iterator[str]:
    """Each person's words, with the asides that stand among them or after them."""
    kept = _kept_asides(draft)[::-1]
    limits = [person.words[0].start for person in people[1:]] + [len(draft.whole)]
    for person, limit in zip(people, limits, strict=True):
        *tokens, last = without_footnotes(person.words)
        tokens.append(without_final_stop(last, draft.lists))
        while kept and kept[-1].start < limit:
            tokens.append(kept.pop())
        tokens.sort(key=lambda token: token.start)
        tokens += [without_final_stop(word, draft.lists) for word in person.shared]
        yield tokens[0].text + "".join(f"{' ' if t.before == ' ' else ', '}{t.text}" for t in tokens[1:])


def _kept_asides(draft: Draft) -> list[Token]:
    """The asides other than notes, in order, each written so that it reads the same again."""
    kept, marker = [], ""
    for token, label in sorted(draft.asides, key=lambda aside: aside.token.start):
        if label == "note":
            marker = token.text
        elif label == "birthname":
            kept.append(token._replace(text=f"({marker} {token.text})"))
        else:
            kept.append(token._replace(before="," if label == "dates" else " "))
    return kept


SEVERAL_PEOPLE = Step(
    _refuse_several,
    Listed(_LINKS),
    Listed(_SMALL_LINKS, lambda word, _: word == word.lower()),
    Holding("[,;/|=]"),
    WITH_DIGIT,
    *CENTURY,
)
