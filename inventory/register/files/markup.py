"""XML and HTML as text and as elements. No entity is expanded, and nothing is fetched."""

import codecs
import contextlib
import io
import re
from collections.abc import Iterator
from typing import Literal
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from inventory.messages import said
from inventory.register import limits
from inventory.text_files import decode

_DECLARED = re.compile(
    rb"""<(?:meta|\?xml)\b[^<>]*?(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE
)
# Western code pages are left out, because programs declare them by default over Russian text.
_TRUSTED = {"cp1250", "cp1251", "cp866", "koi8-r", "koi8-u", "iso8859-5", "mac-cyrillic"}
_WESTERN = {"cp1252", "iso8859-1"}
_RUSSIAN_WORD = re.compile(rb"[\xc0-\xff]{3}")
_DOCTYPES = (b"<!DOCTYPE", "<!DOCTYPE".encode("utf-16-le"))


def decode_markup(data: bytes) -> str:
    """Text in the declared encoding, unless the bytes show that it is wrong."""
    with contextlib.suppress(UnicodeDecodeError):
        if b"\0" not in data:
            return data.decode("utf-8-sig")
    if declared := _DECLARED.search(data[: 1 << 16]):
        with contextlib.suppress(LookupError, UnicodeDecodeError):
            encoding = codecs.lookup(declared[1].decode()).name
            is_truly_western = encoding in _WESTERN and not _RUSSIAN_WORD.search(data)
            if encoding in _TRUSTED or is_truly_western:
                return data.decode(encoding)
    return decode(data)


def refuse_doctype(xml: bytes) -> None:
    """Raises if the XML has a document type. Only that can declare entities, and no office program writes one."""
    if any(mark in xml for mark in _DOCTYPES):
        raise ValueError(said("files.xml_has_a_doctype"))


def xml_tree(xml: bytes) -> Element:
    """The root of XML that is small enough to hold whole."""
    if len(xml) > limits.XML_TREE_BYTES:
        raise ValueError(said("files.xml_is_past_the_limit", xml_tree_bytes=limits.XML_TREE_BYTES >> 20))
    refuse_doctype(xml)
    return ElementTree.fromstring(xml)


def xml_events(xml: bytes, *events: Literal["start", "end"]) -> Iterator[tuple[str, Element]]:
    """For XML too large to hold as a tree. The caller clears each element that it has finished with."""
    refuse_doctype(xml)
    return ElementTree.iterparse(io.BytesIO(xml), events)


def local_name(element: Element) -> str:
    """An element's tag without its namespace."""
    return element.tag.rpartition("}")[2]


def attribute(element: Element | None, name: str, default: str = "") -> str:
    """An attribute by its local name, since strict and transitional files differ in their namespaces."""
    if element is None:
        return default
    return next((value for key, value in element.items() if key.rpartition("}")[2] == name), default)
