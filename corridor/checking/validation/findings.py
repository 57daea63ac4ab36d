"""What a validation finds."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

from corridor.model.errors import CorridorError, Source

_SAME_SPELL = 4
"""Faults of one kind are one finding if no more than this many sections or windows apart."""


class Kind(StrEnum):
    """The kinds of finding, in the order in which they are best mended."""

    DUPLICATE = "duplicate"
    VIEWS_DISAGREE = "views-disagree"
    END_BEFORE_START = "end-before-start"
    UNKNOWN_TRAIN = "unknown-train"
    UNKNOWN_SECTION = "unknown-section"
    BAD_STATE = "bad-state"
    BROKEN_ROUTE = "broken-route"
    CANNOT_RUN = "cannot-run"
    TOO_LONG = "too-long"
    DEADLOCK = "deadlock"
    MISSING_STOP = "missing-stop"
    TOO_FAST = "too-fast"
    TOO_SLOW = "too-slow"
    SHORT_DWELL = "short-dwell"
    TOO_EARLY = "too-early"
    OVERLAP = "overlap"
    CONNECTION = "connection"
    MISSING_ENVELOPE = "missing-envelope"
    BAD_WINDOW = "bad-window"
    OVER_LIMIT = "over-limit"
    NO_PATH = "no-path"
    DEAD_CORNER = "dead-corner"
    CAUTION = "caution"


@dataclass(frozen=True)
class Wait:
    """`train` may not enter `section` before `waits_for` has cleared it."""

    train: str
    section: str
    waits_for: str
    source: Source | None = None


@dataclass(frozen=True)
class Finding:
    """One fault. Where it spans several sections, `section` and `source` name the worst."""

    kind: Kind
    trains: tuple[str, ...]
    section: str | None
    message: str
    seconds: float | None = None
    """By how much, for a fault in the times."""
    source: Source | None = None
    time: float | None = None
    """When it happens [s]."""
    sections: tuple[str, ...] = ()
    ring: tuple[Wait, ...] = ()
    knock_on: bool = False
    """Whether it may well vanish once another finding is mended."""

    def __post_init__(self) -> None:
        """Keep NumPy's scalars out of the result."""
        object.__setattr__(self, "knock_on", bool(self.knock_on))
        for name in ("seconds", "time"):
            value = getattr(self, name)
            finite = value is not None and math.isfinite(value)
            object.__setattr__(self, name, float(value) if finite else None)

    def as_dict(self) -> dict[str, Any]:
        """The finding in plain types, for JSON."""
        return {
            "kind": self.kind.value,
            "trains": list(self.trains),
            "section": self.section,
            "sections": list(self.sections or ([self.section] if self.section else [])),
            "seconds": None if self.seconds is None else round(self.seconds, 2),
            "time_s": None if self.time is None else round(self.time, 2),
            "file": self.source.file if self.source else None,
            "line": self.source.line if self.source else None,
            "message": self.message,
            "ring": [
                {
                    "train": wait.train,
                    "section": wait.section,
                    "waits_for": wait.waits_for,
                    "line": wait.source.line if wait.source else None,
                }
                for wait in self.ring
            ],
            "knock_on": self.knock_on,
        }

    def __str__(self) -> str:
        return f"{f'{self.source}: ' if self.source else ''}{self.kind.value}: {self.message}"


def cannot_run(train: str, error: CorridorError, source: Source | None) -> Finding:
    """The finding for a train that cannot run its route at any pace."""
    return Finding(Kind.CANNOT_RUN, (train,), None, advised(error), source=error.source or source)


def advised(error: CorridorError) -> str:
    """An error's cause and remedy as a finding's message."""
    return f"{error.cause.rstrip('.')}. {error.remedy}".rstrip(". ")


def causes_first(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """Sorted by kind, then by time and line, with all knock-on findings last."""
    rank = {kind: k for k, kind in enumerate(Kind)}

    def key(finding: Finding) -> tuple[bool, int, float, int]:
        line = finding.source.line if finding.source else None
        return finding.knock_on, rank[finding.kind], finding.time or 0.0, line or 0

    return tuple(sorted(findings, key=key))


def joined(findings: Iterable[tuple[int, Finding]]) -> list[Finding]:
    """One finding for each spell in which the same trains have the same fault: its worst.

    Each finding comes with the number of its section or window along the route.
    """
    spells: dict[tuple[str, ...], list[list[tuple[int, Finding]]]] = defaultdict(list)
    for index, finding in sorted(findings, key=lambda item: item[0]):
        own = spells[finding.kind, *finding.trains]
        if not own or index - own[-1][-1][0] > _SAME_SPELL:
            own.append([])
        own[-1].append((index, finding))
    return [_worst([one for _, one in spell]) for own in spells.values() for spell in own]


def _worst(spell: list[Finding]) -> Finding:
    worst = max(spell, key=lambda finding: finding.seconds or 0.0)
    sections = tuple(dict.fromkeys(finding.section or "" for finding in spell))
    more = f". Likewise on {len(sections)} sections from {sections[0]} to {sections[-1]}"
    return replace(worst, sections=sections, message=worst.message + more * (len(sections) > 1))


def listed(names: Iterable[str], most: int = 4, last: str = "and") -> str:
    """Names for a sentence.

    >>> listed("AB"), listed("ABCDEF")
    ('A and B', 'A, B, C and 3 more')
    """
    items = list(names)
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1} more"]
    return f" {last} ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))
