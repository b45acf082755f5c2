import pytest

from tagger.rulebook.book import load_rulebook
from tagger.text.reading import read_name
from tagger.training.samples import Known, bits
from tagger.training.source_labels import enters_under_forename, entry_element, labels_by_parts

BOOK = load_rulebook()


@pytest.mark.parametrize(
    ("usage", "text", "given", "family", "labels", "entry"),
    [
        ("JP", "山田花子", "花子", "山田", "family family given given", "山 田"),
        ("TH", "Mr. Wichai Thongsri", "Wichai", "Thongsri", "title given family", "Wichai"),
        ("ET", "Almaz Dubale", "Almaz", "Dubale", "given father", "Almaz Dubale"),
        ("IS", "Ari Már Jónsson", "Ari Már", "Jónsson", "given given father", "Ari"),
        ("IS", "Ari Briem", "Ari", "Briem", "given family", "Ari"),
        ("MM", "Hla Hla Win", "Hla Hla", "Win", "given given given", "Hla Hla Win"),
        ("MY-malay", "Ustaz Rosli bin Omar", "Rosli", "", "title given particle father", "Rosli"),
    ],
)
def test_the_parts_give_the_labels_of_the_usage(usage, text, given, family, labels, entry):
    known, usage = Known(read_name(text), given=given, entry=family), BOOK.usage(usage)
    allowed = labels_by_parts(known, usage, BOOK)
    assert allowed == bits(labels.split())
    assert entry_element(known.name, allowed, usage, BOOK) == entry


@pytest.mark.parametrize(("usage", "text"), [("NL", "Jan de Wit"), ("TH", "Wichai Thongsri")])
def test_a_surname_entry_or_a_part_that_the_name_lacks_settles_nothing(usage, text):
    assert not labels_by_parts(Known(read_name(text), given="Jan", entry="de Wit"), BOOK.usage(usage), BOOK)


def test_the_rules_tell_which_usages_enter_under_the_forename():
    usages = ["ET", "IS", "JP", "PT", "TH"]
    assert [u for u in usages if enters_under_forename(BOOK.usage(u), BOOK)] == ["ET", "IS", "TH"]
