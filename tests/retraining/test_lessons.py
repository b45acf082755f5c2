from itertools import product

from tagger.catalogue.cases import Case
from tagger.retraining.lessons import held_out_cases


def test_every_form_of_a_person_falls_on_one_side():
    surnames = ["".join(letters).title() for letters in product("bdgklm", "aeiou", "nrst")]
    forms = ("Ann {}", "Dr Ann {}", "{} Ann")
    cases = [Case(form.format(s), f"{s}, Ann", "", "", "") for s in surnames for form in forms]
    held = held_out_cases(cases)
    assert 0.1 < len(held) / len(cases) < 0.3
    assert len(held) == len(forms) * len({case.heading for case in held})
