"""What the commands that read files tell the user: a progress bar, and then a summary or a report."""

import os
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, Protocol

from tagger.formats.destination import json_text, printable


class Report(Protocol):
    @property
    def warnings(self) -> Iterable[str]: ...

    def to_dict(self) -> dict[str, Any]: ...


@contextmanager
def progress_bar(prints_meanwhile: bool = False) -> Iterator[Callable[[str, float], None] | None]:
    """A function that shows a caption and the share done, or None where a bar would be in the way."""
    if not sys.stderr.isatty() or _prints_into_a_pipe() or (prints_meanwhile and sys.stdout.isatty()):
        yield None
        return
    from rich import console, progress

    columns = (
        "{task.description}",
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeRemainingColumn(),
    )
    with progress.Progress(
        *columns, console=console.Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task("Starting", total=1.0)
        yield lambda caption, share: bar.update(task, description=caption, completed=share)


def _prints_into_a_pipe() -> bool:
    """The program at its other end, such as `head` or `less`, writes to the same terminal."""
    try:
        mode = os.fstat(sys.stdout.fileno()).st_mode
    except (OSError, ValueError):
        return False
    return stat.S_ISFIFO(mode) or stat.S_ISSOCK(mode)


def print_summary(lines: Iterable[str]) -> None:
    for line in lines:
        print(printable(line), file=sys.stderr)


def print_report(report: Report, as_json: bool) -> None:
    print(json_text(report.to_dict()) if as_json else printable(str(report)))
    print_summary(f"warning: {warning}" for warning in report.warnings)
