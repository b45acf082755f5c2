"""Setting people aside from the training material, to calibrate and measure on."""

from collections import Counter
from collections.abc import Iterator

from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import choose_usages
from tagger.training.calibration import Trial
from tagger.training.learn import Material
from tagger.training.samples import FOLDS, person_number

_ONE_IN = 8
_MOST_WEIGHT_OF_A_COUNTRY = 60


def is_held_out(name: str) -> bool:
    return person_number(name) // FOLDS % _ONE_IN == 0


def split_material(material: Material) -> tuple[Material, Material]:
    """The part to train on, and the part held out."""
    kept = material._replace(
        examples=[example for example in material.examples if not is_held_out(example.name)],
        names=[known for known in material.names if not is_held_out(known.name.text)],
    )
    held = Material(
        examples=[example for example in material.examples if is_held_out(example.name)],
        names=[known for known in material.names if is_held_out(known.name.text)],
    )
    return kept, held


def trials(held: Material, book: Rulebook) -> Iterator[Trial]:
    """The held-out names that are as people wrote them, and whose answer is known."""
    for example in held.examples:
        if not example.needs:
            yield Trial(example.name, example.usage, "ifla", example.heading, edition=example.edition)
    people = [known for known in held.names if known.entry and known.source != "composed"]
    sizes = Counter(known.country for known in people)
    for known in people:
        if all(
            book.traits(usage).surnames in ("one", "several")
            for usage in choose_usages(book, known.country).usages[:1]
        ):
            weight = min(1.0, _MOST_WEIGHT_OF_A_COUNTRY / sizes[known.country])
            yield Trial(known.name.text, known.country, known.style, entry=known.entry, weight=weight)
            yield Trial(known.name.text, "", known.style, entry=known.entry, weight=weight / 2)
    for known in held.names:
        if known.heading and known.order_is_real:
            yield Trial(known.name.text, "", known.style, known.heading)
