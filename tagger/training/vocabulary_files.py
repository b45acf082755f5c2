"""The forenames and surnames of corpora/words/."""

from tagger import locations
from tagger.errors import FileError
from tagger.training.samples import Seen, fold_of
from tagger.yamlfile import read_yaml


def read_vocabulary() -> list[Seen]:
    seen = []
    for path in sorted((locations.CORPORA / "words").glob("*.yaml")):
        for entry in read_yaml(path, FileError):
            for label in ("given", "family"):
                texts = dict.fromkeys(filter(None, map(str.strip, entry.get(label, "").split(","))))
                seen += [Seen(text, label, entry["usage"], fold_of(text), 2.0) for text in texts]
    return seen
