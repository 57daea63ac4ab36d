"""What has changed most from the first entry to each other one, in sentences."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from corridor.model.envelope import Window
from corridor.model.tolerances import FOREIGN_TIME
from corridor.studies.side_by_side.entries import Entry
from corridor.studies.side_by_side.matching import OTHER_ROUTE, Matched, Row
from corridor.studies.side_by_side.places import APART

_REASON = re.compile("earliest: (.*?); latest: (.*)", re.DOTALL)
_SIDES = ("earliest", "latest")


@dataclass(frozen=True)
class Change:
    result: str
    train: str
    position_id: str
    event: str
    size_s: float
    """By how much the window's width has changed or, if that is more, its optimal time."""
    text: str


def largest_changes(matched: Sequence[Matched], entries: Sequence[Entry]) -> list[Change]:
    """For each train the window whose width has changed most, and the one that has moved most."""
    found: list[Change] = []
    for one in matched:
        for k, entry in enumerate(entries[1:], 1):
            both = [
                (row, old.window, new.window)
                for row in one.rows
                if (old := one.spots(row)[0]) and (new := one.spots(row)[k])
            ]
            chosen = {}
            for measure in (_widened, _moved) if both else ():
                sizes = [round(abs(measure(old, new)), 1) for _, old, new in both]
                n = max(range(len(both)), key=lambda n: (sizes[n], both[n][0].event != "pass"))
                if sizes[n] > FOREIGN_TIME:
                    chosen[n] = _change(entry.name, one.train, *both[n])
            found += chosen.values()
    return sorted(found, key=lambda change: -change.size_s)


def differences(matched: Sequence[Matched], entries: Sequence[Entry]) -> Iterator[str]:
    """The trains that an entry lacks, starts elsewhere, or sends another way."""
    for one in matched:
        for k, entry in enumerate(entries):
            if k not in one.layings:
                cause = entry.result.withheld.get(one.train) if entry.result else None
                yield f"{one.train} has no envelope in {entry.name}" + f": {cause}" * bool(cause)
                continue
            if (start := float(one.layings[k](0.0))) > APART:
                yield f"{one.train} starts {start:,.0f} m further on in {entry.name}"
            if k and any(
                row.absent.get(a) == OTHER_ROUTE and b in row.index
                for row in one.rows
                for a, b in ((0, k), (k, 0))
            ):
                yield f"{one.train} takes another route in {entry.name}"


def place_of(train: str, row: Row) -> str:
    return f"{train} {'leaving' if row.event == 'departure' else 'at'} {row.name}"


def seconds(value: float) -> str:
    """
    >>> seconds(42.4), seconds(0.26)
    ('42 s', '0.3 s')
    """
    return f"{value:,.0f} s" if value >= 9.95 else f"{value:.1f} s"


def _widened(old: Window, new: Window) -> float:
    return (new.time_max - new.time_min) - (old.time_max - old.time_min)


def _moved(old: Window, new: Window) -> float:
    return new.time_opt - old.time_opt


def _change(name: str, train: str, row: Row, old: Window, new: Window) -> Change:
    parts = [" → ".join(seconds(one.time_max - one.time_min) for one in (old, new))]
    if abs(moved := _moved(old, new)) > FOREIGN_TIME:
        parts.append(f"{seconds(abs(moved))} {'later' if moved > 0 else 'earlier'}")
    text = f"{place_of(train, row)}: {', '.join(filter(None, [*parts, _bound(old, new)]))}"
    size = round(max(abs(moved), abs(_widened(old, new))), 2)
    return Change(name, train, row.name, row.event, size, text)


def _bound(old: Window, new: Window) -> str:
    """The causes that are new or, failing those, those that say more than "physics"."""
    before, after = _causes(old.reason), _causes(new.reason)
    if after is None:
        return f"bound by {new.reason}" if new.reason else ""
    sides = [k for k in (0, 1) if before is None or before[k] != after[k]]
    word = "still" if not sides else "now"
    if not sides:
        sides = [k for k in (0, 1) if after[k] != "physics"] or [0, 1]
    if len(sides) == 2 and after[0] == after[1]:
        return f"{word} bound by {after[0]}"
    return f"{word} bound by " + " and ".join(f"{after[k]} ({_SIDES[k]})" for k in sides)


def _causes(reason: str) -> list[str] | None:
    found = _REASON.fullmatch(reason)
    if not found:
        return None
    plain = (
        one.replace("physics (the train's state at the start)", "its start")
        for one in found.groups()
    )
    return [one.removeprefix("train ") for one in plain]
