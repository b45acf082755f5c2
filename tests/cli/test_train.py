import json

import pytest

from tagger.cli.main import main


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("TAGGER_TRACEBACK", raising=False)

    def run(command):
        with pytest.raises(SystemExit) as stopped:
            main(command.split())
        return stopped.value.code, *capsys.readouterr()

    return run


def test_batch_output_can_be_trained_on_and_evaluated(run, tmp_path):
    (tmp_path / "names.txt").write_text("John Smith\nMary Brown\n12345\n")
    run("batch names.txt -o checked.xlsx --country GB")
    report = json.loads(run("train checked.xlsx -o ours --json")[1])
    assert (report["used"], report["style"], report["skipped"]) == (2, "ifla", {"the row has no heading": 1})
    status, output, errors = run("evaluate checked.xlsx --model ours")
    assert (status, output.splitlines()[0]) == (
        0,
        "Right: 2 of 2, 100.0% (34.2% to 100.0%), in the ifla style",
    )
    assert errors.startswith("warning: the model was trained on these headings")


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("train names.csv -o ours", "no column 'heading'"),
        ("train missing.mrc -o ours", "no such file"),
        ("train names.csv -o ours --style mla", "unknown style"),
        ("train names.csv -o ours --from-scratch --model old", "starts from no model"),
        ("evaluate names.csv --model old", "holds no model"),
        ("evaluate names.csv --misses wrong.pdf", "must end in .csv"),
        ("evaluate names.csv --authority names.csv", "--authority"),
    ],
)
def test_a_mistake_exits_with_one_line(run, tmp_path, command, message):
    (tmp_path / "names.csv").write_text("name,country\nJohn Smith,GB\n")
    status, _, errors = run(command)
    assert (status, errors.count("\n")) == (2, 1)
    assert message in errors
