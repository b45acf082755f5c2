import csv

import pytest

from tagger import Tagger
from tagger.batch.run import BatchOptions, run_batch


@pytest.fixture
def tag(tmp_path):
    def tag(row, **options):
        (tmp_path / "in.csv").write_text(f"First,Last,Title,Suffix,Country\n{row}", encoding="utf-8")
        run_batch(Tagger(style="rda", **options), BatchOptions(tmp_path / "in.csv", tmp_path / "out.csv"))
        [result] = csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines())
        return result

    return tag


@pytest.mark.parametrize(
    ("row", "heading"),
    [
        ("Martin,Orme Penn", "Orme Penn, Martin"),
        ("Martin Orme,Penn", "Penn, Martin Orme"),
        ("Lisle,Edwin", "Edwin, Lisle"),
        ("Ana,Costa Lima,,,Portugal", "Costa Lima, Ana"),
        ("Prince,Judge Smith", "Judge Smith, Prince"),
        ("Doctor,Orme Bishop", "Orme Bishop, Doctor"),
        ("Dr. Ann,Lisle PhD", "Lisle, Ann"),
        ("Anna M.C.,Orme", "Orme, Anna M. C."),
        ("Edwin,Lisle,Sir", "Lisle, Edwin, Sir"),
        ("Al,Orme,Mr,Jr.", "Orme, Al, Jr."),
        ("Jan,van der Post,,,Holland", "Post, Jan van der"),
        ("Chong Wei,Lim,,,Malaysia", "Lim, Chong Wei"),
    ],
)
def test_the_users_division_is_kept(tag, row, heading):
    assert tag(row)["heading"] == heading


@pytest.mark.parametrize("row", [",Orme Penn", "Mary Ann,"])
def test_half_a_name_is_not_divided_again(tag, row):
    result = tag(row)
    assert (result["heading"], "half" in result["warning"]) == (row.strip(","), True)


def test_a_usage_without_surnames_keeps_its_direct_order(tag):
    assert tag("Sigrún,Pálsdóttir,,,Iceland")["heading"] == "Sigrún Pálsdóttir"
    assert tag("Sigrún,Pálsdóttir", country="IS")["heading"] == "Sigrún Pálsdóttir"
    assert tag("Rohani,binti Ismail")["heading"].startswith("Rohani ")


@pytest.mark.parametrize("order", ["given-first", "family-first"])
def test_the_division_counts_for_more_than_the_order(tag, order):
    assert tag("Martin,Orme Penn", order=order)["heading"] == "Orme Penn, Martin"
    assert tag(",Orme Penn", order=order)["heading"] == "Orme Penn"
    assert tag("Sigrún,Pálsdóttir,,,Iceland", order=order)["heading"] == "Sigrún Pálsdóttir"
