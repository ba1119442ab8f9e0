"""Parses one element of a dump, mending what a strict XML parser would stop at."""

import re
from typing import NamedTuple

from lxml import etree

from wikiquery.sources.dump.unescape import IS_COMPILED, Unescaper

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_AMPERSAND = re.compile(r"&(?:(amp|lt|gt|quot|apos);|#(\d{1,8});|#x([0-9a-fA-F]{1,8});)?")
_TITLE = re.compile(rb"<title>([^<]{1,255})")
_TEXT_TAG = re.compile(rb"<text(?: [^<>]*+)?(?<!/)>")
_LONG_PAGE = 2000  # bytes
_STAND_IN = "\ufdd0"  # a noncharacter, which Unicode keeps for such uses


class RawPage(NamedTuple):
    title: str  # with its namespace's name
    namespace: int | None  # not stated before schema 0.6
    redirect: str | None  # likewise
    timestamp: str
    revision: int | None
    model: str
    text: str
    mended: bool


class ElementParser:
    """Not to be shared between threads."""

    def __init__(self) -> None:
        self._parser = etree.XMLParser(
            resolve_entities=False,
            no_network=True,
            huge_tree=True,
            remove_comments=True,
            remove_pis=True,
            collect_ids=False,
        )
        self._unescaper = Unescaper()

    def element(self, xml: bytes) -> tuple[etree._Element | None, bool]:
        """The element, or None if it is beyond repair, and whether it needed mending."""
        try:
            return etree.fromstring(xml, self._parser), False
        except etree.XMLSyntaxError:
            pass
        try:
            return etree.fromstring(_mend(xml), self._parser), True
        except etree.XMLSyntaxError:
            return None, True

    def page(self, xml: bytes) -> RawPage | None:
        """A `<page>` that has at most one revision, or None if it is malformed."""
        return (IS_COMPILED and len(xml) > _LONG_PAGE and self._long_page(xml)) or self._parsed_page(xml)

    def _long_page(self, xml: bytes) -> RawPage | None:
        """Only what surrounds the text is parsed. None if the page is unusual."""
        if not (tag := _TEXT_TAG.search(xml)):
            return None
        start, end = tag.end(), xml.find(b"<", tag.end())
        if (text := self._unescaper.text(xml, start, end)) is None:
            return None
        page = self._parsed_page(xml[:start] + _STAND_IN.encode() + xml[end:])
        return page._replace(text=text) if page and page.text == _STAND_IN else None

    def _parsed_page(self, xml: bytes) -> RawPage | None:
        element, mended = self.element(xml)
        if element is None:
            return None
        page = children(element)
        revision = children(page["revision"]) if "revision" in page else {}
        title, namespace = text_of(page, "title").strip(), text_of(page, "ns").strip()
        if not title:
            return None
        return RawPage(
            title=title,
            namespace=number_in(namespace),
            redirect=page["redirect"].get("title") if "redirect" in page else None,
            timestamp=text_of(revision, "timestamp").strip(),
            revision=number_in(text_of(revision, "id").strip(), most_digits=18),
            model=text_of(revision, "model").strip() or "wikitext",
            text=text_of(revision, "text"),
            mended=mended,
        )


def children(element: etree._Element) -> dict[str, etree._Element]:
    """By local name, since the XML namespace changes with the schema's version."""
    if not element.tag.startswith("{"):  # as in a page that was cut away from the root's declaration
        return {child.tag: child for child in element}
    return {child.tag.rpartition("}")[2]: child for child in element}


def text_of(elements: dict[str, etree._Element], name: str) -> str:
    return (elements[name].text or "") if name in elements else ""


def number_in(text: str, most_digits: int = 9) -> int | None:
    return int(text) if text.removeprefix("-").isdecimal() and len(text) <= most_digits else None


def title_in(xml: bytes) -> str:
    """The title of a page that cannot be parsed, for a message."""
    found = _TITLE.search(xml)
    return found[1].decode(errors="replace") if found else "?"


def _mend(xml: bytes) -> bytes:
    """Replace invalid bytes and characters, and make plain text of an entity that XML does not define."""
    text = _NOT_IN_XML.sub("\ufffd", xml.decode(errors="replace"))
    return _AMPERSAND.sub(_mend_reference, text).encode()


def _mend_reference(found: re.Match[str]) -> str:
    predefined, decimal, hexadecimal = found.groups()
    if not decimal and not hexadecimal:
        return found[0] if predefined else "&amp;"
    code = int(decimal) if decimal else int(hexadecimal, 16)
    invalid = code > 0x10FFFF or 0xD800 <= code <= 0xDFFF or _NOT_IN_XML.match(chr(code))
    return "\ufffd" if invalid else found[0]
