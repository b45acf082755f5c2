"""Authority records, in MARC 21 or UNIMARC, as ISO 2709, MARCXML or .mrk."""

import hashlib
from datetime import date
from xml.etree.ElementTree import Element, tostring

from pymarc import Field, Indicators, Leader, Record, Subfield, record_to_xml_node

from tagger.formats.marc_fields import DataField, Flavour, name_fields, without_controls
from tagger.formats.writing import Results, Writer
from tagger.result import Heading

# New, in Unicode, and incomplete (17).
_LEADERS = {"marc21": "00000nz  a2200000o  4500", "unimarc": "00000nx  a22000003  450 "}
_MOST_RECORD_BYTES = 99_999
_MOST_NOTE_CHARACTERS = 2_000
_SOURCE = "Name as given to tagger"


class RecordWriter(Writer):
    def __init__(self, flavour: Flavour, syntax: str) -> None:
        self._flavour, self._syntax, self._today = flavour, syntax, date.today()
        if syntax == "marcxml":
            self.head = '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n'
            self.tail = "</collection>\n"

    def render(self, results: Results) -> list[str]:
        return ["" if heading.error else self._record(heading) for heading in results.headings]

    def _record(self, heading: Heading) -> str:
        names = name_fields(heading, self._flavour)
        while len(data := (record := self._build(heading, names)).as_marc()) > _MOST_RECORD_BYTES:
            names.pop()
        if self._syntax == "marc":
            return data.decode()
        record.leader = Leader(data[:24].decode())
        if self._syntax == "marcxml":
            node: Element = record_to_xml_node(record)  # type: ignore[no-untyped-call]
            return tostring(node, encoding="unicode") + "\n"
        return "\n".join([f"=LDR  {record.leader}", *map(_as_mrk, record.fields), "\n"])

    def _build(self, heading: Heading, names: list[DataField]) -> Record:
        record = Record()
        record.leader = Leader(_LEADERS[self._flavour])
        # A number from the heading itself cannot overlay another person's record when the file is loaded.
        record.fields.append(
            Field("001", data="tagger" + hashlib.sha256(names[0].as_mrk().encode()).hexdigest()[:16])
        )
        given = without_controls(heading.name).strip()
        warning = without_controls(heading.warning)[:_MOST_NOTE_CHARACTERS]
        if self._flavour == "marc21":
            record.fields.append(Field("008", data=self._fixed_data(has_references=len(names) > 1)))
            fields = [*names, _note("667", a=warning), _note("670", a=_SOURCE, b=f"({given})")]
        else:
            # Provisional, in an undetermined language of cataloguing, in Unicode.
            coded = _note("100", a=f"{self._today:%Y%m%d}cundy50      ba0")
            fields = [coded, *names, _note("810", a=_SOURCE, b=given), _note("830", a=warning)]
        for tag, indicators, subfields in fields:
            if subfields:
                record.fields.append(
                    Field(tag, Indicators(*indicators), [Subfield(*pair) for pair in subfields])
                )
        return record

    def _fixed_data(self, has_references: bool) -> str:
        """An established heading (09) that is preliminary (33), with references not evaluated (29)."""
        return f"{self._today:%y%m%d}n| a||nnaabn{'':10}|{'b' if has_references else 'n'} a|d{'':5}d"


def _note(tag: str, **subfields: str) -> DataField:
    return DataField(tag, "  ", [(code, text) for code, text in subfields.items() if text])


def _as_mrk(field: Field) -> str:
    if field.is_control_field():
        return str(field)
    return DataField(field.tag, field.indicator1 + field.indicator2, list(field.subfields)).as_mrk()
