import pytest

from tagger.text.wordlists import WordLists, index_lists

LISTS = WordLists(
    index_lists([["Júnior", "Ph.D."], ["*né", "Mc*"], ["Tan Sri"], ["d'"], ["M.A.", "Ms."], ["Ó"]])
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
