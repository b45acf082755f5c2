"""The examples in the README and docs/ are run, each page in an empty folder."""

import csv
import doctest
import re
import shlex
from pathlib import Path

import pytest

import tagger
from tagger import labels
from tagger.cli.main import main
from tagger.training.usage_guide import usages_page

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", ROOT / "models" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


COMMANDS = [
    pytest.param(*example.split("\n", 1), id=page.name)
    for page in PAGES
    if page.name != "tutorial.md"  # Its commands build on each other, so test_tutorial.py runs them.
    for block in blocks(page, "console")
    for example in re.split(r"^\$ ", block, flags=re.M)[1:]
]


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(("command", "output"), COMMANDS)
def test_a_command_prints_what_is_shown(command, output, capsys):
    with pytest.raises(SystemExit) as stopped:
        main(shlex.split(command)[1:])
    assert (stopped.value.code, capsys.readouterr().out) == (0, output)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "pycon")], ids=lambda page: page.name
)
def test_python_examples_give_what_is_shown(page):
    examples = doctest.DocTestParser().get_doctest(
        "\n".join(blocks(page, "pycon")), {}, page.name, str(page), 0
    )
    results = doctest.DocTestRunner().run(examples)
    assert results.attempted and not results.failed


def test_the_example_of_a_local_rule_works(tmp_path, capsys):
    (tmp_path / "ours.yaml").write_text(blocks(ROOT / "docs" / "rules.md", "yaml")[0], encoding="utf-8")
    with pytest.raises(SystemExit):
        main(["heading", "João Oliveira Martins", "--country", "PT", "--rules", "."])
    assert capsys.readouterr().out == "OLIVEIRA MARTINS, João\n"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.S)
    targets = re.findall(r"\]\(([^)#]+)(?:#[^)]*)?\)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_page_of_usages_is_not_stale():
    assert (ROOT / "docs" / "usages.md").read_text(encoding="utf-8") == usages_page(), "run `make docs`"


def test_the_example_of_a_table_gives_what_is_shown(tmp_path, capsys):
    page = ROOT / "docs" / "tables.md"
    (tmp_path / "in.csv").write_text(blocks(page, "csv")[0], encoding="utf-8")
    with pytest.raises(SystemExit):
        main(["batch", "in.csv"])
    rows = list(csv.DictReader(capsys.readouterr().out.splitlines()))
    shown = [" ".join(f"| {row['heading']} | {row['dates']} | {row['usage']} |".split()) for row in rows]
    assert len(shown) == 2
    assert "\n".join(shown) in page.read_text(encoding="utf-8")


def table_rows(page):
    lines = (ROOT / "docs" / page).read_text(encoding="utf-8").splitlines()
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines if line.startswith("|")]


LABELLED = [
    (row[0].strip("`"), example)
    for row in table_rows("labels.md")
    for example in row[2].split("<br>")
    if "**" in example
]


def test_every_label_has_an_example():
    assert {label for label, _ in LABELLED} == set(labels.ALL)


@pytest.mark.parametrize(("label", "example"), LABELLED)
def test_the_model_gives_the_label_that_is_shown(label, example):
    name, _, country = example.partition(" `")
    found = tagger.heading(name.replace("**", ""), country.strip("`") or None)
    assert [element.text for element in found.elements if element.label == label] == name.split("**")[1::2]


def test_the_tables_of_the_rda_style_hold():
    rows = table_rows("commands.md")
    rows = [row for row in rows[rows.index(["Rule", "Name", "Country", "Heading"]) :] if len(row) == 4]
    shown = {(name, country): heading for _, name, country, heading in rows if name not in ("Name", "---")}
    assert {key: tagger.heading(key[0], key[1] or None, style="rda").heading for key in shown} == shown
