from tagger import locations
from tagger.catalogue.corpus import parse_markup, read_corpus
from tagger.evaluation.neural import neural_labels


def test_it_learns_an_order_from_the_usage_and_the_comma():
    template = read_corpus(locations.CORPORA / "PT.yaml")[0]
    patterns = [
        ("PT", "[{}](given) [{}](family)"),
        ("HU", "[{}](family) [{}](given)"),
        ("PT", "[{}](family), [{}](given)"),
    ]

    def examples(words):
        return [
            template._replace(usage=usage, labelled=parse_markup(pattern.format(one, other)))
            for usage, pattern in patterns
            for one in words
            for other in words
        ]

    tried = examples(["Vera"])
    found = neural_labels(examples(["Ana", "Rui", "Pinto", "Mota", "Faria", "Lima"]), tried)
    assert found == [example.labelled.labels for example in tried]
