from pathlib import Path

import pytest

from tagger.errors import OptionError
from tagger.formats.writing.choice import output_format


@pytest.mark.parametrize(
    ("name", "given", "kind"),
    [
        (None, None, "csv"),
        ("a.XLSX", None, "xlsx"),
        ("a.csv", "TSV", "tsv"),
        ("a.xml", "unimarc", "unimarcxml"),
        ("a.mrk", "marc", "mrk"),
        ("a.mrc", "unimarc", "unimarc"),
    ],
)
def test_the_option_and_the_extension_choose(name, given, kind):
    assert output_format(name and Path(name), given) == kind


@pytest.mark.parametrize(("name", "given"), [("a.pdf", None), ("a.csv", "pdf")])
def test_an_unknown_format_lists_the_known(name, given):
    with pytest.raises(OptionError, match="xlsx"):
        output_format(Path(name), given)
