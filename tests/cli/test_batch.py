import csv
import io
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pymarc
import pytest

import tagger
from tagger.batch import work
from tagger.cli.main import main
from tagger.result import COLUMNS

NAMES = "Jorge de Sena\n123\nAna Costa\nRui Almeida\n"
RECORDS = """\
=LDR  00000nz  a2200000n  4500
=001  n1
=100  1\\$aSena, Jorge de,$d1919-1978
=400  1\\$aDe Sena, Jorge
=LDR  00000nz  a2200000n  4500
broken
=LDR  00000nz  a2200000n  4500
=110  2\\$aOrme Press
"""


@pytest.fixture
def batch(tmp_path, monkeypatch, capsys):
    """Run the command on a file with this content, for its status, standard output and standard error."""
    monkeypatch.chdir(tmp_path)

    def batch(content, arguments):
        source, *options = arguments.split()
        if source == "-":
            monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(content.encode())))
        else:
            Path(source).write_text(content, encoding="utf-8")
        with pytest.raises(SystemExit) as ended:
            main(["batch", source, *options])
        return ended.value.code, *capsys.readouterr()

    return batch


def column(table, title):
    text = table.read_text(encoding="utf-8-sig") if isinstance(table, Path) else table
    return [row[title] for row in csv.DictReader(io.StringIO(text))]


def test_the_inputs_columns_come_first_and_a_clash_is_prefixed(batch):
    _, out, _ = batch("id,name,heading\n007,Jorge de Sena,old", "in.csv --country PT")
    header, row = csv.reader(io.StringIO(out))
    assert header == ["id", "name", "input_heading", *COLUMNS]
    assert row[:4] == ["007", "Jorge de Sena", "old", "SENA, Jorge de"]


def test_a_rows_options_override_the_commands(batch):
    table = "name,Country,Enter under\nAna Costa Lima,,\nAna Costa Lima, BR ,Costa Lima\nAna Lima,Narnia,"
    _, out, _ = batch(table, "in.csv --country PT")
    assert column(out, "heading") == ["LIMA, Ana Costa", "COSTA LIMA, Ana", "LIMA, Ana"]
    assert column(out, "usage") == ["PT", "BR", "PT"]
    assert "Narnia" in column(out, "warning")[2]


@pytest.mark.parametrize(("option", "status"), [("", 0), ("--strict", 1)])
def test_a_bad_row_is_counted_and_the_run_goes_on(batch, option, status):
    code, _, err = batch(NAMES, f"in.txt -o out.csv {option}")
    assert (code, err.splitlines()[-1]) == (status, "4 rows, 1 with an error; wrote out.csv")
    assert [bool(error) for error in column(Path("out.csv"), "error")] == [False, True, False, False]


def test_a_malformed_row_gets_no_heading(batch):
    _, out, _ = batch("name,id\nSena, Jorge,1", "in.csv")
    assert column(out, "heading") == [""]
    assert "3 cells" in column(out, "error")[0]


def test_standard_input_to_standard_output(batch):
    _, out, _ = batch("Jorge de Sena\n", "- --country PT --format jsonl")
    assert json.loads(out) == {
        "name": "Jorge de Sena",
        **tagger.heading("Jorge de Sena", country="PT").to_dict(),
    }


def test_a_header_alone_gives_a_header(batch):
    assert batch("name\n", "in.csv")[:2] == (0, ",".join(["name", *COLUMNS]) + "\n")


def test_sorting_spans_chunks_and_puts_errors_last(batch, monkeypatch):
    monkeypatch.setattr(work, "CHUNK_ROWS", 2)
    _, out, _ = batch(NAMES, "in.txt --country PT --sort")
    assert column(out, "name") == ["Rui Almeida", "Ana Costa", "Jorge de Sena", "123"]


@pytest.mark.parametrize("options", ["-o out.csv", "-o out.xlsx --sort", "-o out.bib"])
def test_jobs_give_the_same_bytes(batch, monkeypatch, options):
    monkeypatch.setattr(work, "CHUNK_ROWS", 3)
    results = []
    for jobs in (1, 2):
        ended = batch(NAMES * 6, f"in.txt {options} --review-below 0.99 --review-file r.csv --jobs {jobs}")
        results.append((ended, Path(options.split()[1]).read_bytes(), Path("r.csv").read_bytes()))
    assert results[0] == results[1]
    assert results[0][0][0] == 0


def test_the_review_file_has_the_doubtful_rows_and_the_errors(batch):
    names = ["Jorge de Sena", "Xq Zz Wv Kk Jj"]
    sure, doubtful = (tagger.heading(name, country="ES").confidence for name in names)
    if sure < doubtful:
        names.reverse()
    batch("\n".join([*names, "123"]), f"in.txt -o out.csv --country ES --review-below {max(sure, doubtful)}")
    assert column(Path("out.review.csv"), "name") == [names[1], "123"]
    assert column(Path("out.csv"), "name") == [*names, "123"]


def test_split_gives_a_row_a_person(batch):
    _, out, _ = batch("id,name\n1,Jorge de Sena; Ana Costa\n2,", "in.csv --country PT --split")
    assert column(out, "id") == ["1", "1", "2"]
    assert column(out, "heading") == ["SENA, Jorge de", "COSTA, Ana", ""]


def test_an_output_can_be_fed_back(batch):
    _, first, _ = batch("name,note\nGerard 't Hooft,=1+1\n't Hoen,-5", "in.csv")
    _, second, _ = batch(first, "again.csv")
    assert column(second, "note") == ["'=1+1", "-5"]
    assert column(second, "heading") == column(second, "input_heading") == column(first, "heading")


def test_marc_is_audited_field_by_field(batch):
    _, out, err = batch(RECORDS, "in.mrk --country PT --enter-under Sena")
    assert column(out, "name") == ["Sena, Jorge de", "De Sena, Jorge", ""]
    assert (column(out, "differs"), column(out, "dates")) == (["no", "yes", ""], ["1919-1978", "", ""])
    assert "record 2 is damaged" in err
    assert "corporate bodies 1" in err


def test_references_and_errors_become_no_records(batch):
    _, _, err = batch(RECORDS, "in.mrk --country PT -o out.mrc")
    (record,) = pymarc.MARCReader(Path("out.mrc").read_bytes())
    assert str(record["100"]) == "=100  1\\$aSena, Jorge de,$d1919-1978"
    assert "1 with an error and so left out" in err


def test_writing_over_the_input_is_refused(batch):
    code, _, err = batch("name\nAna Costa", "in.csv -o ./in.csv")
    assert (code, len(err.splitlines()), Path("in.csv").read_text()) == (2, 1, "name\nAna Costa")


def test_a_late_failure_leaves_the_earlier_output(batch):
    Path("out.csv").write_text("old")
    code, _, _ = batch(NAMES * 50 + "a" * 1_000_001, "in.txt -o out.csv --input-format text")
    assert (code, Path("out.csv").read_text(), sorted(os.listdir())) == (2, "old", ["in.txt", "out.csv"])


@pytest.fixture
def interruptible():
    """A background job starts with SIGINT ignored."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, previous)


@pytest.mark.parametrize(("number", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 143)])
def test_a_signal_leaves_the_earlier_output(batch, interruptible, monkeypatch, number, status):
    Path("out.csv").write_text("old")
    monkeypatch.setattr("tagger.batch.run.Summary.add", lambda *_: signal.raise_signal(number))
    code, _, _ = batch(NAMES, "in.txt -o out.csv")
    assert (code, Path("out.csv").read_text(), sorted(os.listdir())) == (status, "old", ["in.txt", "out.csv"])


@pytest.mark.parametrize("is_terminal", [False, True])
def test_progress_is_shown_on_a_terminal_only(batch, monkeypatch, is_terminal):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("TTY_COMPATIBLE", "1")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    assert ("100%" in batch(NAMES, "in.txt -o out.csv")[2]) == is_terminal


def test_no_progress_is_shown_beside_a_pipe(batch, monkeypatch):
    monkeypatch.setenv("TTY_COMPATIBLE", "1")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    reading, writing = os.pipe()
    with open(reading), open(writing, "w") as pipe, monkeypatch.context() as piped:
        piped.setattr(sys, "stdout", pipe)
        errors = batch(NAMES, "in.txt")[2]
    assert errors.splitlines()[-1] == "4 rows, 1 with an error"
    assert "\x1b" not in errors


def test_a_name_cannot_steer_the_terminal(batch, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    _, out, _ = batch("Ana \x1b[2JCosta", "in.txt")
    assert "\x1b" not in out
    assert "\\x1b[2JCosta" in out


def test_importing_the_command_loads_nothing_heavy():
    heavy = {"numpy", "pymarc", "openpyxl", "tagger.batch"}
    code = f"import sys, tagger.cli.batch; print({heavy} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_a_books_edition_costs_a_warning(batch):
    _, out, _ = batch("Author,Edition\nAnn Lisle,2nd ed.\nBob Orme,\nCy Penn,1996", "in.csv")
    assert column(out, "heading") == ["LISLE, Ann", "ORME, Bob", "PENN, Cy"]
    assert ["2nd ed." in warning for warning in column(out, "warning")] == [True, False, False]


def test_an_unknown_country_is_still_an_error_as_an_option(batch):
    assert batch(NAMES, "in.txt --country Ruritania")[0] == 2


def test_parts_and_dates_reach_every_job_and_format(batch, monkeypatch):
    monkeypatch.setattr(work, "CHUNK_ROWS", 1)
    table = "Name;Vorname;Geboren;Land\nOrme Penn;Eva;1950;Österreich\nLisle;Kurt;;"
    _, out, _ = batch(table, "in.csv --jobs 2 --format mrk")
    assert "$aOrme Penn, Eva,$d1950-" in out
    assert "$aLisle, Kurt" in out


def test_local_rules_can_add_a_columns_title(batch):
    Path("ours/shared").mkdir(parents=True)
    Path("ours/shared/columns.yaml").write_text("column_given: Taufname")
    _, out, _ = batch("Name,Taufname\nLisle,Kurt", "in.csv --rules ours")
    assert column(out, "heading") == ["LISLE, Kurt"]


def test_the_output_of_split_grows_as_its_input_does(batch):
    def output(people):
        cell = "; ".join(["Ann Lisle", "Bob Orme"] * (people // 2))
        return cell, batch(f"id,name,notes\n7,{cell},{cell}", "in.csv --split")[1]

    (_, small), (cell, large) = output(200), output(400)
    assert len(large) < 2.1 * len(small)
    assert column(large, "name")[:3] == [cell, "Bob Orme", "Ann Lisle"]
    assert column(large, "id") == ["7"] * 400


def test_split_adds_the_relator_without_renaming_a_column(batch):
    text = "name,relator\nAnn Lisle ; edited by Bob Orme,ours\n"
    output = batch(text, "in.csv --split")[1]
    assert (column(output, "relator"), column(output, "tagger_relator")) == (["ours"] * 2, ["", "editor"])
    assert "tagger_relator" not in batch(text, "in.csv")[1]
