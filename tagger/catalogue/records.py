"""Entries from MARC 21 and UNIMARC records."""

from collections.abc import Iterator
from itertools import chain, islice

from tagger.catalogue.entry import Entry, Skipped
from tagger.formats.marc.persons import Person
from tagger.formats.marc.reader import Damage, MarcFile

_FIELDS_TO_TELL_THE_KIND = 1000


def record_entries(file: MarcFile, file_name: str) -> Iterator[Entry | Skipped]:
    fields = file.persons_and_damage()
    first = list(islice(fields, _FIELDS_TO_TELL_THE_KIND))
    is_authority = any(isinstance(one, Person) and (one.is_established or one.is_reference) for one in first)
    for found in chain(first, fields):
        place = f"{file_name}, record {found.position}"
        if isinstance(found, Damage):
            yield Skipped(place, "", "", "the record is damaged", found.reason)
            continue
        place += f" ({found.record_id})" if found.record_id else ""
        if found.is_reference or (is_authority and found.tag == "880"):
            continue
        if is_authority and found.tag in ("100", "200") and not found.is_established:
            yield Skipped(place, found.heading, "", "the heading is deleted or not established")
            continue
        yield Entry(
            place,
            found.heading,
            dates=found.form.dates,
            references=[reference.heading for reference in found.references],
            evidence=found.evidence,
            places=found.countries,
            titles=found.form.titles,
            surname_first=found.form.surname_first,
        )
