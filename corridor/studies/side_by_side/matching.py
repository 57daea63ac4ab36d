"""One train's windows in several entries, matched by place and laid on one axis."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from corridor.model.tolerances import NAMED_PLACE
from corridor.model.units import Floats
from corridor.studies.side_by_side.entries import Enveloped
from corridor.studies.side_by_side.places import APART, Event, Landmark, Spot, landmarks_of

NO_TRAIN, NO_WINDOW, OTHER_ROUTE = "no envelope", "no window", "other route"
BEFORE_START, AFTER_END = "before its start", "after its end"
_DOUBT = 1e-7
"""Of two visits to a landmark, that counts which is about as far from the end: weight per metre."""


@dataclass(frozen=True)
class Laying:
    """From one entry's positions to the common axis: the metres to add at some of them."""

    positions: Floats
    shifts: Floats

    def __call__(self, position: ArrayLike) -> Floats:
        at = np.asarray(position, float)
        return np.asarray(at + np.interp(at, self.positions, self.shifts))


@dataclass
class Row:
    """One event at one place."""

    name: str
    event: Event
    position: float
    """On the common axis."""
    beyond: float
    index: dict[int, int] = field(default_factory=dict)
    """For each entry that has a window here, which of its windows."""
    absent: dict[int, str] = field(default_factory=dict)
    """For each other entry, why it has none."""


@dataclass(frozen=True)
class Matched:
    """The axis is metres along the first entry's route, from the earliest of the starts."""

    train: str
    own: Sequence[Enveloped | None]
    layings: dict[int, Laying]
    rows: list[Row]

    def spots(self, row: Row) -> list[Spot | None]:
        return [
            one.spots[row.index[k]] if one and k in row.index else None
            for k, one in enumerate(self.own)
        ]


@dataclass
class _Shared:
    """A landmark on the common axis, with how far it reaches in each entry that has it."""

    name: str
    position: float
    reach: dict[int, float | None] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)


def match(train: str, own: Sequence[Enveloped | None]) -> Matched:
    shared: list[_Shared] = []
    layings, extents, end = {}, {}, None
    for k, one in enumerate(own):
        if one is None:
            continue
        marks, last = landmarks_of(one.spots, one.journey), _end(one)
        end = last if end is None else end
        pairs = _pairs(marks, shared, end - last)
        knots = [(marks[i].position, to.position - marks[i].position) for i, to in pairs.items()]
        laying = layings[k] = Laying(*np.array(knots or [(0.0, end - last)]).T)
        extents[k] = float(laying(0.0)), float(laying(last))
        for i, mark in enumerate(marks):
            if i not in pairs:
                pairs[i] = _Shared(mark.name, float(laying(mark.position)))
                shared.append(pairs[i])
            pairs[i].reach[k] = None if mark.reach is None else float(laying(mark.reach))
        shared.sort(key=lambda mark: mark.position)
        for number, spot in enumerate(one.spots):
            i, at = _landmark(spot, marks), float(laying(spot.window.position))
            beside = [row for j in (i - 1, i + 1) if j in pairs for row in pairs[j].rows]
            row = _row(pairs[i], beside, spot, k, at)
            row.index[k] = number
    for home in shared:
        for row in home.rows:
            for k in set(range(len(own))) - row.index.keys():
                row.absent[k] = _absence(row, home, shared, k, own[k], extents.get(k))
    origin = min(start for start, _ in extents.values())
    rows = [row for home in shared for row in home.rows]
    for row in rows:
        row.position -= origin
    rows.sort(key=lambda row: (round(row.position, 2), row.event == "departure"))
    moved = {k: Laying(one.positions, one.shifts - origin) for k, one in layings.items()}
    return Matched(train, own, moved, rows)


def _end(one: Enveloped) -> float:
    return one.journey.end if one.journey else one.spots[-1].window.position


def _pairs(
    marks: Sequence[Landmark], shared: Sequence[_Shared], shift: float
) -> dict[int, _Shared]:
    """The most landmarks of one name that both have in one order."""
    by_name: dict[str, list[int]] = {}
    for j, one in enumerate(shared):
        by_name.setdefault(one.name, []).append(j)
    found = [(i, j) for i, mark in enumerate(marks) for j in by_name.get(mark.name, ())]
    if not found:
        return {}
    own, theirs = np.array(found).T
    score, before = np.zeros(len(found)), np.full(len(found), -1)
    for n, (i, j) in enumerate(found):
        earlier = np.flatnonzero((own[:n] < i) & (theirs[:n] < j))
        if len(earlier):
            before[n] = earlier[score[earlier].argmax()]
            score[n] = score[before[n]]
        score[n] += 1 - _DOUBT * abs(shared[j].position - marks[i].position - shift)
    chain, n = [], int(score.argmax())
    while n >= 0:
        chain.append(found[n])
        n = int(before[n])
    return {i: shared[j] for i, j in reversed(chain)}


def _landmark(spot: Spot, marks: Sequence[Landmark]) -> int:
    at = spot.window.position - spot.beyond
    named = (i for i, mark in enumerate(marks) if mark.name == spot.landmark)
    return min(named, key=lambda i: abs(marks[i].position - at))


def _row(home: _Shared, beside: Sequence[Row], spot: Spot, entry: int, position: float) -> Row:
    """A window on the border of two sections may be named after either."""
    gaps = [(abs(row.beyond - spot.beyond), row) for row in home.rows]
    gaps += [(abs(row.position - position), row) for row in beside]
    free = [(gap, row) for gap, row in gaps if row.event == spot.event and entry not in row.index]
    gap, near = min(free, key=lambda pair: pair[0], default=(NAMED_PLACE, None))
    if near is None or gap >= NAMED_PLACE:
        name = spot.window.position_id or f"{spot.landmark}+{spot.beyond:.0f}".removesuffix("+0")
        home.rows.append(near := Row(name, spot.event, position, spot.beyond))
    return near


def _absence(
    row: Row,
    home: _Shared,
    shared: Sequence[_Shared],
    entry: int,
    own: Enveloped | None,
    extent: tuple[float, float] | None,
) -> str:
    if own is None or extent is None:
        return NO_TRAIN
    if row.position < extent[0] + (APART if row.event == "arrival" else -APART):
        return BEFORE_START
    if row.position > extent[1] + APART:
        return AFTER_END
    reaches = [reach for reach in home.reach.values() if reach is not None]
    if entry in home.reach or not reaches:
        return NO_WINDOW
    # Without its instance, a route shows only in the sections that its windows name.
    elsewhere = (own.journey and own.journey.sections) or any(
        _overlap((home.position, max(reaches)), (other.position, reach))
        for other in shared
        if (reach := other.reach.get(entry)) is not None
        if not other.reach.keys() & home.reach.keys()
    )
    return OTHER_ROUTE if elsewhere else NO_WINDOW


def _overlap(one: tuple[float, float], other: tuple[float, float]) -> bool:
    first, second = sorted((one, other))
    return second[0] <= max(first[0] + APART, first[1] - APART)
