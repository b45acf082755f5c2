"""Checking rule files and turning them into plain data."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from tagger.errors import RuleError
from tagger.rulebook.schema import RuleFile
from tagger.rulebook.wordlists import index_lists
from tagger.yamlfile import read_yaml


def compile_files(paths: Sequence[Path]) -> dict[str, Any]:
    """The files' usage entries in order, their tables of countries, and an index of their word lists."""
    layers = []
    lists: list[list[str]] = []
    tables: dict[str, dict[str, list[str]]] = {"fallbacks": {}, "aliases": {}, "languages": {}}
    for path in paths:
        content = read_rule_file(path)
        for key, table in tables.items():
            table |= getattr(content, key)
        for usage in content.usages:
            layer = usage.model_dump(exclude_defaults=True, exclude={"words"}) | {
                "file": str(path),
                "lists": [],
            }
            for label, named in usage.words.items():
                for name, entries in named.items():
                    layer["lists"].append((len(lists), label, name))
                    lists.append(entries)
            layers.append(layer)
    return {"layers": layers, "index": index_lists(lists), **tables}


def read_rule_file(path: Path) -> RuleFile:
    data = read_yaml(path, RuleError)
    if not isinstance(data, dict):
        raise RuleError(f"{path}: a rule file begins with `usages:`; see docs/rules.md")
    try:
        return RuleFile.model_validate(data)
    except ValidationError as invalid:
        error = invalid.errors()[0]
        message = error["msg"].removeprefix("Value error, ")
        if error["type"] == "extra_forbidden":
            message = "no such key; see docs/rules.md"
        raise RuleError(f"{path}: {_describe(data, error['loc'])}: {message}") from None


def _describe(data: Any, location: Sequence[int | str]) -> str:
    """("usages", 0, "rules", 2, "when") as "usage PT, rule nobility, when"."""
    steps: list[str] = []
    for step in location:
        try:
            data = data[step]
        except (KeyError, IndexError, TypeError):
            data = None
        if isinstance(step, int):
            name = data.get("id", step + 1) if isinstance(data, dict) else step + 1
            steps[-1] = f"{steps[-1].removesuffix('s')} {name}"
        else:
            steps.append(step)
    return ", ".join(steps)
