"""Results of slow parsing, kept as JSON in the user's cache folder until their files change."""

import contextlib
import json
import os
import zlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any


def cached(name: str, files: Sequence[Path], build: Callable[[], Any]) -> Any:
    """What `build` returns. A cache that cannot be read or written only costs time."""
    try:
        stamp = [f"{file}:{zlib.crc32(file.read_bytes())}" for file in files]
        folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "tagger"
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
