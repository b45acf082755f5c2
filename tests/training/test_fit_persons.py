from random import Random

import pytest

from tagger import Tagger, locations
from tagger.catalogue.corpus import read_corpora
from tagger.rulebook.book import load_rulebook
from tagger.tagging.statements import STATEMENT_STATES
from tagger.training.corpus import read_vocabulary
from tagger.training.fit_persons import rebuild_person_models
from tagger.training.name_pools import NamePools, is_held_out
from tagger.training.statement_labels import StatementLabeller
from tagger.training.templates import Piece, Templates

LETTERS = dict(zip(STATEMENT_STATES.names, "-xPpFf", strict=True))


def states(labelled):
    return "".join(LETTERS[STATEMENT_STATES.names[bits.bit_length() - 1]] for bits in labelled.allowed)


@pytest.mark.parametrize(
    ("text", "headings", "wanted"),
    [
        ("by Ann Lisle and Bob Orme.", ["Orme, Bob", "Lisle, Ann"], "-Pp-Pp"),
        ("by Sir Edwin Lisle, Jr., author of Fields", ["Lisle, Edwin"], "-Pppp---"),
        ("A.B. Lisle ; notes by A. Lisle", ["Lisle, A. B.", "Lisle, A. (Ann)"], "Pp--Pp"),
        ("li-Samīr al-Najjār", ["Najjār, Samīr"], "-Ppp"),
    ],
)
def test_the_headings_mark_a_real_statement(text, headings, wanted):
    assert states(StatementLabeller(load_rulebook()).of_headings(text, headings)) == wanted


def test_a_statement_that_lacks_a_heading_is_not_learned():
    assert StatementLabeller(load_rulebook()).of_headings("by Ann Lisle", ["Whitcombe, Nora"]) is None


def test_only_a_listed_honorific_is_part_of_an_invented_name():
    pieces = [
        Piece("Zzz. Dr. ", "title", True),
        Piece("Ann Lisle", "person"),
        Piece(" & "),
        Piece("Kelby Press", "body", True),
    ]
    assert states(StatementLabeller(load_rulebook()).of_pieces(pieces)) == "-Ppp-xx"


def test_a_name_is_held_out_with_its_heading():
    pairs = [
        (f"Ann {surname}", f"{surname}, Ann")
        for surname in map("Lisle".__add__, "abcdefghijklmnopqrstuvwxyz")
    ]
    assert {(is_held_out(name), is_held_out(heading)) for name, heading in pairs} == {
        (True, True),
        (False, False),
    }


def test_every_language_fills_its_templates():
    templates = Templates(NamePools(read_corpora(), read_vocabulary(), load_rulebook()), Random(0))
    for language in templates.languages:
        for symbol in ("start", "one_person", "no_person") * 100:
            text = "".join(piece.text for piece in language.invent(symbol))
            assert text.strip() and not set(text) & set("{}~"), text


def test_the_parts_are_rebuilt_from_the_corpora_alone(tmp_path):
    for path in locations.MODEL.glob("*.*"):
        (tmp_path / path.name).symlink_to(path)
    rebuild_person_models(tmp_path, load_rulebook(), None, seed=0, share=0.06)
    assert {path.parent.name for path in tmp_path.glob("*/manifest.json")} == {
        "words",
        "bodies",
        "statements",
    }
    ours = Tagger(tmp_path, style="rda")
    assert [one.heading for one in ours.people("edited by Ann Lisle and Bob Orme")] == [
        "Lisle, Ann",
        "Orme, Bob",
    ]
    assert ours.heading("National Institute of Health").rule == "not-one-person"
