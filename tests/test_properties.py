from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st

from tagger import InvalidNameError, Tagger, labels
from tagger.assembly.labelled import LabelledName
from tagger.assembly.layout import Layout, entry_case
from tagger.assembly.ordering import Ordering
from tagger.catalogue.corpus import read_corpora
from tagger.rulebook.book import STYLES, load_rulebook
from tagger.text.reading import read_name
from tagger.text.scripts import naco

BOOK, TAGGER = load_rulebook(), Tagger()
WORDS = sorted({word for example in read_corpora() for word in example.name.split()})
PIECES = st.sampled_from(WORDS) | st.sampled_from([*",;()[]{}\"'-.&/", "1950-", "ed."]) | st.text(max_size=4)
NAMES = st.lists(PIECES, max_size=8).map(" ".join) | st.text(st.characters(), max_size=40)
USAGES = st.sampled_from(BOOK.ids)


def letters(text):
    return naco(text).replace(" ", "").replace(",", "")


def assert_holds_its_words(labelled, usage, heading):
    """Each word is there, unless a rule that was applied says that it drops or rewrites words like it."""
    words = labelled.words(usage, BOOK.word_lists)
    ordering = Ordering(words, usage)
    written = {p.slot.position: p.slot.written for p in ordering.heading.arrangement.pieces if p.slot}
    rule = ordering.heading.rule
    droppers = [(rule, name) for name in rule.drops]
    droppers += [(r, name) for r in ordering.changes for name, action in r.change.items() if "drop" in action]
    droppable = {
        label
        for r, name in droppers
        for term in r.pattern.terms
        if term.name == name
        for label in term.labels
    }
    if "title" in droppable:
        droppable |= {"prefix", "conjunction", "numeral", "place"}
    relabelled = any("as " in action for r in ordering.changes for action in r.change.values())
    for (word, _), text in zip(words, labelled.texts(), strict=True):
        if word.position not in written:
            assert word.label in droppable or (relabelled and droppable), (text, heading)
        elif not set(written[word.position]) & {"figures", "head", "tail", *usage.lettering.spellings}:
            assert letters(text) in letters(heading), (text, heading)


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
    read = read_name(name)
    spans = [element for element in found.elements if element.label in labels.LEARNED]
    word_labels = [next(e.label for e in spans if e.start <= word.start < e.end) for word in read.words]
    assert_holds_its_words(LabelledName(read, word_labels), BOOK.usage(found.usage, style), found.heading)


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
