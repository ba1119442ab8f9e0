"""How a language names types: plurals, and the head noun of a phrase."""

import re
from functools import cache, lru_cache

from wikiquery import datafiles
from wikiquery.errors import SourceError
from wikiquery.values.dictionary import lemmatiser

_QUALIFIER = re.compile(r"\([^)]*\)")
_NUMBERING = re.compile(r"[\d_]*\d$|(?<=[^\W\d_])\d+(?=_)")
_WORD = re.compile(r"(?:\b\w\.){2,}|[^\s_.,:;!?\"]+")  # "u.s." is one
_PUNCTUATION = re.compile(r"[_.,:;!?\"]")
_NOUN = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")
_LONGEST_TYPE = 4  # words
_SHORTEST_PART = 5  # letters at the end of a compound; "Westeros" does not end in the plural of "ero"
_LONGEST_ENDING = 2
_CACHED_WORDS = 1 << 16


def unnumbered(attribute: str) -> str:
    """`spouse` for `spouse2`, and `leader_name` for `leader1_name`."""
    return _NUMBERING.sub("", attribute) or attribute


def wrong_pattern(pattern: str, error: Exception) -> SourceError:
    return SourceError(
        f"a file of names/ under $WIKIQUERY_DATA has {pattern!r}, which is no regular expression: {error}"
    )


def _words(phrase: str) -> list[str]:
    return _WORD.findall(phrase.lower()) if _PUNCTUATION.search(phrase) else phrase.lower().split()


def _compiled(pattern: str) -> re.Pattern[str]:
    try:
        return re.compile(pattern)
    except re.error as error:
        raise wrong_pattern(pattern, error) from None


class Nouns:
    """The rules of `data/names/<language>.toml`. Without that file, names stay as they are written."""

    def __init__(self, language: str) -> None:
        self._language = language.partition("-")[0]
        rules = datafiles.load(f"names/{self._language}.toml").get("nouns", {})
        self._head: str | None = rules.get("head")
        self._plural_categories: bool = rules.get("plural_categories", False)
        self._irregular: dict[str, str] = rules.get("irregular", {})
        self._endings = [(_compiled(f"{plural}$"), singular) for plural, singular in rules.get("plurals", [])]
        self._plain_plural = _compiled(rules.get("plain_plural", "(?!)"))
        self._phrase_ends = frozenset(rules.get("phrase_ends", []))
        self._is_modifier = _compiled("|".join(rules.get("modifiers", [])) or "(?!)").fullmatch
        self._not_types = frozenset(rules.get("not_types", []))
        self._particle: str | None = rules.get("particle")
        conjunctions = [rf"\b{re.escape(word)}\b" for word in rules.get("and", [])]
        self._list_separator = re.compile("|".join([r"[,;/·•、，・&]", *conjunctions]))
        self.singular = lru_cache(_CACHED_WORDS)(self._singular)
        self._spelt_singular = lru_cache(_CACHED_WORDS)(self._look_up_singular)

    def type_name(self, phrase: str) -> str:
        """`film director` for "Film_Directors", by rule alone. It is quick, and good for comparing names."""
        parts = _words(phrase)
        if parts:
            parts[self._inflected] = self.singular(parts[self._inflected])
        return " ".join(parts)

    def spelt_name(self, phrase: str) -> str:
        """As `type_name`, but fit to be shown: a word that the dictionary knows as no plural is left alone.

        >>> [nouns("en").spelt_name(name) for name in ("Direwolves", "Westeros", "Micro-series")]
        ['direwolf', 'westeros', 'micro-series']
        """
        parts = _words(phrase)
        if parts and self._endings:
            parts[self._inflected] = self._spelt_singular(parts[self._inflected])
        return " ".join(parts)

    def role_name(self, label: str) -> str:
        """`past member` for `past_members2`. A plain plural spares a wiki without categories the dictionary."""
        name = unnumbered(label)
        return self.type_name(name) if self._plain_plural.search(name) else self.spelt_name(name)

    def head(self, name: str) -> str | None:
        """`director` for "film director"."""
        head = self._head_of(name.split())
        return head if head != name and self._is_type(head) else None

    def listed_types(self, text: str) -> list[str]:
        """The types that "Film director (retired), poet" lists: `film director`, `director` and `poet`."""
        names = []
        for item in self._list_separator.split(_QUALIFIER.sub("", text)):
            parts = _words(item)
            if 0 < len(parts) <= _LONGEST_TYPE and parts[0][0].isalpha() and parts[0] not in self._phrase_ends:
                phrase, head = " ".join(parts), self._head_of(parts)
                names += [name for name in (phrase, head) if " " in name or self._is_type(name)]
        return names

    def category_type(
        self, category: str, is_title: bool = False, has_infobox: bool = False, infoboxes: tuple[str, ...] = ()
    ) -> str | None:
        """`director` for "American film directors"; nothing for "1946 births" or "History of France".

        A category is a set of things or a topic. Where no plural marks a set, one that is named after an entity with
        an infobox is a topic. `is_title` and `has_infobox` tell of that entity, and `infoboxes` names the wiki's.
        """
        phrase = (_QUALIFIER.sub("", category) if "(" in category else category).strip()
        head = self._head_of(_words(phrase))
        name = self._spelt_singular(head) if self._plural_categories or self._endings else head
        if self._plural_categories:
            is_name = f" {head.capitalize()}" in phrase or (is_title and not self._lemma(head))
            if name == head or is_name:  # "The Rolling Stones", "Riverlands"
                return None
        elif has_infobox or (self._particle and self._particle not in phrase and not head.endswith(infoboxes)):
            return None
        return name if self._is_type(name) or head in self._irregular else None

    @property
    def _inflected(self) -> int:
        return 0 if self._head == "first" else -1

    def _is_type(self, noun: str) -> bool:
        return noun not in self._not_types and bool(_NOUN.fullmatch(noun))

    def _head_of(self, parts: list[str]) -> str:
        if self._particle:
            return "".join(parts).rpartition(self._particle)[2]
        if self._head is None:
            return ""
        if self._head == "last":
            end = 1
            while end < len(parts) and parts[end] not in self._phrase_ends:
                end += 1
            parts = parts[end - 1 :: -1]
        for part in parts[:-1]:
            if not self._is_modifier(part):
                return part
        return "".join(parts[-1:])

    def _singulars(self, word: str) -> list[str]:
        return [ending.sub(singular, word) for ending, singular in self._endings if ending.search(word)]

    def _singular(self, word: str) -> str:
        return self._irregular.get(word) or next(iter(self._singulars(word)), word)

    def _look_up_singular(self, word: str) -> str:
        """The dictionary chooses among the rules' singulars. An unknown compound is inflected as its last part is."""
        if word in self._irregular or (self._endings and self.singular(word) == word):
            return self.singular(word)
        last_start = len(word) - _SHORTEST_PART if self._head == "last" else 0
        for start in range(max(0, last_start) + 1):
            part = word[start:]
            if part in self._irregular:
                return word[:start] + self._irregular[part]
            if lemma := self._lemma(part):
                return word[:start] + self._chosen(part, lemma.lower())
        return word

    def _chosen(self, word: str, lemma: str) -> str:
        """A lemma may be a verb's, so it must agree with a rule, or where there are none differ only by an ending."""
        if not self._endings:
            stem = word[:-_LONGEST_ENDING].replace("ё", "е")
            return lemma if lemma.replace("ё", "е").startswith(stem) and len(lemma) <= len(word) + 1 else word
        singulars = self._singulars(word)
        if lemma == word or lemma in singulars:
            return lemma
        return next((singular for singular in singulars if self._lemma(singular)), word)

    def _lemma(self, word: str) -> str | None:
        return lemmatiser(self._language)(word)


@cache
def nouns(language: str) -> Nouns:
    return Nouns(language)
