"""The ways in which one name may be written."""

import re
from collections.abc import Iterator
from enum import Enum
from functools import cache, lru_cache
from typing import NamedTuple

from rapidfuzz.distance import OSA

from wikiquery import datafiles
from wikiquery.values.words import words

_REMARK = re.compile(r"(?<=\S) ?[(\[]([^()\[\]]*)[)\]]")
_NICKNAME = re.compile(r""" ["“'‘][^"”'’]+["”'’](?= )""")
_NUMBERING = re.compile(r"\d+|\b(?:[ivx]+|jr|sr)\b(?! \w\w)")
_ARTICLES = ("the", "a", "an")
_SHORTEST_MISSPELT, _TWO_TYPOS_FROM = 7, 12  # letters


class Likeness(Enum):
    """How a written name differs from a known one, and how much less that speaks for it."""

    SAME = 1.0
    ARTICLE = 0.3  # Godfather, The Godfather
    MIDDLE_INITIAL = 0.25
    ABBREVIATED = 0.2  # S. Spielberg
    GENERATION = 0.15  # with and without Jr.
    TYPO = 0.1
    REORDERED = 0.05  # Hanks Tom
    GIVEN_NAME = 0.02  # Bob, Robert
    MIDDLE_NAME = 0.01
    TWO_TYPOS = 0.005

    @property
    def is_misspelt(self) -> bool:
        return self in (Likeness.TYPO, Likeness.TWO_TYPOS)

    @property
    def is_personal(self) -> bool:
        """Whether only people's names vary so."""
        return self not in (Likeness.SAME, Likeness.ARTICLE) and not self.is_misspelt


class Spelling(NamedTuple):
    text: str
    likeness: Likeness = Likeness.SAME


@lru_cache(maxsize=1 << 17)
def name_key(text: str) -> str:
    """A name without case, accents, signs or "and".

    >>> name_key("Salt & Cinder") == name_key("SALT AND CÍNDER")
    True
    """
    return " ".join(word for word in words(text) if word != "and")


def plain_forms(text: str) -> list[str]:
    """The name as it is written, and then with ever less around it. The first that is known counts.

    >>> plain_forms("Reed, Dr. Bo, Jr. (retired)")[1:]
    ['Reed, Dr. Bo, Jr.', 'Dr. Bo Reed Jr.', 'Bo Reed Jr.']
    """
    forms = [text]
    for simplify in (_without_remarks, _without_post_nominals, _uninverted, _without_honorifics):
        if (simpler := simplify(forms[-1])) and simpler != forms[-1]:
            forms.append(simpler)
    return forms


def remarks(text: str) -> list[str]:
    """What stands in brackets: the year of "Heat (1995)"."""
    return _REMARK.findall(text)


def variants(text: str) -> Iterator[Spelling]:
    """What else the bearer of a plain name may be listed as."""
    parts = name_key(text).split()
    if not parts:
        return
    if parts[0] not in _ARTICLES:
        yield Spelling(f"the {text}", Likeness.ARTICLE)
    elif parts[1:]:
        yield Spelling(" ".join(parts[1:]), Likeness.ARTICLE)
    if not 2 <= len(parts) <= 4 or parts[0] in _ARTICLES:
        return
    if parts[-1] not in _listed("generations"):
        yield from (Spelling(f"{text} {suffix}", Likeness.GENERATION) for suffix in ("jr", "sr"))
    elif len(parts) > 2:
        yield Spelling(" ".join(parts[:-1]), Likeness.GENERATION)
    yield Spelling(" ".join([*parts[1:], parts[0]]), Likeness.REORDERED)
    yield from (
        Spelling(" ".join([other, *parts[1:]]), Likeness.GIVEN_NAME) for other in _given_names().get(parts[0], ())
    )


def likeness(written: str, known: str) -> Likeness | None:
    """Of two keys; None if they are different names.

    >>> likeness("leonardo di caprio", "leonardo dicaprio").name, likeness("rocky ii", "rocky iii")
    ('SAME', None)
    """
    letters, known_letters = written.replace(" ", ""), known.replace(" ", "")
    if letters == known_letters:
        return Likeness.SAME
    if _NUMBERING.findall(written) != _NUMBERING.findall(known):
        return None
    ours, theirs = written.split(), known.split()
    if (
        len(ours) > 1
        and len(theirs) > 1
        and ours[-1] == theirs[-1]
        and (shortened := _shortening(ours[:-1], theirs[:-1]))
    ):
        return shortened
    if [word for word in ours if len(word) == 1] != [word for word in theirs if len(word) == 1]:
        return None
    typos = 2 if len(letters) >= _TWO_TYPOS_FROM and len(ours) > 1 else 1
    is_near = len(letters) >= _SHORTEST_MISSPELT and OSA.distance(letters, known_letters, score_cutoff=typos) <= typos
    if not is_near or (len(ours) == len(theirs) and any(map(_is_another_word, ours, theirs))):
        return None
    return Likeness.TYPO if OSA.distance(letters, known_letters) == 1 else Likeness.TWO_TYPOS


def _is_another_word(ours: str, theirs: str) -> bool:
    """Two typos leave too little of a short word."""
    return max(len(ours), len(theirs)) < _SHORTEST_MISSPELT and OSA.distance(ours, theirs) > 1


def _shortening(ours: list[str], theirs: list[str]) -> Likeness | None:
    """Of two lists of given names."""
    short, long = sorted([ours, theirs], key=lambda names: len("".join(names)))
    if len(long) > 3:
        return None
    if all(len(name) == 1 for name in short):
        is_spelt_out = len(long[0]) > 1 and len(short) <= len(long)
        return Likeness.ABBREVIATED if is_spelt_out and all(map(str.startswith, long, short)) else None
    if short[0] != long[0]:
        is_pet_name = len(short[0]) >= 3 and len(long[0]) > len(short[0]) + 1 and long[0].startswith(short[0])
        return Likeness.GIVEN_NAME if is_pet_name and short[1:] == long[1:] else None
    if len(short) == 1:
        return Likeness.MIDDLE_INITIAL if all(len(name) == 1 for name in long[1:]) else Likeness.MIDDLE_NAME
    are_initials = len(short) == len(long) and all(
        name in (full, full[0]) for name, full in zip(short, long, strict=True)
    )
    return Likeness.MIDDLE_INITIAL if are_initials else None


def _without_remarks(text: str) -> str:
    return _NICKNAME.sub("", _REMARK.sub("", text)).strip()


def _without_post_nominals(text: str) -> str:
    parts = text.split()
    while len(parts) > 2 and _bare(parts[-1]) in _listed("post_nominals"):
        parts.pop()
    return " ".join(parts).rstrip(",")


def _uninverted(text: str) -> str:
    """ "Reed, Bo, Jr.", "Reed Jr., Bo" and "REED Bo" are all Bo Reed's, and "Godfather, The" is The Godfather."""
    parts = text.replace(",", ", ").split()
    suffixes = [part for part in parts[1:] if _bare(part) in _listed("generations")]
    rest = " ".join(part if part not in suffixes else "," * part.endswith(",") for part in parts)
    pieces = [piece.strip() for piece in rest.split(",") if piece.strip()]
    if len(pieces) == 1 and len(parts) > 1 and len(parts[0]) > 3 and parts[0].isupper() and parts[-1].istitle():
        pieces = [parts[0], " ".join(pieces[0].split()[1:])]
    if len(pieces) != 2 or re.search("[;|]", text):
        return text
    return " ".join([pieces[1], pieces[0], *(suffix.rstrip(",") for suffix in suffixes)])


def _without_honorifics(text: str) -> str:
    parts = text.split()
    start = 1 if parts[:1] == ["The"] else 0
    end = start
    while len(parts) - end > 2 and _bare(parts[end]) in _listed("honorifics"):
        end += 1
    return " ".join(parts[end:]) if end > start else text


def _bare(word: str) -> str:
    return word.lower().replace(".", "").strip(",")


@cache
def _listed(name: str) -> frozenset[str]:
    return frozenset(datafiles.load("personal_names.toml")[name])


@cache
def _given_names() -> dict[str, list[str]]:
    groups = datafiles.load("personal_names.toml")["given_names"]
    return {name: [other for other in group if other != name] for group in groups for name in group}
