"""Moving the guess of a name's usage towards the usages that explain one library's headings.

Counting the usages that could give each heading would tell little, as nearly all of them give "Orme, Ann".
So the shifts maximise the probability of the headings, to which only the names that usages disagree on add.
"""

from collections.abc import Sequence

import numpy as np
from scipy.optimize import minimize

from tagger.arrays import Floats, Indices
from tagger.catalogue.cases import Case
from tagger.catalogue.forms import heading_key
from tagger.engine.pipeline import Pipeline, Query
from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import choose_usages
from tagger.tagging.batch import NameBatch
from tagger.tagging.labeller import culture_hashes
from tagger.tagging.model import Model
from tagger.tagging.origin import OriginModel, guess_origins
from tagger.tagging.vocabulary import Vocabulary
from tagger.text.reading import read_name

_MOST_NAMES = 5000
_CULTURES_TRIED, _USAGES_OF_EACH = 5, 2
# The share of headings that no usage explains, such as slips and personal preferences.
_UNEXPLAINED = 0.01
# In log-odds: the standard deviation of a culture's shift and of a usage's own, and the limit of each.
_CULTURE_SPREAD, _USAGE_SPREAD, _WIDEST_SHIFT = 1.0, 0.5, 2.5


def with_local_prior(model: Model, cases: Sequence[Case], book: Rulebook) -> OriginModel:
    origin, cases = model.origin.fitted_to(book), cases[:: -(-len(cases) // _MOST_NAMES)]
    batch = NameBatch.of([read_name(case.name, book.shared).words for case in cases], Vocabulary(book))
    cultures, culture_of = np.unique(culture_hashes(book), return_inverse=True)
    usages, odds = _likeliest_usages(guess_origins(batch, origin).astype(np.float64), culture_of)
    fit = _UNEXPLAINED + _chances_of_headings(model, book, cases, usages)
    # A usage's shift is the sum of two parameters: its own, and after all those, its culture's.
    shared = len(culture_of) + culture_of
    variances = np.repeat([_USAGE_SPREAD, _CULTURE_SPREAD], [len(culture_of), len(cultures)]) ** 2

    def loss_and_gradient(shifts: Floats) -> tuple[float, Floats]:
        guessed = odds * np.exp(shifts[usages] + shifts[shared[usages]])
        guessed /= guessed.sum(axis=1, keepdims=True)
        explained = (guessed * fit).sum(axis=1, keepdims=True)
        excess = (guessed - guessed * fit / explained).ravel()
        gradient = sum(np.bincount(own.ravel(), excess, len(shifts)) for own in (usages, shared[usages]))
        return (shifts**2 / variances).sum() / 2 - np.log(explained).sum(), gradient + shifts / variances

    bounds = [(-_WIDEST_SHIFT, _WIDEST_SHIFT)] * len(variances)
    shifts = minimize(loss_and_gradient, np.zeros(len(variances)), jac=True, bounds=bounds).x
    return origin._replace(bias=(origin.bias + shifts[: len(shared)] + shifts[shared]).astype(np.float32))


def _likeliest_usages(scores: Floats, culture_of: Indices) -> tuple[Indices, Floats]:
    """For each name, the best usages of its likeliest cultures, which share out their culture's odds."""
    odds = np.exp(scores - scores.max(axis=1, keepdims=True)) + 1e-12
    of_cultures = odds @ np.eye(culture_of.max() + 1)[culture_of]
    usages, shares = [], []
    for culture in np.argsort(-of_cultures, axis=1)[:, :_CULTURES_TRIED].T:
        own = odds * (culture_of == culture[:, None])
        usages.append(np.argsort(-own, axis=1)[:, :_USAGES_OF_EACH])
        best = np.take_along_axis(own, usages[-1], axis=1)
        shares.append(best * (own.sum(axis=1) / best.sum(axis=1))[:, None])
    return np.hstack(usages), np.hstack(shares)


def _chances_of_headings(model: Model, book: Rulebook, cases: Sequence[Case], usages: Indices) -> Floats:
    """That of each case's heading under each of its usages; nil under those of another country."""
    chances = np.zeros(usages.shape)
    for style in {case.style for case in cases}:
        cells = [
            (row, column, book.ids[usage])
            for row, case in enumerate(cases)
            if case.style == style
            for column, usage in enumerate(usages[row].tolist())
            if not case.country or book.ids[usage] in choose_usages(book, case.country).usages
        ]
        names, blanks = [cases[row].name for row, _, _ in cells], [""] * len(cells)
        query = Query(names, [usage for _, _, usage in cells], blanks, blanks)
        for (row, column, _), found in zip(
            cells, Pipeline(model, book, style).probabilities(query), strict=True
        ):
            wanted = heading_key(cases[row].heading)
            chances[row, column] = sum(
                own for heading, own in found.items() if heading_key(heading) == wanted
            )
    return chances
