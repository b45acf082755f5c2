"""Telling a file's format from its content, or else from its name."""

import re
from pathlib import PurePath

from tagger.errors import OptionError
from tagger.formats.files import Source
from tagger.formats.names import INPUT_FORMATS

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
