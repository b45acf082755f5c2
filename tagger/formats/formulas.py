"""Keeping a spreadsheet from running a CSV or TSV cell, in a way that reading undoes."""

import re
from collections.abc import Sequence
from functools import partial

# Apostrophes are skipped so that guarding stays reversible. A signed number or a lone dash is harmless.
_FORMULA = r"'*\s*(?:[=@＝＠]|[-+＋－](?![0-9.,]*(?:\Z|\0)|-+(?:\Z|\0)))"
_SIGNS = "=@＝＠-+＋－"
_is_formula = re.compile(_FORMULA).match
# In much of Europe, Excel parts a CSV file at semicolons alone, and does not see our quotes.
_AFTER_A_SEMICOLON = r"""(?=['"]*(?:[=@＝＠]|[-+＋－](?![0-9.,]*(?:\Z|;)|-+(?:\Z|;)|\s*\Z)))"""
_guard_within = partial(re.compile(f";{_AFTER_A_SEMICOLON}").sub, ";'")
_unguard_within = partial(re.compile(f";'{_AFTER_A_SEMICOLON}").sub, ";")
FORMULA_WITHIN = rf"""[,;\t]['"\s]*[{re.escape(_SIGNS)}]"""
"""A cell that has this is quoted, for a spreadsheet that parts cells at all of those marks."""
# A pattern that starts with a fixed character is sought fastest.
_OPENINGS = {sign: re.compile(rf"{re.escape(sign)}(?<![^\0'\s,;\"].)").search for sign in _SIGNS}


def may_hold_formula(cells: str) -> bool:
    """A quick look at many cells, joined by NULs."""
    return any(sign in cells and opens(cells) for sign, opens in _OPENINGS.items())


def guarded(cells: Sequence[str]) -> Sequence[str]:
    """The cells, with an apostrophe before whatever a spreadsheet would run."""
    cells = [_guard_within(cell) if ";" in cell else cell for cell in cells]
    return ["'" + cell if not cell[:1].isalpha() and _is_formula(cell) else cell for cell in cells]


def unguarded(cell: str) -> str:
    """The cell as it was before `guarded`."""
    cell = cell[1:] if cell.startswith("'") and _is_formula(cell) else cell
    return _unguard_within(cell) if ";'" in cell else cell
