"""From the model's own probability of a heading to the chance that it is right."""

from collections.abc import Mapping

import numpy as np

from tagger.tagging.hashing import Floats, Indices

SIGNALS = ("constant", "mass", "lead", "guessed", "guessed_mass", "long", "long_mass")
_SUREST = 0.9999


def signals(mass: Floats, found: Floats, guessed: Floats, lengths: Indices) -> Floats:
    """A column for each of `SIGNALS`. `mass` gives the heading, out of the `found` that was looked at."""
    odds, lead = _log_odds(mass, _SUREST), _log_odds(mass / found, 0.995)
    long = (lengths > 2).astype(float)
    return np.column_stack([np.ones(len(mass)), odds, lead, guessed, guessed * odds, long, long * odds])


def calibrate(values: Floats, coefficients: Mapping[str, float]) -> Floats:
    odds = (values * [coefficients.get(name, 0.0) for name in SIGNALS]).sum(axis=1)
    chance: Floats = np.minimum(1 / (1 + np.exp(-np.clip(odds, -30, 30))), _SUREST)
    return chance


def _log_odds(chance: Floats, most: float) -> Floats:
    clipped = np.clip(chance, 1e-6, most)
    return np.log(clipped / (1 - clipped))
