"""Deadlock: orders that make trains wait for each other in a ring, whatever their times."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from corridor.checking.validation.findings import Finding, Kind, Wait, listed
from corridor.model.tolerances import SAME_PLACE


@dataclass(frozen=True)
class Precedence:
    """`wait.train` stays at `signal` until `wait.waits_for` has got to `clearing_point`.

    The two places are along each train's own route, in any unit that rises along it.
    """

    wait: Wait
    signal: float
    clearing_point: float


Ring = tuple[Precedence, ...]


def rings(precedences: Iterable[Precedence]) -> list[Ring]:
    """Move every train as far as it may go. Wherever all are stuck, note the ring, lift its waits
    and go on. The same trains' ring is given once, where it first closes."""
    ahead: dict[str, list[Precedence]] = defaultdict(list)
    for precedence in sorted(precedences, key=lambda p: -p.signal):
        ahead[precedence.wait.train].append(precedence)
    waiting: dict[str, dict[str, None]] = defaultdict(dict)
    found: dict[frozenset[str], Ring] = {}
    trains = sorted(ahead)
    for train in trains:
        _advance([train], ahead, waiting)
    for train in trains:
        while ahead[train]:
            ring = _ring_ahead_of(train, ahead)
            members = [precedence.wait.train for precedence in ring]
            found.setdefault(frozenset(members), ring)
            for member in members:
                ahead[member].pop()
            woken = [other for member in members for other in waiting.pop(member, ())]
            _advance(members + woken, ahead, waiting)
    return list(found.values())


def deadlocks(found: Iterable[Ring]) -> list[Finding]:
    """A finding for each ring. One that shares two trains with earlier rings is a knock-on."""
    locked: set[str] = set()
    findings = []
    for ring in found:
        members = {precedence.wait.train for precedence in ring}
        findings.append(deadlock(tuple(one.wait for one in ring), len(members & locked) > 1))
        locked |= members
    return findings


def deadlock(waits: tuple[Wait, ...], knock_on: bool) -> Finding:
    steps = "; ".join(f"{w.train} waits for {w.waits_for} to clear {w.section}" for w in waits)
    sections = tuple(dict.fromkeys(wait.section for wait in waits))
    return Finding(
        Kind.DEADLOCK,
        tuple(wait.train for wait in waits),
        waits[0].section,
        f"the orders lock in a ring: {steps}. Change the order on "
        f"{listed(sections, 8, 'or')} so that one of these trains can move",
        source=waits[0].source,
        sections=sections,
        ring=waits,
        knock_on=knock_on,
    )


def _advance(
    moving: list[str], ahead: dict[str, list[Precedence]], waiting: dict[str, dict[str, None]]
) -> None:
    while moving:
        train = moving.pop()
        own, before = ahead[train], len(ahead[train])
        while own and _place(own[-1].wait.waits_for, ahead) >= own[-1].clearing_point - SAME_PLACE:
            own.pop()
        if own:
            waiting[own[-1].wait.waits_for][train] = None
        if len(own) < before:
            moving += waiting.pop(train, ())


def _place(train: str, ahead: dict[str, list[Precedence]]) -> float:
    own = ahead.get(train)
    return own[-1].signal if own else math.inf


def _ring_ahead_of(train: str, ahead: dict[str, list[Precedence]]) -> Ring:
    seen: dict[str, int] = {}
    while train not in seen:
        seen[train] = len(seen)
        train = ahead[train][-1].wait.waits_for
    return tuple(ahead[member][-1] for member in list(seen)[seen[train] :])
