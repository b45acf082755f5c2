"""Shifting a model's confidence so that it holds for one library's names."""

from collections.abc import Mapping, Sequence

import numpy as np

from tagger.scoring.outcomes import Outcome

_FEWEST_NAMES = 200
_EXPECTED_SHIFT = 0.5
_SHIFTS = np.linspace(-3, 3, 121)


def recalibrated(calibration: Mapping[str, float], held_out: Sequence[Outcome]) -> dict[str, float]:
    """Names with a country and names without are shifted apart, each only if there are enough."""
    told = _shift([outcome for outcome in held_out if outcome.country])
    guessed = _shift([outcome for outcome in held_out if not outcome.country])
    changes = {"constant": told, "guessed": guessed - told}
    return {**calibration} | {
        name: round(calibration.get(name, 0.0) + change, 4) for name, change in changes.items() if change
    }


def _shift(outcomes: Sequence[Outcome]) -> float:
    """The likeliest change in the log-odds, given that small ones are expected."""
    if len(outcomes) < _FEWEST_NAMES:
        return 0.0
    confidence = np.clip([outcome.confidence for outcome in outcomes], 1e-4, 1 - 1e-4)
    signs = np.where([outcome.is_right for outcome in outcomes], 1, -1)
    odds = np.log(confidence / (1 - confidence)) + _SHIFTS[:, None]
    loss = np.logaddexp(0, -signs * odds).sum(axis=1) + (_SHIFTS / _EXPECTED_SHIFT) ** 2 / 2
    return round(float(_SHIFTS[loss.argmin()]), 2)
