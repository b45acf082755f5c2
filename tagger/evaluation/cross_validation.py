"""Cross-validation on the corpora: `python -m tagger.evaluation.cross_validation [--folds N]`."""

import argparse
from collections.abc import Iterator, Sequence
from itertools import groupby
from random import Random

from tagger.catalogue.cases import Case
from tagger.catalogue.corpus import Example, read_corpora
from tagger.errors import OptionError
from tagger.rulebook.book import load_rulebook
from tagger.scoring.outcomes import Outcome, try_cases
from tagger.scoring.report import Evaluation, accuracy_of
from tagger.text.scripts import script_of
from tagger.training.corpus import read_vocabulary
from tagger.training.learn import Material, learn
from tagger.training.samples import person_number

_NOT_THE_PERSON = ("title", "particle", "kinship")


def cross_validate(examples: Sequence[Example] | None = None, folds: int = 5, *, seed: int = 0) -> Evaluation:
    """Try each example, with its usage given, on a model trained from nothing on the other folds.

    Examples that the string alone cannot decide are trained on but not tried. The confidence is the
    model's own probability, which is not calibrated.
    """
    examples = read_corpora() if examples is None else examples
    fold_of = assign_folds(examples, folds, seed=seed)
    book, vocabulary = load_rulebook(), read_vocabulary()
    outcomes: dict[int, Outcome] = {}
    for fold in range(folds):
        kept = [example for example, own in zip(examples, fold_of, strict=True) if own != fold]
        tried = {n: e for n, e in enumerate(examples) if fold_of[n] == fold and not e.needs}
        cases = [
            Case(e.name, e.heading, e.usage, e.edition, e.place, False, "ifla", e) for e in tried.values()
        ]
        found = try_cases(learn(Material(kept, vocabulary), book, seed), book, cases)
        outcomes |= {n: outcome._replace(fold=fold) for n, outcome in zip(tried, found, strict=True)}
    return Evaluation([outcomes[number] for number in sorted(outcomes)], "ifla")


def assign_folds(examples: Sequence[Example], folds: int = 5, *, seed: int = 0) -> list[int]:
    """A fold for each example. One person's examples share a fold, and each usage is spread evenly."""
    people = _people(examples)
    if not 2 <= folds <= len(people):
        raise OptionError(f"cannot split {len(people):,} people into {folds} folds; give from 2 to that many")
    Random(seed).shuffle(people)
    people.sort(key=lambda members: examples[members[0]].usage)
    fold_of = {member: turn % folds for turn, members in enumerate(people) for member in members}
    return [fold_of[number] for number in range(len(examples))]


def _people(examples: Sequence[Example]) -> list[list[int]]:
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    links = [(number, number) for number in range(len(examples))] + list(_links(examples))
    if not links:
        return []
    count, person_of = connected_components(coo_array(([1] * len(links), tuple(zip(*links, strict=True)))))
    people: list[list[int]] = [[] for _ in range(count)]
    for number, person in enumerate(person_of):
        people[person].append(number)
    return people


def _links(examples: Sequence[Example]) -> Iterator[tuple[int, int]]:
    """Pairs with the same words but for titles, and neighbours that look like one name in two scripts."""
    first_with: dict[int, int] = {}
    for number, example in enumerate(examples):
        name, labels = example.labelled
        own = [w.text for w, label in zip(name.words, labels, strict=True) if label not in _NOT_THE_PERSON]
        for text in (" ".join(own) or name.text, example.heading or name.text):
            yield number, first_with.setdefault(person_number(text), number)
        if number and _are_transcriptions(examples[number - 1], example):
            yield number, number - 1


def _are_transcriptions(one: Example, other: Example) -> bool:
    runs = [[label for label, _ in groupby(example.labelled.labels)] for example in (one, other)]
    return one.usage == other.usage and runs[0] == runs[1] and script_of(one.name) != script_of(other.name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folds", type=int, default=5, choices=range(2, 21), metavar="N")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    outcomes = cross_validate(folds=options.folds, seed=options.seed).outcomes
    for title, invented in (("Examples from the source", False), ("Invented examples", True)):
        row = accuracy_of([outcome for outcome in outcomes if outcome.invented == invented])
        print(f"{title}: {row.right:,} of {row.names:,} right, {row}")


if __name__ == "__main__":
    main()
