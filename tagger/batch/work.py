"""All that is done for each row, so that the process that reads and writes need do none of it."""

from dataclasses import dataclass
from itertools import compress
from operator import itemgetter
from typing import NamedTuple

from tagger.batch.chunks import Chunk
from tagger.batch.sorting import Keyed
from tagger.batch.tagging import RowTagger
from tagger.formats.writing.base import Results, Writer, encoded

MOST_ERRORS_SHOWN = 5
_AFTER_EVERY_KEY = "\U0010ffff"


class Rendered(NamedTuple):
    """A chunk's share of one output file: `pieces`, or `keyed` when the run is sorted."""

    size: int
    pieces: bytes
    keyed: list[Keyed]


class Done(NamedTuple):
    rows: int
    errors: int
    first_errors: list[str]
    outputs: list[Rendered]
    """For the output file, and then for the review file if there is one."""


@dataclass(frozen=True)
class Work:
    tag: RowTagger
    writer: Writer
    review_writer: Writer | None
    review_below: float
    sort: bool

    def __call__(self, chunk: Chunk) -> Done:
        results = self.tag(chunk)
        outputs = [self._render(self.writer, results)]
        if self.review_writer:
            doubted = [bool(one.error) or one.confidence < self.review_below for one in results.headings]
            rows, headings, ids = results
            doubtful = Results(
                [*compress(rows, doubted)], [*compress(headings, doubted)], [*compress(ids, doubted)]
            )
            outputs.append(self._render(self.review_writer, doubtful))
        failed = [number for number, heading in enumerate(results.headings) if heading.error]
        shown = [f"row {results.ids[n]}: {results.headings[n].error}" for n in failed[:MOST_ERRORS_SHOWN]]
        return Done(len(results.rows), len(failed), shown, outputs)

    def _render(self, writer: Writer, results: Results) -> Rendered:
        pieces = writer.render(results)
        size = len(pieces) - pieces.count("")
        if not self.sort:
            return Rendered(size, encoded("".join(pieces)), [])
        keys = [_AFTER_EVERY_KEY if heading.error else heading.sort_key for heading in results.headings]
        keyed = [(key, encoded(piece)) for key, piece in zip(keys, pieces, strict=True) if piece]
        return Rendered(size, b"", sorted(keyed, key=itemgetter(0)))
