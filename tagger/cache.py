"""Results of slow parsing, kept as JSON in the user's cache folder until their files change."""

import contextlib
import json
import os
import zlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar


def cache_folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "tagger"


def checksums(files: Sequence[Path]) -> list[str]:
    return [f"{file}:{zlib.crc32(file.read_bytes())}" for file in files]


def cached(name: str, files: Sequence[Path], build: Callable[[], Any]) -> Any:
    """What `build` returns. A cache that cannot be read or written only costs time."""
    try:
        stamp = checksums(files)
        folder = cache_folder()
    except (OSError, RuntimeError):
        return build()
    path = folder / f"{name}-{zlib.crc32(os.fsencode(Path(__file__).parent)):08x}.json"
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError):
        stored = json.loads(path.read_bytes())
        if stored["stamp"] == stamp:
            return stored["value"]
    value = build()
    draft = path.with_suffix(f".{os.getpid()}")
    with contextlib.suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        draft.write_text(json.dumps({"stamp": stamp, "value": value}), encoding="ascii")
        draft.replace(path)
    return value


Key = TypeVar("Key")
Value = TypeVar("Value")


class Memo(dict[Key, Value]):
    """Works out a value when its key is first asked for, and starts afresh when it is full."""

    __slots__ = ("_most", "_work_out")

    def __init__(self, work_out: Callable[[Key], Value], most: int) -> None:
        self._work_out, self._most = work_out, most

    def __missing__(self, key: Key) -> Value:
        if len(self) >= self._most:
            self.clear()
        self[key] = value = self._work_out(key)
        return value
