import pytest

from tagger import FileError
from tagger.evaluation.libraries import read_libraries

PEOPLE = [
    (given, family) for given in ("Ann", "Kate", "John") for family in ("Smith", "Brown", "Jones", "Hall")
]


def test_a_set_is_a_library_and_so_is_its_weakest_source(gold_file, tmp_path):
    usual = [f"{given} {family} ; {family}, {given} ; usual" for given, family in PEOPLE[:6]]
    odd = [f"{given} {family} ; {given}, {family} ; odd" for given, family in PEOPLE[6:]]
    gold_file("name ; heading ; source", *usual, *odd)
    gold_file(
        "name ; family", *(f"{given} {family} ; {family}" for given, family in PEOPLE), path="eval/b.tsv"
    )
    found = read_libraries(tmp_path, fewest=6)
    sizes = {title: (len(library.headings), len(library.new_names)) for title, library in found.items()}
    assert sizes == {"ours": (6, 6), "ours: odd": (3, 3)}
    with pytest.raises(FileError, match="13 rows or more"):
        read_libraries(tmp_path, fewest=13)


def test_nobody_is_in_both_halves_and_a_turned_heading_claims_no_running_form(tmp_path):
    file = tmp_path / "ours.txt"
    file.write_text("".join(f"{family}, {given}\n{given}, {family}\n" for given, family in PEOPLE))
    [(headings, new_names, _)] = read_libraries(file, "rda").values()
    halves = [{frozenset(h.split(", ")) for h in half["heading"]} for half in (headings, new_names)]
    assert (len(halves[0]), len(halves[1]), halves[0] & halves[1]) == (6, 6, set())
    assert set(headings["name"]) == {""}
