"""Training the statement tagger and the body classifier, on real strings and invented ones."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, cycle
from pathlib import Path
from random import Random
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, vstack
from sklearn.linear_model import LogisticRegression

from tagger.arrays import FEATURE_BITS, Floats, Hashes
from tagger.catalogue.corpus import read_corpora
from tagger.errors import InvalidNameError
from tagger.rulebook.book import Rulebook
from tagger.tagging.bodies import BODY_BITS, CHECK_BITS, BodyClassifier, BodyFeatures, body_features
from tagger.tagging.confidence import log_odds
from tagger.tagging.features import FeatureSet
from tagger.tagging.person_store import StatementTagger, save_person_models
from tagger.tagging.statements import STATEMENT_STATES, Marking, describe_statements
from tagger.tagging.vocabulary import Vocabulary
from tagger.tagging.word_classes import Cues, RunningWords, WordClasses, describe_words
from tagger.tagging.word_table import WordTable
from tagger.text.reading import reader_for
from tagger.text.statement_words import statement_words
from tagger.text.tokens import Token
from tagger.training.corpus import read_vocabulary
from tagger.training.encoding import Encoded
from tagger.training.fit import Schedule, fit_crf
from tagger.training.name_pools import NamePools, is_held_out
from tagger.training.outside import DataFolder
from tagger.training.patterns import generate, read_patterns
from tagger.training.statement_labels import Labelled, StatementLabeller
from tagger.training.templates import Piece, Templates

Item = TypeVar("Item")

STATEMENT_FEATURES = FeatureSet(
    of_word=(
        *("word", "start2", "start3", "start5", "end1", "end2", "end3", "end4"),
        *("shape", "listed", "cue", "known", "known shape", "sort"),
    ),
    in_name=(
        *("gap shape", "stop word", "word stop_after", "shape gap_after size", "stop sort stop_after"),
        *("prev.word stop", "prev2.word", "next.word stop_after", "prev.word stop shape", "prev.word word"),
        *("prev.end2 prev.shape stop shape", "prev.sort stop shape", "prev.shape stop sort"),
        *(
            "shape stop_after next.sort",
            "sort stop_after next.shape",
            "prev.known stop known stop_after next.known",
        ),
        *(
            "prev.shape prev.size stop shape known",
            "prev.cue stop known stop_after",
            "prev2.cue prev.cue shape",
        ),
        *("prev2.shape prev.shape shape next.shape next2.shape", "prev2.known prev.cue known next.known"),
        *(
            "cue next.known next2.known stop_after",
            "prev.listed prev.stop stop listed",
            "enclosed stop known",
        ),
        *(
            "from_start to_end opened_by shape",
            "from_start to_end known",
            "segment segments_left stop length",
        ),
        *("first.word opened_by", "last.word", "first.sort from_start", "last.sort to_end"),
        *("ordinary_words length opened_by", "case opens_small shape stop", "opening stop"),
        *(
            "before.length stop length after.length has_semicolon",
            "before.shape opened_by length after.shape",
        ),
        *(
            "before.known before.length stop known last.known length",
            "before.opened_by opened_by last.stop_after length",
        ),
        *(
            "prev2.known prev.known prev.from_start stop known",
            "first.cue first.known opened_by before.length",
        ),
        *(
            "opening_length closing_length segment length stop",
            "length sort next.cue next2.known next2.length",
        ),
        *("closing opening_length segment segments_left stop has_semicolon", "last.cue from_start length"),
        # How the rest of the string is written, which in a list says how this part is to be read.
        *(
            "form place_in_segment outline opened_by likeness",
            "opening_outlines outline opened_by place_in_segment",
        ),
        *("before.outline opened_by outline after.outline place_in_segment", "blank stop form prev.form"),
        *("recurrence layout place_in_segment", "gap_recurrence form prev.form next.form blank"),
        *(
            "opening_layouts alternation layout place_in_segment",
            "place_in_item item_likeness form follows_body",
        ),
        *(
            "place_in_item opening_layouts layout has_body has_semicolon",
            "follows_body has_body likeness enclosed",
        ),
        *("style layout before.layout opened_by place_in_segment", "style form known cue"),
        *(
            "before.leanings opened_by leanings place_in_segment segments_left",
            "prev2.leaning prev.leaning cue next.leaning next2.leaning segment",
        ),
    ),
    under_usage=(),
)
BODY_FEATURES = BodyFeatures(
    of_word=(
        *("word", "start3", "start4", "start5", "end2", "end3", "end4", "end5"),
        *("trigram#2", "trigram#3", "trigram#4", "trigram#5", "cue"),
    ),
    in_name=("place word", "place known shape", "place sort", "prev.sort sort", "prev.known known"),
    of_name=(
        "length first_sort",
        "length last_sort",
        "length first_known last_known",
        "length first_shape last_shape",
        "length ordinary_words forenames titles",
    ),
)
_SCHEDULE = Schedule(epochs=4, rate=0.12, dropout=0.15, fewest_occurrences=6, most_features=110_000)
_INVENTED_STATEMENTS, _INVENTED_BODIES, _INVENTED_PERSONS = 280_000, 45_000, 35_000
# How many of each kind of real string the two models are shown.
_WHOLE_FOR_TAGGER = {
    "name": 8000,
    "heading": 5000,
    "established": 12_000,
    "example": 9000,
    "pattern": 5000,
    "body": 6000,
}
_PERSONS_FOR_CLASSIFIER = {
    "name": 100_000,
    "heading": 8000,
    "established": 10_000,
    "example": 9000,
    "pattern": 6000,
}
_MOST_BODIES = 70_000
_WEIGHT_OF_REAL_STATEMENT, _WEIGHT_OF_REAL_BODY, _WEIGHT_OF_INVENTED_BODY = 4.0, 2.0, 0.5
_CHUNK = 5000
_RARE_WORDS_FORGOTTEN = 0.3
_RECASED = {str.upper: 0.03, str.lower: 0.015, str.title: 0.015}
_PERSONS_REFUSED = 0.0007
_FEWEST_TO_CALIBRATE = 200
_INVERSE_PENALTY = 0.5


def rebuild_person_models(
    folder: Path, book: Rulebook, data: DataFolder | None, seed: int, share: float = 1.0
) -> None:
    """`share` scales how many strings are invented and drawn, for a quick trial."""
    trainer = _Trainer(book, data, seed, share)
    bodies, statements = trainer.fit_bodies(), trainer.fit_statements()
    save_person_models(folder, trainer.words, bodies, statements, trainer.about)


class _Trainer:
    def __init__(self, book: Rulebook, data: DataFolder | None, seed: int, share: float) -> None:
        self._data, self._seed, self._share, self._lists = data, seed, share, book.shared
        self._random, self._generator = Random(seed), np.random.default_rng(seed)
        self._vocabulary, self._cues = Vocabulary(book), Cues(book.shared)
        self._labeller = StatementLabeller(book)
        listed = read_vocabulary()
        self._pools = NamePools(read_corpora(), listed, book)
        self._pools.add_patterns(generate(read_patterns(), listed, book, self._random))
        if data:
            self._pools.add_outside(data)
        self._templates = Templates(self._pools, self._random)
        self.words = self._pools.word_classes()
        self.about = {"words": {"words": len(self.words.entries)}}

    def fit_statements(self) -> StatementTagger:
        real = list(self._real_statements())
        learned = [one for one in real if not is_held_out(one.text)]
        invented = self._invented("start", _INVENTED_STATEMENTS)
        whole = [
            self._recased([Piece(text, "body" if kind == "body" else "person", True)])
            for kind, most in _WHOLE_FOR_TAGGER.items()
            for text in self._drawn(kind, most)
        ]
        self.about["statements"] = {"real": len(learned), "invented": len(invented), "bare": len(whole)}
        samples = [*learned, *(one for one in map(self._labeller.of_pieces, invented + whole) if one.allowed)]
        encoded = Encoded(
            np.concatenate(list(map(self._statement_features, _chunks(samples)))),
            np.fromiter(chain.from_iterable(one.allowed for one in samples), np.uint16),
            np.array([len(one.allowed) for one in samples]),
            np.where(np.arange(len(samples)) < len(learned), _WEIGHT_OF_REAL_STATEMENT, 1.0),
        )
        crf = fit_crf(encoded, STATEMENT_FEATURES, _SCHEDULE, self._seed, states=STATEMENT_STATES)
        return self._calibrated(StatementTagger(crf), [one for one in real if is_held_out(one.text)])

    def fit_bodies(self) -> BodyClassifier:
        """The bias is set so that few of the held-out persons are refused."""
        persons = [text for kind, most in _PERSONS_FOR_CLASSIFIER.items() for text in self._drawn(kind, most)]
        groups = {
            "persons": (persons, False, 1.0),
            "invented_persons": (_texts(self._invented("one_person", _INVENTED_PERSONS)), False, 1.0),
            "bodies": (self._drawn("body", _MOST_BODIES), True, _WEIGHT_OF_REAL_BODY),
            "invented_bodies": (
                _texts(self._invented("no_person", _INVENTED_BODIES)),
                True,
                _WEIGHT_OF_INVENTED_BODY,
            ),
        }
        self.about["bodies"] = {name: len(texts) for name, (texts, _, _) in groups.items()}
        texts, are_bodies, weights = zip(*(group for group in groups.values() if group[0]), strict=True)
        matrices = [self._body_matrix(own, _RARE_WORDS_FORGOTTEN) for own in texts]
        sizes = [matrix.shape[0] for matrix in matrices]
        matrix, labels = vstack(matrices), (np.repeat(are_bodies, sizes), np.repeat(weights, sizes))
        counts = np.bincount(matrix.indices, minlength=1 << FEATURE_BITS)
        # The first fit shows which of the features that compete for a place in the table deserves it.
        hashes = np.flatnonzero(counts > 1)
        hashes = hashes[
            np.argsort(
                -np.abs(_regression(matrix[:, hashes], *labels)) * counts[hashes] ** 0.25, kind="stable"
            )
        ]
        hashes = hashes[np.unique(hashes >> CHECK_BITS, return_index=True)[1]]
        coefficients = _regression(matrix[:, hashes], *labels)

        unit = float(np.abs(coefficients).max()) / 127
        levels, checks = np.zeros(1 << BODY_BITS, np.int8), np.zeros(1 << BODY_BITS, np.uint8)
        rows = hashes >> CHECK_BITS
        levels[rows], checks[rows] = np.rint(coefficients / unit), hashes.astype(np.uint8)
        held_out = self._pools.held_out["name"] or _texts(
            self._invented("one_person", _INVENTED_PERSONS // 5)
        )
        scores = self._body_matrix(held_out, 0)[:, hashes] @ (levels[rows] * unit)
        bias = -float(np.quantile(scores, 1 - _PERSONS_REFUSED))
        return BodyClassifier(BODY_FEATURES, levels, checks, unit, bias)

    def _real_statements(self) -> Iterator[Labelled]:
        for row in self._data.rows("statements.tsv", "statement", "headings") if self._data else ():
            if labelled := self._labeller.of_headings(row["statement"], row["headings"].split(" | ")):
                yield labelled

    def _statement_features(self, samples: Sequence[Labelled]) -> Hashes:
        running = self._described(samples, self.words.without_some(_RARE_WORDS_FORGOTTEN, self._generator))
        of_word = [
            own.take(running.distinct_of) for own in running.words.features(STATEMENT_FEATURES.of_word)
        ]
        return np.column_stack([*of_word, *running.features(STATEMENT_FEATURES.in_name)])

    def _described(self, samples: Sequence[Labelled], classes: WordClasses) -> RunningWords:
        found = statement_words([one.text for one in samples], self._lists)
        return describe_statements(found, WordTable(self._vocabulary), classes, self._cues)

    def _calibrated(self, tagger: StatementTagger, held_out: Sequence[Labelled]) -> StatementTagger:
        if len(held_out) < _FEWEST_TO_CALIBRATE:
            return tagger
        marking = Marking(tagger.crf, self._described(held_out, self.words))
        is_right = marking.agrees_with(
            np.fromiter(chain.from_iterable(one.allowed for one in held_out), np.uint8)
        )
        self.about["statements"] |= {"held_out": len(is_right), "held_out_right": int(is_right.sum())}
        if is_right.all():
            return tagger
        regression = LogisticRegression(C=100).fit(log_odds(marking.chance_of_persons())[:, None], is_right)
        return tagger._replace(slope=float(regression.coef_[0, 0]), bias=float(regression.intercept_[0]))

    def _body_matrix(self, texts: Sequence[str], forgotten: float) -> csr_array:
        """How often each name has each feature."""
        parts = []
        for chunk in _chunks(texts):
            table = WordTable(self._vocabulary)
            names = table.add_tokens(list(self._words_of(chunk)))
            words = describe_words(table, self.words.without_some(forgotten, self._generator), self._cues)
            of_word, in_name, of_name = body_features(names, words, BODY_FEATURES)
            of_words, numbers = np.vstack([of_word[:, names.numbers], in_name]), np.arange(len(names.lengths))
            rows = np.append(
                np.tile(np.repeat(numbers, names.lengths), len(of_words)), np.tile(numbers, len(of_name))
            )
            places = rows.astype(np.int32), np.append(of_words, of_name).astype(np.int32)
            parts.append(csr_array((np.ones(len(rows)), places), (len(numbers), 1 << FEATURE_BITS)))
        return vstack(parts)

    def _words_of(self, texts: Sequence[str]) -> Iterator[Sequence[Token]]:
        """Read in both ways, since the classifier also serves stored models that divide no words."""
        for text, reader in zip(
            texts, cycle([reader_for(self._lists, divides) for divides in (True, False)])
        ):
            with suppress(InvalidNameError):
                yield reader.read(text).words

    def _invented(self, symbol: str, count: int) -> list[list[Piece]]:
        return [self._recased(self._templates.invent(symbol)) for _ in range(int(count * self._share))]

    def _drawn(self, kind: str, most: int) -> list[str]:
        """The corpora's examples are the only names of many usages, so each counts twice."""
        return self._pools.sample(kind, int(most * self._share), self._random) * (1 + (kind == "example"))

    def _recased(self, pieces: list[Piece]) -> list[Piece]:
        luck = self._random.random()
        for recase, share in _RECASED.items():
            if (luck := luck - share) < 0:
                return [piece._replace(text=recase(piece.text)) for piece in pieces]
        return pieces


def _regression(matrix: csr_array, are_bodies: NDArray[np.bool_], weights: Floats) -> Floats:
    regression = LogisticRegression(C=_INVERSE_PENALTY, solver="newton-cg", tol=1e-5)
    return np.asarray(regression.fit(matrix, are_bodies, weights).coef_[0])


def _texts(strings: Sequence[Sequence[Piece]]) -> list[str]:
    return ["".join(piece.text for piece in pieces) for pieces in strings]


def _chunks(items: Sequence[Item]) -> list[Sequence[Item]]:
    return [items[at : at + _CHUNK] for at in range(0, len(items), _CHUNK)]
