"""The labels that a word may have, where the user said which part of the name it belongs to."""

import numpy as np
from numpy.typing import NDArray

from tagger.engine.requests import Requests
from tagger.labels import LEARNED
from tagger.text.division import DividedName
from tagger.text.tokens import Token

_ALONE = {"given": {"given"}, "family": {"family", "father"}}
_AMONG_OTHERS = {
    "given": set(LEARNED) - {"family"},
    "family": {"family", "father", "particle", "prefix", "conjunction", "kinship", "numeral"},
    "title": {"title", "hereditary", "prefix", "place"},
    "suffix": {"title", "kinship", "numeral"},
}


def allowed_labels(requests: Requests) -> NDArray[np.bool_] | None:
    """A row for each word of the batch and a column for each label, or None if no name is divided."""
    if DividedName not in set(map(type, requests.texts)):
        return None
    allowed = np.ones((len(requests.batch.name_of), len(LEARNED)), bool)
    for number, (text, first) in enumerate(zip(requests.texts, requests.batch.starts.tolist(), strict=True)):
        if not isinstance(text, DividedName):
            continue
        words = requests.name(number).words
        for start, end, part in text.spans:
            own = [at for at, word in enumerate(words) if start <= word.start < end]
            for at in own if part in _AMONG_OTHERS else ():
                labels = _labels(part, words[at], is_alone=len(own) == 1, is_last=at == own[-1])
                allowed[first + at] = [label in labels for label in LEARNED]
    return allowed


def _labels(part: str, word: Token, is_alone: bool, is_last: bool) -> set[str]:
    """Major is a forename if it is the only one, and Bishop a surname, unlike an abbreviation such as PhD."""
    if is_alone and part in _ALONE:
        return _ALONE[part]
    if is_last and part == "given":
        return _AMONG_OTHERS[part] - {"title"}  # "Anna M.C." has initials, and no medal.
    is_abbreviation = word.text.endswith(".") or word.text[-1].isupper()
    return _AMONG_OTHERS[part] | ({"title"} if is_abbreviation else set())
