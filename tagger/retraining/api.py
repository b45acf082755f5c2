"""`tagger.train`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from tagger.catalogue.cases import Case
from tagger.catalogue.collecting import Collection, Data, collect, nothing_usable, split_data
from tagger.catalogue.reading import FileOptions
from tagger.errors import OptionError
from tagger.evaluation.listing import skipped_table
from tagger.evaluation.outcomes import try_cases
from tagger.evaluation.report import Evaluation
from tagger.evaluation.setting import Progress, load_setting, main_style, stage
from tagger.formats.writing.destination import is_same_file
from tagger.retraining.fitting import fit_adapted, fit_from_scratch, without
from tagger.retraining.lessons import derive_lessons
from tagger.retraining.prior import with_local_prior
from tagger.retraining.report import SKIPPED_FILE, Training
from tagger.retraining.splitting import held_out_cases
from tagger.tagging.model import Model
from tagger.tagging.store import check_model_target, save_model

MOST_HEADINGS = 100_000
_MOSTLY_SKIPPED = 0.25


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
    options, reading = FileOptions(column, encoding, sheet), stage(progress, "Reading", 0, 0.2)
    found = collect((paths, rows), book, setting.country, setting.style_of, options, MOST_HEADINGS, reading)

    origin = base.origin.fitted_to(book)
    lessons, unfitting = derive_lessons(
        found.cases, origin, book, stage(progress, "Finding labels", 0.2, 0.5)
    )
    found.skipped += unfitting
    if not lessons:
        raise nothing_usable(paths, found)
    held = held_out_cases(found.cases) if hold_out else []
    held = held if without(lessons, held) else []
    if from_scratch:
        fitted = fit_from_scratch(lessons, held, book, progress)
    else:
        start = replace(base, origin=with_local_prior(origin, without(lessons, held), book))
        fitted = fit_adapted(start, lessons, held, book, progress)

    style = main_style([lesson.case for lesson in lessons])
    decidable = [not (case.example and case.example.needs) for case in held]
    before, after = (
        Evaluation([o for o, counts in zip(outcomes, decidable, strict=True) if counts], style)
        if held
        else None
        for outcomes in (try_cases(base, book, held), fitted.held_out)
    )
    earlier = [] if from_scratch else base.about.get("trained_on", [])
    report = Training(
        fitted.model,
        folder,
        style,
        len(lessons),
        found.skipped,
        before,
        after,
        [*found.notes, *_notes(found, held, hold_out, bool(earlier))],
        list(_warnings(before, after, len(unfitting) / len(found.cases))),
    )
    about = {
        key: value for key, value in report.to_dict().items() if key in ("style", "used", "before", "after")
    }
    about |= {"from_scratch": from_scratch, "trained_on": [*earlier, *found.fingerprints]}
    report = replace(report, model=replace(fitted.model, about=about))
    if folder:
        save_model(report.model, folder, {SKIPPED_FILE: skipped_table(found.skipped)})
    return report


def _checked_folder(folder: Path, inputs: Sequence[Path]) -> Path:
    check_model_target(folder)
    if any(is_same_file(path, folder / SKIPPED_FILE) for path in inputs):
        raise OptionError(f"{folder / SKIPPED_FILE} would be written over; move it out of the folder first")
    return folder


def _notes(found: Collection, held: Sequence[Case], hold_out: bool, is_retrained: bool) -> Iterator[str]:
    if found.repeated:
        yield f"repeated headings are counted once: {found.repeated:,} left out"
    if found.left_out:
        total = MOST_HEADINGS + found.left_out
        yield f"an even sample of {MOST_HEADINGS:,} of the {total:,} distinct headings was taken"
    if turned := sum(case.is_turned for case in found.cases):
        yield f"names made by turning the heading round: {turned:,}"
    if len({case.style for case in found.cases}) > 1:
        yield "the files differ in style, and each was read in its own"
    if hold_out and not held:
        yield "there are too few headings to hold some out, so the gain was not measured"
    if held and is_retrained:
        yield "the starting model was retrained; if it saw the held-out names, both figures are too high"


def _warnings(before: Evaluation | None, after: Evaluation | None, share_unfitting: float) -> Iterator[str]:
    if before and after and after.accuracy < before.accuracy:
        yield (
            f"the new model is worse on the held-out names ({after.accuracy:.1%} against "
            f"{before.accuracy:.1%}); check --style, --country and the headings, or keep to the old model"
        )
    if share_unfitting > _MOSTLY_SKIPPED:
        yield f"the rules cannot give {share_unfitting:.0%} of the headings; check --style and --country"
