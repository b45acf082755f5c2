from random import Random

import pytest

from tagger.text.bulk import translated
from tagger.text.folding import FOLDED


@pytest.mark.parametrize("alphabet", ["Ann Lisle", "aÆß.'\0ŉﬃ山😀\u0301\ud800", ".'"])
def test_a_long_text_is_translated_as_python_would(alphabet):
    text = "".join(Random(0).choices(alphabet, k=5000))
    assert translated(text, FOLDED) == text.translate(FOLDED)
