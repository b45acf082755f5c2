import pytest

from tagger import RuleError, Tagger
from tagger.rulebook.book import load_rulebook

GUILD = """
sets:
  - id: guild
    words: {title: {guild: Warden}}
    spellings: {old: {a: b}}
    rules:
      - {id: one, says: One., find: "title:guild", change: {title: drop}}
      - {id: two, says: Two., find: kinship, change: {kinship: drop}}
"""
OWN = "{id: own, says: Own., find: numeral, change: {numeral: drop}}"


@pytest.fixture
def folder(tmp_path):
    def write(text):
        (tmp_path / "local.yaml").write_text(text, encoding="utf-8")
        return tmp_path

    return write


def own_rules(folder, entry):
    usage = load_rulebook(folder(f"{GUILD}usages:\n  - {{id: XX, {entry}}}")).usage("XX")
    return [(rule.id, rule.says) for rule in usage.rules if rule.owner == "XX"]


def test_included_rules_come_first(folder):
    assert [name for name, _ in own_rules(folder, f"include: guild, rules: [{OWN}]")] == ["one", "two", "own"]


def test_an_inclusion_among_the_rules_keeps_its_place(folder):
    found = own_rules(folder, f"rules: [{OWN}, {{include: guild}}]")
    assert [name for name, _ in found] == ["own", "one", "two"]


def test_an_own_rule_takes_the_place_of_an_included_one(folder):
    found = own_rules(folder, f"include: guild, rules: [{OWN.replace('id: own', 'id: one')}]")
    assert found == [("one", "Own."), ("two", "Two.")]


def test_included_lists_keep_their_names_and_join_the_usages_own(folder):
    entry = "{id: XX, include: guild, words: {title: {guild: Liveryman}}, spellings: {old: {c: d}}}"
    book = load_rulebook(folder(f"{GUILD}usages: [{entry}]"))
    usage = book.usage("XX")
    for lists in book.word_lists.of_name(["Warden", "Liveryman"]):
        assert ("title", "guild") in {usage.lists.get(number) for number in lists}
    assert usage.lettering.spellings["old"] == {"a": "b", "c": "d"}


def test_a_local_set_changes_every_usage_that_includes_it(folder):
    rule = "id: family-name, says: With a comma., style: ifla, first: true, "
    rule += 'when: family given, heading: "<family>, given"'
    local = Tagger(rules=folder(f"sets: [{{id: surname-without-comma, rules: [{{{rule}}}]}}]"))
    assert Tagger().heading("Yamada Tarō", "JP").heading == "YAMADA Tarō"
    assert local.heading("Yamada Tarō", "JP").heading == "YAMADA, Tarō"
    assert local.heading("Kim Min-su", "KR").heading == "KIM, Min-su"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("usages: [{id: XX, include: nothing}]", "usage XX includes 'nothing', but no set has that id"),
        (GUILD, "no usage includes the set 'guild'"),
        ("sets: [{id: s, rules: [{id: r, says: S.}]}]", "set s, rule r: give one of"),
        ("usages: [{id: XX, rules: [{include: s, says: S.}]}]", "usage XX, rule 1, says: no such key"),
    ],
)
def test_a_fault_names_its_place(folder, text, message):
    with pytest.raises(RuleError, match=message):
        load_rulebook(folder(text))
