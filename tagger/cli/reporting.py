"""The progress bar and the report of `train` and `evaluate`."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from tagger.formats.destination import printable

if TYPE_CHECKING:
    from tagger.retraining.report import Training
    from tagger.scoring.outcomes import Progress
    from tagger.scoring.report import Evaluation


@contextmanager
def stage_bar() -> Iterator["Progress | None"]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich import console, progress

    columns = (
        "{task.description}",
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
    )
    with progress.Progress(
        *columns, console=console.Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task("Starting", total=1.0)
        yield lambda title, share: bar.update(task, description=title, completed=share)


def print_report(report: "Evaluation | Training", as_json: bool) -> None:
    print(json.dumps(report.to_dict(), ensure_ascii=False) if as_json else printable(str(report)))
    for warning in report.warnings:
        print(f"warning: {warning}", file=sys.stderr)
