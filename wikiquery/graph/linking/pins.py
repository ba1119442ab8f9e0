"""The pages that a user has chosen for some rows, in a column `wiki_title`. They outrank any match."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple
from urllib.parse import unquote

from wikiquery.graph.linking.catalog import Catalog, EntityName, EntityProfile
from wikiquery.graph.linking.matching import Candidate
from wikiquery.graph.linking.names import name_key
from wikiquery.sources.documents.model import NO_PAGE, WIKI_CONFIDENCE, WIKI_TITLE
from wikiquery.values.titles import unqualified


class Pin(NamedTuple):
    written: str
    page: EntityName | None  # None for "no page", and for a title that the index lacks
    stated_confidence: float | None  # what `enrich` wrote beside it

    @property
    def is_unknown(self) -> bool:
        return self.page is None and not _says_no_page(self.written)

    def confidence(self, candidates: list[Candidate]) -> float:
        """1, unless this is still the guess that `enrich` filled in: a file that nobody has read confirms nothing."""
        is_our_guess = self.page and candidates and candidates[0].entity == self.page.entity
        return self.stated_confidence if is_our_guess and self.stated_confidence is not None else 1


def find_pins(
    subjects: Iterable[EntityProfile], catalog: Catalog, may_be: Callable[[EntityProfile, int], bool]
) -> dict[int, Pin]:
    """By row. `may_be` says whether a row's page may be in a source."""
    rows = [(subject, _cell(subject, WIKI_TITLE)) for subject in subjects]
    titles = {written: _title(written) for _, written in rows if written and not _says_no_page(written)}
    names = defaultdict(list)
    for title, name in catalog.named(set(titles.values())) if titles else ():
        names[title].append(name)
    pins = {}
    for subject, written in rows:
        if written:
            title = titles.get(written, "")
            page = _page(title, [name for name in names[title] if may_be(subject, name.source)], catalog)
            pins[subject.entity] = Pin(written, page, _confidence(_cell(subject, WIKI_CONFIDENCE)))
    return pins


def pinned_attribute(subjects: Iterable[EntityProfile], pins: Mapping[int, Pin]) -> str | None:
    """The column that the titles are for, if that is not the rows' name: `enrich --column director`."""
    votes = Counter[str | None]({None: 0})
    for subject in subjects:
        if (pin := pins.get(subject.entity)) and pin.page:
            key = name_key(unqualified(pin.page.text))
            columns = [item.attribute for item in subject.items if name_key(item.text) == key]
            is_own = name_key(subject.name or "") == key
            votes.update([None] if is_own else [column for column in columns if column != WIKI_TITLE])
    attribute, count = votes.most_common(1)[0]
    return attribute if 2 * count > sum(pin.page is not None for pin in pins.values()) else None


def _cell(subject: EntityProfile, attribute: str) -> str:
    return next((item.text for item in subject.items if item.attribute == attribute), "")


def _says_no_page(written: str) -> bool:
    return written.lstrip("'") in (NO_PAGE, "–", "—")


def _title(written: str) -> str:
    """People paste a page's address too."""
    if written.startswith(("http://", "https://")):
        written = unquote(written.partition("#")[0].split("/wiki/", 1)[-1])
    return written.replace("_", " ")


def _page(title: str, names: list[EntityName], catalog: Catalog) -> EntityName | None:
    """The page of this title in any case, or else the only one of this name."""
    names = [name for name in names if name_key(name.text) == name_key(title)]
    titled = [name for name in names if name.identifies]
    if not titled and len({name.entity for name in names}) > 1:
        return None
    return min(
        titled or names,
        key=lambda name: (not catalog.is_wiki[name.source], name.text != title, name.entity),
        default=None,
    )


def _confidence(text: str) -> float | None:
    try:
        stated = float(text.replace(",", "."))
    except ValueError:
        return None
    return stated if 0 < stated <= 1 else None
