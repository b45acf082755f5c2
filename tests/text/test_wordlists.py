import shutil

import pytest

from tagger import RuleError, Tagger, locations
from tagger.text.tokens import tokenize
from tagger.text.wordlists import WordLists, index_lists, shared_lists

LISTS = WordLists(
    index_lists([["Júnior", "Ph.D."], ["*né", "Mc*"], ["Tan Sri"], ["d'"], ["M.A.", "Ms."], ["Ó"]], tokenize)
)


@pytest.mark.parametrize(
    ("word", "lists"),
    [
        ("junior", {0}),
        ("PhD", {0}),
        ("Nagyné", {1}),
        ("Irene", set()),
        ("McRae", {1}),
        ("d’", {3}),
        ("D.", set()),
        ("O", {5}),
        ("O.", set()),
    ],
)
def test_a_word_is_found_in_its_lists(word, lists):
    assert LISTS.of_name([word]) == [lists]


@pytest.mark.parametrize(("word", "is_listed"), [("MA", True), ("Ma", False), ("MS.", True), ("M.S.", False)])
def test_two_capitals_are_not_confused_with_a_word(word, is_listed):
    assert LISTS.of_name([word]) == [{4} if is_listed else set()]


def test_a_phrase_marks_its_words_only_together():
    assert LISTS.of_name(["Tan", "Sri", "Tan", "Ai"]) == [{2}, {2}, set(), set()]


def with_shared_lists(folder, content):
    (folder / "shared").mkdir()
    (folder / "shared" / "ours.yaml").write_text(content, encoding="utf-8")
    return Tagger(rules=folder, style="rda")


def test_local_shared_lists_add_to_the_shipped_ones(tmp_path):
    ours = with_shared_lists(tmp_path, "birth_markers: olim vocata")
    texts = ["Ann Lisle olim vocata Orme", "Ann Lisle née Orme"]
    assert [found.elements[-1][:2] for found in ours.headings(texts)] == [("Orme", "birthname")] * 2
    assert Tagger().heading(texts[0]).elements[-1].label != "birthname"


@pytest.mark.parametrize(
    ("content", "message"),
    [("rolls: inker", "no shared list is called 'rolls'"), ("roles: a b c d e", "one to 4 words")],
)
def test_a_local_list_that_could_not_work_is_refused(tmp_path, content, message):
    with pytest.raises(RuleError, match=message):
        with_shared_lists(tmp_path, content)


def test_a_copy_of_the_shipped_lists_changes_nothing(tmp_path):
    shutil.copytree(locations.RULES / "shared", tmp_path / "shared")
    ours, shipped = shared_lists(tmp_path), shared_lists()
    assert list(map(ours.entries, ours.names)) == list(map(shipped.entries, shipped.names))
