"""What the readers of the four MARC syntaxes give."""

import re
from typing import NamedTuple

from pymarc import Record

from tagger.formats.marc_fields import Flavour

_CODED_DATA = re.compile(r"[\d ]{8}[a-z|]")


class Damaged(NamedTuple):
    """A record that cannot be read."""

    reason: str


def flavour_of(record: Record) -> Flavour:
    """Tag 100 is a person in MARC 21, but coded data in UNIMARC, whose 200 MARC 21 lacks."""
    tags = {field.tag for field in record.fields}
    if "245" in tags:
        return "marc21"
    coded = next((text for field in record.get_fields("100") for text in field.get_subfields("a")), "")
    return (
        "unimarc" if "200" in tags or str(record.leader)[6] in "xy" or _CODED_DATA.match(coded) else "marc21"
    )
