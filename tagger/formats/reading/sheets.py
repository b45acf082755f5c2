"""The rows of a workbook's sheets, as text.

openpyxl reads the workbook's structure and styles. Its own row reader is passed over, as it keeps every
distinct string and a trace of every row in memory.
"""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.xml.constants import SHARED_STRINGS

from tagger.errors import TaggerError
from tagger.formats import limits
from tagger.formats.reading.cells import CellReader, SharedStrings, rich_text
from tagger.formats.reading.source import Source
from tagger.formats.reading.xml_fragments import fragments, parse_fragment
from tagger.formats.table import Row


class Sheet(NamedTuple):
    name: str
    part: str
    is_visible: bool


class _SmallParts(ZipFile):
    """openpyxl loads a part whole through `read`, so that is where the smaller limit applies."""

    source: Source

    def read(self, name, pwd=None):  # type: ignore[no-untyped-def]
        if self.getinfo(name).file_size > limits.UNPACKED_PART_BYTES:
            raise self.source.error(
                f"its part {name} unpacks to over the limit of {limits.UNPACKED_PART_BYTES:,} bytes; "
                "save it as CSV"
            )
        return super().read(name, pwd)


class Workbook:
    def __init__(self, source: Source) -> None:
        self._source, self._share = source, 0.0
        with self._reading(), warnings.catch_warnings(action="ignore"):
            self._archive = _SmallParts(source.binary())
            self._archive.source = source
            self._check_size()
            reader = ExcelReader(source.binary(), read_only=True, keep_links=False)
            reader.archive = self._archive
            reader.read_manifest()
            reader.read_workbook()
            apply_stylesheet(self._archive, reader.wb)
            self.sheets = [
                Sheet(sheet.name, link.target, sheet.state in (None, "visible"))
                for sheet, link in reader.parser.find_sheets()
                if link.Type.endswith("/worksheet")
            ]
            strings = SharedStrings(source.scratch_file(), source.scratch_file())
            for part in reader.package.Override:
                if part.ContentType == SHARED_STRINGS:
                    strings.extend(map(rich_text, self._elements(part.PartName[1:], "si")))
            self._cells = CellReader(reader.wb, strings)

    def rows(self, sheet: Sheet) -> Iterator[Row]:
        """The rows that are not blank, without their trailing empty cells."""
        with self._reading():
            for element in self._elements(sheet.part, "row"):
                row = self._cells.row(element)
                if sum(map(len, row)) > limits.ROW_CHARACTERS:
                    raise self._source.error(
                        f"a row is over the limit of {limits.ROW_CHARACTERS:,} characters"
                    )
                if "".join(row).strip():
                    yield row

    def share_read(self) -> float:
        return self._share

    def _elements(self, part: str, name: str) -> Iterator[Element]:
        size, done = self._archive.getinfo(part).file_size, 0
        with io.TextIOWrapper(self._archive.open(part), "utf-8") as text:
            for fragment in fragments(text, name, self._source):
                done += len(fragment)
                self._share = done / size
                yield parse_fragment(fragment)

    def _check_size(self) -> None:
        unpacked = sum(part.file_size for part in self._archive.infolist())
        most = max(limits.UNPACKED_PART_BYTES, self._source.size * limits.PACKING_RATIO)
        if unpacked > min(most, limits.UNPACKED_WORKBOOK_BYTES):
            raise self._source.error(
                f"unpacks to {unpacked:,} bytes, over the limit of {limits.UNPACKED_WORKBOOK_BYTES:,} bytes "
                f"or {limits.PACKING_RATIO} times its own size; save it as CSV"
            )

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except TaggerError:
            raise
        except Exception as error:  # zipfile, zlib and openpyxl share no base class.
            problem = " ".join(str(error).split())[:100]
            raise self._source.error(
                f"is not a sound xlsx workbook ({problem}); save it again as xlsx or CSV"
            ) from None
