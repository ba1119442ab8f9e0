"""Finds a table's header among its first rows: below any titles, on one row or several, or missing."""

import re
from collections import Counter
from itertools import pairwise, zip_longest

from wikiquery.sources.documents.model import WIKI_TITLE, Document, Header, clean
from wikiquery.sources.documents.naming import name_attributes, told_apart
from wikiquery.sources.documents.rows import FIGURE, YEAR, Row, column, mostly
from wikiquery.sources.documents.vocabulary import header_words, is_header_word
from wikiquery.values.dictionary import is_known

_HEADER_ROWS = 4  # how far below the first wide row the header may be, and how many rows it may have
_PROPER_NAME = re.compile(r"(?!.*\b(?i:names?|titles?|list)\b)[^\sa-z]\S*(?: \S+)* [^\sa-z]\S*")
_UNIT = re.compile(r"[(\[].*[)\]]|[^\d]{1,20}|\W*000s?")


def find_header(sample: list[Row], kind: str, document: Document) -> tuple[Header, list[Row]]:
    """The header of the table that starts with these rows, none of them blank, and the rest of them below it."""
    given = document.options.header_row
    start = _header_place(sample) if given is None else 0
    for _ in range(start):
        document.skip("rows around the table")
    levels, body = sample[start : start + 1], sample[start + 1 :]
    if given == 0 or (given is None and _is_data(levels[0], body, kind)):
        if given is None:
            document.warn(
                f"{levels[0].origin} looks like data, so the columns are numbered: "
                f"add a header to name them, or give --header-row {levels[0].number} if it is one"
            )
        return Header(None, [], {}), levels + body
    while len(body) > 1 and len(levels) < _HEADER_ROWS and _continues(levels[-1], body[0], body[1:]):
        levels.append(body.pop(0))
    names = _with_row_names(_joined(levels), body, document)
    names = list(told_apart(tuple(name or f"column {place}" for place, name in enumerate(names, 1))))
    units = {}
    if len(body) > 1 and _gives_units(body[0], body[1:]):
        units = {names[place]: unit for place, unit in body.pop(0).filled().items() if place < len(names)}
        document.skip("rows around the table")
    return Header(levels[-1].origin, names, units), body


def starts_a_table(row: Row, below: list[Row]) -> bool:
    """Whether a row in the middle of a sheet is the header of another table."""
    cells = row.filled()
    return (
        len(cells) > 1
        and not any(map(FIGURE.fullmatch, cells.values()))
        and any(mostly(FIGURE, column(place, below)) for place in cells)
        and 2 * sum(map(_is_a_heading, cells.values())) >= len(cells)
    )


def _header_place(sample: list[Row]) -> int:
    """The first row that is about as wide as the table. Titles and notes above it are narrower."""
    rows = [row.filled() for row in sample]
    widths = list(map(len, rows))
    usual = max(Counter(widths[len(widths) // 2 :]).items(), key=lambda item: item[::-1])[0]
    has_name = [bool(name_attributes(tuple(row.values()))) for row in rows]
    if max(widths) == 1:
        return has_name.index(True) if any(has_name[:_HEADER_ROWS]) else 0
    place = wide = next(place for place, width in enumerate(widths) if width > 1 and 2 * width > usual)
    # A note such as "Exported, 2024-05-01" is as wide as a narrow table.
    for later in range(min(wide + _HEADER_ROWS, len(sample) - 1)):
        if has_name[later] and widths[later] > 1 and (later <= wide or widths[later] > widths[wide]):
            place = later
            break
    while place and _names_groups(sample[place - 1], sample[place], sample[place + 1 :]):
        place -= 1
    return place


def _names_groups(row: Row, below: Row, body: list[Row]) -> bool:
    """Whether a row above the header has headings that span its columns, and is no title or note."""
    cells = row.filled()
    is_note = min(cells) == 0 and max(cells) < 2 and 0 in below.filled() and cells[0] != below.cells[0].strip()
    return not is_note and row.number + 1 == below.number and _continues(row, below, body)


def _continues(upper: Row, lower: Row, body: list[Row]) -> bool:
    """Whether a row divides the headings above it, as "Town" and "County" do "Votes"."""
    above, cells = upper.filled(), lower.filled()
    spanned, is_divided = False, False
    for place in range(min(above), max(cells) + 1):
        if above.get(place) not in (None, above.get(place - 1)):
            is_divided = False
        spanned |= is_divided and place in cells
        is_divided |= place in cells
    if not spanned or (_gives_units(lower, body) and len(set(cells.values())) == 1):
        return False
    over_figures = [place for place in cells if mostly(FIGURE, column(place, body))]
    years = [cells[place] for place in over_figures if YEAR.fullmatch(cells[place])]
    if any(FIGURE.fullmatch(cell) and not YEAR.fullmatch(cell) for cell in cells.values()):
        return False
    if years:
        return _are_a_series(years) and len(years) > 1
    completes = any(cells.get(place, heading) == heading for place, heading in above.items())
    is_worded = 2 * sum(map(_is_a_heading, cells.values())) > len(cells)
    return (
        bool(over_figures) or is_worded or (completes and all(place in cells or column(place, body) for place in above))
    )


def _joined(levels: list[Row]) -> list[str]:
    """The lowest row if it tells the columns apart, and else each heading with those that it stands under."""
    rows = [[clean(cell) for cell in level.cells] for level in levels]
    *upper, lowest = rows
    columns = [list(headings) for headings in zip_longest(*rows, fillvalue="")]
    own = [headings[-1] for headings in columns if any(headings)]
    is_enough = all(own) and len(set(own)) == len(own) and not any(map(FIGURE.fullmatch, own))
    if not upper or (is_enough and not any(headings[-1] in headings[:-1] for headings in columns if headings[-1])):
        return lowest
    for left, headings in pairwise(columns):
        if headings[-1] == WIKI_TITLE:  # what `enrich` has added stands under no heading
            break
        if headings[-1] and left[-1] not in ("", *left[:-1]):
            own_level = next(level for level, heading in enumerate(headings) if heading)
            headings[:own_level] = left[:own_level]
    return [" ".join(dict.fromkeys(filter(None, headings))) for headings in columns]


def _with_row_names(names: list[str], body: list[Row], document: Document) -> list[str]:
    """R writes each row's name or number in front of it, and nothing for that in the header."""
    if not body or any(len(row.cells) != len(names) + 1 for row in body) or not column(len(names), body):
        return names
    firsts = column(0, body)
    are_numbers = all(map(str.isdecimal, firsts))
    if len(set(firsts)) < len(body) or not all(names) or (name_attributes(tuple(names[:1])) and not are_numbers):
        return names
    document.warn(
        "every row has one cell more than the header, so the first was taken for the row's label, as R writes it. "
        "If that is wrong, complete the header"
    )
    return ["row" if are_numbers else "row name", *names]


def _is_data(first: Row, body: list[Row], kind: str) -> bool:
    """Whether the first row is like those below it."""
    cells = first.filled()
    if name_attributes(tuple(cells.values()), kind):
        return False
    body = [row for row in body if row.cells != first.cells]
    below = {place: column(place, body) for place in cells}
    years = [cell for cell in cells.values() if YEAR.fullmatch(cell)]
    below_too = (_are_a_series(list(filter(YEAR.fullmatch, row.filled().values()))) for row in body)
    if (
        _are_a_series(years)
        and (any(map(_is_a_heading, cells.values())) or _are_even(years) or 0 not in cells)
        and not all(below_too)
    ):
        return False
    votes = 0
    for place, cell in cells.items():
        if FIGURE.fullmatch(cell):
            sort = YEAR if YEAR.fullmatch(cell) else FIGURE
            votes += 2 * (cell not in ("0", "1") and mostly(sort, below[place]))
        elif mostly(FIGURE, below[place]):
            votes -= 2 * (cell not in ("NA", "N/A", "-"))
        else:
            votes += (cell in below[place]) - _is_a_heading(cell)
    return votes > 0 or (votes == 0 and _are_proper_names(cells, below))


def _are_proper_names(cells: dict[int, str], below: dict[int, list[str]]) -> bool:
    """Unlike "Stage Manager", "Ada Quillfeather" has a word that no dictionary has."""
    if len(cells) == 1:
        return all(map(_PROPER_NAME.fullmatch, cells.values()))
    names = [
        cell for place, cell in cells.items() if _PROPER_NAME.fullmatch(cell) and mostly(_PROPER_NAME, below[place])
    ]
    if not names:
        return False
    return not all(is_known(word, "en") for name in names for word in header_words(name) if len(word) > 3)


def _is_a_heading(cell: str) -> bool:
    words = header_words(cell)
    is_a_name = len(words) == 2 and _PROPER_NAME.fullmatch(cell) and not is_header_word(words[0])  # Amber Party
    return bool(words) and is_header_word(words[-1]) and (not is_a_name or words[-1] == "name")


def _are_a_series(years: list[str]) -> bool:
    """As headings are: 2019, 2020, 2021; or 2019, 2024, 2019, 2024."""
    distinct = list(map(int, dict.fromkeys(years)))
    steps = [later - earlier for earlier, later in pairwise(distinct)]
    return bool(steps) and (all(0 < step <= 10 for step in steps) or all(-10 <= step < 0 for step in steps))


def _are_even(years: list[str]) -> bool:
    steps = {abs(int(later) - int(earlier)) for earlier, later in pairwise(years)}
    return len(steps) == 1 and (len(years) > 2 or steps <= {1, 5, 10})


def _gives_units(row: Row, below: list[Row]) -> bool:
    cells = row.filled()
    over_figures = {place for place in cells if mostly(FIGURE, column(place, below))}
    labels = [cells[place].lower() for place in cells.keys() - over_figures]
    return (
        bool(over_figures)
        and all(_UNIT.fullmatch(cells[place]) for place in over_figures)
        and all(label.strip("()[]") in ("unit", "units", "text", "-") for label in labels)
    )
