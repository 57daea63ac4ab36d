"""The signalling rule and the connections, laid out as gates, claims and marks for the engine."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any, Literal

from corridor.model.instance import Instance
from corridor.model.tolerances import SAME_NODE
from corridor.signalling.headways import Row, Rule
from corridor.signalling.order_faults import OrderFault, faults_of
from corridor.simulation.counters import Counter
from corridor.simulation.directions import Route
from corridor.simulation.layout import Draft, Interlocking
from corridor.simulation.locks import add_locks
from corridor.simulation.records import NONE

Order = Literal["fixed", "fcfs"]
"""The plan's order on every section, or first come, first served."""
_MOVED_ON = 10 * SAME_NODE
"""A train that stands at a position has not passed a mark this far [m] beyond it."""


def interlocking(
    instance: Instance, order: Order, counters: Sequence[Counter], whole: Collection[Route] = ()
) -> Interlocking:
    """First come, first served, the way through and out of a `whole` stretch is set at once."""
    rule, draft = Rule(instance), Draft(instance)
    faults: list[OrderFault] = []
    if order == "fixed":
        faults = faults_of(instance, rule.plan, rule.handovers)
        _add_headways(draft, rule.on_sections())
    else:
        add_locks(draft, rule, whole)
    # These come before a signal at the same place, so that no route is set during the wait.
    _add_headways(draft, list(rule.connections()), rank=-2)
    _add_headways(draft, list(rule.after_splits(ordered=order == "fixed")), rank=-1)
    for rank, counter in enumerate(counters, 1):
        _add_counter(draft, counter, rank)
    return replace(draft.finish(), faults=tuple(faults))


def _add_headways(draft: Draft, rows: Sequence[Row], rank: int = 0) -> None:
    if not rows:
        return
    flat: list[Any] = [*chain.from_iterable(rows)]
    sections, leaders, cleared, followers, signals, margins, sighted = (
        flat[k::7] for k in range(7)
    )
    trains = draft.numbers(followers)
    draft.claims(
        sections,
        train=trains,
        position=signals,
        rank=rank,
        sighting=draft.sightings(trains, sighted),
        after=draft.marks(draft.numbers(leaders), cleared),
        margin=margins,
    )


def _add_counter(draft: Draft, counter: Counter, rank: int) -> None:
    """Its first claim changes nothing; it keeps the gate there even without switchings."""
    k, switchings = draft.number[counter.train], counter.switchings
    causes = draft.marks(
        [draft.number[switching.train] for switching in switchings],
        [switching.position + _MOVED_ON for switching in switchings],
        watcher=k,
    )
    draft.claims(
        [counter.name] * (1 + len(switchings)),
        train=k,
        position=counter.position,
        rank=rank,
        count=counter.initial,
        sighting=draft.marks(k, [counter.position + _MOVED_ON]),
        after=[NONE, *causes],
        change=[0, *(switching.change for switching in switchings)],
    )
