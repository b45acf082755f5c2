import pytest

from tagger.rulebook.book import load_rulebook
from tagger.rulebook.countries import country_of
from tagger.training.usage_guide import _about, _guide, describe_usage


def described(usage_id, rules=None):
    book = load_rulebook(rules)
    return " ".join(describe_usage(book, book.usage(usage_id)).split())


@pytest.mark.parametrize(
    ("usage_id", "elements", "code"),
    [
        ("PT", "usually two or more surnames", "Regras portuguesas de catalogação"),
        ("IS", "a patronymic in -son or -dóttir", "The source names none"),
        ("MX", "the father's and then the mother's", "Anglo-American Cataloguing Rules"),
    ],
)
def test_a_usage_shows_its_elements_and_its_own_countrys_code(usage_id, elements, code):
    assert elements in described(usage_id)
    assert code in described(usage_id)


def test_every_usage_has_elements_and_the_guide_names_no_other():
    book = load_rulebook()
    assert [name for name in book.ids if not _about(book.usage(name))[0].startswith("Elements:")] == []
    assert set(_guide()["elements"]) <= set(book.ids)
    assert set(_guide()["codes"]) <= set(map(country_of, book.ids))


def test_a_local_usage_takes_the_elements_of_the_one_that_it_follows(tmp_path):
    (tmp_path / "ours.yaml").write_text("usages: [{id: ours, follows: PT}]", encoding="utf-8")
    assert "usually two or more surnames" in described("ours", tmp_path)
    assert "Cataloguing code" not in described("ours", tmp_path)
