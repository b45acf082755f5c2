"""The rules as people read them: a usage with examples from the corpora, and the page that lists all."""

from collections.abc import Iterator
from functools import cache, lru_cache
from textwrap import fill

from tagger import locations
from tagger.catalogue.corpus import Example, assemble_example, read_corpus
from tagger.errors import RuleError
from tagger.rulebook.book import BASE, Rulebook, load_rulebook
from tagger.rulebook.countries import country_of
from tagger.rulebook.usage import Rule, Usage
from tagger.yamlfile import read_yaml

_WIDTH = 100


def describe_usage(book: Rulebook, usage: Usage) -> str:
    """Its own and inherited rules. Of the base's rules, those that its examples show."""
    lines = [f"{usage.id}: {usage.name}", f"Source: {usage.source}"]
    if len(usage.ancestors) > 1:
        lines.append(f"Follows: {usage.ancestors[0]}")
    lines += _about(usage)
    own: dict[Rule, str] = {}
    borrowed: dict[Rule, str] = {}
    for owner in (usage.id, *usage.ancestors[:-1]):
        for example in _examples(country_of(owner)):
            if example.usage == owner:
                for rule, text in _illustrations(
                    example._replace(usage=usage.id, edition=usage.edition), book, usage
                ):
                    (own if owner == usage.id else borrowed).setdefault(rule, text)
    for rule in usage.rules:
        text = own.get(rule) or borrowed.get(rule, "")
        if text or rule.owner != BASE:
            lines += ["", f"  {rule.id}: {rule.says}", *([f"    {text}"] if text else [])]
            if rule.source != usage.source and rule.owner != BASE:
                lines.append(f"    Source: {rule.source}")
    return "\n".join(lines)


def _about(usage: Usage) -> list[str]:
    """What its names are made of, and its country's cataloguing code. A library's own usage has no code."""
    elements, codes = _guide()["elements"], _guide()["codes"]
    made_of = next((elements[name] for name in (usage.id, *usage.ancestors) if name in elements), "")
    lines = [f"Elements: {made_of}"] if made_of else []
    if country_of(usage.id) in map(country_of, load_rulebook().ids):
        code = codes.get(country_of(usage.id), "The source names none.")
        lines.append(f"Cataloguing code, at the date of the source: {code}")
    return [fill(line, _WIDTH, subsequent_indent="  ") for line in lines]


@cache
def _guide() -> dict[str, dict[str, str]]:
    tables = read_yaml(locations.RULES / "guide" / "countries.yaml", RuleError)
    return {
        title: {name: text for names, text in table.items() for name in names.split(", ")}
        for title, table in tables.items()
    }


@lru_cache(maxsize=16)
def _examples(stem: str) -> list[Example]:
    path = locations.CORPORA / f"{stem}.yaml"
    return read_corpus(path) if path.is_file() else []


def _illustrations(example: Example, book: Rulebook, usage: Usage) -> Iterator[tuple[Rule, str]]:
    ordering, written = assemble_example(example, book, usage.style)
    name = example.name + (f" (entered under {example.enter_under})" if example.enter_under else "")
    for rule in (ordering.heading.rule, *ordering.changes, *ordering.warnings()):
        files = any("file" in action or "tie-break" in action for action in (rule.change or {}).values())
        yield rule, f"{name} -> {written.heading}" + (f", filed as {written.sort_key!r}" if files else "")
    if example.alternatives:
        for form, text in zip(ordering.alternatives(), written.alternatives, strict=True):
            yield form.rule, f"{name} -> also {text}"
    if written.references and (example.references or ordering.references()[0].rule.owner == BASE):
        for form in ordering.references():
            yield form.rule, f"{written.heading}, see from {' | '.join(written.references)}"


def usages_page() -> str:
    """docs/usages.md."""
    book = load_rulebook()
    lines = [
        "# Usages",
        "",
        "`tagger usages ID` prints what a usage's names are made of, its country's cataloguing code, and its",
        "rules. `make docs` generates this page from `rules/`.",
        "",
        "| Id | Name | Follows | Example | Heading |",
        "| --- | --- | --- | --- | --- |",
    ]
    for usage in map(book.usage, book.ids):
        example = min(
            (e for e in _examples(country_of(usage.id)) if e.usage == usage.id and e.edition == "current"),
            key=lambda e: (
                bool(e.needs),
                len(e.labelled.labels) < 2,
                "title" in e.labelled.labels,
                e.invented,
            ),
        )
        follows = usage.ancestors[0] if len(usage.ancestors) > 1 else ""
        lines.append(f"| `{usage.id}` | {usage.name} | {follows} | {example.name} | {example.heading} |")
    nearest: dict[str, list[str]] = {}
    for country, usage_ids in sorted(book.fallbacks.items()):
        nearest.setdefault(", ".join(usage_ids), []).append(country)
    lines += [
        "",
        "## Other countries",
        "",
        "These get the nearest usage, with a warning that IFLA has no entry.",
    ]
    lines += ["", "| Usages | Countries |", "| --- | --- |"]
    lines += [f"| {usage_ids} | {' '.join(countries)} |" for usage_ids, countries in sorted(nearest.items())]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    print(usages_page(), end="")
