"""Deadlocks under the signalling rule, and trains that are too long for where they wait."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace

from corridor.checking.blocking import whole_section
from corridor.checking.validation.findings import Finding, Kind, Wait
from corridor.checking.validation.rings import Precedence, deadlocks, rings
from corridor.checking.validation.timeline import occupations_of
from corridor.model.instance import Instance
from corridor.model.journey import Journey, SectionPass
from corridor.model.plan import Occupation, Plan
from corridor.model.tolerances import SAME_PLACE
from corridor.signalling.headways import headways


def check_waits(instance: Instance, plan: Plan | None) -> list[Finding]:
    """The findings `deadlock` and `too-long`. Without a plan's times, a train is too long only
    where that locks the trains."""
    planned = {
        train: occupations_of(journey, plan.trains[train]) if plan else ()
        for train, journey in instance.journeys.items()
    }
    waits = list(precedences(instance))
    locked = rings(waits)
    too_long: dict[tuple[str, float], Finding] = {}
    for ring in locked:
        for behind, own in zip((ring[-1], *ring), ring, strict=False):
            if found := _too_long(instance.journeys[own.wait.train], behind, own.signal):
                too_long.setdefault((own.wait.train, own.signal), found)
    for behind, signal in _meets(instance, waits):
        journey = instance.journeys[behind.wait.waits_for]
        found = _too_long(journey, behind, signal)
        if found and _plan_has_it_fit(journey, planned[journey.id], behind, signal):
            too_long.setdefault((journey.id, signal), found)
    return [*too_long.values(), *deadlocks(locked)]


def precedences(instance: Instance) -> Iterator[Precedence]:
    passes: dict[tuple[str, str], list[SectionPass]] = {}
    for journey in instance.journeys.values():
        for passage in journey.sections:
            passes.setdefault((journey.id, passage.section), []).append(passage)
    for headway in headways(instance):
        section = whole_section(headway.section, instance.orders)
        own = passes.get((headway.follower, section), [])
        source = next((p.source for p in own if p.exit > headway.signal), None)
        wait = Wait(headway.follower, section, headway.leader, source)
        yield Precedence(wait, headway.signal, headway.clearing_point)


def _meets(instance: Instance, waits: Sequence[Precedence]) -> Iterator[tuple[Precedence, float]]:
    """Where a train waits for another that, close by, waits for it: that one's wait, and the
    other's signal."""
    signals: dict[tuple[str, str], list[float]] = {}
    for one in sorted(waits, key=lambda precedence: precedence.signal):
        signals.setdefault((one.wait.train, one.wait.waits_for), []).append(one.signal)
    for behind in waits:
        own = signals.get((behind.wait.waits_for, behind.wait.train), [])
        length = instance.journeys[behind.wait.waits_for].train_at(behind.clearing_point).length
        first = bisect_left(own, behind.clearing_point - length)
        if first < bisect_left(own, behind.clearing_point - SAME_PLACE):
            yield behind, own[first]


def _rear(journey: Journey, behind: Precedence, signal: float) -> int | None:
    """The section that a train at a signal has left with its head but not with its tail."""
    reached = bisect_right(journey.sections, signal - SAME_PLACE, key=lambda p: p.exit)
    for k in reversed(range(reached)):
        passage = journey.sections[k]
        if passage.exit + journey.train_at(signal).length <= signal + SAME_PLACE:
            break
        if passage.section == behind.wait.section:
            return k
    return None


def _too_long(journey: Journey, behind: Precedence, signal: float) -> Finding | None:
    rear = _rear(journey, behind, signal)
    if rear is None:
        return None
    blocked, loop = journey.sections[rear], journey.sections[rear + 1 :]
    standing = next((passage for passage in loop if passage.exit >= signal - SAME_PLACE), blocked)
    length, space, other = journey.train_at(signal).length, signal - blocked.exit, behind.wait.train
    message = (
        f"train {journey.id} is {length:.0f} m long, and has {space:.0f} m where it waits on "
        f"{standing.section}: its tail stays {length - space:.0f} m inside {blocked.section}, "
        f"which {other} needs. Let them meet where it fits"
    )
    found = Finding(Kind.TOO_LONG, (journey.id, other), standing.section, message)
    return replace(found, source=standing.source, sections=(blocked.section, standing.section))


def _plan_has_it_fit(
    journey: Journey, planned: Sequence[Occupation], behind: Precedence, signal: float
) -> bool:
    """Whether the plan has the tail clear the section before the head has passed the signal."""
    rear = _rear(journey, behind, signal)
    beyond = bisect_left(journey.sections, signal - SAME_PLACE, key=lambda p: p.entry)
    if rear is None or beyond >= len(planned):
        return False
    cleared, passed = planned[rear].end, planned[beyond].start
    on_border = journey.sections[beyond].entry < behind.clearing_point
    return on_border and cleared is not None and passed is not None and cleared < passed
