"""Leaps through a page's prose to the few places where a pattern can match.

Nearly all of a real dump is prose, which `re` would walk a character at a time, once for each pattern.
"""

import re
from collections.abc import Callable, Iterable
from itertools import product

import numpy as np

from wikiquery import native


class Skimmer:
    """Searches for a pattern that starts with two equal brackets, any blanks, and one of some words in any case."""

    def __init__(self, pattern: re.Pattern[str], bracket: str, words: Iterable[str]) -> None:
        self._match, self.bracket = pattern.match, ord(bracket)
        self._starts = np.zeros((256, 256), np.uint8)  # by the low bytes of a word's first two letters
        for word in words:
            firsts, seconds = ({ord(it) & 0xFF for it in letter + letter.upper()} for letter in (word[:1], word[1:2]))
            for first, second in product(firsts, seconds if word[1:2].strip() else range(256)):
                self._starts[first, second] = 1
        self.starts = native.uint8s(self._starts.ravel())

    def search(self, text: str, start: int, end: int) -> re.Match[str] | None:
        """As `pattern.search(text, start, end)`."""
        end = min(end, len(text))
        while True:
            start = native.find_character(text, self.bracket, start, end)
            if start < 0:
                return None
            while start + 2 < end and ord(text[start + 1]) == self.bracket:
                if self._may_start(text, start + 2, end):
                    match: re.Match[str] | None = self._match(text, start, end)
                    if match:
                        return match
                start += 1
            start += 1

    def findall(self, text: str) -> list[str]:
        """As `pattern.findall(text)`, for a pattern of one group."""
        found, match = [], self.search(text, 0, len(text))
        while match:
            found.append(match[1])
            match = self.search(text, match.end(), len(text))
        return found

    def _may_start(self, text: str, place: int, end: int) -> bool:
        while place < end and text[place].isspace():
            place += 1
        return place + 1 < end and self.starts[(ord(text[place]) & 0xFF) << 8 | ord(text[place + 1]) & 0xFF] != 0


class TagStripper:
    """Replaces what a pattern matches, where each match starts with a tag. It drops a plain reference unasked."""

    def __init__(self, pattern: re.Pattern[str], replace: Callable[[re.Match[str]], str]) -> None:
        self._match, self._replace = pattern.match, replace

    def strip(self, text: str) -> str:
        pieces, done, place, size = [], 0, 0, len(text)
        while True:
            place = native.find_character(text, ord("<"), place, size - 1)
            if place < 0:
                break
            end, shown = _end_of_reference(text, place), ""
            if not end and text[place + 1] not in "/b":  # an end tag or a break, which are the next commonest
                match = self._match(text, place)
                if match:
                    end, shown = match.end(), self._replace(match)
            if end:
                pieces.append(text[done:place] + shown)
                done = end
            place = max(place + 1, end)
        pieces.append(text[done:])
        return "".join(pieces)


def _end_of_reference(text: str, place: int) -> int:
    """Of a `<ref>` here that holds no other tag, or else 0."""
    size = len(text)
    if place + 4 >= size or not _spells_ref(text, place + 1) or text[place + 4] not in " >":
        return 0
    following = native.find_character(text, ord("<"), place + 4, size)
    closing = native.find_character(text, ord(">"), place + 4, size if following < 0 else following)
    if closing < 0:
        return 0
    if text[closing - 1] == "/":
        return closing + 1
    if 0 <= following < size - 5 and text[following + 1] == "/" and _spells_ref(text, following + 2):
        return following + 6 if text[following + 5] == ">" else 0
    return 0


def _spells_ref(text: str, place: int) -> bool:
    return text[place] == "r" and text[place + 1] == "e" and text[place + 2] == "f"
