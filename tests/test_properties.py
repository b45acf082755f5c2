from dataclasses import replace
from random import Random

import pytest
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st

from tagger import Heading, InvalidNameError, Tagger, labels
from tagger.assembly.labelled import LabelledName
from tagger.assembly.layout import Layout, entry_case
from tagger.assembly.ordering import Ordering
from tagger.catalogue.corpus import read_corpora
from tagger.engine.persons import shipped_finder
from tagger.engine.requests import read_persons
from tagger.rulebook.book import STYLES, load_rulebook
from tagger.text.reading import read_name
from tagger.text.scripts import naco

BOOK, TAGGER = load_rulebook(), Tagger()
FINDER = shipped_finder(BOOK)
EXAMPLES = read_corpora()
WORDS = sorted({word for example in EXAMPLES for word in example.name.split()})
PIECES = st.sampled_from(WORDS) | st.sampled_from([*",;()[]{}\"'-.&/", "1950-", "ed."]) | st.text(max_size=4)
NAMES = st.lists(PIECES, max_size=8).map(" ".join) | st.text(st.characters(), max_size=40)
USAGES = st.sampled_from(BOOK.ids)


def letters(text):
    return naco(text).replace(" ", "").replace(",", "")


def positions_in(ordering):
    return {piece.slot.position: piece.slot for piece in ordering.heading.arrangement.pieces if piece.slot}


def dropped_by_name(words, ordering):
    """The words that a rule says it drops. Each word rule is run again, to see which words it takes."""
    dropped, left = set(), {word.slot.position: word.slot for word in words}
    for count, rule in enumerate(ordering.changes, 1):
        after = positions_in(Ordering(words, replace(ordering.usage, rules=tuple(ordering.changes[:count]))))
        named = labels_of(rule, [name for name, action in rule.change.items() if "drop" in action])
        if "title" in named:
            named |= {"prefix", "conjunction", "numeral", "place"}  # a title takes its place with it
        dropped |= {at for at, slot in left.items() if at not in after and slot.label in named}
        left = after
    named = labels_of(ordering.heading.rule, ordering.heading.rule.drops)
    return dropped | {at for at, slot in left.items() if slot.label in named}


def labels_of(rule, terms):
    return {label for term in rule.pattern.terms if term.name in terms for label in term.labels}


def assert_holds_its_words(labelled, usage, heading):
    """Each word is there, unless a rule that was applied dropped or rewrote it."""
    words = labelled.words(usage, BOOK.word_lists)
    ordering = Ordering(words, usage)
    written = positions_in(ordering)
    dropped = dropped_by_name(words, ordering) if len(written) < len(words) else ()
    for position, text in enumerate(labelled.texts()):
        if position not in written:
            assert position in dropped, (text, heading)
        elif not set(written[position].written) & {"figures", "head", "tail", *usage.lettering.spellings}:
            assert letters(text) in letters(heading), (text, heading)


def labelled_as_found(found):
    [read] = read_persons([found.name], FINDER)
    if isinstance(read, Heading):  # only its country made it a person
        read = read_name(found.name)
    spans = [element for element in found.elements if element.label in labels.LEARNED]
    return LabelledName(
        read, [next(e.label for e in spans if e.start <= w.start < e.end) for w in read.words]
    )


def dressed_names(usage_id):
    """Names of the usage and titled names of any, with dates, notes and commas among their words."""
    random = Random(usage_id)
    own = [example.name for example in EXAMPLES if example.usage == usage_id]
    titled = [example.name for example in EXAMPLES if "title" in example.labelled.labels]
    for name in (*random.choices(own, k=10), *random.sample(titled, 14)):
        words = name.split()
        if random.random() < 0.4:
            words[random.randrange(len(words))] += ","
        yield " ".join(words) + random.choice(("", "", ", 1901-1984", " (1950-)", ", ed."))


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("usage_id", BOOK.ids)
def test_each_word_is_in_the_heading_the_dates_or_a_note_unless_a_named_rule_dropped_it(usage_id, style):
    for found in TAGGER.headings(list(dressed_names(usage_id)), usage_id, style=style):
        if not found.usage:
            assert letters(found.heading) == letters(found.name)
            continue
        assert letters("".join(element.text for element in found.elements)) == letters(found.name)
        assert all(letters(e.text) in letters(found.dates) for e in found.elements if e.label == "dates")
        assert_holds_its_words(labelled_as_found(found), BOOK.usage(found.usage, style), found.heading)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("usage_id", BOOK.ids)
def test_what_stands_before_the_first_comma_is_never_dropped_as_a_title(usage_id, style):
    for surname in ("Major", "Pandit", "Herr", "Haji", "Doctor"):
        for second in ("given", "family"):
            labelled = LabelledName(read_name(f"{surname}, Lorna"), ["title", second])
            usage = BOOK.usage(usage_id, style)
            assert 0 in positions_in(Ordering(labelled.words(usage, BOOK.word_lists), usage))


@seed(1)
@settings(max_examples=1500, deadline=None, database=None)
@given(NAMES, st.none() | USAGES, st.sampled_from(STYLES))
def test_any_string_gives_the_documented_error_or_a_heading_with_its_words(name, country, style):
    try:
        found = TAGGER.heading(name, country, style=style)
    except InvalidNameError:
        return
    assert found.heading and found.entry and 0 <= found.confidence <= 1
    assert all(name[element.start : element.end] == element.text for element in found.elements)
    if not found.usage:
        assert letters(found.heading) == letters(name)
        return
    assert_holds_its_words(labelled_as_found(found), BOOK.usage(found.usage, style), found.heading)


@seed(3)
@settings(max_examples=5, deadline=None, database=None, suppress_health_check=list(HealthCheck))
@given(st.lists(NAMES, min_size=60, max_size=60))
def test_odd_strings_come_out_the_same_in_a_large_batch_and_alone(names):
    assert TAGGER.headings([*names, *WORDS[::8]])[: len(names)] == [
        TAGGER.headings([name])[0] for name in names
    ]


@seed(2)
@settings(max_examples=3000, deadline=None, database=None)
@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=6), USAGES, st.sampled_from(STYLES), st.data())
def test_any_labelling_assembles_to_a_heading_with_its_words(parts, usage_id, style, data):
    try:
        name = read_name(" ".join(parts))
    except InvalidNameError:
        return
    labelled = LabelledName(name, [data.draw(st.sampled_from(labels.LEARNED)) for _ in name.words])
    usage = BOOK.usage(usage_id, style)
    words = labelled.words(usage, BOOK.word_lists)
    written = Layout(Ordering(words, usage), entry_case(style, True)).write(labelled.texts())
    assert written.entry
    assert_holds_its_words(labelled, usage, written.heading)
