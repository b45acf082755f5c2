import numpy as np
import pytest

from tagger import Tagger, locations
from tagger.catalogue.corpus import read_corpora
from tagger.rulebook.book import load_rulebook
from tagger.training.learn import Material, learn
from tagger.training.outside import read_outside


@pytest.fixture(scope="module")
def material():
    return Material(read_corpora([locations.CORPORA / "ES.yaml", locations.CORPORA / "HU.yaml"]))


def test_the_corpora_alone_teach_unseen_names(material):
    tagger = Tagger(learn(material, load_rulebook()))
    assert tagger.heading("Carmen Quiroga Benítez", "ES").heading == "QUIROGA BENÍTEZ, Carmen"
    assert tagger.heading("Bodrogi László", "HU").heading == "BODROGI László"


def test_one_seed_gives_one_model(material):
    first, second = (learn(material, load_rulebook(), seed=3) for _ in range(2))
    assert np.array_equal(first.crf.levels, second.crf.levels)
    assert np.array_equal(first.origin.vectors, second.origin.vectors)


def test_outside_data_teaches_what_the_corpora_lack(material, tmp_path):
    surnames = [f"Z{a}{b}kk" for a in "aeiou" for b in "lmnrst"]
    rows = [f"{s} {given}\t{s}, {given}\t\tES\t\tlocal" for s in surnames for given in ("Ana", "Luis", "Eva")]
    tables = {
        "headings": ["name\theading\ttitles\tcountry\tlang\tsource", *rows],
        "people": [
            "name\tcountry\tgiven\tfamily\tsource",
            "Ana Mora\tES\tAna\tMora\tlist",
            "Eva Ruiz\tES\t\t\tlist",
        ],
        "words": ["word\trole\tcountry\tcount\tsource", "Mora\tfamily\tES\t120\tlist"],
    }
    for name, lines in tables.items():
        (tmp_path / f"{name}.tsv").write_text("\n".join(lines), encoding="utf-8")
    book = load_rulebook()
    names, words = read_outside(tmp_path, book, 0)
    model = learn(material._replace(names=names, words=words), book)
    assert Tagger(model).heading("Zubkk Luis", "ES").heading == "ZUBKK, Luis"
