"""The shape of a rule file. Importing this is slow, so it runs only when a file has changed."""

from typing import Annotated, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from tagger import labels
from tagger.rulebook.pattern import parse_pattern
from tagger.rulebook.template import parse_template


def _split_at_commas(value: object) -> object:
    return [word.strip() for word in value.split(",") if word.strip()] if isinstance(value, str) else value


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


class UsageEntry(Strict):
    id: Identifier
    name: str = ""
    follows: str = ""
    source: str = ""
    weight: float | None = Field(default=None, gt=0, le=1)
    other_order: float | None = Field(default=None, ge=0, le=1)
    traits: Traits = Traits()
    capitals: dict[Annotated[str, Field(min_length=1, max_length=1)], str] = {}
    words: dict[str, dict[Identifier, Words]] = {}
    spellings: dict[Identifier, dict[str, str]] = {}
    rules: list[RuleEntry] = []

    @model_validator(mode="after")
    def _check(self) -> Self:
        for label in self.words:
            if label != "any" and label not in labels.LEARNED:
                raise ValueError(f"words: {label!r} is no label; use any, {', '.join(labels.LEARNED)}")
        seen = set()
        for rule in self.rules:
            if (key := (rule.id, rule.style, rule.edition)) in seen:
                raise ValueError(f"two rules have the id {rule.id!r}")
            seen.add(key)
        return self


class RuleFile(Strict):
    usages: list[UsageEntry] = []
    fallbacks: dict[str, Words] = {}
    aliases: dict[str, Words] = {}
    languages: dict[str, Words] = {}
