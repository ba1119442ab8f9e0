"""Templates that show dates and numbers. They write in the wiki's language, to be read as any text is."""

import math
import re

from wikiquery.values import Language
from wikiquery.values.dates import write_date
from wikiquery.wikitext.calls import Arguments

_INTEGER = re.compile(r"[-−]?\d{1,4}")
_MACHINE_NUMBER = re.compile(r"[-−+]?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?(?![\d.,])")
_RANGE_WORDS = {"-": "–", "–": "–", "to": "–", "to(-)": "–", "and": "–", "or": "–", "x": " × ", "by": " × "}
_SCALED_UNIT = re.compile(r"e(3|6|9)(\D.*)")
_SCALES = {"3": "thousand", "6": "million", "9": "billion"}
_SYMBOLS = {"km2": "km²", "m2": "m²", "sqmi": "sq mi", "sqft": "sq ft", "C": "°C", "F": "°F"}
_RUPEE_SCALES = {"k": "thousand", "l": "lakh", "m": "million", "c": "crore", "b": "billion", "t": "trillion"}
_NAMED_UNITS = {"m": "m", "meters": "m", "metres": "m", "cm": "cm", "ft": "ft", "feet": "ft", "in": "in"}
_NAMED_UNITS |= {"inches": "in", "kg": "kg", "st": "st", "lb": "lb"}


def positional(arguments: Arguments) -> list[str]:
    """The numbered arguments that are not empty."""
    return [text for key, text in arguments.items() if text and key.isdecimal()]


def date(arguments: Arguments, language: Language) -> str:
    """{{birth date|1984|3|9}}, or the same in words. What follows the day is an age or a time."""
    if "year" in arguments:
        return _date([arguments.get(key, "") for key in ("year", "month", "day")], language)
    return _date(_slots(arguments, 1, 3), language)


def dates_with_places(arguments: Arguments, language: Language) -> str:
    """{{film date|2016|5|14|Cannes|2016|9|2|France}}. A premiere's place is a remark, not a link."""
    lines = []
    for first in range(1, min(len(arguments), 40) + 1, 4):
        *parts, place = _slots(arguments, first, 4)
        place = re.sub(r"\[\[(?:[^\[\]|]*+\|)?|\]\]", "", place)
        lines.append(_date(parts, language) + (f" ({place})" if place else ""))
    return "\n".join(lines)


def date_range(arguments: Arguments, language: Language) -> str:
    """{{start and end dates|1990|5|1|1991|2|3}}"""
    return " – ".join(filter(None, (_date(_slots(arguments, first, 3), language) for first in (1, 4))))


def day_month_year(arguments: Arguments, language: Language) -> str:
    """{{date|9|mars|1984}}, {{date|9 mars 1984}} and {{fecha|9|3|1984}}"""
    day, month, year = _slots(arguments, 1, 3)
    if not _INTEGER.fullmatch(year):
        return f"{day} {month}" if month.lower() in language.months or month.isdecimal() else day
    return _date([year, month, day.removesuffix("er")], language)


def birth_or_death(arguments: Arguments, language: Language) -> str:
    """{{BirthDeathAge|B|1900|1|2|1950|3|4}} shows the birth, and without the B the death."""
    return _date(_slots(arguments, 2 if arguments.get("1", "").lower() == "b" else 5, 3), language)


def age_as_of(arguments: Arguments, language: Language) -> str:
    """{{birth based on age as of date|50|2019|3|1}}"""
    age, year = _slots(arguments, 1, 2)
    if not (_INTEGER.fullmatch(age) and _INTEGER.fullmatch(year)):
        return ""
    born = _integer(year) - _integer(age)
    return f"{born - 1} or {born}"


def number(arguments: Arguments, language: Language) -> str:
    """{{formatnum:18250.5}}"""
    return _local(arguments.get("1", ""), language)


def money(symbol: str, arguments: Arguments, language: Language) -> str:
    """{{US$|27.4 billion}}, or {{US$}} before the amount."""
    return symbol + _local(arguments.get("1", ""), language)


def rupees(arguments: Arguments, language: Language) -> str:
    """{{INRConvert|45|c}}"""
    amount, scale = _slots(arguments, 1, 2)
    return f"₹{amount} {_RUPEE_SCALES.get(scale, '')}".rstrip()


def measure(arguments: Arguments, language: Language) -> str:
    """{{convert|12.5|sqmi|km2}}, {{convert|5|-|7|km}} and {{convert|6|ft|2|in|m}}, without the conversion."""
    amount, *rest = _slots(arguments, 1, 6)
    if not amount:
        return ""
    text = _local(amount, language)
    if rest[0] in _RANGE_WORDS:
        text += _RANGE_WORDS[rest[0]] + _local(rest[1], language)
        rest = rest[2:]
    text += f" {_unit(rest[0])}" + ("²" if rest[:2] in (["km", "2"], ["m", "2"]) and language.code == "fr" else "")
    if rest[0] in ("ft", "st", "lb", "h") and _MACHINE_NUMBER.match(rest[1]) and rest[2].isalpha():
        text += f" {_local(rest[1], language)} {rest[2]}"
    return text.rstrip()


def named_units(arguments: Arguments, language: Language) -> str:
    """{{height|ft=5|in=9}}"""
    given = [(arguments[key], unit) for key, unit in _NAMED_UNITS.items() if arguments.get(key)]
    return " ".join(f"{_local(amount, language)} {unit}" for amount, unit in given) or arguments.get("1", "")


def duration(arguments: Arguments, language: Language) -> str:
    """{{duration|m=3|s=45}} and {{duration|1|02|30}}"""
    if ":" in arguments.get("1", ""):
        return arguments["1"]
    if len(arguments.get("3", "")) == 4:  # the French one counts the time since a date
        return ""
    parts = [arguments.get(key) or arguments.get(str(place), "") for place, key in enumerate("hms", 1)]
    return " ".join(f"{part} {unit}" for part, unit in zip(parts, ("h", "min", "s"), strict=True) if part)


def coordinates(arguments: Arguments, language: Language) -> str:
    """{{coord|51|30|26|N|0|7|39|W}} and {{coord|51.507|-0.128}}, in decimal degrees."""
    angles: list[float] = []
    parts: list[float] = []
    for text in positional(arguments)[:8]:
        if re.fullmatch(r"[-−+]?\d{1,3}(?:\.\d*)?", text):
            parts.append(float(text.replace("−", "-")))
        elif parts and len(text) == 1 and (sign := hemisphere(text, language)):
            degrees = sum(abs(part) / 60**place for place, part in enumerate(parts))
            angles.append(math.copysign(degrees, min(sign, parts[0], key=lambda it: math.copysign(1, it))))
            parts = []
    return write_position(*(angles or parts)) if len(angles or parts) == 2 else ""


def hemisphere(text: str, language: Language) -> int:
    """-1 for a minus sign or a word for south or west, 1 for north or east, and 0 for anything else."""
    initial = text[:1].upper()
    if initial == "O":  # Ouest and Oeste, but Ost and Oost
        return 1 if language.code in ("de", "nl", "af") else -1
    return -1 if initial and initial in "-−SWZЮЗ南西" else 1 if initial and initial in "NEСВ北東东" else 0


def write_position(latitude: float, longitude: float) -> str:
    if abs(latitude) > 90 or abs(longitude) > 360:
        return ""
    return f"{abs(latitude):.5f}°{'NS'[latitude < 0]} {abs(longitude):.5f}°{'EW'[longitude < 0]}"


def _slots(arguments: Arguments, first: int, count: int) -> list[str]:
    return [arguments.get(str(place), "") for place in range(first, first + count)]


def _integer(text: str) -> int:
    return int(text.replace("−", "-")) if _INTEGER.fullmatch(text) else 0


def _date(parts: list[str], language: Language) -> str:
    year, month, day = parts
    if not _INTEGER.fullmatch(year):
        return year
    if len(year) <= 2 and len(day) == 4 and day.isdecimal():  # some writers and wikis put the day first
        year, day = day, year
    return write_date(_integer(year), _integer(month) or language.months.get(month.lower(), 0), _integer(day), language)


def _local(amount: str, language: Language) -> str:
    """Templates take 1234.5 on every wiki, and show it with the wiki's own decimal mark."""
    if language.decimal == "." or "." not in amount or not (match := _MACHINE_NUMBER.match(amount)):
        return amount
    return match[0].replace(",", "").replace(".", language.decimal) + amount[match.end() :]


def _unit(code: str) -> str:
    if scaled := _SCALED_UNIT.fullmatch(code):
        return f"{_SCALES[scaled[1]]} {_SYMBOLS.get(scaled[2], scaled[2])}"
    return _SYMBOLS.get(code, code)
