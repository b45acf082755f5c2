"""A trained model: the CRF's weights, the lexicon, the origin classifier and the calibration."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tagger.tagging.features import FeatureSet
from tagger.tagging.hashing import FEATURE_BITS, Floats, Hashes
from tagger.tagging.lexicon import Lexicon
from tagger.tagging.origin import OriginModel
from tagger.tagging.states import share_with_twins

_FEWEST_FOR_A_TABLE = 2000
_ROW_BYTES = 16


@dataclass(frozen=True, eq=False)
class CrfWeights:
    features: FeatureSet
    keys: Hashes
    """The sorted hashes of the features that have weights."""
    levels: NDArray[np.int8]
    """Their weights, in units of `unit`: one for each state, and one for a change of label."""
    unit: float
    transitions: Floats

    def score(self, features: Iterable[Hashes], size: int) -> NDArray[np.int16]:
        """The summed levels of each word's features. Whole numbers add up the same in any batch."""
        total = np.zeros((size, _ROW_BYTES), np.int16)
        for hashes in features:
            total += self._padded.take(self._rows(hashes), axis=0)
        return total

    def in_units(self, total: NDArray[np.int16]) -> Floats:
        scores = np.multiply(total[:, : self.levels.shape[1]], self.unit, dtype=np.float64)
        share_with_twins(scores)
        return scores

    def _rows(self, hashes: Hashes) -> NDArray[Any]:
        if len(hashes) >= _FEWEST_FOR_A_TABLE:
            return self._table.take(hashes)
        rows = np.minimum(np.searchsorted(self.keys, hashes), len(self.keys) - 1)
        return np.where(self.keys[rows] == hashes, rows + 1, 0)

    @cached_property
    def _padded(self) -> NDArray[np.int8]:
        """Row 0 is for unknown features."""
        padded = np.zeros((len(self.keys) + 1, _ROW_BYTES), np.int8)
        padded[1:, : self.levels.shape[1]] = self.levels
        return padded

    @cached_property
    def _table(self) -> NDArray[np.int32]:
        table = np.zeros(1 << FEATURE_BITS, np.int32)
        table[self.keys] = np.arange(1, len(self.keys) + 1)
        return table


@dataclass(frozen=True, eq=False)
class Model:
    crf: CrfWeights
    lexicon: Lexicon
    origin: OriginModel
    calibration: Mapping[str, float] = field(default_factory=lambda: {"mass": 1.0})
    """The coefficients of tagging/confidence.py."""
    about: Mapping[str, Any] = field(default_factory=dict)
    """Sources and figures, for people to read."""
