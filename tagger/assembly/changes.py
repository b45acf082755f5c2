"""Word rules: dropping, relabelling and respelling words before they are ordered."""

from collections.abc import Sequence

from tagger.assembly.matching import find_all
from tagger.assembly.words import Word, set_aside, title_tails, without
from tagger.labels import ASIDES
from tagger.rulebook.usage import Rule


def apply_change(rule: Rule, words: Sequence[Word]) -> Sequence[Word] | None:
    """The words as the rule leaves them, or None if it finds nothing to change."""
    visible, _ = set_aside(words, rule.pattern.hidden)
    actions = {
        word.position: [action.strip() for action in text.split(",")]
        for found in find_all(rule.pattern, visible)
        for name, text in (rule.change or {}).items()
        for word in found[name]
    }
    if not actions:
        return None
    changed = [_act(word, actions[word.position]) if word.position in actions else word for word in words]
    dropped = {word.position for word in words if "drop" in actions.get(word.position, ()) and not word.kept}
    if dropped:
        tails = title_tails(words)
        with_a_place = {tails.get(word.position) for word in words if word.label == "place"}
        dropped |= {tail for tail, title in tails.items() if title in dropped & with_a_place}
        dropped -= {word.position for word in words if "chosen" in word.marks}
        remaining = without(changed, dropped)
        if any(word.label not in ASIDES for word in remaining):
            changed = remaining
    return None if changed == list(words) else changed


def _act(word: Word, actions: Sequence[str]) -> Word:
    for action in actions:
        verb, _, argument = action.partition(" ")
        if verb == "as" and not word.kept:
            word = word._replace(label=argument)
        elif verb == "write":
            word = word._replace(written=(*word.written, argument))
        elif verb == "file" and word.filed is not None:
            word = word._replace(filed=(*word.filed, argument))
        elif verb == "unfiled":
            word = word._replace(filed=None)
        elif verb == "keep":
            word = word._replace(kept=True)
    return word
