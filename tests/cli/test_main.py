import json

import pytest

from tagger.cli.main import COMMANDS, main
from tagger.result import COLUMNS


@pytest.fixture
def run(capsys, monkeypatch):
    monkeypatch.delenv("TAGGER_TRACEBACK", raising=False)

    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main(list(arguments))
        return stopped.value.code, *capsys.readouterr()

    return run


def test_heading_prints_just_the_heading(run):
    assert run("heading", "Tan Sri Zaharuddin bin Abd. Rahman", "--country", "MY") == (
        0,
        "ZAHARUDDIN Abd. Rahman, Tan Sri\n",
        "",
    )


def test_json_has_the_columns_and_the_elements(run):
    found = json.loads(run("heading", "Jorge de Sena", "--json")[1])
    assert list(found) == [*COLUMNS, "elements"]
    assert found["elements"][0] == {"text": "Jorge", "label": "given", "start": 0, "end": 5}


def test_explain_shows_labels_rule_source_and_alternatives(run):
    output = run("heading", "Jorge de Sena", "--country", "PT", "--explain")[1]
    for expected in ("prefix  de", "surname: ", "Names of Persons, Portugal", "JORGE DE SENA  (0.0"):
        assert expected in output


def test_split_gives_a_heading_for_each_person(run):
    output = run("heading", "edited by Ann Lisle, Bob Orme and Kate Penn", "--split", "--style", "rda")[1]
    assert output == "Lisle, Ann\nOrme, Bob\nPenn, Kate\n"


def test_a_warning_goes_to_standard_error(run):
    _, output, errors = run("heading", "Ana Ruiz Mora", "--country", "Chile")
    assert output == "RUIZ MORA, Ana\n"
    assert errors.startswith("warning: IFLA has no entry for CL")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["heading", ""], "empty"),
        (["heading", "Ann Lisle", "--country", "Portugl"], "did you mean Portugal"),
        (["heading", "Ann Lisle", "--style", "apa"], "use ifla or rda"),
        (["heading", "Ann Lisle", "--model", "nowhere"], "holds no model"),
        (["heading", "Ann Lisle", "--rules", "nowhere"], "is not a folder"),
        (["heading", "Ann Lisle", "--json", "--explain"], "only one of"),
        (["heading", "Ann Lisle", "--colour"], "--colour"),
        (["heading"], "NAME"),
        (["usages", "ZZ"], "unknown country"),
        (["tag"], "tag"),
    ],
)
def test_a_bad_call_exits_2_with_one_line(run, arguments, cause):
    status, output, errors = run(*arguments)
    assert (status, output, errors.count("\n")) == (2, "", 1)
    assert cause in errors


def test_usages_lists_them_all(run):
    assert len(run("usages")[1].splitlines()) == 158


def test_a_usage_is_shown_with_rules_examples_and_source(run):
    output = run("usages", "pt")[1]
    for expected in ("Source: Names of Persons", "surname: ", " -> CASTELO BRANCO, Camilo"):
        assert expected in output


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help_ends_with_examples_a_line_each(run, command):
    status, output, _ = run(*command.split(), "--help")
    examples = output.partition("Examples:\n")[2].splitlines()
    assert status == 0
    assert len(examples) > 1
    assert any(line.strip().startswith(f"tagger {command}") for line in examples)


def test_explain_wraps_to_the_terminal(run, monkeypatch):
    monkeypatch.setenv("COLUMNS", "50")
    lines = run("heading", "Jorge de Sena", "--country", "PT", "--explain")[1].splitlines()
    assert 40 < max(map(len, lines)) <= 50


def test_json_escapes_the_controls_that_steer_a_terminal(run):
    name = "Ann\u202e\x9b Lisle (\u200fé\x85\u2067x)"
    output = run("heading", name, "--json")[1]
    assert output.removesuffix("\n").isprintable()
    assert "é" in output
    assert all(element["text"] in name for element in json.loads(output)["elements"])
