from tagger import locations
from tagger.catalogue.cases import Case
from tagger.retraining.adapting import with_local_prior
from tagger.retraining.lessons import derive_lessons
from tagger.rulebook.book import load_rulebook
from tagger.tagging.store import load_model


def test_the_usage_of_the_file_gains_most_and_the_others_lose():
    book = load_rulebook()
    origin = load_model(locations.MODEL).origin.fitted_to(book)
    lessons, _ = derive_lessons(
        [Case("Jorge de Sena", "Sena, Jorge de", "PT", "", "", style="rda")], origin, book
    )
    shift = with_local_prior(origin, lessons * 500, book).bias - origin.bias
    assert [usage for usage, change in zip(book.ids, shift, strict=True) if change > 0] == ["PT"]
