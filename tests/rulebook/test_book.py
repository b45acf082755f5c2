import pytest

from tagger import RuleError, Tagger, assemble
from tagger.rulebook.book import load_rulebook

NAME = [("Rui", "given"), ("Alva Mota", "family")]
FIRST_SURNAME = "{id: surname, says: First., when: given family, heading: '<family>, given'}"


def local(tmp_path, usage):
    (tmp_path / "local.yaml").write_text(f"usages:\n  - {usage}\n", encoding="utf-8")
    return tmp_path


def test_all_158_usages_are_there():
    assert len(load_rulebook().ids) == 158


def test_a_local_rule_overrides_a_usage_and_leaves_the_shipped_rules_alone(tmp_path):
    rules = local(tmp_path, f"{{id: PT, rules: [{FIRST_SURNAME}]}}")
    assert assemble(NAME, "PT", rules=rules).heading == "ALVA MOTA, Rui"
    assert assemble(NAME, "PT").heading == "MOTA, Rui Alva"


def test_an_edited_file_is_read_again(tmp_path):
    for template, heading in (("<family>, given", "ALVA MOTA, Rui"), ("<family>; given", "ALVA MOTA; Rui")):
        rules = local(tmp_path, f"{{id: PT, rules: [{FIRST_SURNAME.replace('<family>, given', template)}]}}")
        assert assemble(NAME, "PT", rules=rules).heading == heading


def test_a_new_usage_works_without_retraining(tmp_path):
    rule = "{id: bare, says: No comma., when: given family, heading: '<family> given'}"
    tagger = Tagger(rules=local(tmp_path, f"{{id: QQ, name: Local, follows: ES, rules: [{rule}]}}"))
    assert tagger.heading("Carmen Quiroga Benítez", "qq").heading == "QUIROGA BENÍTEZ Carmen"


@pytest.mark.parametrize(
    ("rule", "complaint"),
    [
        ("when: given famly, heading: '<given>'", "'famly' is no label"),
        ("when: given family, heading: '<family>'", "loses given"),
        ("when: given family, heading: 'family, given'", "entry element"),
        ("when: given, heading: '<surname>'", "'surname' must name exactly one term"),
        ("when: 'given:nosuch', heading: '<given>'", "no word list or condition is called 'nosuch'"),
        ("when: given, heading: '<given|shout>'", "called 'shout'"),
        ("find: title, change: {title: burn}", "no action is called 'burn'"),
        ("when: given, headng: '<given>'", "no such key"),
        ("when: given", "give one of"),
    ],
)
def test_a_broken_rule_is_reported_with_its_file_and_id(tmp_path, rule, complaint):
    with pytest.raises(RuleError, match=r"local\.yaml: usage PT, rule ours") as raised:
        load_rulebook(local(tmp_path, f"{{id: PT, rules: [{{id: ours, says: Ours., {rule}}}]}}"))
    assert complaint in str(raised.value)


@pytest.mark.parametrize(
    ("usage", "complaint"),
    [
        ("{id: QQ, follows: ZZ}", "is no usage"),
        ("{id: PT, follows: BR}", "leads back"),
        ("{id: [", "not valid YAML"),
    ],
)
def test_a_broken_file_is_reported(tmp_path, usage, complaint):
    with pytest.raises(RuleError, match=complaint):
        load_rulebook(local(tmp_path, usage))


def test_a_folder_without_rules_is_reported(tmp_path):
    with pytest.raises(RuleError, match=r"holds no \.yaml file"):
        load_rulebook(tmp_path)


def test_a_damaged_cache_is_rebuilt(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    rules = local(tmp_path, "{id: QQ}")
    load_rulebook(rules)
    [stored] = (tmp_path / "cache" / "tagger").iterdir()
    stored.write_text("{")
    assert "QQ" in load_rulebook(rules).ids


def test_a_local_usage_id_may_be_in_any_case(tmp_path):
    rule = '{id: ours, says: Ours., when: name=any, heading: "<name>"}'
    (tmp_path / "ours.yaml").write_text(f"usages: [{{id: pt, rules: [{rule}]}}, {{id: XX, follows: pt}}]")
    book = load_rulebook(tmp_path)
    assert "pt" not in book.ids
    assert all("ours" in [rule.id for rule in book.usage(usage).rules] for usage in ("PT", "XX"))
