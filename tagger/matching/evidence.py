"""What speaks for and against a pair of names being one person, in words."""

from collections.abc import Mapping
from typing import NamedTuple

from tagger.matching.features import DISTINCTIONS, Features

_PHRASES = {
    "is_reference": "it is a see-reference",
    "initial_words": "initials fit",
    "respelt_words": "a word is spelt another way",
    "one_edit_words": "a word differs by one letter",
    "like_words": "a word is only alike",
    "prefix_words": "a word is shortened",
    "other_form_words": "a forename has another form",
    "other_gender": "the forenames may be a man's and a woman's",
    "two_forenames": "the forenames may be two names",
    "name_surnames_left": "the record lacks a surname",
    "person_surnames_left": "the name lacks a surname",
    "conflicts": "each has a word or an initial that the other lacks",
    "same_generation": "the generation is the same",
    "other_generation": "the generation or numeral differs",
    "name_generation_left": "only the name has a generation or numeral",
    "person_generation_left": "only the record has a generation or numeral",
    "one_is_wife": "only one has a married woman's title",
    "other_additions": "the titles or qualifiers differ",
    "close_years": "the dates are close",
    "other_years": "the dates differ",
}


class Evidence(NamedTuple):
    """One pair's row of the features."""

    features: Features
    row: int

    def __getattr__(self, feature: str) -> float:
        if feature not in self.features:
            raise AttributeError(feature)
        return float(self.features[feature][self.row])

    @property
    def is_contradicted(self) -> bool:
        """Whether the dates or the generations differ."""
        return bool(self.other_years or self.other_generation)

    @property
    def distinctions(self) -> list[str]:
        """What may tell a relative or a namesake from the person, unless the dates agree."""
        return [] if self.same_years else self._said({key: _PHRASES[key] for key in DISTINCTIONS})

    def __str__(self) -> str:
        phrases = ["the words are the same"] if self.is_as_written else []
        skipped = ("initial_words",) if self.is_as_written else ()
        phrases += self._said({key: text for key, text in _PHRASES.items() if key not in skipped})
        if not self.conflicts and not self.is_as_written:
            phrases += ["the name is fuller"] * bool(self.name_forenames_left + self.name_initials_left)
            phrases += ["the record is fuller"] * bool(self.person_forenames_left + self.person_initials_left)
        phrases += ["the dates agree"] * bool(self.same_years and not self.other_years + self.close_years)
        return ", ".join(phrases) or "the words agree in another order, or but for a particle or title"

    def _said(self, phrases: Mapping[str, str]) -> list[str]:
        return [text for feature, text in phrases.items() if getattr(self, feature)]
