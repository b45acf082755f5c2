"""Importing this gives every pandas Series the method `series.names.headings()`."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pandas as pd

from tagger.api import PerName, loaded_tagger
from tagger.errors import OptionError
from tagger.result import COLUMNS

__all__ = ["NamesAccessor"]

_TYPES = dict.fromkeys(COLUMNS, "string") | {"confidence": "float64"}
_ROWS_AT_ONCE = 20_000


@pd.api.extensions.register_series_accessor("names")
class NamesAccessor:
    def __init__(self, series: "pd.Series[Any]") -> None:
        self._series = series

    def headings(
        self,
        country: PerName = None,
        *,
        style: str = "ifla",
        edition: PerName = None,
        enter_under: PerName = None,
        order: PerName = None,
        capitals: bool = True,
        model: str | Path | None = None,
        rules: str | Path | None = None,
        authority: str | Path | None = None,
    ) -> pd.DataFrame:
        """The columns of `tagger batch`, with the Series' index. A missing name gives a missing row.

        `country`, `edition`, `enter_under` and `order` each take one value, a list, or a Series, which is
        aligned by index.
        """
        tagger = loaded_tagger(model, rules, authority, capitals)
        names, index = _cells(self._series), self._series.index
        given = {"country": country, "edition": edition, "enter_under": enter_under, "order": order}
        options = {option: _aligned(option, value, index) for option, value in given.items()}
        parts, added = [], tagger.added_columns
        types = _TYPES | dict.fromkeys(added, "string")
        # In parts, as a Heading takes far more memory than its row. An empty Series is one part.
        for start in range(0, len(names) or 1, _ROWS_AT_ONCE):
            part = slice(start, start + _ROWS_AT_ONCE)
            own = {key: value[part] if isinstance(value, list) else value for key, value in options.items()}
            found = tagger.headings(names[part], style=style, **own)
            rows = [
                (None,) * len(types)
                if name is None
                else (*heading.to_row(), *[getattr(heading, key) for key in added])
                for name, heading in zip(names[part], found, strict=True)
            ]
            parts.append(pd.DataFrame(rows, columns=list(types), dtype=object).astype(types))
        return pd.concat(parts).set_axis(index)


def _aligned(option: str, value: Any, index: "pd.Index[Any]") -> Any:
    """One value, or a list of one for each row."""
    if isinstance(value, str) or not isinstance(value, Iterable):
        return None if pd.isna(value) else value
    if isinstance(value, pd.DataFrame | dict | set):
        raise OptionError(f"{option} is a {type(value).__name__}; give one value, a Series or a list")
    if not isinstance(value, pd.Series):
        value = pd.Series(list(value), dtype=object)
        if len(value) != len(index):
            raise OptionError(f"{option} has {len(value)} values for {len(index)} names; give one for each")
    elif not value.index.equals(index):
        if not value.index.is_unique or (len(index) and not index.isin(value.index).any()):
            problem = "has none of their labels" if value.index.is_unique else "repeats labels"
            raise OptionError(
                f"the index of {option} differs from that of the names and {problem}; "
                f"give both one index, or pass {option}.to_list() to match by position"
            )
        value = value.astype(object).reindex(index)
    return _cells(value)


def _cells(series: "pd.Series[Any]") -> list[Any]:
    return [None if missing else cell for cell, missing in zip(series.tolist(), series.isna(), strict=True)]
