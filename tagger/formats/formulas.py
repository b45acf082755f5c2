"""Keeping a spreadsheet from running a CSV or TSV cell, in a way that reading undoes."""

import re
from collections.abc import Sequence

# Apostrophes are skipped so that guarding stays reversible. A signed number or a lone dash is harmless.
_FORMULA = r"'*\s*(?:[=@＝＠]|[-+＋－](?![0-9.,]*(?:\Z|\0)|-+(?:\Z|\0)))"
_SIGNS = "=@＝＠-+＋－"
_is_formula = re.compile(_FORMULA).match
_holds_formula = re.compile(r"\0(?=['\s=@＝＠＋－+-])" + _FORMULA).search


def guarded(cells: Sequence[str]) -> Sequence[str]:
    """The cells, with an apostrophe before each one that a spreadsheet would run."""
    whole = "\0" + "\0".join(cells)
    if not any(sign in whole for sign in _SIGNS) or not _holds_formula(whole):
        return cells
    return ["'" + cell if _is_formula(cell) else cell for cell in cells]


def unguarded(cell: str) -> str:
    """The cell as it was before `guarded`."""
    return cell[1:] if cell.startswith("'") and _is_formula(cell) else cell
