"""What titles have in common, whichever source they are from."""

import re

_QUALIFIER = re.compile(r"(?<=.) \([^()]*\)$")


def unqualified(title: str) -> str:
    """Without what tells it from its namesakes.

    >>> unqualified("Heat (1995 film)")
    'Heat'
    """
    return _QUALIFIER.sub("", title) if title.endswith(")") else title
