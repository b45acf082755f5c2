"""Checking that each example's labels assemble to its heading, and that each rule has an example."""

import sys
import unicodedata
from collections.abc import Iterator, Sequence

from tagger import locations
from tagger.catalogue.corpus import Example, assemble_example, read_corpora
from tagger.errors import TaggerError
from tagger.rulebook.book import BASE, STYLES, Rulebook, load_rulebook
from tagger.rulebook.usage import Rule

RuleKey = tuple[str, str, str | None, str | None]


def example_faults(example: Example, book: Rulebook) -> Iterator[str]:
    """How what the rules give differs from what the example states."""
    if example.usage not in book.ids:
        yield f"unknown usage {example.usage!r}"
        return
    ordering, written = assemble_example(example, book)
    if written.heading != unicodedata.normalize("NFC", example.heading):
        yield f"rule {ordering.heading.rule.id} gives {written.heading!r}, not {example.heading!r}"
    if example.rda and (rda := assemble_example(example, book, "rda")[1].heading) != example.rda:
        yield f"rda gives {rda!r}, not {example.rda!r}"
    if example.rda_alternatives:
        others = assemble_example(example, book, "rda")[1].alternatives
        if not set(example.rda_alternatives) <= set(others):
            yield f"the rda alternatives are {others}, not {example.rda_alternatives}"
    if not set(example.references) <= set(written.references):
        yield f"the references are {list(written.references)}, not {example.references}"
    if not set(example.alternatives) <= set(written.alternatives):
        yield f"the alternatives are {written.alternatives}, not {example.alternatives}"
    if example.sort_key and example.sort_key != written.sort_key:
        yield f"the sort key is {written.sort_key!r}, not {example.sort_key!r}"
    if example.warns != bool(ordering.warnings()):
        yield f"`warns` is {example.warns}, but the rules that warn are {[r.id for r in ordering.warnings()]}"


def rules_shown(example: Example, book: Rulebook, style: str) -> list[Rule]:
    """The rules whose effect the example states."""
    if style == "rda" and not example.rda:
        return []
    ordering, written = assemble_example(example, book, style)
    shown = [ordering.heading.rule, *ordering.changes, *ordering.warnings()]
    stated = {*(example.rda_alternatives if style == "rda" else example.alternatives)}
    shown += [
        f.rule
        for f, text in zip(ordering.alternatives(), written.alternatives, strict=True)
        if text in stated
    ]
    return shown + [form.rule for form in ordering.references() if example.references]


def rule_key(rule: Rule) -> RuleKey:
    return rule.owner, rule.id, rule.style, rule.edition


def lacking_examples(examples: Sequence[Example], book: Rulebook, usage_ids: Sequence[str]) -> list[str]:
    """Those of the usages, and of the rules that they state, which no example shows."""
    known = [example for example in examples if example.usage in book.ids]
    shown = {rule_key(rule) for e in known for style in STYLES for rule in rules_shown(e, book, style)}
    with_examples = {example.usage for example in known} | {BASE}
    return [f"usage {usage_id} has no example" for usage_id in usage_ids if usage_id not in with_examples] + [
        f"usage {usage_id}: rule {rule['id']} ({rule.get('style', 'both styles')}) has no example"
        for usage_id in usage_ids
        for layer in book.layers(usage_id)
        if layer["id"] == usage_id
        for rule in layer.get("rules", ())
        if not rule.get("off") and (usage_id, rule["id"], rule.get("style"), rule.get("edition")) not in shown
    ]


def check_corpora(stems: Sequence[str] = ()) -> list[str]:
    """Every fault in the shipped corpora, or in the files with these names (PT, MY)."""
    book = load_rulebook()
    examples = read_corpora([locations.CORPORA / f"{stem}.yaml" for stem in stems] or None)
    usage_ids = [name for name in (*book.ids, BASE) if not stems or name.partition("-")[0] in stems]
    faults = [f"{e.place} ({e.name}): {fault}" for e in examples for fault in example_faults(e, book)]
    return faults + lacking_examples(examples, book, usage_ids)


if __name__ == "__main__":
    try:
        found = check_corpora(sys.argv[1:])
    except TaggerError as error:
        found = [str(error)]
    print("\n".join(found) or "Every example assembles to its heading, and every rule has an example.")
    sys.exit(bool(found))
