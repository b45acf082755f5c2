"""From checked rule files to the plain data that is cached, with each `include` written out."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from tagger.errors import RuleError
from tagger.rulebook.schema import (
    Contents,
    Inclusion,
    RuleEntry,
    RuleFile,
    SetEntry,
    UsageEntry,
    read_rule_file,
)
from tagger.text.tokens import tokenize
from tagger.text.wordlists import SharedLists, index_lists

Sets = Mapping[str, Sequence[tuple[Path, SetEntry]]]
"""The entries of each set, with their files. A later one is laid over an earlier one."""


def compile_files(paths: Sequence[Path], shared: SharedLists) -> dict[str, Any]:
    """The files' usage entries in order, their tables of countries, and an index of their word lists."""
    files = [(path, read_rule_file(path)) for path in paths]
    layers = list(_layers(files))
    lists: list[list[str]] = []
    ids = {layer["id"].casefold(): layer["id"] for layer in layers}
    for layer in layers:
        if "follows" in layer:
            layer["follows"] = ids.get(layer["follows"].casefold(), layer["follows"])
        layer["lists"] = []
        for (label, name), entries in layer.pop("words").items():
            layer["lists"].append((len(lists), label, name))
            lists.append(entries)
    tables = {
        key: {code: names for _, content in files for code, names in getattr(content, key).items()}
        for key in ("fallbacks", "aliases", "nationalities", "languages")
    }
    return {"layers": layers, "index": index_lists(lists, partial(tokenize, lists=shared)), **tables}


def word_lists_in(paths: Sequence[Path]) -> list[tuple[str, list[str]]]:
    """The label and the entries of each word list, in the order of the lists' numbers."""
    layers = _layers([(path, read_rule_file(path)) for path in paths])
    return [(label, entries) for layer in layers for (label, _), entries in layer["words"].items()]


def _layers(files: Sequence[tuple[Path, RuleFile]]) -> Iterator[dict[str, Any]]:
    sets: dict[str, list[tuple[Path, SetEntry]]] = {}
    for path, content in files:
        for entry in content.sets:
            sets.setdefault(entry.id, []).append((path, entry))
    unused = dict(sets)
    ids: dict[str, str] = {}
    for path, content in files:
        for usage in content.usages:
            included = [
                *usage.include,
                *(item.include for item in usage.rules if isinstance(item, Inclusion)),
            ]
            for name in included:
                if name not in sets:
                    raise RuleError(f"{path}: usage {usage.id} includes {name!r}, but no set has that id")
                unused.pop(name, None)
            contents = [*(entry for name in included for _, entry in sets[name]), usage]
            yield usage.model_dump(exclude_defaults=True, exclude={"include", "rules"}) | {
                # As with --country, `pt` is the usage PT.
                "id": ids.setdefault(usage.id.casefold(), usage.id),
                "file": str(path),
                "words": _words(contents),
                "spellings": _spellings(contents),
                "rules": _rules(path, usage, sets),
            }
    # A misspelt id would otherwise leave a library's change to a shipped set without effect.
    for name, ((path, _), *_) in unused.items():
        raise RuleError(f"{path}: no usage includes the set {name!r}; check its id, or include it")


def _words(contents: Sequence[Contents]) -> dict[tuple[str, str], list[str]]:
    """Lists keep their labels and names wherever they are written, as a model knows them by those."""
    lists: dict[tuple[str, str], list[str]] = {}
    for content in contents:
        for label, named in content.words.items():
            for name, entries in named.items():
                lists.setdefault((label, name), []).extend(entries)
    return lists


def _spellings(contents: Sequence[Contents]) -> dict[str, dict[str, str]]:
    tables: dict[str, dict[str, str]] = {}
    for content in contents:
        for name, table in content.spellings.items():
            tables.setdefault(name, {}).update(table)
    return tables


def _rules(path: Path, usage: UsageEntry, sets: Sets) -> list[dict[str, Any]]:
    """In the order written. The usage's own rule takes the place of an included one with the same key."""
    own = {item.key: (path, item) for item in usage.rules if isinstance(item, RuleEntry)}
    rules: dict[object, tuple[Path, RuleEntry]] = {}
    for item in (*(Inclusion(include=name) for name in usage.include), *usage.rules):
        if isinstance(item, Inclusion):
            rules |= {rule.key: (file, rule) for file, entry in sets[item.include] for rule in entry.rules}
        else:
            rules[item.key] = own[item.key]
    stated = (own.get(rule.key, (file, rule)) for file, rule in rules.values())
    return [rule.model_dump(exclude_defaults=True) | {"file": str(file)} for file, rule in stated]
