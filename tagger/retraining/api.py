"""`tagger.train`."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from tagger.catalogue.cases import Case
from tagger.catalogue.collection import Data, collect, nothing_usable, split_data
from tagger.catalogue.reading import FileOptions
from tagger.errors import OptionError
from tagger.formats.destination import is_same_file
from tagger.retraining.fitting import fit_adapted, fit_from_scratch, without
from tagger.retraining.lessons import derive_lessons, held_out_cases
from tagger.retraining.prior import with_local_prior
from tagger.retraining.report import SKIPPED_FILE, Training, notes_on_measuring, warnings_about
from tagger.scoring.outcomes import Outcome, try_cases
from tagger.scoring.report import Evaluation, skipped_table
from tagger.scoring.setting import Progress, load_setting, main_style, stage
from tagger.tagging.model import Model
from tagger.tagging.store import check_model_target, save_model

MOST_HEADINGS = 100_000


def train(
    data: Data,
    output: str | Path | None = None,
    *,
    country: str | None = None,
    style: str | None = None,
    model: str | Path | Model | None = None,
    rules: str | Path | None = None,
    from_scratch: bool = False,
    hold_out: bool = True,
    column: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    input_format: str | None = None,
    progress: Progress | None = None,
) -> Training:
    """Learn a library's headings, starting from `model` or the shipped one, and save to `output` if given.

    `data` is a file, several files, a DataFrame, or rows: (name, heading), (name, heading, country), or
    mappings with those keys. A name may be None. Without `hold_out`, nothing is measured.
    """
    if from_scratch and model is not None:
        raise OptionError("--from-scratch starts from no model; leave out it or --model")
    setting = load_setting(model, rules, country, style)
    base, book = setting.model, setting.book
    paths, rows = split_data(data)
    folder = None if output is None else _checked_folder(Path(output), paths)
    options, reading = FileOptions(column, encoding, sheet, input_format), stage(progress, "Reading", 0, 0.2)
    found = collect((paths, rows), book, setting.country, setting.style_of, options, MOST_HEADINGS, reading)
    if not found.cases:
        raise nothing_usable(paths, found)

    held = held_out_cases(found.cases) if hold_out else []
    labelling, origin = stage(progress, "Finding labels", 0.2, 0.5), base.origin.fitted_to(book)
    if not from_scratch:
        held_names = {case.name for case in held}
        origin = with_local_prior(base, [case for case in found.cases if case.name not in held_names], book)
    lessons, unfitting = derive_lessons(found.cases, origin, book, labelling)
    found.skipped += unfitting
    if not lessons:
        raise nothing_usable(paths, found)
    held = held if without(lessons, held) else []
    if from_scratch:
        fitted = fit_from_scratch(lessons, held, book, progress)
    else:
        fitted = fit_adapted(replace(base, origin=origin), lessons, held, book, progress)

    style = main_style([lesson.case for lesson in lessons])
    before, after = (
        _evaluation(held, outcomes, style) for outcomes in (try_cases(base, book, held), fitted.held_out)
    )
    earlier = {} if from_scratch else base.about
    notes = [*found.remarks(), *notes_on_measuring(hold_out, bool(held), "trained_on" in earlier)]
    warnings = list(warnings_about(found.cases, len(unfitting), before, after))
    report = Training(
        fitted.model, folder, style, len(lessons), found.skipped, before, after, notes, warnings
    )
    figures = {key: report.to_dict()[key] for key in ("style", "used", "before", "after")}
    about = {**earlier, **figures, "trained_on": [*earlier.get("trained_on", ()), *found.fingerprints]}
    report = replace(report, model=replace(fitted.model, about=about))
    if folder:
        save_model(report.model, folder, {SKIPPED_FILE: skipped_table(found.skipped)})
    return report


def _evaluation(held: Sequence[Case], outcomes: Sequence[Outcome], style: str) -> Evaluation | None:
    pairs = zip(held, outcomes, strict=True)
    decidable = [outcome for case, outcome in pairs if not (case.example and case.example.needs)]
    return Evaluation(decidable, style) if decidable else None


def _checked_folder(folder: Path, inputs: Sequence[Path]) -> Path:
    check_model_target(folder)
    if any(is_same_file(path, folder / SKIPPED_FILE) for path in inputs):
        raise OptionError(f"{folder / SKIPPED_FILE} would be written over; move it out of the folder first")
    return folder
