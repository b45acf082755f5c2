import pytest

from tagger.errors import FileError
from tagger.formats.choice import open_table


@pytest.mark.parametrize(
    ("header", "column"),
    [("id, NAME ", None), ("id,Author", None), ("author,name", None), ("a,B c", "b_c"), ("a,b", "2"),
     ("Name,name", "name")],
)  # fmt: skip
def test_the_name_column_is_found(save, header, column):
    with open_table(save(f"{header}\n1,Ann"), column=column) as table:
        assert [row[table.key] for row in table.rows] == ["Ann"]


@pytest.mark.parametrize("header", ["name,Name", "author,creator", "id,who", "Ann Lisle"])
def test_an_unclear_name_column_names_the_option(read, header):
    with pytest.raises(FileError, match="--column"):
        read(f"{header}\n1,Ann")


def test_a_value_is_not_taken_for_a_header(read):
    with pytest.raises(FileError, match="only 'who', 'role'"):
        read("who,role\nAnn,author\nBob,editor")


def test_another_column_can_be_required(save):
    with open_table(save("Enter Under,HEADING\nx,y"), "heading") as table:
        assert (table.key, table.position("enter_under"), table.position("name")) == (1, 0, None)
