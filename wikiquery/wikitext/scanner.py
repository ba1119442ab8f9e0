"""Cuts template calls out of a page without parsing it.

The expressions here never go back over what they have matched, so their time is linear in any text.
"""

import re
from functools import cache

from wikiquery.wikitext.skimming import TagStripper

DEEPEST_NESTING = 12
LONGEST_CALL = 200_000

_HIDDEN = "ref|references|gallery|imagemap|math|chem|ce|score|timeline|graph|mapframe|maplink|hiero"
_HIDDEN += "|templatedata|syntaxhighlight|source|includeonly|style|script"
_COMMENT = r"!--(?:[^-]++|-(?!->))*+(?:-->|\Z)"
_HIDDEN_TAG = rf"({_HIDDEN})(?![^\s/>])[^<>]*+(?:(?<=/)>|>(?:[^<]++|<(?!/?\1\b))*+</\1\s*>)"
_LITERAL_TAG = r"(nowiki|pre)(?: [^<>]*+(?<!/))?>((?:[^<]++|<(?!/?\2\b))*+)</\2>"
_NOT_WIKITEXT = re.compile(rf"<(?:{_COMMENT}|(?i:{_HIDDEN_TAG}|{_LITERAL_TAG}))")
_ESCAPES = {ord(mark): f"&#{ord(mark)};" for mark in "{}[]|<>='*"}
_STRIPPER = TagStripper(_NOT_WIKITEXT, lambda tag: (tag[3] or "").translate(_ESCAPES))

_CONVERSION = re.compile(r"-\{(?!\{)(?:([ARHTDN;\- ]{1,9}+)\|)?(.{0,500}?)\}-")
_VARIANT = re.compile(r"(?:([^;=]++)=>)? *+[a-z]{2,3}(?:-[a-zA-Z]++)? *+:((?:&#?\w++;|[^;])*+)")

_LONE_BRACE = r"\{(?!\{)|\}(?!\})"
_LINE_OF_CLOSING = re.compile(r"\n *\}\}|\n(?:==|''')|\Z")


def visible(text: str) -> str:
    """A page without its comments, references and other tags whose content is no part of the text."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return _STRIPPER.strip(text)


def first_variants(text: str) -> str:
    """Shows the first of the spellings that a wiki with several scripts chooses from.

    >>> first_variants("-{zh-hans:计算机;zh-hant:電腦;}- -{Ann}-")
    '计算机 Ann'
    """

    def first(match: re.Match[str]) -> str:
        flags, rule = match.groups("")
        if set(flags) & set("HTD-"):  # these only define a conversion
            return ""
        variant = None if "R" in flags else _VARIANT.match(rule)
        return (variant[1] or variant[2]).strip() if variant else rule

    return _CONVERSION.sub(first, text)


def end_of_call(text: str, start: int) -> int | None:
    """Where the call that opens at `start` ends; None if it is unclosed, too long or nested too deeply."""
    depth, position, limit = 0, start, start + LONGEST_CALL
    while (closing := text.find("}}", position, limit)) >= 0:
        depth += text.count("{{", position, closing) - 1
        position = closing + 2
        if not 0 < depth < DEEPEST_NESTING:
            return None if depth else position
    return None


def guess_end(text: str, start: int) -> int:
    """Where the writer of a broken call probably meant its parameters to end."""
    match = _LINE_OF_CLOSING.search(text, start, start + LONGEST_CALL)
    return match.start() if match else start


def parameters(body: str) -> list[str]:
    """What follows each bar of a call's body: `name=value`, or only a value."""
    return _parameter().findall(body)


def _nested_calls(depth: int) -> str:
    inner = f"|{_nested_calls(depth - 1)}" if depth > 1 else ""
    return rf"\{{\{{(?:[^{{}}]++|{_LONE_BRACE}{inner})*+\}}\}}"


def link_or_call() -> str:
    """A regular expression for what has bars of its own."""
    call = _nested_calls(DEEPEST_NESTING - 1)
    # A file's caption may hold links and calls of its own.
    link = rf"\[\[(?:[^\[\]{{}}\n]++|\[\[[^\[\]{{}}\n]*+\]\]|\[[^\[\]{{}}\n]*+\]|{call})*+\]\]"
    return rf"\[\[[^\[\]{{}}\n]*+\]\]|{link}|{call}"


@cache
def _parameter() -> re.Pattern[str]:
    table = r"\{\|(?:[^{|]++|\|(?!\})|\{(?!\|))*+\|\}"
    return re.compile(rf"\|([^|{{\[]*+(?:(?:{link_or_call()}|{table}|[\[{{])[^|{{\[]*+)*+)")
