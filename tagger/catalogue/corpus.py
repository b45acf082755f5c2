"""Corpus files: names labelled element by element, with their headings."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, ValidationError

from tagger import labels, locations
from tagger.assembly.labelled import LabelledName, find_entry_words
from tagger.assembly.layout import Layout, Written, entry_case
from tagger.assembly.ordering import Ordering
from tagger.errors import FileError, InvalidNameError
from tagger.rulebook.book import Rulebook
from tagger.text.reading import read_name
from tagger.yamlfile import read_yaml

_SPAN = re.compile(r"\[([^\[\]]+)\]\((\w+)\)")


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid")

    name: str
    heading: str = ""
    usage: str = ""
    rda: str = ""
    edition: Literal["current", "1996"] = "current"
    invented: bool = False
    mislabelled: bool = False
    needs: Literal["", "person", "respell", "conflict"] = ""
    enter_under: str = ""
    printed: str = ""
    references: list[str] = []
    alternatives: list[str] = []
    rda_alternatives: list[str] = []
    warns: bool = False
    sort_key: str = ""


class Example(NamedTuple):
    """One entry of a corpus file; docs/corpora.md describes the fields."""

    labelled: LabelledName
    place: str
    heading: str
    usage: str
    rda: str
    edition: str
    invented: bool
    mislabelled: bool
    needs: str
    enter_under: str
    printed: str
    references: list[str]
    alternatives: list[str]
    rda_alternatives: list[str]
    warns: bool
    sort_key: str

    @property
    def name(self) -> str:
        return self.labelled.name.text


def parse_markup(markup: str) -> LabelledName:
    """Read "[Jorge](given) [de](prefix) [Sena](family)". Raises `ValueError` if a word lacks a label."""
    text, position = "", 0
    label_at: dict[int, str] = {}
    for span in _SPAN.finditer(markup):
        if span[2] not in labels.ALL:
            raise ValueError(f"{span[2]!r} is no label; use {', '.join(labels.LEARNED)}")
        text += markup[position : span.start()]
        label_at |= dict.fromkeys(range(len(text), len(text) + len(span[1])), span[2])
        text += span[1]
        position = span.end()
    name = read_name(text + markup[position:])
    for word in name.words:
        label = label_at.get(word.start)
        if label not in labels.LEARNED or label != label_at.get(word.end - 1):
            raise ValueError(f"the word {word.text!r} needs one label, as in [{word.text}](given)")
    return LabelledName(name, tuple(label_at[word.start] for word in name.words))


def read_corpus(path: Path) -> list[Example]:
    """An example without `usage` has that of the one before it, or none."""
    entries = read_yaml(path, FileError)
    if not isinstance(entries, list):
        raise FileError(
            f"{path}: a corpus is a list of entries with `name` and `heading`; see docs/corpora.md"
        )
    examples: list[Example] = []
    for number, raw in enumerate(entries, 1):
        place = f"{path.name}, example {number}"
        try:
            fields = _Entry.model_validate(raw).model_dump()
            labelled = parse_markup(fields.pop("name"))
        except ValidationError as invalid:
            error = invalid.errors()[0]
            raise FileError(f"{place}: {'.'.join(map(str, error['loc']))}: {error['msg']}") from None
        except (ValueError, InvalidNameError) as error:
            raise FileError(f"{place} ({raw['name'][:80]}): {error}") from None
        fields["usage"] = fields["usage"] or (examples[-1].usage if examples else "")
        examples.append(Example(labelled, place, **fields))
    return examples


def read_corpora(paths: Iterable[Path] | None = None) -> list[Example]:
    """The examples of these files, or of the shipped corpora."""
    files = sorted(locations.CORPORA.glob("*.yaml")) if paths is None else paths
    return [example for path in files for example in read_corpus(path)]


def assemble_example(example: Example, book: Rulebook, style: str = "ifla") -> tuple[Ordering, Written]:
    usage = book.usage(example.usage, style, example.edition)
    chosen = find_entry_words(example.labelled.name, example.enter_under) if example.enter_under else ()
    words = example.labelled.words(usage, book.word_lists, chosen)
    ordering = Ordering(words, usage)
    return ordering, Layout(ordering, entry_case(style, True)).write(example.labelled.texts())
