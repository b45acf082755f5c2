from tagger.rulebook.book import load_rulebook
from tagger.text.reading import read_name
from tagger.training.calibration import held_out_trials, is_held_out
from tagger.training.samples import Known


def people(country, given, surnames):
    return [Known(read_name(f"{given} {s}"), given=given, entry=s, country=country) for s in surnames]


def test_people_are_tried_in_each_style_with_and_without_their_country_under_their_own_entry_element():
    names = people("TH", "Wichai", [f"Thong{letter}ri" for letter in "bdklmnpst"])
    trials = list(held_out_trials([], names, load_rulebook()))
    assert {trial.name for trial in trials} == {k.name.text for k in names if is_held_out(k.name.text)}
    assert {(t.style, t.country, t.entry) for t in trials} == {
        (style, country, "Wichai") for style in ("ifla", "rda") for country in ("TH", "")
    }


def test_a_long_list_weighs_no_more_than_a_shorter_one():
    surnames = [f"Mor{a}{b}{c}" for a in "aeiou" for b in "bcdfglmnprst" for c in "aeiouslnrz"]
    trials = list(
        held_out_trials(
            [], people("ES", "Ana", surnames) + people("IT", "Eva", surnames[:300]), load_rulebook()
        )
    )
    spanish, italian = (sum(t.weight for t in trials if t.country == country) for country in ("ES", "IT"))
    assert round(spanish) == round(italian)
