"""Taggers that stay loaded between calls, for the data frame functions."""

import contextlib
from functools import lru_cache
from pathlib import Path
from threading import Lock

from tagger.api import Tagger

Location = str | Path | None

_loading = Lock()


def loaded_tagger(model: Location, rules: Location, authority: Location, capitals: bool) -> Tagger:
    """One for all the threads of a process, until its files change."""
    paths = tuple(None if path is None else Path(path).absolute() for path in (model, rules, authority))
    with _loading:
        return _load(*paths, capitals, tuple(_stamp(path) for path in paths if path))


@lru_cache(maxsize=4)
def _load(model: Location, rules: Location, authority: Location, capitals: bool, stamps: object) -> Tagger:
    return Tagger(model, rules, authority=authority, capitals=capitals)


def _stamp(path: Path) -> tuple[tuple[int, int], ...]:
    # A path that cannot be read is left to the Tagger, which says what is wrong with it.
    with contextlib.suppress(OSError):
        files = sorted(path.iterdir()) if path.is_dir() else [path]
        return tuple((status.st_mtime_ns, status.st_size) for status in map(Path.stat, files))
    return ()
