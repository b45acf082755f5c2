"""A step's triggers must cover all that the step acts on. These tests fail when one is forgotten."""

from random import Random

import pytest

from tagger.engine.runs import Runs
from tagger.errors import InvalidNameError
from tagger.text.reading import STEPS, Reader, reader_for
from tagger.text.steps import Listed, Step
from tagger.text.tokens import Name, split_at_spaces
from tagger.text.wordlists import shared_lists

LISTS = shared_lists()
ENTRIES = sorted({entry for name in LISTS.names for entry in LISTS.entries(name)})
NAMES = ["Ann", "Lisle", "J.", "A.", "J.-P.", "van", "O'Brien", "'Abd", "Иван", "محمد", "राम", "ნინო", "III"]
ODD = """1950 1950- XV XIXe 12 (Ann) [Bob] "Cy" 'Di' a@b.org al-Hakim Al-Orme 山田 Ивaн @ & / ; =
    Lisle1 Lisle. *
    &eacute; <b> Ã© ´e $a a,b ᵃ Q42 she/her (Dr.) FRICS 0001 \ufffd
    0000-0002-1825-0097 McDONALD ( ) VI J.Smith Ann\u200e Jose\u0301 ʻ"""


class ReaderOfEveryStep(Reader):
    def _set_off_by(self, draft):
        return -1


def outcome(reader, text):
    try:
        return reader.read(text)
    except InvalidNameError as error:
        return str(error)


def check(texts):
    reader, thorough = reader_for(LISTS), ReaderOfEveryStep(LISTS)
    for text in texts:
        name = outcome(reader, text)
        assert name == outcome(thorough, text), text
        if not sets_off(reader, text):
            assert name == Name(text, split_at_spaces(text))


def sets_off(reader, text):
    return reader.flags.set_off(Runs.of([text], reader.flags).union)[0]


@pytest.mark.parametrize(
    "frame", ["{}", "{} Ann Lisle", "Ann Lisle {}", "Ann Lisle {} Bob Orme", "Ann XV {}"]
)
def test_no_listed_word_is_missed_by_its_step(frame):
    check(frame.format(form) for entry in ENTRIES for form in {entry, entry.title()})


def test_skipping_steps_changes_nothing_in_random_strings():
    random = Random(0)
    noise = ["".join(random.choices("AaeIVXdlsßİ'’‘ʻ.-/:*\u0301\u200cаАΩאი山カ", k=3)) for _ in range(2000)]

    def word():
        pool = random.choices([NAMES, ENTRIES, ODD.split(), noise], [5, 2, 2, 1])[0]
        return random.choice([str] * 5 + [str.upper, str.lower, str.title])(random.choice(pool))

    gaps = [" "] * 12 + [", ", ", ", ",", "; ", "  ", "\t", ""]
    check(
        word() + "".join(random.choice(gaps) + word() for _ in range(random.randint(0, 4)))
        for _ in range(10_000)
    )


@pytest.mark.parametrize(
    "text", ["Ann Lisle", "A. B. Lisle", "Jan van der Berg", "Jean-Luc O'Brien", "Иван Петров", "محمد الحكيم"]
)
def test_a_plain_name_sets_off_nothing(text):
    assert not sets_off(reader_for(LISTS), text)


def test_many_words_get_the_flags_that_each_would():
    words = [*NAMES, *ODD.split(), *(word for entry in ENTRIES for word in entry.split()), "", "Ǆa", "Ḥasan"]
    words += [f"{word}-{other}" for word in words for other in ("Orme", "orme", "Иван")] + ["Al-Hakim"]
    words = [form(word) for word in words for form in (str, str.title, str.capitalize, str.upper)]
    assert list(Reader(LISTS).flags.of_many(words)) == list(map(Reader(LISTS).flags.__getitem__, words))


def test_a_step_runs_only_on_the_names_that_set_it_off():
    seen = []
    step = Step(lambda draft: seen.append(draft.whole), Listed(("months",)))
    reader = Reader(LISTS, STEPS._replace(words=[step, *STEPS.words]))
    for text in ("April Lisle", "Ann Lisle", "Lisle;April"):
        reader.read(text)
    assert seen == ["April Lisle", "Lisle;April"]
