import json

import pytest

from tagger.formats.citations import bibtex_name, csl_name
from tagger.result import Heading


@pytest.mark.parametrize(
    ("labelled", "form", "csl", "bibtex"),
    [
        ("[Jorge](given) [de](prefix) [Sena](family)", "<Sena>, Jorge de",
         {"family": "Sena", "given": "Jorge", "dropping-particle": "de"}, "de Sena, Jorge"),
        ("[Jan](given) [van der](prefix) [Post](family)", "<van der Post>, Jan",
         {"family": "Post", "given": "Jan", "non-dropping-particle": "van der"}, "van der Post, Jan"),
        ("[Jean](given) [de La](prefix) [Tour](family)", "<La Tour>, Jean de",
         {"family": "La Tour", "given": "Jean", "dropping-particle": "de"}, "de {La Tour}, Jean"),
        ("[Sir](title) [Al](given) [Orme](family) [Jr.](kinship)", "<Orme>, Al, {Jr., Sir}",
         {"family": "Orme", "given": "Al", "suffix": "Jr."}, "Orme, Jr., Al"),
        ("[Al and Bo](given) [O%r_me](family)", "<O%r_me>, Al and Bo",
         {"family": "O%r_me", "given": "Al and Bo"}, r"{O\%r\_me}, Al {and} Bo"),
    ],
)  # fmt: skip
def test_a_name_under_its_surname(heading, labelled, form, csl, bibtex):
    assert csl_name(heading(labelled, form)) == csl
    assert bibtex_name(heading(labelled, form)) == bibtex


def test_a_name_in_direct_order_is_literal(heading):
    made = heading("[Anis](given) [binti](particle) [Omar](father)", "<Anis> Omar", False)
    assert (csl_name(made), bibtex_name(made)) == ({"literal": "Anis Omar"}, "{Anis Omar}")


def test_tex_in_a_name_is_escaped():
    assert bibtex_name(Heading("", natural="}\\a")) == r"{\textbraceright{}\textbackslash{}a}"


@pytest.mark.parametrize("count", [0, 1, 2])
def test_csl_json_is_an_array_without_the_errors(write, count):
    items = json.loads(write("csl-json", [Heading("", error="Empty."), *[Heading("A", natural="A")] * count]))
    assert items == [
        {"id": f"name{n + 2}", "type": "document", "author": [{"literal": "A"}]} for n in range(count)
    ]


def test_bibtex_has_an_entry_a_name(write):
    assert write("bibtex", [Heading("A", natural="A")]) == b"@misc{name1,\n  author = {{A}}\n}\n\n"


@pytest.mark.parametrize(
    ("usage", "prefix", "part"),
    [("NL", "de", "non-dropping-particle"), ("BE", "van", "non-dropping-particle"),
     ("DE", "van der", "non-dropping-particle"), ("DE", "van", "dropping-particle"),
     ("FR", "de", "dropping-particle")],
)  # fmt: skip
def test_a_dutch_particle_is_non_dropping(write, heading, usage, prefix, part):
    made = heading(f"[Jan](given) [{prefix}](prefix) [Post](family)", f"<Post>, Jan {prefix}", usage=usage)
    [item] = json.loads(write("csl-json", [made]))
    assert item["author"] == [{"family": "Post", "given": "Jan", part: prefix}]
