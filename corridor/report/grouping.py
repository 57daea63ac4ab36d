"""Warnings of one kind, told once."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

SHOWN = 3
"""So many warnings of a kind are told in full; of more, so many places."""
_PLACE = re.compile(r"(?P<place>.*?\S:\d+|\S*[./\\]\S*): (?P<text>.*)", re.DOTALL)
_NAMED = "train|trainPart|track|formation|vehicle|section|signal|switch|profile|id|ocp"
_PARTICULAR = re.compile(
    rf"(?<![^\s(])(?:[^\s,;]*[\d_][^\s,;]*|[A-ZÀ-Þ][^\s,;]*)|'[^']*'|(?:\b(?:{_NAMED}) )[^\s,;]+"
)
_SEVERAL = re.compile(r"#(?:(?:,| and| or)? #)+")


def by_kind(warnings: Iterable[str]) -> list[list[str]]:
    """Those that differ only in their place, their names and their figures go together.

    >>> by_kind(["a.xml:1: train R1 is late", "no speed", "a.xml:9: train G2 is late"])
    [['a.xml:1: train R1 is late', 'a.xml:9: train G2 is late'], ['no speed']]
    """
    kinds: dict[str, list[str]] = {}
    for warning in dict.fromkeys(warnings):
        kind = _SEVERAL.sub("#", _PARTICULAR.sub("#", _split(warning)[1]))
        kinds.setdefault(kind, []).append(warning)
    return list(kinds.values())


def grouped(warnings: Iterable[str]) -> list[str]:
    """The lines to show: a few of a kind as they are, and many as the first with a count."""
    return [
        line
        for kind in by_kind(warnings)
        for line in (kind if len(kind) <= SHOWN else [_many(kind)])
    ]


def _many(kind: Sequence[str]) -> str:
    places = [_where(one, kind[0]) for one in kind[1 : 1 + SHOWN]] + ["..."] * (
        len(kind) > 1 + SHOWN
    )
    return f"{kind[0]} ({len(kind)} of this kind; also {', '.join(places)})"


def _where(warning: str, first: str) -> str:
    """Its place, or else the first name in which it differs from the first of its kind."""
    (place, text), (first_place, first_text) = _split(warning), _split(first)
    if place and place != first_place:
        return re.split(r"[/\\]", place)[-1]
    known = _PARTICULAR.findall(first_text)
    return next((name for name in _PARTICULAR.findall(text) if name not in known), place or text)


def _split(warning: str) -> tuple[str, str]:
    found = _PLACE.fullmatch(warning)
    if not found or re.search(r"(^| )\d+:\d+(:\d+)?$", found["place"]):
        return "", warning
    return found["place"], found["text"]
