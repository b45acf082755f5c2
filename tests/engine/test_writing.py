from random import Random

import pytest

from tagger.arrays import translated
from tagger.engine.writing import filing_keys
from tagger.text.scripts import ENTRY_END, FOLDED, filing_key


@pytest.mark.parametrize("alphabet", ["Ann Lisle", "aÆß.'\0ŉﬃ山😀\u0301\ud800", ".'"])
def test_a_long_text_is_translated_as_python_would(alphabet):
    text = "".join(Random(0).choices(alphabet, k=5000))
    assert translated(text, FOLDED) == text.translate(FOLDED)


def test_many_headings_are_filed_as_each_would_be():
    random = Random(0)
    parts = ["".join(random.choices("aÆ  .,-'山", k=random.randint(0, 5))) for _ in range(4000)]
    headings = [f"{entry}{ENTRY_END}{rest}" for entry, rest in zip(parts[::2], parts[1::2], strict=True)]
    assert filing_keys(headings) == list(map(filing_key, headings))
