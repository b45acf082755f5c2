"""The people in a statement of responsibility or a list."""

import re
from collections.abc import Iterable, Iterator, Sequence

from tagger.text.asides import closing_length, has_mixed_case, opening_length, take_addresses, take_asides
from tagger.text.bodies import what_else
from tagger.text.cleaning import chunks, clean, has_letter, without_final_stop, without_footnotes
from tagger.text.people import Context, Person, Words, is_forename, people_in
from tagger.text.tokens import Draft, Token
from tagger.text.vocabulary import key, listed

_LINE_BREAK = re.compile(r"[\r\n]+")
_LOOKAHEAD = 20


def split_people(text: str, titles: Iterable[str] = ()) -> list[str]:
    """Each person's name with its dates and brackets, but without relators. Never raises.

    One person, a body or a string that is no name gives one item. `titles` are further titles and
    degrees, which stay with the name before them when they follow a comma.
    """
    if not isinstance(text, str):
        return [text]
    lines = [line for line in _LINE_BREAK.split(text) if line.strip()]
    is_a_name_a_line = all(len(line.split()) > 1 for line in lines)
    draft = Draft(clean("; ".join(lines) if is_a_name_a_line else text).text)
    take_addresses(draft)
    take_asides(draft)
    if not has_letter(draft.rest()):
        draft = Draft(draft.whole)
        take_addresses(draft)
        take_asides(draft, unwrap=True)
    words = chunks(draft.rest())
    people = _find_people(words, expects_list=True, titles=frozenset(map(key, titles)))
    if not people or (len(people) == 1 and len(people[0].words) == len(words)):
        return [text.strip()]
    return list(_written([_without_roles(person, len(people) > 1) for person in people], draft))


def holds_several(words: Sequence[Token]) -> bool:
    """Whether chunks that were given as one name surely name several people."""
    links = listed(
        "and",
        "and_in_other_languages",
        "and_like_names",
        "and_in_surnames",
        "agents",
        "roles",
        "contributions",
    )
    commas = [word.before for word in words if word.before != " "]
    is_one_part = not commas or (commas == [","] and words[1].before == ",")
    if is_one_part and links.isdisjoint(key(word.text) for word in words):
        return False
    return len(_find_people(words)) > 1


def _find_people(
    words: Sequence[Token], expects_list: bool = False, titles: frozenset[str] = frozenset()
) -> list[Person]:
    """The people among the chunks of a text whose asides are taken out."""
    context = Context(has_mixed_case(words), expects_list, titles)
    people: list[Person] = []
    for statement in _statements(words, context):
        opening = opening_length(statement, context.mixed)
        names = statement[opening:]
        names = names[: len(names) - closing_length(names, context.mixed)]
        if not any(has_letter(word.text) for word in names):
            continue
        if people and not opening and context.is_addition(names) and not what_else(names):
            people[-1].words.extend(names)
        elif what_else(names):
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
            may_open = not at or ends or key(word.text) in listed("roles", "contributions", "fillers", "and")
            opening = opening_length(ahead, context.mixed) if may_open else 0
            has_agent = opening > 1 and key(ahead[opening - 1].text) in listed(
                "agents", "agents_like_prefixes"
            )
            if at and (ends or (has_agent and opening < len(ahead))):
                yield list(words[start:at])
                start = at
            resume = at + opening
    yield list(words[start:])


def _without_roles(person: Person, in_a_list: bool) -> Person:
    """Before a whole name in a list, "von" means "by"."""
    words = person.words
    if (
        in_a_list
        and words[0].text in listed("agents_like_prefixes")
        and len(words) > 2
        and is_forename(words[1])
    ):
        words = words[1:]
    kept = len(words) - closing_length(words, has_mixed_case(words))
    return person._replace(words=words[:kept] or words)


def _written(people: Sequence[Person], draft: Draft) -> Iterator[str]:
    """Each person's words, with the asides that stand among them or after them."""
    asides = _kept_asides(draft)[::-1]
    limits = [person.words[0].start for person in people[1:]] + [len(draft.whole)]
    for person, limit in zip(people, limits, strict=True):
        *tokens, last = without_footnotes(person.words)
        tokens.append(without_final_stop(last))
        while asides and asides[-1].start < limit:
            tokens.append(asides.pop())
        tokens.sort(key=lambda token: token.start)
        tokens += map(without_final_stop, person.shared)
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
