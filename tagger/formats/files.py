"""An input file, opened so that it can be read more than once."""

import io
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property
from itertools import chain, repeat
from pathlib import Path, PurePath
from typing import IO, BinaryIO, cast
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from tagger.errors import FileError, OptionError
from tagger.formats import limits
from tagger.formats.encoding import checked_encoding, detect_encoding, marked_encoding

STANDARD_STREAM = "-"
_HEAD_BYTES = 65_536
_BLOCK_CHARACTERS = 8192
_SCRATCH_BYTES_IN_MEMORY = 4_000_000


class Source:
    """A seekable input. Only one of its streams is read at a time."""

    def __init__(self, file: BinaryIO, name: str, encoding: str | None, resources: ExitStack) -> None:
        self._file, self.name = file, name
        self._resources = resources
        self.given_encoding = checked_encoding(encoding) if encoding else None
        self.notes: list[str] = []
        self.size = file.seek(0, os.SEEK_END)
        self.head = self.binary().read(_HEAD_BYTES)

    @cached_property
    def encoding(self) -> str:
        return detect_encoding(self.binary(), self.name, self.given_encoding, self.notes)

    @cached_property
    def opening(self) -> str:
        """The first characters, decoded well enough to tell the format."""
        encoding = marked_encoding(self.head) or self.given_encoding or "latin-1"
        return self.head.decode(encoding, "replace").lstrip("\ufeff \t\r\n")

    def binary(self) -> BinaryIO:
        self._file.seek(0)
        return self._file

    def text(self, encoding: str | None = None, errors: str = "strict") -> io.TextIOWrapper:
        """The text from its start, with its line ends as they are."""
        encoding = encoding or self.encoding
        return _BorrowedText(self.binary(), encoding, errors, newline="")

    def lines(self) -> Iterator[str]:
        return chain.from_iterable(self.blocks_of_lines())

    def blocks_of_lines(self) -> Iterator[list[str]]:
        text, number, limit = self.text(), 0, limits.ROW_CHARACTERS
        try:
            while block := text.read(_BLOCK_CHARACTERS):
                lines = io.StringIO(block + text.readline(limit + 1), newline="").readlines()
                number += len(lines)
                # The others lie within the block, which is shorter than the limit.
                if len(lines[-1]) > limit:
                    raise self.error(
                        f"line {number:,} is over the limit of {limit:,} characters; "
                        "check that the file is of the kind that its name says"
                    )
                # Files joined end to end have a byte-order mark inside, and DOS ends a file with Ctrl-Z.
                yield list(map(str.lstrip, lines, repeat("\ufeff\x1a")))
        except UnicodeError:
            raise self.undecodable() from None
        except OSError as error:
            raise self.error(f"cannot be read: {error.strerror}") from None

    def scratch_file(self) -> IO[bytes]:
        """A temporary file that lasts as long as this one is open."""
        return self._resources.enter_context(tempfile.SpooledTemporaryFile(_SCRATCH_BYTES_IN_MEMORY))

    def share_read(self) -> float:
        return self._file.tell() / self.size if self.size else 1.0

    def error(self, problem: str) -> FileError:
        return FileError(f"{self.name}: {problem}")

    def undecodable(self) -> FileError:
        return self.error(f"is not valid {self.encoding} throughout; name its encoding with --encoding")


class _BorrowedText(io.TextIOWrapper):
    def close(self) -> None:
        """Leave the file open for the next reading."""


@contextmanager
def open_source(path: str | Path, encoding: str | None = None) -> Iterator[Source]:
    """Open a file, or standard input for "-". A pipe is first copied to a temporary file."""
    is_standard = str(path) == STANDARD_STREAM
    name = "standard input" if is_standard else str(path)
    with ExitStack() as stack:
        try:
            file = sys.stdin.buffer if is_standard else stack.enter_context(open(path, "rb"))
            if is_standard or not file.seekable():
                copy = cast(BinaryIO, stack.enter_context(tempfile.TemporaryFile()))
                shutil.copyfileobj(file, copy)
                file = copy
            source = Source(file, name, encoding, stack)
        except FileNotFoundError:
            raise FileError(f"{name}: no such file; check the path") from None
        except IsADirectoryError:
            raise FileError(f"{name}: is a folder; name a file in it") from None
        except OSError as error:
            raise FileError(f"{name}: cannot be read: {error.strerror}") from None
        yield source


INPUT_FORMATS = ("text", "csv", "tsv", "xlsx", "jsonl", "marc", "marcxml", "marc-json", "mrk")
TABLE_FORMATS = ("csv", "tsv", "xlsx", "jsonl")
OUTPUT_FORMATS = (*TABLE_FORMATS, "marc", "marcxml", "mrk", "unimarc", "unimarcxml", "csl-json", "bibtex")


MARC_FORMATS = ("marc", "marcxml", "marc-json", "mrk")
_BY_EXTENSION = {
    ".csv": "csv", ".tsv": "tsv", ".tab": "tsv", ".xlsx": "xlsx", ".xlsm": "xlsx", ".jsonl": "jsonl",
    ".ndjson": "jsonl", ".json": "jsonl", ".mrc": "marc", ".marc": "marc", ".xml": "marcxml",
    ".marcxml": "marcxml", ".mrk": "mrk",
}  # fmt: skip
_UNREADABLE = {
    b"\xd0\xcf\x11\xe0": "is an old or password-protected Office file; save it as plain xlsx or CSV",
    b"\x1f\x8b": "is compressed; unpack it first, or pipe it in through zcat",
    b"%PDF-": "is a PDF; copy its names into a text file, one a line",
    b"PAR1\x15": "is a Parquet file; save it as CSV, or use tagger.dask",
}
_ISO_2709 = re.compile(rb"\d{5}[^\x1e\n]{19}(?:\w{3}\d{9})+\x1e")
_MRK = re.compile(r"^=(?:LDR|00\d) [ \S]", re.MULTILINE)
_XML = re.compile(r"<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?(?:collection|records?|OAI-PMH)\b)")
_JSON = re.compile(r'(?:\[\s*)?\{\s*"')
_MARC_JSON = re.compile(r'"fields"\s*:\s*\[\s*\{\s*"\w{3}"\s*:')


def detect_format(source: Source, given: str | None = None) -> str | None:
    """One of `INPUT_FORMATS`, or None for text that may be a list or a table."""
    if given:
        if given.lower() not in INPUT_FORMATS:
            raise OptionError(f"--input-format {given} is unknown; use one of {', '.join(INPUT_FORMATS)}")
        return given.lower()
    for signature, problem in _UNREADABLE.items():
        if source.head.startswith(signature):
            raise source.error(problem)
    if source.head.startswith(b"PK\x03\x04"):
        return "xlsx"
    if b"\x1e" in source.head and _ISO_2709.search(source.head):
        return "marc"
    if _MRK.match(source.opening):
        return "mrk"
    if _XML.match(source.opening):
        return "marcxml"
    if _JSON.match(source.opening):
        return "marc-json" if _MARC_JSON.search(source.opening) else "jsonl"
    return _BY_EXTENSION.get(PurePath(source.name).suffix.lower())


_BLOCK_CHARACTERS_XML_FRAGMENTS = 1 << 18


def fragments(text: IO[str], name: str, source: Source) -> Iterator[str]:
    """The text of each innermost element of this name. One that is never closed comes out cut short."""
    marks = re.compile(
        rf"<(?:(?P<end>/)?(?:[\w.-]++:)?{name}(?=[\s/>])[^<>]*+>|(?P<entity>!ENTITY)"
        r"|!--.*?-->|!\[CDATA\[.*?\]\]>|(?P<unfinished>!--|!\[CDATA\[))",
        re.DOTALL,
    )
    buffer, scanned, is_open = "", 0, False
    while block := text.read(_BLOCK_CHARACTERS_XML_FRAGMENTS):
        buffer, start = buffer + block, 0
        for mark in marks.finditer(buffer, scanned):
            if mark["unfinished"]:
                break
            if mark["entity"]:
                raise source.error("declares XML entities, which are never expanded; export it without them")
            scanned = mark.end()
            if mark[0][1] == "!":
                continue
            if is_open:
                yield buffer[start : scanned if mark["end"] else mark.start()]
            start, is_open = mark.start(), not mark["end"]
            if is_open and mark[0].endswith("/>"):
                yield mark[0]
                is_open = False
        cut = start if is_open else scanned
        buffer, scanned = buffer[cut:], scanned - cut
        if len(buffer) > limits.RECORD_BYTES:
            raise source.error(
                f"has no whole <{name}> within the limit of {limits.RECORD_BYTES:,} characters; "
                "export it again"
            )
    if is_open:
        yield buffer


def parse_fragment(fragment: str) -> Element:
    """The element, whose tags keep their prefixes. Raises ValueError if it is not well formed."""
    builder, parser = TreeBuilder(), expat.ParserCreate()
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    try:
        parser.Parse(fragment, True)
    except expat.ExpatError as error:
        raise ValueError(f"its XML is faulty: {expat.ErrorString(error.code)}") from None
    except UnicodeError:
        raise ValueError("it is not in the file's encoding; try --encoding") from None
    return builder.close()


def local_name(element: Element) -> str:
    return element.tag.rpartition(":")[2]
