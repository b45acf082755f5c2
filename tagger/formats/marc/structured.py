"""Records in MARCXML and MARC-in-JSON. pymarc's readers of these hold the whole file in memory."""

import json
import re
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element

from pymarc import Field, Indicators, Leader, Record, Subfield

from tagger.errors import OptionError
from tagger.formats.marc.record import Damaged
from tagger.formats.reading.encoding import checked_encoding, marked_encoding
from tagger.formats.reading.json_values import json_texts
from tagger.formats.reading.source import Source
from tagger.formats.reading.xml_fragments import fragments, local_name, parse_fragment

_DECLARED_ENCODING = re.compile(r"""<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
# OAI-PMH and SRU wrap each record in a <record> of their own, which has none of these.
_MARC_CONTENT = re.compile(r"<(?:[\w.-]+:)?(?:leader|controlfield|datafield)\b")


def read_marcxml(source: Source) -> Iterator[Record | Damaged]:
    try:
        for fragment in fragments(source.text(_xml_encoding(source), "surrogateescape"), "record", source):
            if _MARC_CONTENT.search(fragment):
                try:
                    yield _from_xml(parse_fragment(fragment))
                except ValueError as error:
                    yield Damaged(str(error))
    except UnicodeError:
        raise source.undecodable() from None


def read_marc_json(source: Source) -> Iterator[Record | Damaged]:
    for text, fault in json_texts(source):
        try:
            yield Damaged(f"its JSON is faulty: {fault}") if fault else _from_json(json.loads(text))
        except (AttributeError, KeyError, TypeError, ValueError):
            yield Damaged("it is not laid out as MARC-in-JSON")


def new_record(leader: str, fields: list[Field]) -> Record:
    record = Record(fields=fields)
    record.leader = Leader(leader.ljust(24)[:24])
    return record


def _xml_encoding(source: Source) -> str:
    if encoding := marked_encoding(source.head) or source.given_encoding:
        return encoding
    declared = _DECLARED_ENCODING.match(source.opening)
    if not declared or declared[1].lower().startswith("utf"):
        return "utf-8"
    try:
        return checked_encoding(declared[1])
    except OptionError:
        raise source.error(f"declares the unknown encoding {declared[1]}; name it with --encoding") from None


def _from_xml(element: Element) -> Record:
    leader, fields = "", []
    for child in element:
        name, tag = local_name(child), child.get("tag", "")
        if name == "leader":
            leader = child.text or ""
        elif name == "controlfield" and tag.startswith("00"):
            fields.append(Field(tag, data=child.text or ""))
        elif name == "datafield":
            if not tag:
                raise ValueError("one of its fields has no tag")
            subfields = [Subfield(part.get("code", ""), "".join(part.itertext())) for part in child]
            fields.append(Field(tag, Indicators(child.get("ind1", " "), child.get("ind2", " ")), subfields))
    return new_record(leader, fields)


def _from_json(value: Any) -> Record:
    fields = []
    for tag, content in (pair for field in value["fields"] for pair in field.items()):
        if isinstance(content, str):
            fields.append(Field(tag, data=content))
        else:
            pairs = (pair for subfield in content["subfields"] for pair in subfield.items())
            subfields = [Subfield(code, "" if text is None else str(text)) for code, text in pairs]
            indicators = Indicators(str(content.get("ind1", " ")), str(content.get("ind2", " ")))
            fields.append(Field(tag, indicators, subfields))
    return new_record(str(value.get("leader", "")), fields)
