import io

import pymarc
import pytest

from tagger.formats.marc_persons import open_marc
from tagger.result import Heading

KINDS = ["marc", "marcxml", "mrk", "unimarc", "unimarcxml", "unimrk"]


@pytest.fixture
def headings(heading):
    labelled = "[Anica](given) [Savić](family) [Rebac](family)"
    made = heading(labelled, "<Savić Rebac>, Anica", references=("Rebac, Anica Savić",), dates="1892-1953")
    return [Heading("", error="It is empty."), made]


@pytest.mark.parametrize("kind", KINDS)
def test_records_read_back(write, save, headings, kind):
    with open_marc(save(write(kind, headings), "out")) as file:
        person, reference = file
    assert (person.heading, person.form.dates, person.is_established) == (
        "Savić Rebac, Anica",
        "1892-1953",
        True,
    )
    assert (reference.heading, person.flavour == "unimarc") == ("Rebac, Anica Savić", kind.startswith("uni"))


@pytest.mark.parametrize(
    ("kind", "parse"), [("marc", pymarc.MARCReader), ("marcxml", pymarc.parse_xml_to_array)]
)
def test_pymarc_reads_an_incomplete_preliminary_authority_record(write, headings, kind, parse):
    (record,) = parse(io.BytesIO(write(kind, headings)))
    fixed = record["008"].data
    assert (record.leader[6], record.leader[9], record.leader[17]) == ("z", "a", "o")
    assert (len(fixed), fixed[9], fixed[29], fixed[33]) == (40, "a", "b", "d")
    assert record["100"]["a"] == "Savić Rebac, Anica,"


def test_a_unimarc_record_has_its_own_leader_and_coded_data(write, headings):
    (record,) = pymarc.MARCReader(write("unimarc", headings))
    coded = record["100"]["a"]
    assert (record.leader[6], record.leader[17], record.leader[20:]) == ("x", "3", "450 ")
    assert (len(coded), coded[13:15]) == (24, "50")


@pytest.mark.parametrize("kind", KINDS)
def test_markup_and_delimiters_in_a_name_stay_text(write, save, kind):
    text = "A$b{acute}\\ </subfield>&amp;\x1fc\x1e\x1d\n=LDR"
    with open_marc(save(write(kind, [Heading(text, text, text, natural=text)]), "out")) as file:
        assert [person.heading for person in file] == ["A$b{acute}\\ </subfield>&amp; c =LDR"]


def test_a_record_stays_within_the_formats_size(write):
    made = Heading("a", "a", "a", natural="a", references=("語" * 990,) * 60)
    (record,) = pymarc.MARCReader(write("marc", [made]))
    assert record["100"]["a"] == "a"
