"""Training twice: without some people, to measure on them, and then on everyone."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from tagger.catalogue.cases import Case
from tagger.catalogue.reading import Advance
from tagger.evaluation.outcomes import Outcome, try_cases
from tagger.evaluation.setting import Progress, stage
from tagger.retraining.adapting import adapt
from tagger.retraining.lessons import Lesson
from tagger.retraining.recalibration import recalibrated
from tagger.retraining.rehearsal import rehearsal_samples
from tagger.retraining.scratch import FromScratch
from tagger.rulebook.book import Rulebook
from tagger.tagging.model import Model

_MEASURING, _TRAINING = ("Training without the held-out names", 0.5, 0.75), ("Training", 0.75, 1.0)


class Fitted(NamedTuple):
    model: Model
    held_out: list[Outcome]


def fit_adapted(
    base: Model, lessons: Sequence[Lesson], held: Sequence[Case], book: Rulebook, progress: Progress | None
) -> Fitted:
    rehearsal, outcomes = rehearsal_samples(base.origin, book, len(lessons)), []
    if held:
        draft = adapt(base, without(lessons, held), rehearsal, book, _summing(stage(progress, *_MEASURING)))
        outcomes = try_cases(draft, book, held)
    model = adapt(base, lessons, rehearsal, book, _summing(stage(progress, *_TRAINING)))
    return Fitted(replace(model, calibration=recalibrated(base.calibration, outcomes)), outcomes)


def fit_from_scratch(
    lessons: Sequence[Lesson], held: Sequence[Case], book: Rulebook, progress: Progress | None
) -> Fitted:
    learner = FromScratch(book)
    draft = learner.draft(without(lessons, held), held, _summing(stage(progress, *_MEASURING)))
    model = learner.final(lessons, _summing(stage(progress, *_TRAINING)))
    return Fitted(replace(model, calibration=draft.calibration), try_cases(draft, book, held))


def without(lessons: Sequence[Lesson], held: Sequence[Case]) -> list[Lesson]:
    names = {case.name for case in held}
    return [lesson for lesson in lessons if lesson.case.name not in names]


def _summing(reached: Advance) -> Advance:
    """Training reports each step's share, where a stage wants their sum."""
    done = 0.0

    def advance(share: float) -> None:
        nonlocal done
        done += share
        reached(done)

    return advance
