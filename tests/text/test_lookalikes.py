import pytest

from tagger.text.lookalikes import mend_lookalikes
from tagger.text.reading import read_name


@pytest.mark.parametrize(
    ("typed", "mended"),
    [("Ив\u0061н", "Иван"), ("J\u043ehn", "John"), ("\u004eίκ\u006fς", "Νίκος"), ("\u004aован", "Јован")],
)
def test_a_look_alike_is_mended_with_a_warning(typed, mended):
    name = read_name(typed)
    assert name.words[0].text == mended
    assert "mixes two alphabets" in name.warnings[0]


@pytest.mark.parametrize("word", ["Иван", "Smith-Петрова", "Жwф"])
def test_other_words_are_left_alone(word):
    assert mend_lookalikes(word) == word
