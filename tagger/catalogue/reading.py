"""Streaming the entries out of any file that holds headings."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from tagger import labels
from tagger.assembly.labelled import LabelledName
from tagger.catalogue.corpus import Example, read_corpus
from tagger.catalogue.entry import Entry, Skipped
from tagger.catalogue.forms import without_dates
from tagger.errors import FileError, InvalidNameError, OptionError, UnknownCountryError
from tagger.formats.detection import detect_format
from tagger.formats.files import open_source
from tagger.formats.header import Wanted
from tagger.formats.marc_persons import Damage, MarcFile, Person
from tagger.formats.names import MARC_FORMATS
from tagger.formats.table import BadRow, Table, plain_title
from tagger.result import LIST_SEPARATOR
from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import choose_usages
from tagger.text.reading import read_name

Advance = Callable[[float], Any]
_ROWS_BETWEEN_REPORTS = 2000


class FileOptions(NamedTuple):
    column: str | None = None
    """The title or number of the column of names."""
    encoding: str | None = None
    sheet: str | None = None
    input_format: str | None = None


def read_entries(
    path: Path, options: FileOptions, notes: list[str], reached: Advance = bool
) -> Iterator[Entry | Skipped]:
    """`notes` gets what the user should know of the reading, and `reached` the share read so far."""
    if path.suffix.lower() in (".yaml", ".yml", ".spacy"):
        yield from labelled_entries(path)
        return
    with open_source(path, options.encoding) as source:
        kind = detect_format(source, options.input_format)
        if kind in MARC_FORMATS:
            from tagger.formats.marc_persons import MarcFile

            file = MarcFile(source, kind)
            yield from _reporting(record_entries(file, path.name), lambda: reached(file.share_read()))
            notes += [*source.notes, f"{path.name}: {file.summary()}"]
            return
        if not path.is_file():
            raise source.error("only MARC can be read from a pipe; save the table to a file first")
    from tagger.formats.choice import open_table

    column, encoding, sheet, input_format = options
    with open_table(path, "heading", encoding=encoding, sheet=sheet, input_format=input_format) as table:
        yield from _reporting(table_entries(table, path.name, column), lambda: reached(table.share_read()))
        notes += table.notes


def _reporting(entries: Iterator[Entry | Skipped], report: Callable[[], Any]) -> Iterator[Entry | Skipped]:
    for number, entry in enumerate(entries, 1):
        if not number % _ROWS_BETWEEN_REPORTS:
            report()
        yield entry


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
        if found.is_reference or (found.is_authority and (found.tag in ("500", "880") or found.in_work)):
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


_FIELDS = ("name", "heading", "country")
_OF_BATCH_ALONE = ("rule", "confidence", "sort_key")


def table_entries(table: Table, file_name: str, column: str | None) -> Iterator[Entry | Skipped]:
    """In the output of `batch`, all but `heading` and the input's columns may be out of date."""
    is_batch_output = sum(table.position(title) is not None for title in _OF_BATCH_ALONE) > 1
    positions = {title: table.position(title) for title in ("country", "edition", "dates", "references")}
    positions["name"] = _name_position(table, file_name, column)
    if is_batch_output:
        positions["references"] = table.position("input_references")
    searched = table.key if is_batch_output and positions["name"] is None else 0
    present = {title: at for title, at in positions.items() if at is not None}
    for number, row in enumerate(table.rows, 1):
        place = f"{file_name}, row {number}"
        cells = {title: row[at].strip() for title, at in present.items()}
        if isinstance(row, BadRow):
            yield Skipped(place, row[table.key], cells.get("name", ""), "the row is damaged", row.error)
        else:
            yield _entry(place, row[table.key], cells, row[:searched])


def memory_entries(rows: Iterable[Any]) -> Iterator[Entry | Skipped]:
    """Each row is (name, heading), (name, heading, country), or a mapping with such keys."""
    for number, row in enumerate(rows, 1):
        if isinstance(row, Mapping):
            cells = {plain_title(str(title)): _text(value) for title, value in row.items()}
        elif isinstance(row, Sequence) and not isinstance(row, str | bytes) and len(row) in (2, 3):
            cells = dict(zip(_FIELDS, map(_text, row), strict=False))
        else:
            cells = {}
        if "heading" not in cells:
            raise OptionError(
                f"row {number} ({row!r:.80}) has no heading; give (name, heading), (name, heading, country), "
                "or a mapping with the key 'heading'"
            )
        yield _entry(f"row {number}", cells["heading"], cells, ())


def _entry(place: str, written: str, cells: dict[str, str], evidence: Sequence[str]) -> Entry | Skipped:
    heading, dates = without_dates(written)
    name, references = cells.get("name", ""), cells.get("references", "")
    if not heading:
        return Skipped(place, written, name, "the row has no heading")
    return Entry(
        place,
        heading,
        name,
        dates or cells.get("dates", ""),
        cells.get("country", ""),
        cells.get("edition", "").removesuffix(".0"),
        [without_dates(text)[0] for text in references.split(LIST_SEPARATOR.strip())] if references else (),
        evidence,
    )


def _name_position(table: Table, file_name: str, column: str | None) -> int | None:
    ranks = [
        max(Wanted("name", column).rank(form) for form in (title, title.removeprefix("input_")))
        for title in table.columns
    ]
    ranks[table.key] = 0
    if max(ranks):
        return ranks.index(max(ranks))
    if column and column.isdecimal() and 0 < int(column) <= len(ranks):
        return int(column) - 1
    if column:
        titles = ", ".join(repr(title[:40]) for title in table.columns[:12])
        raise FileError(f"{file_name}: has no column {column!r}, only {titles}; give one of them to --column")
    return None


def _text(value: object) -> str:
    """A data frame has several kinds of missing value, and none of them is text or a whole number."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return str(value).strip() if isinstance(value, str | int) else ""


if TYPE_CHECKING:
    from spacy.tokens import Doc

SPAN_GROUP = "name_elements"


def labelled_entries(path: Path) -> Iterator[Entry | Skipped]:
    for found in _read_docbin(path) if path.suffix.lower() == ".spacy" else read_corpus(path):
        yield found if isinstance(found, Skipped) else entry_of(found)


def entry_of(example: Example) -> Entry:
    return Entry(
        example.place,
        example.heading,
        example.name,
        country=example.usage,
        edition=example.edition,
        references=example.references,
        example=example,
    )


def _read_docbin(path: Path) -> Iterator[Example | Skipped]:
    for number, doc in enumerate(_docs(path), 1):
        place = f"{path.name}, doc {number}"
        try:
            labelled = _labelled(doc)
        except (ValueError, InvalidNameError) as error:
            yield Skipped(place, "", doc.text, "its labels cannot be used", str(error))
            continue
        stated = {key: str(doc.user_data.get(key) or "") for key in ("usage", "heading", "edition", "needs")}
        yield Example(
            labelled=labelled,
            place=place,
            heading=stated["heading"],
            usage=stated["usage"],
            rda="",
            edition=stated["edition"] or "current",
            invented=bool(doc.user_data.get("invented")),
            mislabelled=bool(doc.user_data.get("mislabelled")),
            needs=stated["needs"],
            enter_under="",
            printed="",
            references=[],
            alternatives=[],
            rda_alternatives=[],
            warns=False,
            sort_key="",
        )


def _docs(path: Path) -> Iterator["Doc"]:
    from spacy.tokens import DocBin
    from spacy.vocab import Vocab

    try:
        yield from DocBin(store_user_data=True).from_bytes(path.read_bytes()).get_docs(Vocab())
    except OSError as cause:
        raise FileError(f"cannot read {path}: {cause.strerror}") from cause
    except (ValueError, KeyError, TypeError, IndexError) as cause:
        raise FileError(f"{path}: is no DocBin, or is damaged; write it again with DocBin.to_disk") from cause


def _labelled(doc: "Doc") -> LabelledName:
    name = read_name(doc.text)
    spans = list(doc.spans.get(SPAN_GROUP) or doc.ents)
    found = []
    for word in name.words:
        covering = {s.label_.lower() for s in spans if s.start_char < word.end and word.start < s.end_char}
        if len(covering) != 1 or not covering <= set(labels.LEARNED):
            raise ValueError(f"the word {word.text!r} needs one of {', '.join(labels.LEARNED)}")
        found.append(covering.pop())
    return LabelledName(name, tuple(found))


_LARGER_PLACE = re.compile(r"([^,():]+?)\)?$")
_LONGEST_ABBREVIATION = 6


def country_among(places: Sequence[str], book: Rulebook) -> str:
    """For "Portugal", "PT" or "Lisbon (Portugal)". Empty if none of them names a country."""
    for place in places:
        larger = _LARGER_PLACE.search(place[-100:])
        text = larger[1].strip() if larger else ""
        # "Ind." and "Col." are states, not India and Colombia.
        is_abbreviation = text.endswith(".") and len(text) <= _LONGEST_ABBREVIATION
        if text and not is_abbreviation and not country_problem(text, book):
            return choose_usages(book, text).country
    return ""


@lru_cache(maxsize=20_000)
def country_problem(country: str, book: Rulebook) -> str:
    try:
        choose_usages(book, country)
    except UnknownCountryError as error:
        return str(error)
    return ""
