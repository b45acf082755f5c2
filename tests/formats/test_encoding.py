import pytest

from tagger.errors import FileError, OptionError
from tagger.formats.choice import open_table


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_needs_no_option(read, encoding):
    assert read("name\nЈован Müller\n".encode(encoding)) == [["name"], ["Јован Müller"]]


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", "José Müller;João Gonçalves;Hélène Lumière;Søren Ødegård;Seán O’Brien"),
        ("cp1250", "Antonín Dvořák;Lech Wałęsa;Ivan Kovačić"),
        ("cp1251", "Фёдор Достоевский;Анна Ахматова"),
        ("koi8-r", "Фёдор Достоевский;Анна Ахматова"),
        ("cp1253", "Γιώργος Σεφέρης;Κική Δημουλά"),
        ("cp1254", "Ayşe Yılmaz;İsmet Erdoğan"),
        ("cp1255", "עמוס עוז;לאה גולדברג"),
        ("cp1256", "نجيب محفوظ;طه حسين"),
        ("cp850", "José Müller;Hélène Lumière"),
        ("mac-roman", "José Müller;Hélène Lumière"),
        ("cp932", "村上 春樹;吉本 ばなな"),
        ("gbk", "王小波;张爱玲;莫言"),
        ("cp949", "김영하;박경리"),
    ],
)
def test_a_code_page_is_told_from_the_spelling(read, encoding, names):
    lines = ["name", *names.split(";")]
    assert read("\n".join(lines).encode(encoding)) == [[line] for line in lines]


def test_a_guessed_code_page_is_noted_with_its_rival(save):
    with open_table(save("name\nMuñoz".encode("cp1252"))) as table:
        assert "read as cp1252, as in 'Muñoz'" in table.notes[0]
        assert "--encoding" in table.notes[0]


def test_a_legacy_byte_far_into_the_file_is_seen(read):
    assert read(b"name\n" + b"Ann Lisle\n" * 40_000 + b"Jos\xe9")[-1] == ["José"]


def test_an_unclear_code_page_names_the_option(read):
    with pytest.raises(FileError, match=r"unclear.*--encoding"):
        read(b"name\na\xd7\xf7\xb1b\xa4\xb6\xa9")


def test_the_option_settles_it(read):
    assert read("name\nKinčl".encode("cp1250"), encoding="windows-1250")[1] == ["Kinčl"]


def test_a_wrong_option_is_an_error(read):
    with pytest.raises(FileError, match="not valid utf-8"):
        read(b"name\nJos\xe9 Sena", encoding="utf-8")


@pytest.mark.parametrize("encoding", ["klingon", "base64"])
def test_an_unknown_encoding_is_an_error(read, encoding):
    with pytest.raises(OptionError, match=encoding):
        read("name\nAnn", encoding=encoding)


def test_one_zero_byte_does_not_make_utf16(read):
    assert read("name\nAnn\0Orme")[1] == ["Ann\0Orme"]


def test_mixed_encodings_name_the_line(read):
    with pytest.raises(FileError, match="line 3"):
        read("name\nJosé\n".encode() + b"Ren\xe9e")
