from itertools import repeat

from tagger.batch.work import CHUNK_ROWS, chunked


def test_chunks_are_numbered_by_their_first_row():
    chunks = chunked(repeat(["Ann"], CHUNK_ROWS + 5))
    assert [(number, len(rows)) for number, rows in chunks] == [(1, CHUNK_ROWS), (CHUNK_ROWS + 1, 5)]


def test_long_rows_make_a_short_chunk():
    assert len(next(chunked(repeat(["a" * 100_000]))).rows) < 100
