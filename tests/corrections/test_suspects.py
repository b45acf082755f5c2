import pytest

from tagger import Tagger
from tagger.catalogue.entry import Entry
from tagger.corrections.error_rates import ErrorRates
from tagger.corrections.findings import ExistingHeading
from tagger.corrections.objection_weights import load_weights
from tagger.corrections.suspects import judge_entries


def suspect(heading, tagger=None, **known):
    """The finding against the only heading of a file."""
    existing, rates = ExistingHeading(1, [], Entry("", heading, **known)), ErrorRates(load_weights(None))
    [(objections, finding)] = judge_entries(tagger or Tagger(style="rda"), [existing.entry])
    rates.survey(existing, objections)
    return finding or rates.finding(existing, objections)


@pytest.mark.parametrize(
    ("heading", "country", "proposal", "reason"),
    [
        ("Sánchez, Pilar Gómez", "", "Gómez Sánchez, Pilar", "entry element"),
        ("Elizabeth Orme, Mary", "", "Orme, Mary Elizabeth", "entry element"),
        ("van der Tarn, Pieter", "NL", "Tarn, Pieter van der", "prefix"),
        ("Margaret, Thistlewood", "", "Thistlewood, Margaret", "swapped"),
        ("J. Thistlewood, Margaret", "", "Thistlewood, Margaret J.", "entry element"),
        ("Thistlewood Jr., John", "", "Thistlewood, John, Jr.", "addition"),
        ("Margaret Thistlewood", "", "Thistlewood, Margaret", "direct order"),
        ("Sánchez, P. Gómez (Pilar), Sister", "ES", "Gómez Sánchez, P. (Pilar), Sister", "entry element"),
    ],
)
def test_a_wrong_heading_gets_a_proposal_with_its_additions_and_a_reason(heading, country, proposal, reason):
    found = suspect(heading, country=country)
    assert found.proposal.heading == proposal
    assert reason in found.reason


@pytest.mark.parametrize("style", ["rda", "ifla"])
@pytest.mark.parametrize(
    "heading",
    [
        "Orme, Ann",
        "ORME, Ann",
        "Gómez Sánchez, Pilar",
        "Zhang, Xiaoming",
        "Rosli bin Ahmad",
        "Oswin",
        "St. Orme, Robert",
        "Harun Karim, Sultan of Ormsby",
        "Hugh, of Ormsby, Saint",
        "Edward IX, King of Ormsby",
        "Ormsby, John Lisle, Earl of",
        "Lisle, T. S. (Thomas Stearns), Sir",
    ],
)
def test_a_right_heading_is_left_alone_in_either_style(heading, style):
    assert suspect(heading, Tagger(style=style)) is None


def test_the_style_decides_what_is_wrong():
    known = {"country": "VN", "evidence": ["Nguyễn Văn Hải"]}
    assert suspect("Nguyễn, Văn Hải", **known) is None
    assert suspect("Nguyễn, Văn Hải", Tagger(style="ifla"), **known).proposal.entry == "Hải"


def test_the_proposal_is_spelt_as_the_heading_and_not_as_the_title_page():
    found = suspect("Sánchez, Pilar Gómez", evidence=["POR PILAR GOMEZ SANCHEZ"])
    assert found.proposal.heading == "Gómez Sánchez, Pilar"


@pytest.mark.parametrize(
    "known", [{"references": ["Gómez Sánchez, Pilar"]}, {"evidence": ["CV (Sánchez, Pilar Gómez)"]}]
)
def test_a_choice_that_the_record_explains_is_left_alone(known):
    assert suspect("Sánchez, Pilar Gómez", **known) is None


def test_an_article_that_the_library_leaves_out_is_no_fault_in_either_style():
    for style in ("rda", "ifla"):
        assert suspect("Ṭarnāwī, Maḥmūd", Tagger(style=style), evidence=["Maḥmūd al-Ṭarnāwī"]) is None


def test_a_source_that_hyphenates_the_name_otherwise_is_no_evidence():
    assert suspect("Orme, Hester", evidence=["example.org/artists/Hester-Orme"]) is None
    assert suspect("Lisle-Orme, Hester", evidence=["by Hester Lisle Orme"]) is None


def test_a_swapped_heading_of_three_words_is_found():
    assert suspect("Pilar, Gómez Sánchez").proposal.heading == "Gómez Sánchez, Pilar"


def test_a_missing_comma_is_found_where_the_field_says_that_the_surname_comes_first():
    assert suspect("Thistlewood M. J.", surname_first=True).proposal.heading == "Thistlewood, M. J."


def test_a_body_is_listed_without_a_proposal():
    assert suspect("University of Ormsby").proposal.heading == ""


def test_a_small_letter_in_the_cited_name_counts_against_an_opening_prefix():
    entries = [Entry("", "Von Tarn, Wolfgang", evidence=texts) for texts in ([], ["Wolfgang von Tarn"])]
    [plain], [cited] = (judgement.objections for judgement in judge_entries(Tagger(style="rda"), entries))
    assert cited.proposal.heading == "Tarn, Wolfgang von"
    assert load_weights(None).likelihood_ratio(cited) > load_weights(None).likelihood_ratio(plain)


def test_a_title_before_the_surname_is_not_made_a_forename():
    found = suspect("Dr. Thistlewood, Ann")
    assert not found or found.proposal.heading == "Thistlewood, Ann, Dr."


def test_an_arabic_article_may_stand_last():
    assert suspect("Tarnī, Yūsuf ibn Aḥmad al-", Tagger(), evidence=["Yūsuf ibn Aḥmad al-Tarnī"]) is None
