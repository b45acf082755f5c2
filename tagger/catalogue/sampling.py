"""Keeping each case once, and no more of them than memory and patience allow."""

import heapq
import zlib
from collections.abc import Iterator

from tagger.catalogue.cases import Case
from tagger.training.derive import heading_key


class Sampler:
    """Of more than `most` distinct cases it keeps those with the highest checksums, an even sample."""

    def __init__(self, files: int, most: int | None) -> None:
        self._most = most
        self._seen: set[int] = set()
        self._kept: list[tuple[int, int, int, Case]] = []
        self._last_heading: dict[tuple[str, str], tuple[int, str]] = {}
        self.repeated = 0
        self.fingerprints = [0] * files
        """A checksum of each file's cases, whatever their order."""

    @property
    def left_out(self) -> int:
        return len(self._seen) - len(self._kept)

    def add(self, case: Case, file: int) -> None:
        text = "\t".join((case.name, case.heading, case.country, case.edition))
        checksum = zlib.crc32(text.encode("utf-8", "replace"))
        self.fingerprints[file] = (self.fingerprints[file] + checksum) % 2**32
        if file and not case.is_turned and not case.example:
            self._last_heading[case.name, case.country] = file, heading_key(case.heading)
        if hash(text) in self._seen:
            self.repeated += 1
            return
        self._seen.add(hash(text))
        is_full = self._most is not None and len(self._kept) >= self._most
        (heapq.heappushpop if is_full else heapq.heappush)(
            self._kept, (checksum, len(self._seen), file, case)
        )

    def kept(self, file: int) -> Iterator[Case]:
        """In the order in which they came."""
        items = sorted((item for item in self._kept if item[2] == file), key=lambda item: item[1])
        return (case for *_, case in items)

    def is_corrected_later(self, case: Case, file: int) -> bool:
        later, heading = self._last_heading.get((case.name, case.country), (0, ""))
        return later > file and heading != heading_key(case.heading)
