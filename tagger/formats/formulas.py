"""Keeping a spreadsheet from running a CSV or TSV cell, in a way that reading undoes."""

import re
from collections.abc import Sequence

# Apostrophes are skipped so that guarding stays reversible. A signed number or a lone dash is harmless.
_FORMULA = r"'*\s*(?:[=@＝＠]|[-+＋－](?![0-9.,]*(?:\Z|\0)|-+(?:\Z|\0)))"
_SIGNS = "=@＝＠-+＋－"
_is_formula = re.compile(_FORMULA).match
# A pattern that starts with a fixed character is sought fastest.
_OPENINGS = {sign: re.compile(rf"{re.escape(sign)}(?<![^\0'\s].)").search for sign in _SIGNS}


def may_hold_formula(cells: str) -> bool:
    """A quick look at many cells, joined by NULs."""
    return any(sign in cells and opens(cells) for sign, opens in _OPENINGS.items())


def guarded(cells: Sequence[str]) -> Sequence[str]:
    """The cells, with an apostrophe before each one that a spreadsheet would run."""
    return ["'" + cell if _is_formula(cell) else cell for cell in cells]


def unguarded(cell: str) -> str:
    """The cell as it was before `guarded`."""
    return cell[1:] if cell.startswith("'") and _is_formula(cell) else cell
