"""Lists of rows to check, as tables that `train` and `evaluate` can read again."""

import csv
import io
from collections.abc import Iterable, Sequence

from tagger.catalogue.entry import Skipped
from tagger.evaluation.outcomes import Outcome
from tagger.formats.formulas import guarded
from tagger.formats.writing.base import encoded


def skipped_table(skipped: Iterable[Skipped]) -> bytes:
    rows = ((row.name, row.heading, row.reason, row.detail, row.place) for row in skipped)
    return _table(("name", "heading", "reason", "detail", "place"), rows, ",")


def misses_table(misses: Iterable[Outcome], delimiter: str) -> bytes:
    """The surest first, as those are the likeliest to be errors of the file."""
    rows = (
        (miss.name, miss.expected, miss.country, miss.heading, str(miss.confidence), miss.usage, miss.place)
        for miss in sorted(misses, key=lambda miss: -miss.confidence)
    )
    return _table(("name", "heading", "country", "proposed", "confidence", "usage", "place"), rows, delimiter)


def _table(titles: Sequence[str], rows: Iterable[Sequence[str]], delimiter: str) -> bytes:
    text = io.StringIO()
    # Excel takes a CSV file for UTF-8 only if it has a byte-order mark.
    text.write("\ufeff" if delimiter == "," else "")
    writer = csv.writer(text, delimiter=delimiter)
    writer.writerow(titles)
    writer.writerows(map(guarded, rows))
    return encoded(text.getvalue())
