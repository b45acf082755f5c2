import csv
import itertools
from concurrent.futures import ThreadPoolExecutor

import pytest

from tagger import Tagger
from tagger.cli.main import main
from tagger.matching.names import PersonName

HEADINGS = [
    "Tarnwick, John",
    "Veldhoek, William Henry, 1901-1970",
    "Brayford, J. M.",
    "Gómez Prat, Federico",
    "Hugh, of Ormsby",
    "Odo VII, King of Kent",
    "Zhelnov, Mikhail Aleksandrovich",
    "Чолаковић, Ђорђе",
    "Kell, Jo, Jr.",
    "Smith, John",
    "Rossetto, Mario",
    "王, 伟明",
    "Winterbourne, Clement Aubrey",
]


def write_file(path, headings):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("id", "heading"), *((f"n{n}", text) for n, text in enumerate(headings))])
    return path


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return write_file(tmp_path_factory.mktemp("linking") / "names.csv", HEADINGS)


LINKED = {
    "J. Tarnwick": "n0",
    "Tarnwicke, John": "n0",
    "W. H. Veldhoek": "n1",
    "William Veldhoek, 1901-": "n1",
    "William H. Veldhoek, 1902-1970": "n1",
    "John Martin Brayford": "n2",
    "Brayford JM": "n2",
    "Prat, Federico Gómez": "n3",
    "Federico Gomez": "n3",
    "Hugh of Ormsby": "n4",
    "Odo VII, King of Kent": "n5",
    "Михаил Александрович Желнов": "n6",
    "М. А. Желнов": "n6",
    "Đorđe Čolaković": "n7",
    "Jo Kell Jr.": "n8",
    "John Smith": "n9",
    "王伟明": "n11",
    "Dr. Clement Winterborne": "n12",
}
NOT_LINKED = [
    "Jane Tarnwick",
    "Mrs. John Tarnwick",
    "William Henry Veldhoek, 1870-1931",
    "William Veldhoek, d. 1880",
    "Odo VIII, King of Kent",
    "Jo Kell Sr.",
    "J. Smith",
    "Maria Rossetto",
    "王伟",
    "Tarnwick Steel Company",
]


@pytest.mark.parametrize(("name", "record"), [*LINKED.items(), *((name, "") for name in NOT_LINKED)])
def test_a_persons_other_forms_are_linked_and_other_people_are_not(path, name, record):
    assert Tagger(authority=path).heading(name).authority_id == record


@pytest.mark.parametrize(
    ("name", "heading"),
    [
        ("Xiaoping Zhou", "Zhou, Xiaoming"),
        ("Xiaoling Qian", "Qian, Xiaolong"),
        ("Min-jun Hwang", "Hwang, Min-jung"),
        ("Akiko Morita", "Morita, Akio"),
        ("Takashi Ueno", "Ueno, Tadashi"),
        ("Suresh Pandit", "Pandit, Sudesh"),
        ("Samir Haddad", "Haddad, Amir"),
    ],
)
def test_a_like_forename_that_is_another_name_is_offered_and_not_linked(tmp_path, name, heading):
    found = Tagger(authority=write_file(tmp_path / "one.csv", [heading])).heading(name)
    assert (found.authority_id, found.authority_candidates) == ("", "n0")


@pytest.mark.parametrize(
    ("name", "record"),
    [("Walter H. Quillon", ""), ("Walter L. Quillon", "n1"), ("Walter Quillon", "n1"), ("Ida Harbury", "")],
)
def test_a_short_see_reference_does_not_link_a_name_that_the_heading_contradicts(tmp_path, name, record):
    rows = 'n1,"Quillon, Walter Lewis","Quillon, Walter"\nn2,"Orme, Cyril","Harbury, Dr."\n'
    (tmp_path / "names.csv").write_text(f"id,heading,references\n{rows}")
    assert Tagger(authority=tmp_path / "names.csv").heading(name).authority_id == record


def test_a_link_does_not_depend_on_the_other_names_or_threads(path):
    tagger, names = Tagger(authority=path), [*LINKED, *NOT_LINKED]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(tagger.heading, names)) == tagger.headings(names)


def test_namesakes_in_the_file_make_initials_doubtful(tmp_path, path):
    forenames = ["James", "Jasper", "Joan", "Judith", "Julian"]
    crowd = [f"Tarnwick, {first} {second}" for first, second in itertools.permutations(forenames, 2)]
    crowded = Tagger(authority=write_file(tmp_path / "crowded.csv", [HEADINGS[0], *crowd]))
    doubtful, sure = crowded.headings(["J. Tarnwick", "John Tarnwick"])
    assert (doubtful.authority_id, sure.authority_id) == ("", "n0")
    assert len(doubtful.authority_candidates.split(" | ")) == 5
    assert all(other.heading.startswith("Tarnwick, J") for other in doubtful.alternatives[:5])


def test_names_without_words_have_no_candidates(path):
    links = Tagger(authority=path).authority.link(
        [PersonName(""), PersonName("(?)"), PersonName("Quill, Ned")]
    )
    assert [link.reason for link in links] == ["no record is like this name"] * 3


def test_explain_says_why_a_record_was_chosen_or_none(path, capsys):
    with pytest.raises(SystemExit):
        main(
            [
                "heading",
                "W. H. Veldhoek",
                "William Henry Veldhoek, 1850-",
                "--explain",
                "--authority",
                str(path),
            ]
        )
    said = " ".join(capsys.readouterr().out.split())
    assert "linked to n1: initials fit" in said
    assert "not linked: the authority file has this name only with other dates" in said


def test_the_new_column_follows_the_released_ones(path, tmp_path):
    (tmp_path / "in.txt").write_text("edited by J. Tarnwick\n")
    with pytest.raises(SystemExit):
        main(
            ["batch", f"{tmp_path}/in.txt", "--split", "--authority", str(path), "-o", f"{tmp_path}/out.csv"]
        )
    [row] = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert list(row.items())[-3:] == [
        ("authority_id", "n0"),
        ("relator", "editor"),
        ("authority_candidates", "n0"),
    ]


@pytest.mark.parametrize(
    ("link", "record"),
    [
        ("7", "7"),
        ("(XX)7", "7"),
        ("(YY)7", None),
        ("https://elsewhere.example/7", None),
        ("(DLC)n 79000001", "7"),
        ("http://id.example.org/names/n79000001", "7"),
        ("n50000002", "7"),
        ("8", None),
    ],
)
def test_a_link_names_a_record_by_any_of_its_numbers(save, link, record):
    fields = "=001  7\n=003  XX\n=010  \\\\$an  79000001 $zn  50000002\n=100  1\\$aLisle, Ann\n"
    named = Tagger(authority=save(f"=LDR  00000nz  a2200000n  4500\n{fields}", "a.mrk")).authority.record(
        link
    )
    assert (named and named.id) == record
