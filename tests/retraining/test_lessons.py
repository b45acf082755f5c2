from itertools import product

from tagger import locations
from tagger.catalogue.cases import Case
from tagger.retraining.lessons import derive_lessons, held_out_cases, with_local_prior
from tagger.rulebook.book import load_rulebook
from tagger.tagging.store import load_model


def test_every_form_of_a_person_falls_on_one_side():
    surnames = ["".join(letters).title() for letters in product("bdgklm", "aeiou", "nrst")]
    forms = ("Ann {}", "Dr Ann {}", "{} Ann")
    cases = [Case(form.format(s), f"{s}, Ann", "", "", "") for s in surnames for form in forms]
    held = held_out_cases(cases)
    assert 0.1 < len(held) / len(cases) < 0.3
    assert len(held) == len(forms) * len({case.heading for case in held})


def test_the_usage_of_the_file_gains_most_and_the_others_lose():
    book = load_rulebook()
    origin = load_model(locations.MODEL).origin.fitted_to(book)
    lessons, _ = derive_lessons(
        [Case("Jorge de Sena", "Sena, Jorge de", "PT", "", "", style="rda")], origin, book
    )
    shift = with_local_prior(origin, lessons * 500, book).bias - origin.bias
    assert [usage for usage, change in zip(book.ids, shift, strict=True) if change > 0] == ["PT"]
