"""One run of `tagger batch`, from the input file to the finished outputs."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from tagger.batch.chunks import chunked
from tagger.batch.jobs import in_order
from tagger.batch.options import BatchOptions
from tagger.batch.sorting import DiskSort
from tagger.batch.summary import Summary
from tagger.batch.tagging import RowTagger
from tagger.batch.targets import plan_targets
from tagger.batch.work import Rendered, Work
from tagger.formats.reading.tables import open_table
from tagger.formats.writing.base import Writer
from tagger.formats.writing.choice import make_writer
from tagger.formats.writing.destination import whole_files

if TYPE_CHECKING:
    from tagger import Tagger

Progress = Callable[[int, float], object]
"""Told the number of rows done, and the share of the input read."""


def run_batch(tagger: "Tagger", options: BatchOptions, progress: Progress | None = None) -> Summary:
    targets = plan_targets(options)
    with ExitStack() as stack:
        table = stack.enter_context(
            open_table(
                options.source,
                column=options.column,
                encoding=options.encoding,
                sheet=options.sheet,
                input_format=options.input_format,
            )
        )
        writers = [make_writer(kind, table.columns, is_file=bool(path)) for path, kind in targets]
        if table.is_marc and not writers[0].is_table:
            from tagger.formats.marc.rows import without_references

            table.rows = without_references(table.rows, table.notes)
        files = stack.enter_context(whole_files([target.path for target in targets]))
        outlets = [
            stack.enter_context(_outlet(writer, file, target.path, options.sort))
            for writer, file, target in zip(writers, files, targets, strict=True)
        ]
        review_writer, review_file = (writers[1], targets[1].path) if len(targets) > 1 else (None, None)
        tag = RowTagger.for_table(tagger, table, options.enter_under, options.split)
        work = Work(tag, writers[0], review_writer, options.review_below or 0.0, options.sort)
        summary = Summary(options.output, review_file, writers[0].is_table, notes=table.notes)
        for done in stack.enter_context(closing(in_order(work, chunked(table.rows), options.jobs))):
            for outlet, rendered in zip(outlets, done.outputs, strict=True):
                outlet(rendered)
            summary.add(done)
            if progress:
                progress(summary.rows, table.share_read())
    return summary


@contextmanager
def _outlet(
    writer: Writer, file: BinaryIO, path: Path | None, sort: bool
) -> Iterator[Callable[[Rendered], object]]:
    """Where one output's rendered chunks go: straight to its file, or through a sort."""
    with writer.framing(file) as sink:
        if not sort:
            yield lambda rendered: sink(rendered.pieces, rendered.size)
            return
        # The system's temporary folder may be in memory; the output's has room for this much.
        is_on_disk = path and (path.is_file() or not path.exists())
        with tempfile.TemporaryFile(dir=path.parent if path and is_on_disk else None) as scratch:
            runs = DiskSort(scratch)
            yield lambda rendered: runs.add(rendered.keyed)
            for block in runs.merged():
                sink(b"".join(block), len(block))
