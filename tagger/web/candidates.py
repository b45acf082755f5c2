"""The candidates for a name, and the heading that a candidate's id stands for.

Data extension and previews send nothing but the id, perhaps days later. So the id of a heading that has no
authority record holds the name, the country and the heading themselves, and the server keeps no state.
"""

import json
from base64 import urlsafe_b64decode, urlsafe_b64encode
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from tagger.api import Tagger
from tagger.catalogue.forms import in_usual_case, parts_of
from tagger.errors import UnknownCountryError
from tagger.result import NOT_ONE_PERSON, Alternative, Heading
from tagger.text.scripts import filing_key

MATCH_CONFIDENCE = 0.9
_OWN_ID = "tagger-"


class Candidate(NamedTuple):
    id: str
    heading: str
    description: str
    confidence: float
    is_match: bool = False


class Matcher:
    def __init__(self, tagger: Tagger) -> None:
        self._tagger = tagger

    def candidates(self, names: Sequence[str], countries: Sequence[Sequence[str]]) -> list[list[Candidate]]:
        """Each name has the texts that may name its country, of which the first known one counts."""
        chosen = [next(filter(self._is_country, texts), "") for texts in countries]
        results = []
        for found, country, texts in zip(
            self._tagger.headings(names, chosen), chosen, countries, strict=True
        ):
            own = self._of_name(found, country)
            if own and texts and not country:
                # The user meant to say which usage applies, so a guess must not pass for a match.
                doubt = f"unknown country {texts[-1][:40]!r}"
                own = [
                    one._replace(description=_joined(doubt, one.description), is_match=False) for one in own
                ]
            results.append(own)
        return results

    def headings(self, ids: Sequence[str]) -> list[Heading | None]:
        """None for an id that this service did not give."""
        asked = {one: fields for one in ids if (fields := _fields(one))}
        names, countries, headings = zip(*asked.values(), strict=True) if asked else ((), (), ())
        found = zip(asked, self._tagger.headings(names, countries), headings, strict=True)
        own = {key: _as_chosen(one, heading) for key, one, heading in found if not one.error}
        return [own.get(one) for one in ids]

    def _of_name(self, found: Heading, country: str) -> list[Candidate]:
        if found.error or found.rule == NOT_ONE_PERSON:
            return []
        description = _joined(found.dates, found.warning)
        is_match = found.confidence >= MATCH_CONFIDENCE
        first = Candidate(
            _id(found.name, country, found.heading), found.heading, description, found.confidence, is_match
        )
        # OpenRefine sorts by score, and the first must stay first.
        return [first] + [
            Candidate(
                _id(found.name, country, heading), heading, found.dates, min(probability, found.confidence)
            )
            for heading, probability in found.alternatives
        ]

    def _is_country(self, text: str) -> bool:
        try:
            self._tagger.headings([], text)
        except UnknownCountryError:
            return False
        return True


def _id(name: str, country: str, heading: str) -> str:
    """OpenRefine puts an id in a URL without escaping it."""
    fields = json.dumps([name, country, heading], ensure_ascii=False, separators=(",", ":"))
    return _OWN_ID + urlsafe_b64encode(fields.encode("utf-8", "backslashreplace")).decode().rstrip("=")


def _fields(candidate_id: str) -> tuple[str, str, str] | None:
    with suppress(ValueError, RecursionError):
        match candidate_id.partition(_OWN_ID):
            case "", _, encoded if encoded:
                match json.loads(urlsafe_b64decode(encoded + "==")):
                    case [str(name), str(country), str(heading)] if heading:
                        return name, country, heading
    return None


def _as_chosen(found: Heading, heading: str) -> Heading:
    """The columns of an alternative are its own, not those of the heading that it was preferred to."""
    if heading == found.heading:
        return found
    others = dict([(found.heading, found.confidence), *found.alternatives])
    entry, rest, additions = parts_of(in_usual_case(heading))
    return replace(
        found,
        heading=heading,
        entry=entry,
        rest=rest,
        additions=additions,
        usage="",
        rule="",
        confidence=others.pop(heading, 0.0),
        alternatives=tuple(map(Alternative._make, others.items())),
        references=(),
        sort_key=filing_key(heading),
    )


def _joined(*texts: str) -> str:
    return "; ".join(filter(None, texts))
