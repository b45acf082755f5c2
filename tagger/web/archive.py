"""Writing a ZIP file from blocks that were compressed beforehand.

Compressing a sheet of 100,000 rows takes seconds. Deflate blocks that refer to nothing before them can be
joined in any order, so after a change only the block that holds it need be compressed again.
"""

import io
import zlib
from collections.abc import Iterable, Sequence
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

_ALL_BITS = 0xFFFFFFFF
_POLYNOMIAL = 0xEDB88320
_ONE = 0x80000000
_LAST_BLOCK = b"\x03\x00"


class Block(NamedTuple):
    packed: bytes
    size: int
    checksum: int
    shift: int
    """What the block's length multiplies the CRC-32 of the bytes before it by."""

    @classmethod
    def of(cls, content: bytes) -> "Block":
        packer = zlib.compressobj(3, wbits=-zlib.MAX_WBITS)
        packed = packer.compress(content) + packer.flush(zlib.Z_FULL_FLUSH)
        shift = zlib.crc32(bytes(len(content)), _ONE ^ _ALL_BITS) ^ _ALL_BITS
        return cls(packed, len(content), zlib.crc32(content), shift)

    def content(self) -> bytes:
        return zlib.decompress(self.packed + _LAST_BLOCK, wbits=-zlib.MAX_WBITS)


def zip_content(parts: Iterable[tuple[ZipInfo, Sequence[Block]]]) -> bytes:
    file = io.BytesIO()
    with ZipFile(file, "w") as archive:
        for original, blocks in parts:
            entry = ZipInfo(original.filename, original.date_time)
            entry.external_attr, entry.create_system = original.external_attr, original.create_system
            # zipfile takes no compressed data. So it stores the bytes, and is then told what they are.
            archive.writestr(entry, b"".join([*(block.packed for block in blocks), _LAST_BLOCK]))
            entry.compress_type = ZIP_DEFLATED
            entry.file_size, entry.CRC = sum(block.size for block in blocks), _checksum(blocks)
            file.seek(entry.header_offset)
            file.write(entry.FileHeader(zip64=False))
            file.seek(0, io.SEEK_END)
    return file.getvalue()


def _checksum(blocks: Sequence[Block]) -> int:
    """The CRC-32 of the blocks' content together, as zlib's `crc32_combine`, which Python lacks, finds it."""
    total = 0
    for block in blocks:
        term, total = total, block.checksum
        for bit in range(31, -1, -1):
            if block.shift >> bit & 1:
                total ^= term
            term = term >> 1 ^ (_POLYNOMIAL if term & 1 else 0)
    return total
