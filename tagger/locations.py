"""Where the shipped rules, corpora and model are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel carries the data inside the package; a checkout has it beside the package.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

RULES = _DATA / "rules"
CORPORA = _DATA / "corpora"
MODEL = _DATA / "models" / "default"
