"""Where each word stands in its name, not counting titles and small words."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.tagging.batch import NameBatch
from tagger.tagging.hashing import Hashes, Indices

Flags = NDArray[np.bool_]


class Positions(NamedTuple):
    place: Hashes
    """The names before and after the word, up to three, and its side of any comma."""
    slot: Hashes
    """The same, but only as first, middle or last."""
    first: Indices
    """The row of the first real name among its neighbours."""
    last: Indices


def find_positions(batch: NameBatch, is_common_name: Flags) -> Positions:
    facts = {name: values.astype(bool) for name, values in batch.facts.items() if name.startswith("is_")}
    outer = facts["is_surely_title"] | (facts["is_title"] & ~is_common_name)
    inner_before, inner_after = _counts_around(~outer, batch.starts, batch.name_of)
    outer &= (inner_before == 0) | (inner_after == 0)
    heavy = ~outer & ~facts["is_light"]

    # Only the first comma with names on both sides can invert; a title after it makes that less likely.
    comma = facts["is_after_comma"] & (inner_before > 0) & (~outer | (inner_after > 0))
    commas_before, _ = _counts_around(comma, batch.starts, batch.name_of)
    comma &= commas_before == 0
    comma_kind = np.add.reduceat(comma * (1 + facts["is_title"]), batch.starts)[batch.name_of]
    side = 2 * comma_kind + (comma | (commas_before > 0))

    opens_part = comma.copy()
    opens_part[batch.starts] = True
    before, after = _counts_around(heavy, np.flatnonzero(opens_part), np.cumsum(opens_part) - 1)
    setting = side * 3 + np.where(outer, 2, facts["is_light"])
    place = (setting * 4 + np.minimum(before, 3)) * 4 + np.minimum(after, 3)
    slot = (setting * 2 + (before > 0)) * 2 + (after > 0)

    rows = np.arange(len(heavy))
    ends = batch.starts + batch.lengths - 1
    first = np.minimum(np.minimum.reduceat(np.where(heavy, rows, len(rows)), batch.starts), ends)
    last = np.maximum(np.maximum.reduceat(np.where(heavy, rows, 0), batch.starts), batch.starts)
    return Positions(
        place.astype(np.uint32), slot.astype(np.uint32), first[batch.name_of], last[batch.name_of]
    )


def _counts_around(flags: Flags, starts: Indices, group_of: Indices) -> tuple[Indices, Indices]:
    """How many rows of each row's group are flagged before it, and how many after it."""
    running: Indices = np.cumsum(flags) - flags
    before: Indices = running - running[starts][group_of]
    return before, np.add.reduceat(flags, starts, dtype=np.intp)[group_of] - before - flags
