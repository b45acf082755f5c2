"""Choosing the output format, and its writer."""

from collections.abc import Sequence
from pathlib import Path

from tagger.errors import OptionError
from tagger.formats.names import OUTPUT_FORMATS
from tagger.formats.writing.base import Writer

BY_EXTENSION = {
    ".csv": "csv", ".tsv": "tsv", ".tab": "tsv", ".txt": "tsv", ".xlsx": "xlsx", ".jsonl": "jsonl",
    ".ndjson": "jsonl", ".mrc": "marc", ".marc": "marc", ".xml": "marcxml", ".marcxml": "marcxml",
    ".mrk": "mrk", ".json": "csl-json", ".bib": "bibtex",
}  # fmt: skip


def output_format(path: Path | None, given: str | None) -> str:
    """The format asked for. With `marc` and `unimarc`, the extension still picks XML or .mrk."""
    implied = BY_EXTENSION.get(path.suffix.lower()) if path else None
    if not given:
        if path and not implied and (path.is_file() or not path.exists()):
            raise OptionError(
                f"{path}: its extension names no format; use one of {' '.join(BY_EXTENSION)}, "
                "or give --format"
            )
        return implied or "csv"
    given = given.lower()
    if given not in OUTPUT_FORMATS:
        raise OptionError(f"--format {given} is unknown; use one of {', '.join(OUTPUT_FORMATS)}")
    if given in ("marc", "unimarc") and implied in ("marcxml", "mrk"):
        return given.removesuffix("marc") + implied
    return given


def make_writer(kind: str, columns: Sequence[str], is_file: bool = True) -> Writer:
    """The writer for a result of `output_format`. Only a CSV file gets the mark that Excel needs."""
    if kind in ("csv", "tsv"):
        from tagger.formats.writing.delimited import DelimitedWriter

        return DelimitedWriter(columns, "," if kind == "csv" else "\t", for_excel=is_file and kind == "csv")
    if kind == "jsonl":
        from tagger.formats.writing.json_lines import JsonLinesWriter

        return JsonLinesWriter(columns)
    if kind == "xlsx":
        from tagger.formats.writing.workbook import WorkbookWriter

        return WorkbookWriter(columns)
    if kind in ("csl-json", "bibtex"):
        from tagger.formats.writing.citations import BibtexWriter, CslWriter

        return CslWriter() if kind == "csl-json" else BibtexWriter()
    from tagger.formats.writing.records import RecordWriter

    return RecordWriter("unimarc" if kind.startswith("uni") else "marc21", kind.removeprefix("uni"))
