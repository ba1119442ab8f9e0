"""Corrections for words that the index does not hold."""

from collections.abc import Sequence
from string import ascii_lowercase

import numpy as np

from wikiquery.query.postings import NO_IDS, names_holding
from wikiquery.store.reader import Store

_SHORTEST = 4  # a shorter word is one typo away from too many others
_TWO_TYPOS_FROM = 8
_MOST_NAMES = 40  # the most prominent


def is_a_word(word: str, store: Store) -> bool:
    """Whether the dictionary of English or of the index's language has it."""
    from wikiquery.values.dictionary import is_known

    return is_known(word, "en") or is_known(word, store.language.partition("-")[0])


def corrections(store: Store, word: str) -> list[str]:
    """The index's words one typo away from this one (two, if it is long): the nearest and commonest first."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    if len(word) < _SHORTEST or word.isdigit():
        return []
    typos = 1 if len(word) < _TWO_TYPOS_FROM else 2
    candidates = _same_initial(store, word, typos) + [
        other for other in _other_initial(word) if store.word(other) is not None
    ]
    near = process.extract(word, list(dict.fromkeys(candidates)), scorer=OSA.distance, score_cutoff=typos, limit=None)
    return [found for found, _, _ in sorted(near, key=lambda hit: (hit[1], -_frequency(store, hit[0]), hit[0]))]


def respelt(store: Store, words: Sequence[str], context: Sequence[str] = ()) -> list[str]:
    """These words with the unknown ones corrected, if possible into words that share a name with their neighbours."""
    known = [word for word in (*words, *context) if store.word(word) is not None]

    def corrected(word: str) -> str:
        choices = corrections(store, word)[:10]
        fitting = (choice for choice in choices if any(len(names_holding(store, [choice, near])) for near in known))
        return next(fitting, choices[0] if choices else word)

    return [word if word in known else corrected(word) for word in words]


def nearly_named(store: Store, words: Sequence[str]) -> str | None:
    """The name that is one typo away from these words, where each is a word in its own right: "forest gump"."""
    typed = " ".join(words)
    for place, word in enumerate(words):
        names = names_holding(store, [*words[:place], *words[place + 1 :]]) if len(word) >= _SHORTEST else NO_IDS
        for name in names[store.name_length[names] == len(words)][:_MOST_NAMES].tolist():
            other = store.word_text[store.name_word[store.name_words.rows(name)[place]]]
            if other[0] == word[0] and abs(len(other) - len(word)) <= 1:
                from rapidfuzz.distance import OSA

                spelt = " ".join(store.word_text[number] for number in store.name_word[store.name_words[name]])
                if OSA.distance(typed, spelt) == 1:
                    return spelt
    return None


def _same_initial(store: Store, word: str, typos: int) -> list[str]:
    span, size = store.words_starting(word[0]), len(word.encode())
    starts = store.word_text.offsets[span.start : span.stop + 1]
    lengths, slack = np.diff(starts), typos * len(word[0].encode())
    found = []
    for length in range(size - slack, size + slack + 1):
        letters = store.word_text.data[starts[:-1][lengths == length, None] + np.arange(length)]
        found += [raw.decode(errors="replace") for raw in letters.view(f"S{length}").ravel().tolist()]
    return found


def _other_initial(word: str) -> list[str]:
    changed = [letter + rest for letter in ascii_lowercase for rest in (word, word[1:])]
    return [word[1:], word[1] + word[0] + word[2:], *changed]


def _frequency(store: Store, word: str) -> int:
    number = store.word(word)
    return 0 if number is None else store.word_names.size(number) + store.word_values.size(number)
