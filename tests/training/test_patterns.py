from random import Random

import pytest

from tagger import FileError
from tagger.assembly.layout import heading_only
from tagger.assembly.ordering import Ordering
from tagger.rulebook.book import load_rulebook
from tagger.training.corpus import read_vocabulary
from tagger.training.patterns import generate, pattern_origins, pattern_samples, read_patterns
from tagger.training.samples import Seen

BOOK = load_rulebook()
COMMON = """
slots: {given: "forename, given", title: monarch, prefix: of, place: realm, numeral: numeral, family: family}
open: {given: given, family: "family, realm"}
listed: given, family
words: {numeral: II}
patterns:
  - [monarch forename numeral? of realm, "forename numeral?, monarch of realm", 30]
"""
ITALIAN = """- {usages: IT, words: {forename: Ugo, monarch: re, of: "d'", realm: Italia}}"""


def generated(folder, languages, listed=()):
    (folder / "common.yaml").write_text(COMMON, encoding="utf-8")
    (folder / "ours.yaml").write_text(languages, encoding="utf-8")
    return generate(read_patterns(folder), listed, BOOK, Random(0))


def test_a_pattern_gives_a_name_and_its_heading_with_the_same_words(tmp_path):
    names = generated(tmp_path, ITALIAN)
    assert {(one.name.name.text, one.heading.name.text) for one in names} == {
        ("re Ugo d'Italia", "Ugo, re d'Italia"),
        ("re Ugo II d'Italia", "Ugo II, re d'Italia"),
    }
    assert {one.name.labels[:2] + one.name.labels[-2:] for one in names} == {
        ("title", "given", "prefix", "place")
    }
    assert len(list(pattern_samples(names, Random(0)))) == 2 * len(names) == 60


def test_a_language_without_words_for_a_slot_does_without_the_pattern(tmp_path):
    assert generated(tmp_path, "- {usages: IT, words: {forename: Ugo}}") == []


def test_an_open_slot_takes_listed_and_coined_words(tmp_path):
    listed = [Seen(text, "family", "IT") for text in ("Bellini", "Marzotto")]
    own = """- {usages: IT, words: {forename: Ugo}, patterns: [[forename realm, "", 60]]}"""
    surnames = {one.name.name.words[1].text for one in generated(tmp_path, own, listed)}
    assert surnames == {"Bellini", "Marzotto", "Belotto", "Marzlini"}


def test_a_title_given_abroad_says_nothing_of_the_usage(tmp_path):
    names = generated(tmp_path, ITALIAN.replace("IT,", "IT, abroad: 1,"), [Seen("Béla", "given", "HU")])
    assert {one.usage for one in names} == {"IT", "HU"}
    assert {sample.usages for sample in pattern_origins(names)} == {("IT",)}


@pytest.mark.parametrize(
    ("languages", "message"),
    [
        ("- {usages: IT}", "ours.yaml: 0.words: Field required"),
        ("""- {usages: IT, words: {of: di}, patterns: [[of castle, "", 1]]}""", "no slot 'castle'"),
        ("- {usages: XY, words: {of: di}}", "no usage 'XY'"),
    ],
)
def test_a_fault_in_a_file_is_named(tmp_path, languages, message):
    with pytest.raises(FileError, match=message):
        generated(tmp_path, languages)


def test_the_rules_give_each_shipped_pattern_its_heading_and_leave_that_heading_whole():
    patterns = read_patterns()
    for language in patterns.languages:
        language.abroad, language.share = 0, 0.25
    names = [one for one in generate(patterns, read_vocabulary(), BOOK, Random(0)) if one.heading]
    assert len(names) > 1000
    for usage_id, *forms, _ in names:
        usage = BOOK.usage(usage_id, "rda")
        for form in filter(None, forms):
            written = heading_only(Ordering(form.words(usage, BOOK.word_lists), usage), "").write(
                form.texts()
            )
            assert written.lower().replace("،", ",") == forms[1].name.text.lower()
