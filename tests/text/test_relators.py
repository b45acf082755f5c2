import re

import pytest

from tagger.text.relators import Relators
from tagger.text.statement_words import statement_words
from tagger.text.wordlists import shared_lists


def relators(text):
    """Each person is written X."""
    words = statement_words([text], shared_lists())
    stops = [words.gaps[gap].strongest for gap in words.gap_before]
    spans = [(at, at + 1) for at, word in enumerate(words.texts) if re.fullmatch(r"X\.?", word)]
    return ["+".join(terms) for terms in Relators(shared_lists()).of(words.texts, stops, spans)]


@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("by X and X", ["", ""]),
        ("edited by X, X and X", ["editor"] * 3),
        ("X ; edited and translated by X", ["", "editor+translator"]),
        ("edited by X ; X", ["editor", ""]),
        ("X, editor, and X, translator", ["editor", "translator"]),
        ("X, editor, X, translator", ["editor", "translator"]),
        ("editor, X, translator, X", ["editor", "translator"]),
        ("Author: X, Illustrator: X", ["author", "illustrator"]),
        ("X and X, editors", ["editor", "editor"]),
        ("X, & X (Eds.)", ["editor", "editor"]),
        ("X; X; X (eds.)", ["editor"] * 3),
        ("X; X (editor)", ["", "editor"]),
        ("by X ; X and X, editors", ["", "editor", "editor"]),
        ("X ... [et al.], editors", ["editor"]),
        ("X, X (Illustrator)", ["", "illustrator"]),
        ("X, author, illustrator", ["author+illustrator"]),
        ("X - translation", ["translator"]),
        ("X, editor, with a foreword by X", ["editor", "writer of foreword"]),
        ("X, edited, with notes, by X", ["", "editor+annotator"]),
        ("by X, editor of the Times", [""]),
        ("by X, editor of the Times, and X", ["", ""]),
        ("by X, author of Fields, with a preface by X", ["", "writer of preface"]),
        ("with maps by the author and a preface by X", ["writer of preface"]),
        ("hrsg. von X ; aus dem Englischen von X", ["editor", "translator"]),
        ("sous la direction de X", ["editor"]),
        ("X、X著 X译", ["author", "author", "translator"]),
        ("主编：X", ["editor"]),
        ("تحقيق X", ["editor"]),
    ],
)
def test_each_person_gets_the_role_that_is_said_of_them(text, terms):
    assert relators(text) == terms
