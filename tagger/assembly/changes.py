"""Word rules: dropping, relabelling and respelling words before they are ordered."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from tagger.assembly.matching import Bounds
from tagger.assembly.words import Slot, Word, title_tails, without
from tagger.labels import ASIDES
from tagger.rulebook.usage import Rule

# No word list can be called this, as a list's name has no space.
_KEPT = "is kept"


def apply_change(
    rule: Rule, words: Sequence[Word], visible: Sequence[Slot], matches: Sequence[Bounds]
) -> list[Word]:
    """The words as the rule leaves them."""
    actions = {
        slot.position: own
        for bounds in matches
        for own, (start, end) in zip(rule.actions, pairwise(bounds), strict=True)
        if own
        for slot in visible[start:end]
    }
    changed = [_act(word, own) if (own := actions.get(word.slot.position)) else word for word in words]
    dropped = {
        s.position for s, marks in words if "drop" in actions.get(s.position, ()) and _KEPT not in marks
    }
    if not dropped:
        return changed
    tails = title_tails(words)
    with_a_place = {tails.get(slot.position) for slot, _ in words if slot.label == "place"}
    dropped |= {tail for tail, title in tails.items() if title in dropped & with_a_place}
    remaining = without(changed, dropped - {slot.position for slot, marks in words if "chosen" in marks})
    return remaining if any(word.slot.label not in ASIDES for word in remaining) else changed


@lru_cache(maxsize=10_000)
def _act(word: Word, actions: tuple[str, ...]) -> Word:
    slot, marks = word
    for action in actions:
        verb, _, argument = action.partition(" ")
        if verb == "as" and _KEPT not in marks:
            slot, marks = slot._replace(label=argument), marks - {slot.label} | {argument}
        elif verb == "write":
            slot = slot._replace(written=(*slot.written, argument))
        elif verb == "file" and slot.filed is not None:
            slot = slot._replace(filed=(*slot.filed, argument))
        elif verb == "unfiled":
            slot = slot._replace(filed=None)
        elif verb == "keep":
            marks |= {_KEPT}
    return Word(slot, marks)
