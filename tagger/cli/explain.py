"""A readable account of how a heading came about."""

from pathlib import Path

from tagger.assembly.ordering import AS_WRITTEN
from tagger.result import Heading
from tagger.rulebook.book import load_rulebook

_MARGIN = 14


def explanation(found: Heading, local_rules: Path | None, style: str, edition: str | None) -> str:
    width = max((len(element.label) for element in found.elements), default=0)
    sections = {"Elements": [f"{element.label:{width}}  {element.text}" for element in found.elements]}
    book = load_rulebook(local_rules)
    rules = {AS_WRITTEN.id: AS_WRITTEN}
    if found.usage:
        usage = book.usage(found.usage, style, edition or "current")
        sections["Usage"] = [f"{usage.id} ({usage.name})"]
        rules |= {rule.id: rule for rule in usage.rules}
    applied = [rules[name] for name in (*found.word_rules, found.rule) if name in rules]
    sections |= {
        "Rules": [f"{rule.id}: {rule.says}" for rule in applied] + [found.rule] * (found.rule not in rules),
        "Source": list(dict.fromkeys(rule.source for rule in applied if rule.source)),
        "Confidence": [f"{found.confidence:.3f}"],
        "Alternatives": [f"{other.heading}  ({other.probability:.3f})" for other in found.alternatives],
        "See from": list(found.references),
        "Warning": [found.warning] if found.warning else [],
    }
    lines = [
        f"  {'' if number else title:{_MARGIN}}{''.join(c if c.isprintable() else ' ' for c in text)}"
        for title, texts in sections.items()
        for number, text in enumerate(texts)
    ]
    return "\n".join([found.heading, *lines])
