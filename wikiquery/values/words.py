"""Text to search words. The index and the query must agree on these, so they are part of the index format."""

import re
import unicodedata
import zlib

_UNSPACED = "\u0e00-\u0e7f\u3040-\u30fa\u30fc-\u30ff\u3400-\u9fff"  # Thai, kana and Han: a character is a word
_INDIC = "\u0900-\u0963\u0966-\u0dff"  # their vowel signs are not letters to `re`
_WORD = re.compile(f"[{_UNSPACED}]|(?:[^\\W_{_UNSPACED}]|[{_INDIC}])+")
_ASCII_WORD = re.compile("[a-z0-9]+")
_CONTRACTION = re.compile(r"'(?=(?:s|t|d|m|ll|re|ve)\b)")
_ACCENT = re.compile("[\u0300-\u036f\u00ad\u064b-\u0652]")
_UNDECOMPOSED = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "æ": "ae", "œ": "oe", "ı": "i", "’": "'", "ʼ": "'"}
)


def words(text: str) -> list[str]:
    """The words of a text, without case or accents. Text of signs alone is one word, so that "!!!" is found.

    >>> words("Kamiński's Eleven")
    ['kaminskis', 'eleven']
    """
    plain = text.isascii()
    folded = text.lower() if plain else _fold(text)
    if "'" in folded:
        folded = _CONTRACTION.sub("", folded)
    return (_ASCII_WORD if plain else _WORD).findall(folded) or folded.split()


def fingerprint(text_words: list[str]) -> int:
    """Tells whether a text that holds some words consists of just those, in that order."""
    return zlib.crc32(" ".join(text_words).encode(errors="replace"))


def _fold(text: str) -> str:
    bare = _ACCENT.sub("", unicodedata.normalize("NFKD", text).casefold())
    return unicodedata.normalize("NFC", bare.translate(_UNDECOMPOSED))
