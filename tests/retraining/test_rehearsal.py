from tagger import locations
from tagger.catalogue.cases import Case
from tagger.retraining.lessons import derive_lessons
from tagger.retraining.rehearsal import rehearsal_samples
from tagger.rulebook.book import load_rulebook
from tagger.tagging.store import load_model


def test_rehearsal_gives_way_only_in_the_cultures_that_the_library_teaches():
    book = load_rulebook()
    origin = load_model(locations.MODEL).origin.fitted_to(book)
    lessons, _ = derive_lessons(
        [Case("Ana Gil Ruiz", "Gil Ruiz, Ana", "ES", "", "", style="rda")], origin, book
    )
    samples = rehearsal_samples(origin, book, lessons * 100)
    weights = {book.traits(sample.usage).culture: sample.weight for sample in samples}
    assert weights.pop(book.traits("ES").culture) < 0.05
    assert set(weights.values()) == {1}
