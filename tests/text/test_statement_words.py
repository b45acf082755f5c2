import numpy as np
import pytest

from tagger.text.statement_words import statement_words
from tagger.text.wordlists import shared_lists


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("by A.B. Lisle & O'Orme ... [et al.]", "by A.B. Lisle & O'Orme et al."),
        ("li-Samīr wa-Khālid al-Najjār", "li- Samīr wa- Khālid al- Najjār"),
        ("préface d'Émile Saint-Loup", "préface d' Émile Saint-Loup"),
        ("سمير وخالد", "سمير و خالد"),
        ("张伟、李娜著", "张 伟 李 娜 著"),
        ("सुनील वर्मा", "सुनील वर्मा"),
    ],
)
def test_words(text, words):
    assert statement_words([text], shared_lists()).texts == words.split()


def test_each_statement_has_its_own_offsets_and_punctuation():
    texts = ["(Ann) Lisle;", "", "...", "[Bob\0Orme"]
    found = statement_words(texts, shared_lists())
    assert found.lengths.tolist() == [2, 0, 0, 2]
    assert (found.starts.tolist(), found.ends.tolist()) == ([1, 6, 1, 5], [4, 11, 4, 9])
    assert [found.gaps[gap].strongest for gap in found.gap_before] == ["(", ")", "(", " "]
    assert [found.gaps[gap].strongest for gap in found.gap_after] == [")", ";", " ", ""]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("by Ann Lisle (1950- ), ed.", "Ann Lisle (1950- )"),
        ("by [Ann] Lisle Orme, ed.", "[Ann] Lisle Orme"),
        ('by Ann Lisle "Nan", ed.', 'Ann Lisle "Nan"'),
        ("[by Ann B. Lisle], ed.", "Ann B. Lisle"),
    ],
)
def test_a_run_of_words_takes_its_own_brackets(text, name):
    [start], [end] = statement_words([text], shared_lists()).extents(
        np.array([1]), np.array([3]), [text], [0]
    )
    assert text[start:end] == name
