import subprocess
import sys

import pytest

from tagger.text.reading import read_name


@pytest.mark.parametrize(
    "text",
    [
        "Zo&euml; Lisle", "Zo&#235; Lisle", "Zo&#xEB;&nbsp;Lisle", "Zo&amp;euml; Lisle", "ZO&EUML; LISLE",
        "Zo%C3%AB%20Lisle", "Zo%EB Lisle", r"Zo\u00eb Lisle", r"Zo\xc3\xab Lisle", "Zo=C3=AB Lisle",
        "=?UTF-8?Q?Zo=C3=AB_Lisle?=", "=?utf-8?B?Wm/DqyBMaXNsZQ==?=", "<b>Zoë</b> <i>Lisle</i>",
        "Zoë L<sc>isle</sc>", '<a href="https://example.org/?a=1">Zoë Lisle</a>', "Zoë<br>Lisle",
        "Zoë Lisle<br/>", "Zoë Lisle<sup>1,*</sup>", "Zoë Lisle<SUP>a</SUP>", "Zoë Lisle</p>",
        "<given-names>Zoë</given-names><surname>Lisle</surname>", "&lt;em&gt;Zoë Lisle&lt;/em&gt;",
        "<![CDATA[Zoë Lisle]]>", "Zoë Lisle <!-- check -->", "Zoë <Lisle>", "**Zoë Lisle**",
        "[Zoë Lisle](https://example.org/zoe)", "[[Zoë Lisle]]", "[[Zoë Lisle (poet)|Zoë Lisle]]",
        "\x1b[1;32mZoë\x1b[0m Lisle\x1b[K", r"\033[1mZoë Lisle\033[0m", "[31mZoë Lisle[0m",
        "^[[1mZoë Lisle^[[m", r"Zo{\"e} Lisle", r"Zo\"{e}~Lisle", r"Zo\"e {Lisle}",
        r"Zo{\"{e}} \textsc{Lisle}", r"{\bf Zoë} Lisle", "Zoë Lisle$^{1,2}$", "Zoë Lisle$^a$",
        r"Zoë Lisle\thanks{Paid by {X}.}", r"Zoë\ Lisle\inst{1}", "author = {Zoë Lisle},", "AU  - Zoë Lisle",
        "%A Zoë Lisle", "given=Zoë, family=Lisle, given-i=Z",
    ],
)  # fmt: skip
def test_markup_goes(written, text):
    assert written(text) == "Zoë Lisle"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (r"Fran\c{c}oise Dvo\v{r}\'ak", "Françoise Dvořák"),
        (r"Fran\c coise Mart\'{\i}n", "Françoise Martín"),
        (r"{\AA}sa Wei{\ss}", "Åsa Weiß"),
        (r"\L ucja Erd\H{o}s", "Łucja Erdős"),
        (r"\'Eva Pe\~na", "Éva Peña"),
        (r"Ann O\'Orme", "Ann O'Orme"),
        ("M<sup>me</sup> Lisle", "Mme Lisle"),
        ("family=Orme, given=Jan, prefix=van der, useprefix=true", "Orme, Jan van der"),
        ("given=Bob, family={Lisle Orme}, suffix=Jr.", "Bob Lisle Orme, Jr."),
    ],
)
def test_markup_is_read_as_its_letters(written, text, expected):
    assert written(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "$aLisle, Ann,$d1901-1984,$eillustrator.", "700 1# $a Lisle, Ann, $d 1901-1984 $4 ill",
        "=100  1\\$aLisle, Ann,$d1901-1984$0http://example.org/n1", "Lisle, Ann, ǂd 1901-1984, ǂe inker",
        "Lisle, Ann, |d 1901-1984", "‡aLisle, Ann‡d1901-1984", "\x1faLisle, Ann\x1fd1901-1984",
        "Lisle, Ann$$d1901-1984", "700 #1$aLisle$bAnn$f1901-1984$4070", "100 1_ Lisle, Ann, $d 1901-1984",
    ],
)  # fmt: skip
def test_subfield_codes_go(written, text):
    assert (written(text), read_name(text).dates) == ("Lisle, Ann", "1901-1984")


@pytest.mark.parametrize("text", ["Ann Lisle|de Orme", "Ann $mith", "Ann Lisle & Co"])
def test_a_sign_is_not_always_markup(text):
    assert (
        "".join(filter(str.isalpha, text)).lower()
        == "".join(filter(str.isalpha, "".join(word.text for word in read_name(text).words))).lower()
    )


def test_offsets_point_into_the_input():
    text = "<b>Ren&eacute;</b> d&#39;Orm{\\'e}<sup>a</sup>, 1950-"
    name = read_name(text)
    assert [text[word.start : word.end] for word in name.words] == ["Ren&eacute;", "d&#39;", "Orm{\\'e}"]
    assert [text[token.start : token.end] for token, _ in name.asides] == ["<sup>a</sup>", "1950-"]


def test_a_library_is_imported_only_for_a_word_that_needs_it():
    program = (
        "import sys; from tagger.text.reading import read_name; read_name('Åsa Müller-Peña, M.~L.');"
        "assert not {'ftfy', 'pylatexenc'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", program], check=True)
