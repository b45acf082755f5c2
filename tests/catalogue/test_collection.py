import pandas as pd
import pytest

from tagger import FileError, OptionError
from tagger.catalogue.collection import collect, split_data
from tagger.catalogue.reading import FileOptions
from tagger.rulebook.book import load_rulebook

AUTHORITY = "=LDR  00000{status}z  a2200000n  4500\n=001  n1\n"


def collected(data, country="", most=None, **options):
    return collect(split_data(data), load_rulebook(), country, lambda _: "rda", FileOptions(**options), most)


def triples(data, **options):
    return [case[:3] for case in collected(data, **options).cases]


def reasons(data):
    return [row.reason for row in collected(data).skipped]


@pytest.fixture
def save(tmp_path):
    def save(text, name="in.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return save


def test_marc_21_gives_the_running_form_and_the_country(save):
    fields = "=100  1\\$aLin, Meiling,$d1950-\n=370  \\\\$cChina\n"
    fields += "=400  1\\$aLin, M.\n=670  \\\\$bt.p. (Lin Meiling)\n"
    path = save(AUTHORITY.format(status="n") + fields, "in.mrk")
    assert triples(path) == [("Lin Meiling", "Lin, Meiling", "CN")]


def test_unimarc_gives_the_nationality_and_loses_the_qualifier(save):
    record = "=LDR  00000nx  a2200000   450 \n=102  \\\\$aFR\n=200  \\1$aOrme$bJean$cchimiste$f1900-1980\n"
    assert triples(save(record, "in.mrk")) == [("Jean Orme", "Orme, Jean", "FR")]


def test_a_deleted_record_is_skipped(save):
    records = [
        AUTHORITY.format(status=s) + f"=100  1\\$a{h}\n" for s, h in (("d", "Orme, Bob"), ("n", "Lisle, Ann"))
    ]
    assert reasons(save("\n".join(records), "in.mrk")) == ["the heading is deleted or not established"]


def test_a_text_file_has_a_heading_a_line(save):
    assert triples(save("Lisle, Ann, 1950-\n", "in.txt"), country="GB") == [("Ann Lisle", "Lisle, Ann", "GB")]


def test_batch_output_is_trusted_only_for_its_input_and_its_heading(save):
    path = save(
        "author,input_heading,heading,entry,usage,rule,confidence,error\n"
        'Ann Orme Lisle,old,"ORME LISLE, Ann",Lisle,US,surname,0.6,\n'
        "12345,,,,,,,the name has no letters\n"
    )
    assert triples(path) == [("Ann Orme Lisle", "ORME LISLE, Ann", "")]
    assert reasons(path) == ["the row has no heading"]


def test_the_name_is_searched_for_in_batch_output_with_no_name_column(save):
    path = save('id,who,heading,rule,confidence\n1,Lin Meiling,"Lin, Meiling",surname,0.6\n')
    assert triples(path) == [("Lin Meiling", "Lin, Meiling", "")]


def test_a_column_of_names_that_is_missing_is_an_error(save):
    with pytest.raises(FileError, match="no column 'who'"):
        collected(save('heading\n"Lisle, Ann"\n'), column="who")


def test_a_later_file_corrects_an_earlier_one(save):
    first = save('name,heading\nAnn Orme Lisle,"Lisle, Ann Orme"\n', "first.csv")
    second = save('name,heading\nAnn Orme Lisle,"Orme Lisle, Ann"\n', "second.csv")
    assert triples([first, second]) == [("Ann Orme Lisle", "Orme Lisle, Ann", "")]


def test_bad_rows_are_skipped_with_their_reasons():
    rows = [("Ann Lisle", "Lisle, Ann", "Atlantis"), (None, "???"), (None, "University of Lisle")]
    assert reasons(rows) == [
        "the country is unknown",
        "it cannot be a name",
        "it is not the name of one person",
    ]


def test_a_repeated_heading_counts_once():
    found = collected([(None, "Lisle, Ann, 1900-1980"), (None, "Lisle, Ann")])
    assert (len(found.cases), found.repeated) == (1, 1)


def test_a_sample_does_not_depend_on_the_order_of_the_file():
    rows = [(None, f"Lisle, {letter}.") for letter in "ABCDEFGHJK"]
    forwards, backwards = collected(rows, most=4), collected(rows[::-1], most=4)
    assert [case.name for case in forwards.cases] == [case.name for case in backwards.cases][::-1]
    assert (len(forwards.cases), forwards.left_out) == (4, 6)


def test_a_data_frame_may_have_missing_values():
    frame = pd.DataFrame({"name": [pd.NA], "heading": ["Lisle, Ann"], "country": [float("nan")]})
    assert triples(frame) == [("Ann Lisle", "Lisle, Ann", "")]


def test_a_row_of_the_wrong_shape_is_an_error():
    with pytest.raises(OptionError, match=r"row 1 .* has no heading"):
        collected([{"name": "Ann Lisle"}])


def test_a_labelled_name_takes_its_usage_from_the_country(save):
    path = save(
        '- name: "[Jorge](given) [de](prefix) [Sena](family)"\n  heading: SENA, Jorge de\n', "in.yaml"
    )
    [case] = collected(path, country="PT").cases
    assert (case.heading, case.example.usage) == ("Sena, Jorge de", "PT")


def test_once_a_row_is_checked_the_undecided_ones_are_passed_over(save):
    path = save(
        'name,heading,checked\nBob Penn,"Penn, Bob",\nAnn Orme Lisle,"Lisle, Ann Orme","Orme Lisle, Ann"\n'
        'Kate Tarn,"Tarn, Kate", \n'
    )
    for data in (path, pd.read_csv(path)):
        assert triples(data) == [("Ann Orme Lisle", "Orme Lisle, Ann", "")]
        assert "2 undecided rows passed over" in " ".join(collected(data).remarks())


def test_an_empty_checked_column_passes_over_nothing(save):
    assert triples(save('name,heading,checked\nBob Penn,"Penn, Bob",\n')) == [("Bob Penn", "Penn, Bob", "")]


SUSPECTS = "record_id,name,heading,rule,confidence,reason,checked\n"


@pytest.mark.parametrize("step", [1, -1])
def test_a_checked_suspect_replaces_the_catalogues_heading_and_takes_its_evidence(save, step):
    fields = "=100  1\\$aMeiling, Lin,$d1950-\n=370  \\\\$cChina\n=670  \\\\$bt.p. (Lin Meiling)\n"
    catalogue = save(AUTHORITY.format(status="n") + fields, "in.mrk")
    suspects = save(SUSPECTS + 'n1,"Meiling, Lin","Lin, Meiling",surname,0.9,swapped,"Lin, Meiling"\n')
    assert triples([catalogue, suspects][::step]) == [("Lin Meiling", "Lin, Meiling", "CN")]


def test_a_checked_suspect_replaces_a_heading_that_has_no_running_form(save):
    catalogue = save("Lisle, Ann Orme (Annie)\nPenn, Bob\n", "in.txt")
    suspects = save(SUSPECTS + ',"Lisle, Ann Orme (Annie)",x,surname,0.9,why,"Orme Lisle, Ann (Annie)"\n')
    assert [heading for _, heading, _ in triples([catalogue, suspects])] == ["Penn, Bob", "Orme Lisle, Ann"]


def test_a_proposal_that_nobody_accepted_is_not_learned(save):
    catalogue = save("Lisle, Ann Orme\n", "in.txt")
    suspects = save(SUSPECTS + ',"Lisle, Ann Orme","Orme Lisle, Ann",surname,0.9,why,\n')
    assert triples([catalogue, suspects]) == [("Ann Orme Lisle", "Lisle, Ann Orme", "")]
