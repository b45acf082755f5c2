"""Checks that need a usage together with those that it follows."""

from collections.abc import Collection

from tagger import labels
from tagger.errors import RuleError
from tagger.rulebook.template import FILTERS, parse_template
from tagger.rulebook.usage import Rule, Usage
from tagger.text.shapes import SHAPES

_BUILT_IN_CONDITIONS = frozenset((*SHAPES, *labels.IN_RULES, "chosen"))


def check_usage(usage: Usage) -> None:
    """Raises `RuleError` if a rule names a word list, a filter or an action that does not exist."""
    lists = {word_list.name for word_list in usage.lists.values()}
    if clash := lists & _BUILT_IN_CONDITIONS:
        raise RuleError(f"usage {usage.id}: a word list cannot be called {min(clash)!r}, which is built in")
    filters = {*FILTERS, *usage.lettering.spellings}
    for rule in usage.rules:
        _check_known(rule, rule.pattern.conditions, lists | _BUILT_IN_CONDITIONS, "word list or condition")
        for template in filter(None, (rule.heading, *rule.alternatives, *rule.references)):
            used = [name for part in parse_template(template) for name in part.filters]
            _check_known(rule, used, filters, "filter or table of spellings")
        if rule.change:
            actions = {"drop", "keep", "unfiled", *(f"as {label}" for label in labels.LEARNED)}
            actions |= {f"{verb} {name}" for verb in ("write", "file") for name in filters}
            _check_known(rule, [action for own in rule.actions for action in own], actions, "action")


def _check_known(rule: Rule, used: Collection[str], known: Collection[str], kind: str) -> None:
    for name in used:
        if name not in known:
            raise RuleError(f"{rule.file}: usage {rule.owner}, rule {rule.id}: no {kind} is called {name!r}")
