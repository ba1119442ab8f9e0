"""The text of an XML element, for the usual page, whose only markup is the four entities that MediaWiki writes.

This is only a fast path, about twice as quick as a parser. It gives up on all else, and lxml then has the last word.
"""

from typing import Any

import numpy as np

from wikiquery import native

IS_COMPILED = bool(native.COMPILED)  # if not, lxml is far faster

ONES = 0x0101010101010101
LT, GT, AMP, QUOT = [int.from_bytes(entity) for entity in (b"&lt;", b"&gt;", b"&amp;", b"&quot;")]


class Unescaper:
    def __init__(self) -> None:
        self._plain = np.empty(0, np.uint8)

    def text(self, xml: bytes, start: int, end: int) -> str | None:
        """The end tag must stand at `end`. So a whole word can be read from any byte before it."""
        if not 0 <= start <= end or not xml.startswith(b"</text>", end):
            return None
        if len(self._plain) < len(xml):
            self._plain = np.empty(2 * len(xml), np.uint8)
        size = _unescape(native.uint8s(np.frombuffer(xml, np.uint8)), start, end, native.uint8s(self._plain))
        try:
            return str(self._plain[:size].data, "utf-8") if size >= 0 else None
        except UnicodeDecodeError:
            return None


def _unescape(xml: Any, place: int, end: int, plain: Any) -> int:
    """Gives the size of the result, or -1."""
    done = 0
    while place < end:
        word = native.word_at(xml, place)
        native.copy_word(plain, done, xml, place)
        flags = _unusual_bytes(word)  # the end tag has one, so no step passes it
        if not flags:
            done, place = done + 8, place + 8
            continue
        usual = native.leading_zeros(flags) >> 3
        if usual:
            done, place = done + usual, place + usual
            continue
        width = 1
        if word >> 32 == LT:
            plain[done], width = 0x3C, 4
        elif word >> 32 == GT:
            plain[done], width = 0x3E, 4
        elif word >> 24 == AMP:
            width = 5
        elif word >> 16 == QUOT:
            plain[done], width = 0x22, 6
        elif _needs_a_parser(word):
            return -1
        done, place = done + 1, place + width
    return done


def _unusual_bytes(word: int) -> int:
    """The top bit of each that is a control character, `&`, `<` or `>`, or that may begin U+FFFE or U+FFFF."""
    flags = _below(word, 0x20) | _below(word ^ 0x26 * ONES, 1) | _below((word | 2 * ONES) ^ 0x3E * ONES, 1)
    return flags | _below(word ^ 0xEF * ONES, 1)


def _below(word: int, limit: int) -> int:
    """The top bit of each byte that is below a limit of at most 128."""
    return ~((word | 0x80 * ONES) - limit * ONES | word) & 0x80 * ONES


def _needs_a_parser(word: int) -> bool:
    """For a word that starts with an unusual byte, and with none of the four entities."""
    first = word >> 56
    return word >> 41 == 0xEFBFBE >> 1 if first == 0xEF else first != 0x0A and first != 0x09
