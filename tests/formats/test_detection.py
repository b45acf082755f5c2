import io
from zipfile import ZipFile

import pytest

from tagger.errors import FileError


def zipped(*parts):
    file = io.BytesIO()
    with ZipFile(file, "w") as archive:
        for part in parts:
            archive.writestr(part, "x")
    return file.getvalue()


@pytest.mark.parametrize("name", ["in.txt", "in.csv"])
@pytest.mark.parametrize(
    ("content", "named"),
    [
        (r"{\rtf1\ansi Ann Lisle\par}", "RTF"),
        ("<!DOCTYPE html>\n<p>Ann Lisle", "HTML"),
        ('<?xml version="1.0"?>\n<!-- ours -->\n<html><li>Ann Lisle', "HTML"),
        ("<TABLE><TR><TD>Ann Lisle".encode("utf-16"), "HTML"),
        (zipped("[Content_Types].xml", "word/document.xml"), "Word"),
        (b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "Word"),
        (zipped("[Content_Types].xml", "ppt/presentation.xml"), "PowerPoint"),
        (zipped("mimetype", "content.xml", "META-INF/manifest.xml"), "OpenDocument"),
        (zipped("names.csv"), "zip"),
        ("\ufeffBEGIN:VCARD\r\nFN:Ann Lisle\r\nEND:VCARD", "vCard"),
        ("%0 Book\n%A Lisle, Ann\n", "EndNote"),
        ('<?xml version="1.0"?><xml><records><record>', "EndNote"),
        ("\nPMID- 123\nFAU - Lisle, Ann\n", "PubMed"),
        ("FN A database\nVR 1.0\nPT J\nAU Lisle, A\n", "Web of Science"),
        ("RT Journal Article\nSR Print\nA1 Lisle,Ann\n", "RefWorks"),
        ("0 HEAD\n1 NAME Ann /Lisle/\n", "GEDCOM"),
        ("dn: cn=Ann Lisle\ncn: Ann Lisle\n", "LDIF"),
        ("AU: Lisle, Ann\nTI: Salt roads\n", "tagged export"),
        ("Name: Ann Lisle\nEmail: ann@example.org\n", "tagged export"),
    ],
)
def test_a_document_or_tagged_export_is_refused_by_name(read, content, named, name):
    with pytest.raises(FileError, match=named):
        read(content, name)


@pytest.mark.parametrize(
    "content",
    ["LI Wei\nWU Ming\n", "Author: Ann Lisle\nEditor: Bob Orme\n", "<b>Ann Lisle</b>\nBob Orme\n",
     "TY Orme\nAnn Lisle <ann@example.org>\n", "PT Barnum\nAU Wing\n"],
)  # fmt: skip
def test_names_that_look_a_little_like_tags_are_a_list(read, content):
    assert read(content, "in.txt")[1:] == [[line] for line in content.splitlines()]


def test_a_citation_in_a_cell_leaves_the_file_a_table(read):
    assert read('name,reference to cite\nAnn,"\n@book{a, title={B}}"')[1][0] == "Ann"


def test_the_format_that_is_given_overrides_a_refusal(read):
    assert read("AU: Ann\nTI: Bob", input_format="text")[1:] == [["AU: Ann"], ["TI: Bob"]]
