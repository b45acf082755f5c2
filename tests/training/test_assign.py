from types import SimpleNamespace

import numpy as np
import pytest

from tagger.rulebook.book import load_rulebook
from tagger.tagging.vocabulary import Vocabulary
from tagger.text.reading import read_name
from tagger.training.assign import Assigner
from tagger.training.samples import Known

BOOK = load_rulebook()


def usage_learned(name, heading, guessed, source):
    assigner = Assigner(BOOK, Vocabulary(BOOK), seed=0)
    assigner.scores = lambda names, origin: 20 * np.array([[u == guessed for u in BOOK.ids]], np.float32)
    known = Known(read_name(name), heading, hints=("BR",), source=source)
    [assigned] = assigner.assign([known], SimpleNamespace())
    return assigned.guessed.usage


@pytest.mark.parametrize(
    ("name", "heading", "guessed", "learned"),
    [
        ("Ana Lobato Mora", "Mora, Ana Lobato", "ES", "BR"),
        ("Ana Lobato Mora", "Lobato Mora, Ana", "ES", "ES"),
        ("Otto Karl Brandt", "Brandt, Otto Karl", "DE", "DE"),
    ],
)
def test_a_national_heading_is_learned_under_its_own_usage_if_the_guess_would_mislead(
    name, heading, guessed, learned
):
    assert usage_learned(name, heading, guessed, "brazil") == learned


def test_the_language_of_a_book_does_not_overrule_the_guess():
    assert usage_learned("Ana Lobato Mora", "Mora, Ana Lobato", "ES", "hathi") == "ES"
