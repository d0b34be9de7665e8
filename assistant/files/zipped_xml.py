"""The XML inside an xlsx or ods file, an element at a time, in any namespace."""

from collections.abc import Collection, Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, ParseError, iterparse
from zipfile import ZipFile


@lru_cache(maxsize=1024)
def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def attribute(element: Element, name: str) -> str | None:
    return next((value for key, value in element.attrib.items() if local_name(key) == name), None)


def elements(archive: ZipFile, member: str, names: Collection[str]) -> Iterator[Element]:
    """Each element with one of these names, once it is complete. It is emptied when the next is asked for."""
    with archive.open(member) as part:
        if b"<!DOCTYPE" in part.read(4096).replace(b"\0", b""):  # its entities could unpack without limit
            raise ParseError
        part.seek(0)
        for _, element in iterparse(part):
            if local_name(element.tag) in names:
                yield element
                element.clear()
