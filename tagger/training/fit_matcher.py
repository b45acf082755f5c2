"""Training the matcher on names whose records are known, in the file as it is and among made-up namesakes."""

import csv
import tempfile
import zlib
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.api import Tagger
from tagger.arrays import Floats
from tagger.authority.index import RecordIndex
from tagger.authority.linking import Authority
from tagger.authority.records import AuthorityRecord
from tagger.errors import FileError
from tagger.matching.alignment import Integers
from tagger.matching.features import Features
from tagger.matching.frequencies import Frequencies
from tagger.matching.matcher import Matcher, as_rows, rival_terms, save_matcher
from tagger.matching.names import PersonName, person_name, read_form
from tagger.matching.trees import Trees
from tagger.result import LIST_SEPARATOR
from tagger.training.link_examples import LinkExample, from_references, made_up_examples, namesakes
from tagger.training.outside import DataFolder

# How many namesakes are added for each record, and the share of the real names' links that must be right.
CROWDS = {0: 0.994, 3: 0.988, 20: 0.983}
_MADE_UP_A_REAL_NAME = 1.5
_WEIGHT_OF_MADE_UP = 0.15
# No link is sure below the confidence from which any other heading is trusted.
_LEAST_PERCENT_SURE = 90
_FOLDS = 3
_DEPTH = 5
_TREES = 200
_ROWS_CHECKED = 1000
# More of these never makes a link less likely (1), or more likely (-1). That keeps rare cases sensible.
TRENDS = {
    1: "is_as_written same_years same_generation shared_additions told_by_surname told_by_forenames "
    "person_surname_likeness name_surname_likeness likeness least_forename_likeness rarer_of_like_forenames",
    -1: "other_years widest_gap other_generation other_additions one_is_wife name_generation_left conflicts "
    "person_generation_left heading_conflicts namesakes_at_large namesakes_in_file file_size other_gender "
    "two_forenames",
}


class Pairs(NamedTuple):
    """Each name of each crowd with each of its candidates."""

    features: Features
    names: Integers
    """The example's place, and for each further crowd as many more as there are examples."""
    is_right: NDArray[np.bool_]


def identity_folder(data: Path) -> Path | None:
    return next((path for path in (data, data / "identity/train") if (path / "links.tsv").exists()), None)


def rebuild_matcher(model: Path, data: Path, seed: int = 0, share: float = 1.0) -> dict[str, Any]:
    """It is stored in `model`, whose labels it uses for the names. Returns what its manifest says of it."""
    folder, random = identity_folder(data), Random(seed)
    if folder is None or folder.resolve().name == "eval":
        raise FileError(
            f"{data} holds no links.tsv to train on, nor does its identity/train; see models/README.md"
        )
    records = [
        AuthorityRecord(
            row["id"],
            row["heading"],
            row["dates"],
            tuple(filter(None, row["references"].split(LIST_SEPARATOR))),
        )
        for row in identity_rows(folder / "authority.tsv", "id", "heading", "dates", "references")
    ]
    examples = [
        LinkExample(row["name"], row["id"]) for row in identity_rows(folder / "links.tsv", "name", "id")
    ]
    frequencies = Frequencies.of(
        filter(None, map(read_form, names)) for names in _names_at_large(data, records)
    )
    linked = {example.id for example in examples}
    spare = [record for record in records if record.id not in linked]
    made_up, changed = from_references(spare, random)
    spare = [record for record in spare if record.id not in changed]
    varied, further = made_up_examples(spare, round(len(examples) * _MADE_UP_A_REAL_NAME), random)
    made_up, changed = made_up + varied, changed | further
    file = list(filter(None, (changed.get(record.id, record) for record in records)))
    examples += made_up
    names = list(map(person_name, Tagger(model).headings([example.name for example in examples])))
    crowds = [chain(file, namesakes(file, round(size * share * len(file)), random)) for size in CROWDS]
    pairs = _pairs(examples, names, crowds, frequencies)
    matcher, held_out = fit_matcher(pairs, examples, names, frequencies, seed)
    about = {
        "seed": seed,
        "records": len(records),
        "real_names": len(examples) - len(made_up),
        "held_out": held_out,
    }
    save_matcher(matcher, model, about)
    return about


def identity_rows(path: Path, *columns: str) -> list[dict[str, str]]:
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE, restval="")
            if lacking := [column for column in columns if column not in (rows.fieldnames or ())]:
                raise FileError(f"{path} lacks the column {lacking[0]!r}; see models/README.md")
            return list(rows)
    except (OSError, UnicodeDecodeError, csv.Error) as cause:
        raise FileError(f"cannot read {path}: {cause}") from cause


def _names_at_large(data: Path, records: Sequence[AuthorityRecord]) -> list[set[str]]:
    """Not the records if there are others, or their surnames would seem better known than a new file's."""
    if identity_folder(data) == data:
        return [{record.heading for record in records}]
    tables, columns = (
        DataFolder(data),
        {"headings.tsv": "heading", "people.tsv": "name", "authors.tsv": "name"},
    )
    return [{row[column] for row in tables.rows(table, column)} for table, column in columns.items()]


def _pairs(
    examples: Sequence[LinkExample],
    names: Sequence[PersonName],
    crowds: Sequence[Iterator[AuthorityRecord]],
    frequencies: Frequencies,
) -> Pairs:
    """Through an index and `Authority`, so that the pairs are those that linking will meet."""
    empty: Any = np.zeros((0, 0))
    untrained = Matcher((), Trees(empty, empty, empty), frequencies, (), 1.0)
    parts = []
    for number, records in enumerate(crowds):
        with tempfile.TemporaryDirectory() as folder:
            index = RecordIndex.of_records(records, Path(folder, "index.sqlite"))
            of_names, candidates, features, _ = Authority(index, untrained).compare(names)
        is_right = [
            any(record.id == examples[name].id for record in alike)
            for name, alike in zip(of_names.tolist(), candidates, strict=True)
        ]
        parts.append(Pairs(features, of_names + number * len(examples), np.array(is_right)))
    features = {
        title: np.concatenate([part.features[title] for part in parts]) for title in parts[0].features
    }
    return Pairs(
        features, np.concatenate([p.names for p in parts]), np.concatenate([p.is_right for p in parts])
    )


def fit_matcher(
    pairs: Pairs,
    examples: Sequence[LinkExample],
    names: Sequence[PersonName],
    frequencies: Frequencies,
    seed: int,
) -> tuple[Matcher, list[dict[str, float]]]:
    """The matcher, and its figures on each crowd's real names, from trees that were trained without them."""
    from sklearn.linear_model import LogisticRegression

    titles, example = tuple(pairs.features), pairs.names % len(examples)
    rows, is_real = as_rows(pairs.features, titles), np.array([one.is_real for one in examples])
    weights = np.where(is_real[example], 1, _WEIGHT_OF_MADE_UP)
    folds = np.array([zlib.crc32((one.id or one.name).encode()) % _FOLDS for one in examples])[example]
    log_odds = np.zeros(len(rows))
    for is_held_out in (folds == fold for fold in range(_FOLDS)):
        trees = _fit_trees(
            rows[~is_held_out], pairs.is_right[~is_held_out], weights[~is_held_out], titles, seed
        )
        log_odds[is_held_out] = trees.log_odds(rows[is_held_out])
    regression = LogisticRegression(C=100, fit_intercept=False, max_iter=500)
    regression.fit(rival_terms(log_odds, pairs.names), pairs.is_right, weights)
    trees = _fit_trees(rows, pairs.is_right, weights, titles, seed)
    matcher = Matcher(titles, trees, frequencies, tuple(regression.coef_[0].tolist()), 1.0)
    chances, crowd = matcher.probabilities(log_odds, pairs.names), pairs.names // len(examples)
    present = sum(bool(one.id) and one.is_real for one in examples)
    for threshold in np.arange(_LEAST_PERCENT_SURE, 100) / 100:
        matcher = matcher._replace(threshold=float(threshold))
        is_linked = matcher.are_sure(chances, pairs.names, pairs.features) & is_real[example]
        links = [pairs.is_right[is_linked & (crowd == number)] for number in range(len(CROWDS))]
        if all(
            right.sum() >= least * len(right) for right, least in zip(links, CROWDS.values(), strict=True)
        ):
            break
    return matcher, [
        {
            "namesakes_a_record": size,
            "sound": _percent(right.sum(), len(right)),
            "found": _percent(right.sum(), present),
        }
        for size, right in zip(CROWDS, links, strict=True)
    ]


def _percent(part: int, whole: int) -> float:
    return round(100 * float(part) / max(whole, 1), 1)


def _fit_trees(
    rows: NDArray[np.float32], is_right: NDArray[np.bool_], weights: Floats, titles: Sequence[str], seed: int
) -> Trees:
    from sklearn.ensemble import HistGradientBoostingClassifier

    trends = {title: trend for trend, listed in TRENDS.items() for title in listed.split()}
    classifier = HistGradientBoostingClassifier(
        learning_rate=0.14,
        max_iter=_TREES,
        max_depth=_DEPTH,
        min_samples_leaf=20,
        l2_regularization=3,
        max_features=0.2,
        max_bins=63,
        monotonic_cst=[trends.get(title, 0) for title in titles],
        early_stopping=False,
        random_state=seed,
    )
    return as_trees(classifier.fit(rows, is_right, weights), rows)


def as_trees(classifier: Any, rows: NDArray[np.float32]) -> Trees:
    """The classifier's trees, checked to answer some of these rows as it does."""
    trees, checked = _read_trees(classifier), rows[:_ROWS_CHECKED]
    if not np.allclose(trees.log_odds(checked), classifier.decision_function(checked), atol=1e-3):
        raise FileError("this version of scikit-learn stores its trees in a way that tagger cannot read")
    return trees


def _read_trees(classifier: Any) -> Trees:
    """scikit-learn has no public way to read its trees. A leaf above the last level is copied down."""
    predictors, forks = [predictor.nodes for [predictor] in classifier._predictors], (1 << _DEPTH) - 1
    features, thresholds = np.zeros((len(predictors), forks), np.uint8), np.zeros((len(predictors), forks))
    leaves = np.zeros((len(predictors), forks + 1), np.float32)
    for tree, nodes in enumerate(predictors):
        sources = [0]
        for fork in range(forks):
            node = nodes[sources[fork]]
            features[tree, fork], thresholds[tree, fork] = node["feature_idx"], node["num_threshold"]
            sources += [sources[fork]] * 2 if node["is_leaf"] else [node["left"], node["right"]]
        leaves[tree] = nodes["value"][sources[forks:]]
    leaves[0] += classifier._baseline_prediction.item()
    # A threshold must not be rounded up to a value that it lay below.
    narrow = thresholds.astype(np.float32)
    return Trees(features, np.where(narrow > thresholds, np.nextafter(narrow, -np.inf), narrow), leaves)
