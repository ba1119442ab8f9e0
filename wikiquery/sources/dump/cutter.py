"""Cuts a dump's bytes into pages.

In XML a `<` is always markup, so pages are found without a parser, from any byte on. Each is then parsed
alone: a fault stays in its page, and no parser ever sees a document type and its entities.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from wikiquery.sources.compression import CutOffError, DamagedError

LARGEST_PAGE = 32 << 20  # bytes of XML in one revision; MediaWiki stops at 2 MB of text
_COMPACT_EVERY = 8 << 20
_LONGEST_TAG = 16
_STRETCH = 2048

_BETWEEN_PAGES = re.compile(rb"<(?:page|/mediawiki)[\s>]")
_PAGE_END = re.compile(rb"<(?:/page\s{0,8}>|(page|/mediawiki)[\s>])")
_REVISION_END = re.compile(rb"</revision")
_REVISION = re.compile(rb"<(/?)revision(?:\s[^<>]*)?>")
_TIMESTAMP = re.compile(rb"<timestamp>\s*([^<]*)")
_ID = re.compile(rb"<id>\s*(\d{1,18})")


@dataclass(frozen=True)
class Oversized:
    """Stands for a page that is too large to hold."""

    head: bytes


def bytes_of(page: bytes | Oversized) -> bytes:
    """As much of a page as is held."""
    return page.head if isinstance(page, Oversized) else page


class PageCutter:
    """The pages that start within `own`, each with its newest revision only.

    `beyond` continues `own`, and is read only as far as the last of these pages reaches.
    """

    def __init__(self, own: Iterable[bytes], beyond: Iterable[bytes] = ()) -> None:
        self.closed: bool | None = None  # whether the dump's end tag came last; None without a tag or page
        self.fault: DamagedError | None = None  # what ended the pages early
        self._own, self._beyond = iter(own), iter(beyond)
        self._buffer = bytearray()
        self._foreign = 0  # how many bytes came from `beyond`

    def __iter__(self) -> Iterator[bytes | Oversized]:
        try:
            while self._seek_tag():
                self.closed = not self._buffer.startswith(b"<page")
                if self.closed:
                    del self._buffer[:1]
                else:
                    yield self._take_page()
        except DamagedError as error:
            self.fault = error

    def _fill(self, reach_beyond: bool = True) -> bool:
        chunk = next(self._own, None)
        if chunk is None and reach_beyond:
            chunk = next(self._beyond, None)
            self._foreign += len(chunk or b"")
        self._buffer += chunk or b""
        return chunk is not None

    def _seek_tag(self) -> bool:
        """Drop all before the next page or the dump's end tag. False if no further one is ours."""
        buffer = self._buffer
        while not (tag := _BETWEEN_PAGES.search(buffer)):
            half_a_tag = buffer.rfind(b"<", -_LONGEST_TAG)
            del buffer[: half_a_tag if half_a_tag >= 0 else len(buffer)]
            if not self._fill(reach_beyond=len(buffer) > self._foreign):
                return False
        del buffer[: tag.start()]
        return len(buffer) > self._foreign

    def _take_page(self) -> bytes | Oversized:
        buffer, searched, compact_at = self._buffer, 1, _COMPACT_EVERY
        oversized = None
        while not (tag := _search(_PAGE_END, buffer, searched)):
            if len(buffer) > compact_at:
                buffer[:-_LONGEST_TAG] = _newest_only(bytes(buffer[:-_LONGEST_TAG]))
                # What is left is the newest revision so far, and part of the next.
                if oversized or len(buffer) > 2 * LARGEST_PAGE:
                    oversized = oversized or Oversized(bytes(buffer[:4096]))
                    del buffer[1:-_LONGEST_TAG]
                compact_at = len(buffer) + _COMPACT_EVERY
            searched = max(1, len(buffer) - _LONGEST_TAG)
            if not self._fill():
                raise CutOffError
        end = tag.start() if tag[1] else tag.end()  # a page that is never closed ends at the next one
        page = _newest_only(bytes(buffer[:end]))
        del buffer[:end]
        return oversized or (Oversized(page[:4096]) if len(page) > LARGEST_PAGE else page)


def _search(tag: re.Pattern[bytes], xml: bytes | bytearray, start: int) -> re.Match[bytes] | None:
    """As `tag.search`, but it leaps over a long text, which has no `<`."""
    while (start := xml.find(b"<", start)) >= 0:
        if found := tag.search(xml, start, start + _STRETCH + _LONGEST_TAG):
            return found
        start += _STRETCH
    return None


def _newest_only(page: bytes) -> bytes:
    """A page, or the start of one, without the whole revisions that a newer one replaces."""
    first = _search(_REVISION_END, page, 0)
    if not first or page.find(b"</revision", first.end()) < 0:
        return page
    spans, start = [], None
    for tag in _REVISION.finditer(page):
        if not tag[1]:
            start = tag.start()
        elif start is not None:
            spans.append((start, tag.end()))
            start = None
    if len(spans) < 2:
        return page

    def age(span: tuple[int, int]) -> tuple[bytes, int, int]:
        timestamp, number = _TIMESTAMP.search(page, *span), _ID.search(page, *span)
        return timestamp[1] if timestamp else b"", int(number[1]) if number else 0, span[0]

    start, end = max(spans, key=age)
    return page[: spans[0][0]] + page[start:end] + page[spans[-1][1] :]
