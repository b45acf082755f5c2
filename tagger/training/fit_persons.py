"""Training the statement tagger and the body classifier, on real strings and invented ones."""

from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from random import Random

import numpy as np
from scipy.sparse import csr_array, vstack
from sklearn.linear_model import LogisticRegression

from tagger.arrays import Hashes
from tagger.catalogue.corpus import read_corpora
from tagger.errors import InvalidNameError
from tagger.rulebook.book import Rulebook
from tagger.tagging.bodies import BODY_BITS, BodyClassifier, BodyFeatures, body_features
from tagger.tagging.features import FeatureSet
from tagger.tagging.persons import StatementTagger, log_odds, save_person_models
from tagger.tagging.statements import STATEMENT_STATES, Marking, describe_statements
from tagger.tagging.vocabulary import Vocabulary
from tagger.tagging.word_classes import Cues, RunningWords, WordClasses, describe_words
from tagger.tagging.word_table import WordTable
from tagger.text.reading import read_name
from tagger.text.statement_words import statement_words
from tagger.text.tokens import Token
from tagger.training.corpus import read_vocabulary
from tagger.training.encoding import Encoded
from tagger.training.fit import Schedule, fit_crf
from tagger.training.name_pools import NamePools, is_held_out
from tagger.training.outside import DataFolder
from tagger.training.statement_labels import Labelled, StatementLabeller
from tagger.training.templates import Piece, Templates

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
_SCHEDULE = Schedule(epochs=4, rate=0.12, dropout=0.15, fewest_occurrences=6, most_features=68_000)
_INVENTED_STATEMENTS, _INVENTED_BODIES, _INVENTED_PERSONS = 90_000, 45_000, 35_000
_WEIGHT_OF_REAL = 2.0
_CHUNK = 5000
_FORGOTTEN = 0.3
_RECASED = {str.upper: 0.03, str.lower: 0.015, str.title: 0.015}
_PERSONS_REFUSED = 0.001
_FEWEST_TO_CALIBRATE = 200
_REGULARISATION = 0.25


class PersonTrainer:
    """`share` scales how many strings are invented and drawn, for a quick trial."""

    def __init__(self, book: Rulebook, data: DataFolder | None, seed: int = 0, share: float = 1.0) -> None:
        self._data, self._seed, self._share = data, seed, share
        self._random, self._generator = Random(seed), np.random.default_rng(seed)
        self._vocabulary, self._cues = Vocabulary(book), Cues(book.shared)
        self._lists = book.shared
        self._labeller = StatementLabeller(book)
        self.pools = NamePools(read_corpora(), read_vocabulary(), book)
        if data:
            self.pools.add_outside(data)
        self._templates = Templates(self.pools, self._random)
        self.words = self.pools.word_classes()
        self.about: dict[str, dict[str, int]] = {"words": {"words": len(self.words.entries)}}

    def fit_statements(self) -> StatementTagger:
        real = list(self._real_statements())
        learned = [one for one in real if not is_held_out(one.text)]
        kinds = {"name": 10_000, "heading": 3000, "established": 14_000, "body": 6000}
        invented = [self._templates.invent("start") for _ in range(self._scaled(_INVENTED_STATEMENTS))]
        whole = [
            [Piece(text, "body" if kind == "body" else "person", True)]
            for kind in kinds
            for text in self._drawn(kind, kinds[kind])
        ]
        others = [
            one
            for pieces in chain(invented, whole)
            if (one := self._labeller.of_pieces(self._recased(pieces))).allowed
        ]
        self.about["statements"] = {
            "real": len(learned),
            "invented": len(invented),
            "names_and_bodies": len(whole),
        }

        samples = [*learned, *others]
        encoded = Encoded(
            np.concatenate(
                [self._statement_features(samples[at : at + _CHUNK]) for at in range(0, len(samples), _CHUNK)]
            ),
            np.fromiter(chain.from_iterable(one.allowed for one in samples), np.uint16),
            np.array([len(one.allowed) for one in samples]),
            np.repeat([_WEIGHT_OF_REAL, 1.0], [len(learned), len(others)]),
        )
        crf = fit_crf(encoded, STATEMENT_FEATURES, _SCHEDULE, self._seed, states=STATEMENT_STATES)
        return self._calibrated(StatementTagger(crf), [one for one in real if is_held_out(one.text)])

    def fit_bodies(self) -> BodyClassifier:
        """The bias is then moved until few of the held-out persons are refused."""
        persons = [
            *self._drawn("name", 70_000),
            *self._drawn("heading", 8000),
            *self._drawn("established", 14_000),
        ]
        groups = [
            (persons, False, 1.0),
            (self._invented("one_person", _INVENTED_PERSONS), False, 1.0),
            (self._drawn("body", 70_000), True, _WEIGHT_OF_REAL),
            (self._invented("no_person", _INVENTED_BODIES), True, 0.5),
        ]
        matrices = [vstack(list(self._body_matrices(texts, _FORGOTTEN))) for texts, _, _ in groups if texts]
        _, targets, weights = zip(*(group for group in groups if group[0]), strict=True)
        sizes = [matrix.shape[0] for matrix in matrices]
        regression = LogisticRegression(
            C=_REGULARISATION, solver="liblinear", dual=True, tol=0.1, random_state=self._seed
        )
        regression.fit(vstack(matrices), np.repeat(targets, sizes), np.repeat(weights, sizes))
        self.about["bodies"] = dict(
            zip(
                ("persons", "invented_persons", "bodies", "invented_bodies"),
                (len(g[0]) for g in groups),
                strict=True,
            )
        )

        unit = float(np.abs(regression.coef_).max()) / 127
        levels = np.rint(regression.coef_[0] / unit).astype(np.int8)
        held_out = self.pools.held_out["name"] or self._invented("one_person", _INVENTED_PERSONS // 5)
        scores = vstack(list(self._body_matrices(held_out, 0))) @ (levels * unit)
        return BodyClassifier(BODY_FEATURES, levels, unit, -float(np.quantile(scores, 1 - _PERSONS_REFUSED)))

    def _real_statements(self) -> Iterator[Labelled]:
        for row in self._data.rows("statements.tsv", "statement", "headings") if self._data else ():
            if labelled := self._labeller.of_headings(row["statement"], row["headings"].split(" | ")):
                yield labelled

    def _statement_features(self, samples: Sequence[Labelled]) -> Hashes:
        words = self._described(samples, self.words.without_some(_FORGOTTEN, self._generator))
        of_word = (
            hashes.take(words.distinct_of) for hashes in words.words.features(STATEMENT_FEATURES.of_word)
        )
        return np.column_stack([*of_word, *words.features(STATEMENT_FEATURES.in_name)])

    def _described(self, samples: Sequence[Labelled], classes: WordClasses) -> RunningWords:
        found = statement_words([one.text for one in samples], self._lists)
        return describe_statements(found, WordTable(self._vocabulary), classes, self._cues)

    def _calibrated(self, tagger: StatementTagger, held_out: Sequence[Labelled]) -> StatementTagger:
        if len(held_out) < _FEWEST_TO_CALIBRATE:
            return tagger
        words = self._described(held_out, self.words)
        marking = Marking(tagger.crf, words)
        wanted = np.fromiter(chain.from_iterable(one.allowed for one in held_out), np.uint8)
        is_right = marking.agrees_with(wanted)
        if is_right.all():
            return tagger
        regression = LogisticRegression(C=100).fit(log_odds(marking.chance_of_persons())[:, None], is_right)
        return tagger._replace(slope=float(regression.coef_[0, 0]), bias=float(regression.intercept_[0]))

    def _body_matrices(self, texts: Sequence[str], forgotten: float) -> Iterator[csr_array]:
        """How often each name has each feature."""
        for at in range(0, len(texts), _CHUNK):
            table = WordTable(self._vocabulary)
            batch = table.add_tokens(list(_words_of(texts[at : at + _CHUNK])))
            words = describe_words(table, self.words.without_some(forgotten, self._generator), self._cues)
            of_word, in_name, of_name = (
                np.array(list(group)) for group in body_features(batch, words, BODY_FEATURES)
            )
            of_words, names = np.vstack([of_word[:, batch.numbers], in_name]), np.arange(len(batch.lengths))
            rows = np.append(
                np.tile(np.repeat(names, batch.lengths), len(of_words)), np.tile(names, len(of_name))
            ).astype(np.int32)
            columns = np.append(of_words, of_name).astype(np.int32)
            yield csr_array((np.ones(len(rows)), (rows, columns)), (len(names), 1 << BODY_BITS))

    def _invented(self, symbol: str, count: int) -> list[str]:
        strings = (self._recased(self._templates.invent(symbol)) for _ in range(self._scaled(count)))
        return ["".join(piece.text for piece in pieces) for pieces in strings]

    def _drawn(self, kind: str, most: int) -> list[str]:
        return self.pools.sample(kind, self._scaled(most), self._random)

    def _scaled(self, count: int) -> int:
        return int(count * self._share)

    def _recased(self, pieces: list[Piece]) -> list[Piece]:
        luck = self._random.random()
        for recase, share in _RECASED.items():
            if (luck := luck - share) < 0:
                return [piece._replace(text=recase(piece.text)) for piece in pieces]
        return pieces


def rebuild_person_models(
    folder: Path, book: Rulebook, data: DataFolder | None, seed: int, share: float = 1.0
) -> None:
    trainer = PersonTrainer(book, data, seed, share)
    bodies, statements = trainer.fit_bodies(), trainer.fit_statements()
    save_person_models(folder, trainer.words, bodies, statements, trainer.about)


def _words_of(texts: Sequence[str]) -> Iterator[Sequence[Token]]:
    for text in texts:
        try:
            yield read_name(text).words
        except InvalidNameError:
            continue
