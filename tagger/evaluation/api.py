"""`tagger.evaluate`."""

from pathlib import Path

from tagger.catalogue.collection import Data, collect, nothing_usable, split_data
from tagger.catalogue.reading import FileOptions
from tagger.errors import OptionError
from tagger.formats.destination import is_same_file, whole_files
from tagger.scoring.outcomes import try_cases
from tagger.scoring.report import Evaluation, misses_table
from tagger.scoring.setting import Progress, load_setting, main_style, stage
from tagger.tagging.model import Model

_DELIMITERS = {".csv": ",", ".tsv": "\t"}


def evaluate(
    data: Data,
    model: str | Path | Model | None = None,
    *,
    country: str | None = None,
    style: str | None = None,
    rules: str | Path | None = None,
    misses: str | Path | None = None,
    column: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    input_format: str | None = None,
    progress: Progress | None = None,
) -> Evaluation:
    """Measure a model on anything that `train` reads. `misses` is a CSV or TSV file for the wrong rows."""
    setting = load_setting(model, rules, country, style)
    paths, rows = split_data(data)
    targets = [] if misses is None else [_checked_target(Path(misses), paths)]
    with whole_files(targets) as files:
        found = collect(
            (paths, rows),
            setting.book,
            setting.country,
            setting.style_of,
            FileOptions(column, encoding, sheet, input_format),
            reached=stage(progress, "Reading", 0, 0.6),
        )
        cases = []
        for case in found.cases:
            if case.example and case.example.needs:
                found.skipped.append(case.skipped("the name alone cannot give its heading"))
            else:
                cases.append(case)
        if not cases:
            raise nothing_usable(paths, found)
        trained_on = setting.model.about.get("trained_on", ())
        is_seen = any(number and number in trained_on for number in found.fingerprints)
        evaluation = Evaluation(
            try_cases(setting.model, setting.book, cases, stage(progress, "Tagging", 0.6, 1)),
            main_style(cases),
            found.skipped,
            list(found.remarks()),
            ["the model was trained on these headings, so new names will score lower"] if is_seen else [],
        )
        for file, target in zip(files, targets, strict=True):
            file.write(misses_table(evaluation.misses, _DELIMITERS[target.suffix.lower()]))
    return evaluation


def _checked_target(path: Path, inputs: list[Path]) -> Path:
    if path.suffix.lower() not in _DELIMITERS:
        raise OptionError(f"the file of misses, {path}, must end in .csv or .tsv")
    if any(is_same_file(read, path) for read in inputs):
        raise OptionError(
            f"{path} is an input of this run and would be lost; write the misses to another file"
        )
    return path
