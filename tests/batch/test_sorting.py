import io
import random
from operator import itemgetter

import pytest

from tagger.batch import sorting


@pytest.mark.parametrize("most_runs", [2, 128])
def test_the_merge_is_a_stable_sort(monkeypatch, most_runs):
    monkeypatch.setattr(sorting, "MOST_RUNS_MERGED", most_runs)
    rows = [(key, b"%d" % n) for n, key in enumerate(random.Random(1).choices("abcé", k=1_000))]
    runs = sorting.DiskSort(io.BytesIO())
    for first in range(0, len(rows), 150):
        runs.add(sorted(rows[first : first + 150], key=itemgetter(0)))
    expected = [piece for _, piece in sorted(rows, key=itemgetter(0))]
    assert [piece for block in runs.merged() for piece in block] == expected
