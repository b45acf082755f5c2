import unicodedata

import pytest

from tagger.text.tokens import Token, token_shapes, tokenize, word_shapes


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Savić-Rebac J.W.F. a/l O'Brien Ph.D.", "Savić-Rebac J.W.F. a/l O'Brien Ph.D."),
        ("d'Auteuil dell'Orto al-Hakim ash-Shafi", "d' Auteuil dell' Orto al- Hakim ash- Shafi"),
        ("J.Smith Prof.Dr.", "J. Smith Prof. Dr."),
        ("山田はなこ 김민수", "山 田 はなこ 김 민 수"),
        ("Ann\u00a0B.\u200bLisle", "Ann B. Lisle"),
    ],
)
@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_words_are_parted(form, text, words):
    assert [token.text for token in tokenize(unicodedata.normalize(form, text))] == words.split()


def test_tokens_record_offsets_and_what_precedes_them():
    assert tokenize(", Arcy، d'Or") == [Token("Arcy", 2, 6), Token("d'", 8, 10, ","), Token("Or", 10, 12, "")]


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
