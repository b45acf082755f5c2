import random

import pytest

from tagger.text import vocabulary
from tagger.text.plain import is_plain
from tagger.text.reading import read_in_full, read_name
from tagger.text.simple import read_simply
from tagger.text.tokens import Token

ORDINARY = [
    "Ann", "Lisle", "J.", "J", "J.R.R.", "J.-P.", "Jean-Luc", "O'Brien", "Ka'b", "ʻAbd", "'Abd", "‘Alī",
    "Muḥammad", "van", "der", "de", "bin", "binti", "a/l", "A/L", "McDonald", "Dr.", "Jr.", "Dato'", "III",
    "Church", "Park", "Hall", "Ed", "Ng", "Nguyễn", "Иван", "Савић-Ребац", "Νίκος", "محمد", "الحكيم", "דוד",
    "สมชาย", "राम", "ნინო", "Jansz.", "b.", "'t", "dr.", "oglu", "проф.",
]  # fmt: skip


@pytest.mark.parametrize("word", ORDINARY)
def test_real_words_are_plain(word):
    assert is_plain(word)


@pytest.mark.parametrize(
    "word",
    [
        *(
            "",
            "SMITH",
            "Smith,",
            "Smith.",
            "(Bob)",
            "1901",
            "and",
            "by",
            "née",
            "ed.",
            "University",
            "Unknown",
        ),
        *(
            "al-Hakim",
            "d'Arcy",
            "山田",
            "Ивaн",
            "Jose\u0301",
            "Ann\u200e",
            "Bob'",
            "XʻI",
            "a@b.org",
            "ʻ",
            "@",
        ),
    ],
)
def test_words_that_need_reading_are_not_plain(word):
    assert not is_plain(word)


def varied_words(rng):
    """Every listed word in several forms, and random runs of awkward characters."""
    listed = sorted({w for name in vocabulary._lists() for e in vocabulary.entries(name) for w in e.split()})
    forms = [
        form for w in listed for form in (w, w.lower(), w.title(), w.upper(), w.title().rstrip(".") + ".")
    ]
    characters = "AaBbeEIVXdlnsßİıǅ'’‘ʻ.-/:*\u0301\u200cаАяΩοبאი山カ"
    noise = ["".join(rng.choices(characters, k=rng.randint(1, 6))) for _ in range(20_000)]
    return forms, noise


def test_plain_words_are_read_just_as_they_stand():
    rng = random.Random(1)
    pools = [ORDINARY, *([word for word in pool if is_plain(word)] for pool in varied_words(rng))]
    for _ in range(15_000):
        words = [rng.choice(rng.choice(pools)) for _ in range(rng.randint(1, 5))]
        if all(word.islower() or word.isupper() for word in words):
            continue
        text = " ".join(words)
        name = read_in_full(text)
        assert [(w.text, w.before, w.case) for w in name.words] == [(w, " ", "written") for w in words], text
        assert name[2:] == ((), "", (), True), text


def test_no_listed_phrase_hides_among_plain_words():
    for name in vocabulary._lists():
        for entry in vocabulary.entries(name):
            for form in (entry, entry.title(), entry.lower()):
                for text in (f"{form} Ann Lisle", f"Ann Lisle {form}", f"Ann Lisle {form} Bob Orme", form):
                    if read_simply(text):
                        assert read_name(text) == read_in_full(text)


@pytest.mark.parametrize("tail", ["", " 1901-1984", ", 1950-", " (1901-1984)", " ({})", " ({} {})"])
def test_the_short_cut_agrees_with_the_full_reading(tail):
    rng = random.Random(2)
    forms, _ = varied_words(rng)
    pools = [
        ORDINARY,
        [w for w in forms if is_plain(w)],
        ["al-Hakim", "d'Arcy", "山田", "김민수", "王小明", "@", "Lisle", "al-ʻAlī", "El-Kaʻbī", "l'ʻ"],
    ]
    taken = 0
    for _ in range(15_000):
        words = [rng.choice(rng.choice(pools)) + rng.choice(["", "", ","]) for _ in range(rng.randint(1, 5))]
        text = " ".join(words) + tail.format(*rng.choices(rng.choice(pools), k=2))
        if simple := read_simply(text):
            taken += 1
            assert read_in_full(text) == simple, text
    assert taken > (300 if tail else 3000)


@pytest.mark.parametrize(
    "text", ["Lisle, Ann, 1901-1984", "Ann Lisle 1950-", "Ann Lisle (1901-1984)", "Lisle, A. L. (Ann Lee)"]
)
def test_years_and_brackets_take_the_short_cut(text):
    assert read_simply(text) == read_in_full(text)


@pytest.mark.parametrize("text", ["Ann Lisle 1901-1984\n", "Ann Lisle, (Orme)"])
def test_a_tail_that_is_not_quite_plain_is_left_to_the_reader(text):
    assert read_simply(text) is None


def test_the_short_cut_records_commas_and_joins():
    assert read_simply("Hakim, al-Amin").words == (
        Token("Hakim", 0, 5),
        Token("al-", 7, 10, ","),
        Token("Amin", 10, 14, ""),
    )
