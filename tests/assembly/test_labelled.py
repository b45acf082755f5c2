import pickle
import subprocess
import sys

import pytest

import tagger
from tagger import InvalidNameError, OptionError, assemble

ZAHARUDDIN = [("Tan Sri", "title"), ("Zaharuddin", "given"), ("bin", "particle"), ("Abd. Rahman", "father")]


def plain(given, family):
    return [(given, "given"), (family, "family")]


def test_the_parts_of_a_heading():
    found = assemble(ZAHARUDDIN, usage="MY-malay")
    assert str(found) == "ZAHARUDDIN Abd. Rahman, Tan Sri"
    assert (found.entry, found.rest, found.additions) == ("Zaharuddin", "Abd. Rahman", "Tan Sri")


def test_an_edition_has_its_own_rules():
    assert assemble(ZAHARUDDIN, "MY-malay", edition=1996).heading == "ZAHARUDDIN bin Abd. Rahman, Tan Sri"


def test_no_capitals_keeps_the_names_own_case():
    assert assemble(plain("Ann", "McRae"), "US", capitals=False).heading == "McRae, Ann"


@pytest.mark.parametrize(
    ("usage", "given", "family", "heading"),
    [
        ("TR-modern", "Kemal", "Demiray", "DEMİRAY, Kemal"),
        ("GR", "Νίκος", "Καζαντζάκης", "ΚΑΖΑΝΤΖΑΚΗΣ, Νίκος"),
        ("GE", "ნინო", "ბერიძე", "ბერიძე, ნინო"),
    ],
)
def test_capitals_follow_the_language(usage, given, family, heading):
    assert assemble(plain(given, family), usage).heading == heading


def test_an_elided_prefix_is_joined_again():
    elements = [("Agrippa", "given"), ("d'", "prefix"), ("Aubigné", "family")]
    assert assemble(elements, "FR").heading == "AUBIGNÉ, Agrippa d'"
    assert assemble(elements, "BE").heading == "D'AUBIGNÉ, Agrippa"


@pytest.mark.parametrize("name", ["Jorge de Sena", "Sena, Jorge de", "JORGE DE SENA", "Rui Alva (1901-1980)"])
def test_the_taggers_elements_give_its_heading(name):
    found = tagger.heading(name, country="PT")
    for elements in (found, found.elements, found.to_dict()["elements"]):
        again = assemble(elements, "PT")
        assert (again.heading, again.dates) == (found.heading, found.dates)


def test_the_cataloguer_can_give_the_entry_element():
    assert (
        assemble(plain("Mark Bonham", "Carter"), "GB-english", enter_under="bonham carter").heading
        == "BONHAM CARTER, Mark"
    )


@pytest.mark.parametrize(
    ("usage", "names"),
    [
        ("GB-english", [("Ann", "Mabey"), ("Ann", "McBride"), ("Ann", "Mackay"), ("Ann", "Madden")]),
        ("US", [("Zoe", "Lisle"), ("Ann", "Lisle-Orme"), ("Ann", "Lisley")]),
        ("ID", [("Adi", "Sudarso"), ("Adi", "Soekarto"), ("Adi", "Sulaiman")]),
        ("arabic-modern", [("Samir", "Badr"), ("Samir", "al-Hakim"), ("Samir", "Mansur")]),
    ],
)
def test_sort_keys_file_as_the_usage_does(usage, names):
    keys = [assemble(plain(*name), usage).sort_key for name in names]
    assert keys == sorted(set(keys))


def test_spanish_y_is_ignored_in_filing_but_mexican_y_counts():
    elements = [("José", "given"), ("Ortega", "family"), ("y", "conjunction"), ("Gasset", "family")]
    assert assemble(elements, "ES").sort_key == "ortega gasset  jose"
    assert assemble(elements, "MX").sort_key == "ortega y gasset  jose"


def test_the_alternatives_of_one_rule_are_equally_likely():
    found = assemble([("Maria", "given"), ("i", "conjunction"), *plain("Jan", "Kowalscy")], "PL")
    assert [str(other) for other in found.alternatives] == ["KOWALSKA, Maria", "KOWALSKI, Jan"]
    assert found.alternatives[0].probability == found.alternatives[1].probability


def test_it_never_guesses_a_usage():
    with pytest.raises(OptionError, match="MY-malay"):
        assemble(ZAHARUDDIN, "MY")


def test_bad_elements_are_refused():
    with pytest.raises(OptionError, match="no element"):
        assemble([("Ann", "forename")], "US")
    with pytest.raises(InvalidNameError):
        assemble([], "US")


def test_the_result_can_be_pickled():
    found = assemble(ZAHARUDDIN, "MY-malay")
    assert pickle.loads(pickle.dumps(found)).elements == found.elements


def test_it_imports_nothing_that_learns():
    code = "import sys, tagger; tagger.assemble([('Ann', 'given')], 'US'); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    ).stdout.split()
    assert not [name for name in modules if name.startswith(("numpy", "tagger.tagging", "tagger.training"))]
