"""Sizes beyond which a file is refused. docs/formats.md lists them."""

ROW_CHARACTERS = 1_000_000
RECORD_BYTES = 10_000_000
COLUMNS = 16_384
UNPACKED_WORKBOOK_BYTES = 4_000_000_000
UNPACKED_PART_BYTES = 50_000_000
"""For the parts of a workbook that are held in memory, such as its styles."""
UNPACKED_ODS_BYTES = 500_000_000
BIBTEX_BYTES = 100_000_000
"""These two formats are held in memory."""
PACKING_RATIO = 200
ROWS_ABOVE_HEADER = 50
