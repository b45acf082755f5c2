"""Training from nothing, on the corpora and a library's files."""

from collections.abc import Sequence

from tagger.catalogue.cases import Case
from tagger.catalogue.reading import Advance
from tagger.retraining.lessons import Lesson
from tagger.rulebook.book import Rulebook
from tagger.tagging.model import Model
from tagger.training.calibration import Trial, fit_calibration
from tagger.training.corpus import read_corpora
from tagger.training.holdout import is_held_out, trials
from tagger.training.learn import Material, learn
from tagger.training.samples import person_number
from tagger.training.vocabulary_files import read_vocabulary


class FromScratch:
    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._examples = [example for example in read_corpora() if example.usage in book.ids]
        self._vocabulary = read_vocabulary()

    def draft(self, lessons: Sequence[Lesson], held: Sequence[Case], advance: Advance) -> Model:
        """A model that has seen neither `held` nor a part of the corpora, calibrated on both."""
        people = {person_number(case.name) for case in held}
        kept = [e for e in self._examples if not is_held_out(e.name) and person_number(e.name) not in people]
        model = learn(self._material(Material(kept), lessons), self._book, 0, advance)
        tried = [Trial(c.name, c.country, c.style, c.heading, edition=c.edition) for c in held]
        tried += trials(Material([e for e in self._examples if is_held_out(e.name)]), self._book)
        return Model(model.crf, model.lexicon, model.origin, fit_calibration(model, self._book, tried))

    def final(self, lessons: Sequence[Lesson], advance: Advance) -> Model:
        return learn(self._material(Material(self._examples), lessons), self._book, 0, advance)

    def _material(self, shipped: Material, lessons: Sequence[Lesson]) -> Material:
        return Material(
            [*shipped.examples, *(lesson.case.example for lesson in lessons if lesson.case.example)],
            self._vocabulary,
            [lesson.assigned.known for lesson in lessons if not lesson.case.example],
        )
