import io
from zipfile import ZipFile, ZipInfo

from hypothesis import given, settings
from hypothesis import strategies as st

from tagger.web.archive import Block, zip_content


@settings(deadline=None, max_examples=40)
@given(st.lists(st.lists(st.binary(max_size=300), max_size=5), min_size=1, max_size=3))
def test_blocks_join_into_a_sound_archive(parts):
    content = zip_content((ZipInfo(f"é{n}"), list(map(Block.of, part))) for n, part in enumerate(parts))
    with ZipFile(io.BytesIO(content)) as archive:
        assert [archive.read(name) for name in archive.namelist()] == list(map(b"".join, parts))
        for entry in archive.infolist():
            assert content[entry.header_offset :].startswith(entry.FileHeader())
