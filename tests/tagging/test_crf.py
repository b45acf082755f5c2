import itertools

import numpy as np
import pytest

from tagger.tagging.crf import Chains, Steps, likely_paths

LABELS = 4
LENGTHS = np.array([3, 1, 5, 2, 4, 1])


def random_problem(seed):
    random = np.random.default_rng(seed)
    allowed = random.random((LENGTHS.sum(), LABELS)) < 0.6
    allowed[np.arange(len(allowed)), random.integers(LABELS, size=len(allowed))] = True
    return random.normal(0, 2, (LENGTHS.sum(), LABELS + 1)), random.normal(0, 1, (LABELS, LABELS)), allowed


def brute_force(scores, transitions, allowed):
    """For each sequence, the weight of every allowed labelling."""
    for rows in np.split(np.arange(LENGTHS.sum()), np.cumsum(LENGTHS)[:-1]):
        weights = {}
        for labels in itertools.product(range(LABELS), repeat=len(rows)):
            if allowed is None or allowed[rows, labels].all():
                steps = zip(rows[1:], labels, labels[1:], strict=False)
                edges = sum(transitions[a, b] + (a != b) * scores[row, -1] for row, a, b in steps)
                weights[labels] = np.exp(scores[rows, labels].sum() + edges)
        yield weights


def decoded(scores, transitions, least, allowed=None, lengths=LENGTHS):
    odds, steps, found = np.exp(scores), Steps(lengths), [{} for _ in lengths]
    if allowed is not None:
        odds[:, :-1] *= allowed
    for paths in likely_paths(odds[steps.rows].T, transitions, steps, np.full(len(lengths), least)):
        for sequence, labels, probability in zip(*paths, strict=True):
            found[sequence][tuple(labels)] = probability
    return found


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize("seed", range(5))
def test_decoder_finds_exactly_the_likely_labellings(seed, constrained):
    scores, transitions, allowed = random_problem(seed)
    allowed = allowed if constrained else None
    found = decoded(scores, transitions, 0.01, allowed)
    for weights, paths in zip(brute_force(scores, transitions, allowed), found, strict=True):
        total = sum(weights.values())
        assert paths == pytest.approx(
            {labels: w / total for labels, w in weights.items() if w / total >= 0.01}
        )


def test_decoder_gives_one_labelling_when_none_is_likely():
    scores, transitions, _ = random_problem(0)
    assert [len(paths) for paths in decoded(scores, transitions, 2.0)] == [1] * len(LENGTHS)


def test_decoder_gives_few_labellings_when_all_are_equally_likely():
    [paths] = decoded(np.zeros((60, LABELS + 1)), np.zeros((LABELS, LABELS)), 0.01, lengths=np.array([60]))
    assert 1 <= len(paths) <= 100


@pytest.mark.parametrize("seed", range(3))
def test_total_weight_is_that_of_brute_force(seed):
    scores, transitions, allowed = random_problem(seed)
    totals = [sum(weights.values()) for weights in brute_force(scores, transitions, allowed)]
    found = Chains(scores, transitions, LENGTHS, allowed).expectations(np.ones(len(LENGTHS)))
    assert found.log_total == pytest.approx(np.log(totals))


def test_extreme_scores_stay_finite():
    scores, transitions, allowed = random_problem(0)
    found = Chains(scores * 500, transitions, LENGTHS, allowed).expectations(np.ones(len(LENGTHS)))
    assert all(np.isfinite(part).all() for part in found)


def test_probabilities_agree_with_crfsuite(tmp_path):
    import pycrfsuite

    sequences = [("abc", "012"), ("ba", "10"), ("cca", "221"), ("ab", "00"), ("bcb", "120")]
    trainer = pycrfsuite.Trainer(params={"c2": 0.1, "feature.possible_transitions": True}, verbose=False)
    for words, labels in sequences:
        trainer.append([[word] for word in words], list(labels))
    trainer.train(str(tmp_path / "model"))
    reference = pycrfsuite.Tagger()
    reference.open(str(tmp_path / "model"))
    info, words = reference.info(), "cab"
    reference.set([[word] for word in words])

    scores = np.array([[info.state_features.get((word, label), 0.0) for label in "012-"] for word in words])
    transitions = np.array([[info.transitions.get((a, b), 0.0) for b in "012"] for a in "012"])
    [paths] = decoded(scores, transitions, 0.0, lengths=np.array([3]))
    expected = [reference.probability([str(label) for label in labels]) for labels in paths]
    assert len(expected) == 27
    assert list(paths.values()) == pytest.approx(expected, abs=1e-4)
