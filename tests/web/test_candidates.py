import pytest

from tagger import Tagger
from tagger.web.candidates import Matcher

HEADINGS = [
    '"Lisle, Ann",1950-,"Orme, Nan"',
    '"Ashby, Tom",1901-1980,',
    '"Ashby, Tom",1962-,',
    '"Penn, Katherine",,',
    '"Vidal, Rosa",,',
    '"Vidal, Rosa",,',
]


def matcher_of(path, text):
    path.write_text(text)
    return Matcher(Tagger(authority=path, style="rda"))


@pytest.fixture
def matcher(tmp_path):
    rows = "".join(f"n {number},{row}\n" for number, row in enumerate(HEADINGS, 1))
    return matcher_of(tmp_path / "a.csv", f"id,heading,dates,references\n{rows}")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Ann Lisle", [("n 1", True)]),
        ("Nan Orme", [("n 1", True)]),
        ("Tom Ashby", [("n 2", False), ("n 3", False)]),
        ("Tom Ashby, 1962-", [("n 3", True), ("n 2", False)]),
        ("K. Penn", [("n 4", False)]),
        ("Rosa Vidal", [("n 5", False), ("n 6", False)]),
        ("Edwin Thornbury", []),
        ("", []),
    ],
)
def test_with_an_authority_file_the_candidates_are_its_records(matcher, name, expected):
    [candidates] = matcher.candidates([name], [[]])
    assert [(one.id, one.is_match) for one in candidates] == expected
    assert candidates == sorted(candidates, key=lambda one: -one.confidence)


def test_a_records_id_is_enough_to_answer_from(matcher):
    found, *unknown = matcher.headings(["n 1", "n 9", ""])
    assert (found.heading, found.entry, found.dates, found.authority_id) == (
        "Lisle, Ann",
        "Lisle",
        "1950-",
        "n 1",
    )
    assert unknown == [None, None]


def test_namesakes_in_a_file_without_ids_stay_apart(tmp_path):
    matcher = matcher_of(tmp_path / "a.csv", "\n".join(["heading,dates,references", *HEADINGS]))
    [namesakes, [only]] = matcher.candidates(["Tom Ashby", "Rosa Vidal"], [[], []])
    assert [found.dates for found in matcher.headings([one.id for one in namesakes])] == [
        "1901-1980",
        "1962-",
    ]
    assert only.is_match
