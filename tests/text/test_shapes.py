import pytest

from tagger.text.shapes import token_shapes, word_shapes
from tagger.text.tokens import Token


@pytest.mark.parametrize(
    ("word", "shapes"),
    [
        ("Ann", ("latin",)),
        ("'t", ("latin", "lower")),
        ("J.-P.", ("latin", "initial")),
        ("GA", ("latin", "letters")),
        ("Савић-Ребац", ("cyrillic", "hyphenated")),
        ("はなこ", ("han",)),
    ],
)
def test_a_word_has_its_shapes(word, shapes):
    assert word_shapes(word) == shapes


def test_a_recased_word_is_never_lower():
    assert token_shapes(Token("de", 0, 2, ",", "recased")) == {"latin", "comma"}
