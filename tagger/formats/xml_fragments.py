"""Streaming the elements of one name out of an XML file, each parsed by itself.

A fault in one element then costs only that element, memory stays flat, and no entity can be expanded,
since no parser sees a document type.
"""

import re
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from tagger.formats import limits
from tagger.formats.files import Source

_BLOCK_CHARACTERS = 1 << 18


def fragments(text: IO[str], name: str, source: Source) -> Iterator[str]:
    """The text of each innermost element of this name. One that is never closed comes out cut short."""
    marks = re.compile(
        rf"<(?:(?P<end>/)?(?:[\w.-]++:)?{name}(?=[\s/>])[^<>]*+>|(?P<entity>!ENTITY)"
        r"|!--.*?-->|!\[CDATA\[.*?\]\]>|(?P<unfinished>!--|!\[CDATA\[))",
        re.DOTALL,
    )
    buffer, scanned, is_open = "", 0, False
    while block := text.read(_BLOCK_CHARACTERS):
        buffer, start = buffer + block, 0
        for mark in marks.finditer(buffer, scanned):
            if mark["unfinished"]:
                break
            if mark["entity"]:
                raise source.error("declares XML entities, which are never expanded; export it without them")
            scanned = mark.end()
            if mark[0][1] == "!":
                continue
            if is_open:
                yield buffer[start : scanned if mark["end"] else mark.start()]
            start, is_open = mark.start(), not mark["end"]
            if is_open and mark[0].endswith("/>"):
                yield mark[0]
                is_open = False
        cut = start if is_open else scanned
        buffer, scanned = buffer[cut:], scanned - cut
        if len(buffer) > limits.RECORD_BYTES:
            raise source.error(
                f"has no whole <{name}> within the limit of {limits.RECORD_BYTES:,} characters; "
                "export it again"
            )
    if is_open:
        yield buffer


def parse_fragment(fragment: str) -> Element:
    """The element, whose tags keep their prefixes. Raises ValueError if it is not well formed."""
    builder, parser = TreeBuilder(), expat.ParserCreate()
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    try:
        parser.Parse(fragment, True)
    except expat.ExpatError as error:
        raise ValueError(f"its XML is faulty: {expat.ErrorString(error.code)}") from None
    except UnicodeError:
        raise ValueError("it is not in the file's encoding; try --encoding") from None
    return builder.close()


def local_name(element: Element) -> str:
    return element.tag.rpartition(":")[2]
