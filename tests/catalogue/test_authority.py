import pickle

import pytest

from tagger import FileError, Tagger

RECORDS = [
    "1\\$aOrme Lisle, Ann,$d1900-1980\n=400  1\\$aPenn, Annie",
    "1\\$aTarn, John,$d1850-1920",
    "1\\$aTarn, John,$cSir,$d1931-",
    "1\\$aMüller-Holt, J. P.$q(Jan Peter)",
    "1\\$aMartin, Thomas",
    "0\\$aOswin,$cSaint",
]


@pytest.fixture(scope="module")
def tagger(tmp_path_factory):
    path = tmp_path_factory.mktemp("authority") / "names.mrk"
    text = "\n".join(f"=LDR  00000nz  a2200000n  4500\n=100  {record}\n" for record in RECORDS)
    path.write_text(text, encoding="utf-8")
    return Tagger(authority=path, country="GB")


@pytest.mark.parametrize(
    ("name", "heading"),
    [
        ("Ann Orme Lisle", "Orme Lisle, Ann"),
        ("ORME LISLE, ANN", "Orme Lisle, Ann"),
        ("Lisle, Ann Orme", "Orme Lisle, Ann"),
        ("Orme Lisle Ann", "Orme Lisle, Ann"),
        ("Annie Penn", "Orme Lisle, Ann"),
        ("J.P. Muller Holt", "Müller-Holt, J. P. (Jan Peter)"),
        ("Oswin, Saint", "Oswin, Saint"),
        ("John Tarn, 1850-1920", "Tarn, John"),
        ("John Tarn (b. 1931)", "Tarn, John, Sir"),
        ("Tarn, John, Sir", "Tarn, John, Sir"),
    ],
)
def test_a_name_that_matches_one_record_gets_its_heading(tagger, name, heading):
    found = tagger.heading(name)
    assert (found.heading, found.rule) == (heading, "looked-up")


def test_the_parts_dates_and_references_are_the_files(tagger):
    found = tagger.heading("Ann Orme Lisle")
    assert (found.entry, found.rest, found.dates) == ("Orme Lisle", "Ann", "1900-1980")
    assert (found.references, found.confidence, found.warning) == (("Penn, Annie",), 1.0, "")


def test_several_matches_are_listed_in_a_warning(tagger):
    found = tagger.heading("John Tarn")
    assert found.rule != "looked-up"
    assert "Tarn, John, 1850-1920 | Tarn, John, Sir, 1931-" in found.warning


def test_a_namesake_with_other_dates_is_not_taken(tagger):
    found = tagger.heading("Ann Orme Lisle, 1975-")
    assert found.rule != "looked-up"
    assert "only with other dates" in found.warning


def test_a_match_without_the_title_has_a_warning(tagger):
    found = tagger.heading("Mrs. Thomas Martin")
    assert (found.heading, found.warning[-17:]) == ("Martin, Thomas", "without its title")


@pytest.mark.parametrize("name", ["Kate Penn", "Thomas, Martin", "Thomas Martin Jr."])
def test_another_person_is_left_to_the_model(tagger, name):
    assert tagger.heading(name) == Tagger(country="GB").heading(name)


def test_the_cataloguers_entry_element_comes_before_the_file(tagger):
    assert tagger.heading("Ann Orme Lisle", enter_under="Lisle").heading == "LISLE, Ann Orme"


def test_a_pickled_tagger_still_looks_names_up(tagger):
    assert pickle.loads(pickle.dumps(tagger)).heading("Annie Penn").heading == "Orme Lisle, Ann"


def test_a_table_serves_as_the_file(tmp_path):
    (tmp_path / "names.csv").write_text('heading,references\n"ORME LISLE, Ann, 1950-","Penn, Annie"\n')
    found = Tagger(authority=tmp_path / "names.csv").heading("Annie Penn")
    assert (found.heading, found.natural, found.dates) == ("ORME LISLE, Ann", "Orme Lisle, Ann", "1950-")


def test_a_file_without_headings_is_an_error(tmp_path):
    (tmp_path / "names.csv").write_text("name,heading\nAnn Lisle,\n")
    with pytest.raises(FileError, match="no established personal heading"):
        Tagger(authority=tmp_path / "names.csv")
