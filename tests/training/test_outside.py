import pytest

from tagger import FileError
from tagger.rulebook.book import load_rulebook
from tagger.training import outside
from tagger.training.outside import read_outside
from tagger.training.samples import IN_EVERY_FOLD, fold_of

PEOPLE = "name\tcountry\tgiven\tfamily\tsource"


def write(path, *lines):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join(lines), encoding="utf-8")


def read(folder):
    return read_outside(folder, load_rulebook(), 0)


def test_the_train_folders_are_read_and_never_the_eval_ones(tmp_path):
    write(tmp_path / "names/train/people.tsv", PEOPLE, "Ana Mora\tES\tAna\tMora\tlist")
    write(tmp_path / "world/train/people.tsv", PEOPLE, "山田花子\tJP\t花子\t山田\tlist")
    write(tmp_path / "catalogues/train/authors.tsv", "name\tgiven\tfamily", "Ann Lisle\tAnn\tLisle")
    write(tmp_path / "world/eval/people.tsv", PEOPLE, "Eva Ruiz\tES\tEva\tRuiz\tlist")
    assert {known.name.text for known in read(tmp_path).names} == {"Ana Mora", "山田花子", "Ann Lisle"}
    with pytest.raises(FileError, match="is for measuring"):
        read(tmp_path / "world/eval")


def test_a_catalogue_without_language_codes_is_hinted_at_by_its_name(tmp_path):
    rows = ("Ana Mora\tMora, Ana\tbrazil/composed", "Ann Lisle\tLisle, Ann\tours")
    write(tmp_path / "more/train/headings.tsv", "name\theading\tsource", *rows)
    found = [(known.source, known.hints, known.order_is_real) for known in read(tmp_path).names]
    assert found == [("brazil", ("BR",), False), ("ours", (), True)]


def test_a_form_of_address_before_the_forenames_is_learned_as_an_addition(tmp_path):
    rows = ("Mrs. Hugh Lisle\tLisle, Mrs. Hugh", "Dean Lisle\tLisle, Dean", "Dr. Lisle\tLisle, Dr.")
    write(tmp_path / "headings.tsv", "name\theading", *rows)
    assert [known.heading for known in read(tmp_path).names] == [
        "Lisle, Hugh, Mrs.",
        "Lisle, Dean",
        "Lisle, Dr.",
    ]


def test_what_is_left_of_a_long_list_counts_as_words(tmp_path, monkeypatch):
    monkeypatch.setattr(outside, "_MOST_OF_A_COUNTRY", 1)
    write(tmp_path / "people.tsv", PEOPLE, "Ana Mora\tES\tAna\tMora\tlist", "Eva Ruiz\tES\tEva\tRuiz\tlist")
    [known], words = read(tmp_path)
    assert {known.given, known.entry, *(seen.text for seen in words)} == {"Ana", "Mora", "Eva", "Ruiz"}


def test_names_are_composed_with_patronymics_and_some_words_are_hidden_from_them(tmp_path):
    rows = [f"Зор{a}{b}\tgiven\tRU" for a in "аоу" for b in "нмл"]
    rows += [f"Кап{a}{b}ов\tfamily\tRU" for a in "аоу" for b in "нмл"]
    write(tmp_path / "words.tsv", "word\trole\tcountry", *rows)
    names, words = read(tmp_path)
    assert {bool(known.father) for known in names} == {True, False}
    hidden = [seen for seen in words if seen.fold != IN_EVERY_FOLD]
    assert hidden
    for seen in hidden:
        assert seen.fold in {fold_of(known.name.text) for known in names if seen.text in known.name.text}


@pytest.mark.parametrize(
    ("table", "lines", "message"),
    [
        ("notes.txt", ["none"], "holds no headings.tsv"),
        ("people.tsv", ["name", "Ann Lisle"], "lacks the column 'country'"),
        ("words.tsv", ["word\trole\tcount", "Ann\tgiven\tmany"], "count of 'Ann'"),
        ("words.tsv", ["word\trole", "Ann\tforename"], "role of 'Ann'"),
    ],
)
def test_bad_data_is_reported_with_its_cause(tmp_path, table, lines, message):
    write(tmp_path / table, *lines)
    with pytest.raises(FileError, match=message):
        read(tmp_path)
