from collections import Counter

import pytest

from tagger.formats.marc.persons import persons_in


def persons(record):
    return persons_in(record, 1, Counter())


def test_a_marc21_authority_record(record):
    heading, reference = persons(
        record(
            "001 n1",
            "100 1 $aLisle, A. B.$q(Ann Beth),$cDame,$d1901-1984,$eauthor.",
            "370   $aLeeds (England)$cGreat Britain",
            "400 1 $wnne$aOrme, Ann",
            "670   $aPoems, 1950:$bt.p. (Ann Lisle)",
            "700 17$aLisle, Anne",
        )
    )
    assert heading.form == (
        "Lisle, A. B. (Ann Beth), Dame", "Lisle, A. B.", "", ("Dame",), "Ann Beth", "1901-1984", True
    )  # fmt: skip
    assert (heading.record_id, heading.is_established, reference.is_established) == ("n1", True, False)
    assert heading.references == (reference.form,)
    assert heading.evidence == ("Poems, 1950:", "t.p. (Ann Lisle)")
    assert heading.countries == ("Great Britain", "Leeds (England)")


def test_a_unimarc_authority_record(record):
    lines = ["100   $a20000101afrey50      ba0", "102   $aPT", "200  0$aManuel$dII$crei$f1889-1932"]
    (person,) = persons(record(*lines, kind="x"))
    assert (person.flavour, person.heading, person.countries) == ("unimarc", "Manuel II, rei", ("PT",))
    assert (person.form.numeral, person.form.dates, person.form.surname_first) == ("II", "1889-1932", False)


@pytest.mark.parametrize("name", ["$aOrme,$bAnn", "$aOrme$b, Ann", "$aOrme$bAnn$4070"])
def test_a_unimarc_bibliographic_record_with_the_comma_anywhere(record, name):
    (person,) = persons(record("100   $a19961119d1996", "200 1 $aPoems$fAnn Orme", f"701  1{name}", kind="a"))
    assert (person.heading, person.evidence, person.is_established) == ("Orme, Ann", ("Ann Orme",), False)


@pytest.mark.parametrize(
    ("field", "heading"),
    [("Orme, Ann.", "Orme, Ann"), ("Orme, A.", "Orme, A."), ("Orme, Al,$cJr.", "Orme, Al, Jr."),
     ("Orme, Ann$c(Poet).", "Orme, Ann (Poet)"), ("Orme, É.,$d1934-", "Orme, É.")],
)  # fmt: skip
def test_only_the_records_own_full_stop_is_removed(record, field, heading):
    assert persons(record(f"100 1 $a{field}", kind="a"))[0].heading == heading


def test_other_names_are_passed_over_and_counted(record):
    lines = ["100 2 $aOrme Lisle, Ann", "600 30$aOrme family", "700 12$aOrme, B.$tPoems", "710 2 $aOrme Ltd"]
    passed = Counter()
    assert [one.form.surname_first for one in persons_in(record(*lines, kind="a"), 1, passed)] == [True]
    assert passed == {"families": 1, "works and subjects": 1, "corporate bodies": 1}


def test_a_name_in_another_script_is_read(record):
    found = persons(record("880 1 $6100-01$aБуйда, Юрий.", "880 10$6245-02$aВор", kind="a"))
    assert [(one.tag, one.heading) for one in found] == [("880", "Буйда, Юрий")]


def test_a_deleted_record_establishes_nothing(record):
    assert not persons(record("100 1 $aOrme, Ann", status="d"))[0].is_established
