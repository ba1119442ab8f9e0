"""Splices entities' names, and the words of names and values."""

from bisect import bisect_left
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from wikiquery.appending.splicing import NEW, Run, Splicer, one_after_another, spliced
from wikiquery.arrays import Numbers
from wikiquery.graph.spilling import text_bytes
from wikiquery.store.reader import Store

_FIELDS = ("value", "name")
_NONE = np.empty(0, np.int32)


class _Word(NamedTuple):
    """One whose postings change."""

    text: str
    place: int  # among the old words: its own, or where it would stand
    postings: list[Numbers]  # for each field


def splice_names(splicer: Splicer) -> None:
    wiki, added, store = splicer.wiki, splicer.added, splicer.added.store
    entities = one_after_another(wiki.entities, added.entities)
    splicer.array("entity_source", entities)
    splicer.texts("entity_origin", entities)
    names = splicer.groups("entity_names", entities)
    splicer.array("name_entity", names, added.entity_of[store.name_entity])
    for name in ("name_kind", "name_length", "name_print"):
        splicer.array(name, names)

    # Display names that are no names to search by come after all those that are.
    total = wiki.names + added.names
    ours, our_run = _shown(wiki.store, wiki.entities, 0, total, is_new=False)
    theirs, their_run = _shown(store, added.entities, wiki.names, total + our_run.stop - our_run.start, is_new=True)
    splicer.columns.append("entity_shown", np.concatenate([ours, theirs]), np.int8)
    splicer.texts("name_text", [*names, our_run, their_run])

    of_old, of_added = _splice_words(splicer)
    splicer.array("name_word", splicer.groups("name_words", names), of_added[store.name_word], of_old)


def _shown(store: Store, entities: int, names_at: int, others_at: int, is_new: bool) -> tuple[Numbers, Run]:
    """`entity_shown` for the first entities once their names and other display names have moved, and the latter."""
    shown, names = store.entity_shown[:entities].astype(np.int64), len(store.name_entity)
    is_other = store.entity_names.offsets[:entities] + shown >= names
    shown[is_other] += others_at - names - names_at
    return shown, Run(is_new, names, names + int(np.count_nonzero(is_other)))


def _splice_words(splicer: Splicer) -> tuple[Numbers, Numbers]:
    """Gives the new number of each word of either index."""
    old, added = splicer.wiki.store, splicer.added.store
    texts = sorted({*added.word_text.all(), *(old.word_text[word] for word in _words_added_before(splicer).tolist())})
    changed = [_changed(splicer, text) for text in texts]
    is_kept = np.ones(len(old.word_text), bool)
    is_kept[[word.place for word in changed if old.word(word.text) is not None]] = False
    words, (kept,) = [word for word in changed if any(map(len, word.postings))], is_kept.nonzero()
    places = kept.searchsorted([word.place for word in words])
    origins = np.insert(kept, places, NEW)
    splice = spliced(origins)

    data, sizes = text_bytes(pa.array([word.text for word in words], pa.string()))
    splicer.array("word_text", splicer.groups("word_text_offsets", splice, np.append(0, sizes.cumsum())), data)
    for number, field in enumerate(_FIELDS):
        postings = [_NONE, *(word.postings[number] for word in words)]
        rows = splicer.groups(f"word_{field}s", splice, np.cumsum(list(map(len, postings))))
        splicer.array(f"posted_{field}", rows, np.concatenate(postings))

    of_old, of_added = np.zeros(len(old.word_text), np.int32), np.zeros(len(added.word_text), np.int32)
    of_old[kept] = (origins != NEW).nonzero()[0]
    for word, number in zip(words, (places + np.arange(len(words))).tolist(), strict=True):
        for store, numbers in (old, of_old), (added, of_added):
            if (before := store.word(word.text)) is not None:
                numbers[before] = number
    return of_old, of_added


def _words_added_before(splicer: Splicer) -> Numbers:
    """Postings are sorted, so these are the words whose last is not the wiki's."""
    wiki, found = splicer.wiki, [_NONE]
    for field, end in zip(_FIELDS, (wiki.values, wiki.names), strict=True) if wiki.has_additions else ():
        offsets, posted = wiki.store.arrays[f"word_{field}s"], wiki.store.arrays[f"posted_{field}"]
        (used,) = np.diff(offsets).nonzero()
        found.append(used[posted[offsets[used + 1] - 1] >= end])
    return np.concatenate(found)


def _changed(splicer: Splicer, text: str) -> _Word:
    wiki, added = splicer.wiki, splicer.added
    ours = _postings(wiki.store, text, (wiki.values, wiki.names))
    theirs = _postings(added.store, text, (len(added.store.value_entity), added.names))
    both = zip(ours, theirs, (wiki.values, wiki.names), strict=True)
    postings = [np.concatenate([first, second + np.int32(shift)]) for first, second, shift in both]
    return _Word(text, bisect_left(wiki.store.word_text, text), postings)


def _postings(store: Store, text: str, ends: tuple[int, int]) -> list[Numbers]:
    """For each field, those below its end."""
    if (word := store.word(text)) is None:
        return [_NONE, _NONE]
    lists = store.posted_value[store.word_values[word]], store.posted_name[store.word_names[word]]
    return [posted[: posted.searchsorted(np.int32(end))] for posted, end in zip(lists, ends, strict=True)]
