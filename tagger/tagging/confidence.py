"""From the model's own probability of a heading to the chance that it is right."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.arrays import Floats, Indices

SIGNALS = (
    *("constant", "mass", "lead", "guessed", "guessed_mass", "long", "long_mass", "longer", "one_word"),
    *("guessed_without_surname", "guessed_compound", "guessed_arabic_script"),
)
_SUREST = 0.9999


class Circumstances(NamedTuple):
    """For each name, what bears on how far its best heading can be trusted."""

    mass: Floats
    """The summed probability of the labellings that give the heading."""
    found: Floats
    """That of all the labellings that were looked at."""
    guessed: NDArray[np.bool_]
    words: Indices
    surnames: Indices
    in_arabic_script: NDArray[np.bool_]
    """Catalogues are least consistent about such names."""


def signals(of: Circumstances) -> Floats:
    """A column for each of `SIGNALS`."""
    odds, lead, long = _log_odds(of.mass, _SUREST), _log_odds(of.mass / of.found, 0.995), of.words > 2
    general = (
        np.ones(len(odds)),
        odds,
        lead,
        of.guessed,
        of.guessed * odds,
        long,
        long * odds,
        of.words > 3,
        of.words == 1,
    )
    if_guessed = (of.surnames == 0, of.surnames > 1, of.in_arabic_script)
    return np.column_stack([*general, *(of.guessed & signal for signal in if_guessed)])


def calibrate(values: Floats, coefficients: Mapping[str, float]) -> Floats:
    odds = (values * [coefficients.get(name, 0.0) for name in SIGNALS]).sum(axis=1)
    chance: Floats = np.minimum(1 / (1 + np.exp(-np.clip(odds, -30, 30))), _SUREST)
    return chance


def _log_odds(chance: Floats, most: float) -> Floats:
    clipped = np.clip(chance, 1e-6, most)
    return np.log(clipped / (1 - clipped))
