"""Doing the work on each chunk, in this process or in several, with the results in order."""

import atexit
import gc
import os
import pickle
import signal
import threading
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain, compress, count, islice
from operator import itemgetter
from typing import TYPE_CHECKING, NamedTuple

from tagger.batch.sorting import Keyed
from tagger.errors import TaggerError
from tagger.formats.table import BadRow, Results, Row, Table, Writer, encoded
from tagger.result import Heading, HeadingTable

CHUNK_ROWS = 20_000
_CHUNK_CHARACTERS = 2_000_000
_CHUNK_CELLS = 400_000
_STEP_ROWS = 50


class Chunk(NamedTuple):
    first_number: int
    rows: list[Row]


def chunked(rows: Iterator[Row]) -> Iterator[Chunk]:
    number = 1
    while taken := _take(rows):
        yield Chunk(number, taken)
        number += len(taken)


def _take(rows: Iterator[Row]) -> list[Row]:
    taken: list[Row] = []
    characters = 0
    while step := list(islice(rows, min(_STEP_ROWS, CHUNK_ROWS - len(taken)))):
        taken += step
        characters += sum(map(len, chain.from_iterable(step)))
        if characters > _CHUNK_CHARACTERS or len(taken) * len(step[0]) > _CHUNK_CELLS:
            break
    return taken


if TYPE_CHECKING:
    from tagger import Tagger

_OPTION_COLUMNS = ("country", "edition", "enter_under")


@dataclass(frozen=True)
class RowTagger:
    tagger: "Tagger"
    name_position: int
    option_positions: dict[str, int]
    enter_under: str | None
    split: bool
    audits_marc: bool

    @classmethod
    def for_table(cls, tagger: "Tagger", table: Table, enter_under: str | None, split: bool) -> "RowTagger":
        found = {option: table.position(option) for option in _OPTION_COLUMNS}
        positions = {option: at for option, at in found.items() if at is not None and at != table.key}
        return cls(tagger, table.key, positions, enter_under, split and not table.is_marc, table.is_marc)

    def __call__(self, chunk: Chunk) -> Results:
        rows, position = chunk.rows, self.name_position
        names = [row[position] for row in rows]
        ids: Sequence[int | str] = range(chunk.first_number, chunk.first_number + len(rows))
        if self.split:
            rows, names, ids = _one_row_a_person(rows, names, ids)
        options = self._options(rows)
        headings: Iterable[Heading] = self.tagger._table(
            names, options.get("country"), None, options.get("edition"), options.get("enter_under")
        )
        if BadRow in set(map(type, rows)):
            headings = [
                Heading(heading.name, error=row.error) if isinstance(row, BadRow) else heading
                for row, heading in zip(rows, headings, strict=True)
            ]
        if self.audits_marc:
            from tagger.formats.marc_persons import audited

            rows, headings = audited(rows, list(headings))
        return Results(rows, HeadingTable.of(headings), ids)

    def _options(self, rows: list[Row]) -> dict[str, list[str]]:
        options = {option: [row[at].strip() for row in rows] for option, at in self.option_positions.items()}
        if self.enter_under:
            cells = options.get("enter_under", [""] * len(rows))
            options["enter_under"] = [cell or self.enter_under for cell in cells]
        return options


def _one_row_a_person(
    rows: list[Row], statements: list[str], ids: Sequence[int | str]
) -> tuple[list[Row], list[str], list[str]]:
    from tagger.text.statements import split_people

    repeated, names, person_ids = [], [], []
    for row, statement, row_id in zip(rows, statements, ids, strict=True):
        people = (not isinstance(row, BadRow) and split_people(statement)) or [statement]
        for number, person in enumerate(people, 1):
            repeated.append(row)
            names.append(person)
            person_ids.append(f"{row_id}-{number}" if len(people) > 1 else str(row_id))
    return repeated, names, person_ids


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
        columns = HeadingTable.of(results.headings).columns
        errors = columns["error"]
        outputs = [self._render(self.writer, results)]
        if self.review_writer:
            doubted = [
                bool(error) or sure < self.review_below
                for error, sure in zip(errors, columns["confidence"], strict=True)
            ]
            rows, headings, ids = results
            doubtful = Results(
                [*compress(rows, doubted)], [*compress(headings, doubted)], [*compress(ids, doubted)]
            )
            outputs.append(self._render(self.review_writer, doubtful))
        failed = [*compress(count(), errors)]
        shown = [f"row {results.ids[n]}: {errors[n]}" for n in failed[:MOST_ERRORS_SHOWN]]
        return Done(len(results.rows), len(failed), shown, outputs)

    def _render(self, writer: Writer, results: Results) -> Rendered:
        pieces = writer.render(results)
        size = len(pieces) - pieces.count("")
        if not self.sort:
            return Rendered(size, encoded("".join(pieces)), [])
        columns = HeadingTable.of(results.headings).columns
        keys = [
            _AFTER_EVERY_KEY if error else key
            for error, key in zip(columns["error"], columns["sort_key"], strict=True)
        ]
        keyed = [(key, encoded(piece)) for key, piece in zip(keys, pieces, strict=True) if piece]
        return Rendered(size, b"", sorted(keyed, key=itemgetter(0)))


_THREAD_SETTINGS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_CHUNKS_IN_FLIGHT_A_JOB = 2
_work: Work


def in_order(work: Work, chunks: Iterator[Chunk], jobs: int) -> Generator[Done, None, None]:
    if jobs > 1:
        first = list(islice(chunks, 2))
        chunks = chain(first, chunks)
        if len(first) > 1:
            yield from _in_processes(work, chunks, jobs)
            return
    for chunk in chunks:
        with _without_collecting():
            done = work(chunk)
        yield done


@contextmanager
def _without_collecting() -> Iterator[None]:
    """A chunk's objects live until it is done, and the caches' longer, so seeking garbage is waste."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        # This moves them all to the oldest generation, which the collector seldom goes through.
        gc.freeze()
        gc.unfreeze()
        if was_enabled:
            gc.enable()


def _in_processes(work: Work, chunks: Iterator[Chunk], jobs: int) -> Iterator[Done]:
    import multiprocessing
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    # A worker reads these as it imports NumPy. The matrices are small, so threads would only compete.
    os.environ.update(dict.fromkeys(_THREAD_SETTINGS, "1"))
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker, (work,))
    in_flight: deque[Future[Done]] = deque()
    # Here a chunk's rows are freed as soon as they are pickled, so only real garbage reaches this threshold.
    thresholds = gc.get_threshold()
    gc.set_threshold(5 * CHUNK_ROWS)
    try:
        for chunk in chunks:
            with _interrupts_held():
                in_flight.append(pool.submit(_do, pickle.dumps(chunk)))
            if len(in_flight) > jobs * _CHUNKS_IN_FLIGHT_A_JOB:
                yield in_flight.popleft().result()
        while in_flight:
            yield in_flight.popleft().result()
    except BrokenExecutor:
        raise TaggerError("a job was stopped, perhaps for lack of memory; try fewer --jobs") from None
    finally:
        gc.set_threshold(*thresholds)
        pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker started meanwhile inherits this, and so prints no traceback for a Ctrl-C as it loads."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    previous = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, previous)


def _start_worker(work: Work) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # The parent waits for the worker to end, which need not free its caches object by object.
    atexit.register(os._exit, 0)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _do(chunk: bytes) -> Done:
    with _without_collecting():
        return _work(pickle.loads(chunk))
