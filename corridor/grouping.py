"""Warnings and notes, sorted into those that say the same of different things."""

from __future__ import annotations

import re
from collections.abc import Iterable

_PLACE = re.compile(r"^.*?\.\w+(:\d+)?: ")
_NAME = re.compile(r"'[^']*'|\"[^\"]*\"|\S*[A-Z0-9_]\S*")
_NAMES = re.compile(r"\*(?:(?: and| or)? \*)+")


def by_kind(texts: Iterable[str]) -> list[list[str]]:
    """Texts that differ only in their file and line, names and numbers, in order of appearance.

    >>> by_kind(["a.xml:3: train T1 is long", "Al has no stop", "a.xml:9: train IC 2 is long"])
    [['a.xml:3: train T1 is long', 'a.xml:9: train IC 2 is long'], ['Al has no stop']]
    """
    groups: dict[str, list[str]] = {}
    for text in texts:
        kind = _NAMES.sub("*", _NAME.sub("*", _PLACE.sub("", text)))
        groups.setdefault(kind, []).append(text)
    return list(groups.values())
