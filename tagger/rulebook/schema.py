"""The shape of a rule file. Importing this is slow, so it runs only when a file has changed."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Discriminator,
    Field,
    Tag,
    ValidationError,
    model_validator,
)

from tagger import labels
from tagger.errors import RuleError
from tagger.rulebook.pattern import parse_pattern, parse_template
from tagger.text.wordlists import split_entries
from tagger.yamlfile import read_yaml


def _split_at_commas(value: object) -> object:
    return split_entries(value) if isinstance(value, str) else value


Words = Annotated[list[str], BeforeValidator(_split_at_commas)]
Identifier = Annotated[str, Field(pattern=r"^[A-Za-z][\w-]*$")]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class RuleEntry(Strict):
    id: Identifier
    says: str = Field(min_length=1)
    source: str = ""
    style: Literal["ifla", "rda"] | None = None
    edition: Literal["current", "1996"] | None = None
    first: bool = False
    off: bool = False
    find: str = ""
    change: dict[str, str] = {}
    when: str = ""
    heading: str = ""
    drops: Words = []
    alternatives: list[str] = []
    share: float = Field(default=0.02, gt=0, lt=1)
    references: list[str] = []
    warning: str = ""

    @property
    def key(self) -> tuple[str, str | None, str | None]:
        """A rule replaces an earlier one with the same key."""
        return self.id, self.style, self.edition

    @model_validator(mode="after")
    def _check(self) -> Self:
        jobs = [
            job for job in ("change", "heading", "alternatives", "references", "off") if getattr(self, job)
        ]
        if len(jobs) > 1 or not (jobs or self.warning):
            raise ValueError("give one of change, heading, alternatives, references, warning or off")
        if self.off:
            return self
        if (bool(self.find), bool(self.when)) != (bool(self.change), not self.change):
            raise ValueError("change goes with find; every other rule needs when")
        names = [term.name for term in parse_pattern(self.find or self.when, bool(self.when)).terms]
        self._check_named([*self.change, *self.drops], names)
        for template in filter(None, (self.heading, *self.alternatives, *self.references)):
            written = [part.text for part in parse_template(template) if part.kind == "term"]
            self._check_named(written, names)
            if not self.references and (lost := set(names) - {*written, *self.drops}):
                raise ValueError(
                    f"{template!r} loses {', '.join(sorted(lost))}; write it, or list it in drops"
                )
        return self

    @staticmethod
    def _check_named(used: list[str], names: list[str]) -> None:
        for name in used:
            if names.count(name) != 1:
                raise ValueError(f"{name!r} must name exactly one term of the pattern ({', '.join(names)})")


class Traits(Strict):
    order: Literal["given-first", "family-first"] | None = None
    surnames: Literal["none", "rare", "one", "several"] | None = None
    father: Literal["none", "patronymic", "name"] | None = None
    culture: Identifier | None = None


class Inclusion(Strict):
    """An item of `rules` that takes in a set, and puts its rules at that place."""

    include: Identifier


def _kind_of_item(item: object) -> str:
    return "inclusion" if isinstance(item, dict) and "include" in item else "rule"


RuleOrInclusion = Annotated[
    Annotated[RuleEntry, Tag("rule")] | Annotated[Inclusion, Tag("inclusion")], Discriminator(_kind_of_item)
]


class Contents(Strict):
    """What a usage and a set both hold."""

    id: Identifier
    words: dict[str, dict[Identifier, Words]] = {}
    spellings: dict[Identifier, dict[str, str]] = {}
    rules: Sequence[RuleOrInclusion] = []

    @model_validator(mode="after")
    def _check(self) -> Self:
        for label in self.words:
            if label != "any" and label not in labels.LEARNED:
                raise ValueError(f"words: {label!r} is no label; use any, {', '.join(labels.LEARNED)}")
        seen = set()
        for rule in self.rules:
            if isinstance(rule, RuleEntry):
                if rule.key in seen:
                    raise ValueError(f"two rules have the id {rule.id!r}")
                seen.add(rule.key)
        return self


class SetEntry(Contents):
    """Word lists, spellings and rules that several usages include."""

    rules: Sequence[RuleEntry] = []


class UsageEntry(Contents):
    name: str = ""
    follows: str = ""
    include: Words = []
    source: str = ""
    weight: float | None = Field(default=None, gt=0, le=1)
    other_order_by_script: dict[Identifier, Annotated[float, Field(ge=0, le=1)]] | None = None
    other_order: float | None = Field(default=None, ge=0, le=1)
    traits: Traits = Traits()
    capitals: dict[Annotated[str, Field(min_length=1, max_length=1)], str] = {}


class RuleFile(Strict):
    usages: list[UsageEntry] = []
    sets: list[SetEntry] = []
    fallbacks: dict[str, Words] = {}
    aliases: dict[str, Words] = {}
    nationalities: dict[str, Words] = {}
    languages: dict[str, Words] = {}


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
    for before, step in zip((None, *location), location, strict=False):
        if isinstance(before, int) and step in ("rule", "inclusion"):
            continue  # pydantic's tag for the kind of item, which the file does not show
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
