"""The words of a language and their lemmas, from simplemma.

Its dictionaries take a quarter of a second and more to unpack. Nearly every build and many questions need the English
one, so the cache folder keeps a copy of that which opens at once.
"""

import sqlite3
import threading
from collections.abc import Callable
from contextlib import closing, suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path

from wikiquery import datafiles
from wikiquery.atomic import replacing
from wikiquery.errors import WikiQueryError


@cache
def lemmatiser(language: str) -> Callable[[str], str | None]:
    """Gives a word's lemma, or None if the dictionary lacks the word or the language.

    >>> lemmatiser("en")("wolves"), lemmatiser("tlh")("wolves")
    ('wolf', None)
    """
    if language == "en":
        return _English(datafiles.cache_folder() / f"english-{version('simplemma')}.sqlite").lemma
    from simplemma.strategies import LOW_MEMORY_DICTIONARY_FACTORY

    try:
        return LOW_MEMORY_DICTIONARY_FACTORY.get_dictionary(language).get
    except ValueError:
        return lambda _: None


def is_known(word: str, language: str) -> bool:
    """Whether the dictionary has the word, with a capital or without."""
    return any(map(lemmatiser(language), {word, word.lower(), word.capitalize()}))


class _English:
    def __init__(self, copy: Path) -> None:
        self._copy, self._lock = copy, threading.Lock()
        self._database: sqlite3.Connection | None = None

    def lemma(self, word: str) -> str | None:
        with self._lock:
            try:
                return self._look_up(word)
            except sqlite3.DatabaseError:  # the copy is missing or damaged
                self._database = self._unpacked()
                return self._look_up(word)

    def _look_up(self, word: str) -> str | None:
        if not self._database:
            address = f"{self._copy.absolute().as_uri()}?immutable=1&mode=ro"
            self._database = sqlite3.connect(address, uri=True, check_same_thread=False)
        key = word.encode(errors="replace").decode()
        with closing(self._database.execute("SELECT lemma FROM word WHERE form = ?", [key])) as rows:
            return next((lemma for (lemma,) in rows), None)

    def _unpacked(self) -> sqlite3.Connection:
        from simplemma.strategies import DefaultDictionaryFactory

        database = sqlite3.connect(":memory:", check_same_thread=False)
        with database:
            database.execute("CREATE TABLE word (form TEXT PRIMARY KEY, lemma TEXT) WITHOUT ROWID")
            words = DefaultDictionaryFactory().get_dictionary("en")
            database.executemany("INSERT INTO word VALUES (?, ?)", words.items())
        with suppress(WikiQueryError), replacing(self._copy) as file:  # a read-only cache costs only time
            file.write(database.serialize())
        return database
