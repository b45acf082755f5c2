"""Retraining as a scikit-learn estimator."""

from pathlib import Path
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from sklearn.base import BaseEstimator
from sklearn.utils.validation import check_is_fitted

from tagger.api import Tagger
from tagger.catalogue.forms import heading_key, without_dates
from tagger.errors import OptionError
from tagger.retraining.api import train

__all__ = ["HeadingEstimator"]


class HeadingEstimator(BaseEstimator):  # type: ignore[misc]
    """Learns headings as `tagger.train` does, starting from `model` or the shipped one.

    `X` holds names, or rows of a name and its country. Without `style`, `fit` detects it.
    After `fit`, `tagger_` is the retrained `Tagger`, and `training_` the report.
    """

    order: str | None = None  # for pickles of version 1.0, which lack it

    def __init__(
        self,
        country: str | None = None,
        *,
        style: str | None = None,
        capitals: bool = True,
        model: str | Path | None = None,
        rules: str | Path | None = None,
        from_scratch: bool = False,
        order: str | None = None,
    ) -> None:
        self.country = country
        self.style = style
        self.capitals = capitals
        self.model = model
        self.rules = rules
        self.from_scratch = from_scratch
        self.order = order

    def fit(self, X: Any, y: Any) -> Self:
        names, countries = _names_and_countries(X)
        self.training_ = train(
            list(zip(names, _headings(y, len(names)), countries, strict=True)),
            country=self.country,
            style=self.style,
            model=self.model,
            rules=self.rules,
            from_scratch=self.from_scratch,
            hold_out=False,
        )
        self.tagger_ = Tagger(
            self.training_.model,
            self.rules,
            country=self.country,
            style=self.training_.style,
            capitals=self.capitals,
            order=self.order,
        )
        return self

    def predict(self, X: Any) -> NDArray[np.object_]:
        """A heading for each name; an empty string for what cannot be a name."""
        check_is_fitted(self)
        return np.array([found.heading for found in self.tagger_.headings(*_names_and_countries(X))], object)

    def score(self, X: Any, y: Any, sample_weight: Any = None) -> float:
        """The share right, judged as by `tagger.evaluate`: case, accents and dates do not count."""
        found = self.predict(X)
        if not len(found):
            raise OptionError("there are no names to score")
        right = [
            bool(heading) and heading_key(heading) == heading_key(without_dates(wanted)[0])
            for heading, wanted in zip(found, _headings(y, len(found)), strict=True)
        ]
        return float(np.average(right, weights=sample_weight))

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.string = tags.input_tags.one_d_array = tags.input_tags.allow_nan = True
        tags.target_tags.required = True
        return tags


def _names_and_countries(X: Any) -> tuple[list[str], list[str]]:
    names, *others = _columns(X, 2, "X must hold names, or rows of a name and its country")
    return names, others[0] if others else [""] * len(names)


def _headings(y: Any, count: int) -> list[str]:
    [headings] = _columns(y, 1, "y must hold a heading for each name")
    if len(headings) != count:
        raise OptionError(f"there are {len(headings)} headings for {count} names; give one for each")
    return headings


def _columns(table: Any, most: int, problem: str) -> list[list[str]]:
    cells = np.asarray(table, dtype=object)
    cells = cells[:, None] if cells.ndim == 1 else cells
    if cells.ndim != 2 or not 1 <= cells.shape[1] <= most:
        raise OptionError(problem)
    return [[str(cell) for cell in column] for column in np.where(pd.isna(cells), "", cells).T]
