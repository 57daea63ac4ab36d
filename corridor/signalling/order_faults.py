"""The orders that no driving can keep, because a train that stands holds its track."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.tolerances import SAME_TIME
from corridor.signalling.claims import HELD_AT_START, Blocks, blocks
from corridor.signalling.handovers import Handovers


@dataclass(frozen=True)
class OrderFault:
    kind: Literal["overlap"]
    trains: tuple[str, ...]
    """First the train that cannot have the section, then those that hold it."""
    section: str
    message: str


def order_faults(instance: Instance) -> list[OrderFault]:
    """One fault for each set of trains. Rings of waits are not looked for here."""
    plan = blocks(instance)
    return faults_of(instance, plan, Handovers(instance, plan))


def faults_of(instance: Instance, plan: Blocks, handovers: Handovers) -> list[OrderFault]:
    found: dict[tuple[str, ...], OrderFault] = {}
    for fault in (
        *_before_a_start(instance, plan, handovers),
        *_inside_a_handover(plan, handovers),
        *_behind_one_that_stays(instance, plan, handovers),
    ):
        found.setdefault(fault.trains, fault)
    return list(found.values())


def _before_a_start(instance: Instance, plan: Blocks, handovers: Handovers) -> Iterator[OrderFault]:
    if not any(journey.holds_track_at_start for journey in instance.journeys.values()):
        return
    for section, order in plan.orders.items():
        for n, (train, k) in enumerate(order):
            if plan.claims[train][k].signal != HELD_AT_START:
                continue
            for before in order[:n]:
                leader = before[0]
                if leader == train or handovers.shared(before, (train, k)):
                    continue
                cleared = max(
                    _earliest(instance.journeys[name], position)
                    for name, position in handovers.releases(before)
                )
                if cleared <= instance.journeys[train].start_time + SAME_TIME:
                    continue
                message = (
                    f"trains {leader} and {train} are both on section {section} at their start. "
                    "Correct the state of one of them"
                    if plan.claims[leader][before[1]].signal == HELD_AT_START
                    else f"train {leader} comes before {train} on section {section}, but {train} "
                    f"is there already at its start, and {leader} cannot have left by then. "
                    f"Put {train} first"
                )
                yield OrderFault("overlap", (leader, train), section, message)


def _earliest(journey: Journey, position: float) -> float:
    """A time before which the train cannot be at a position."""
    trains = (journey.train, *(train for _, train in journey.changes))
    speed = max(journey.start_speed, *(train.top_speed for train in trains))
    leaves = [(s.position, s.departure) for s in journey.stops if s.position < position]
    return max(
        time + (position - at) / speed
        for at, time in [(0.0, journey.start_time), *leaves]
        if time is not None
    )


def _inside_a_handover(plan: Blocks, handovers: Handovers) -> Iterator[OrderFault]:
    for handover in handovers.all:
        for section, held in handover.held.items():
            order = plan.orders.get(section, ())
            for a, b in pairwise(sorted(order.index(turn) for turn in held if turn in order)):
                first, second = order[a][0], order[b][0]
                for third, _ in order[a + 1 : b]:
                    if third not in handover.places:
                        message = (
                            f"train {third} comes between {first} and {second} on section "
                            f"{section}, but their vehicles stand there all that time. Put "
                            f"{third} before or after both, or on another track"
                        )
                        yield OrderFault("overlap", (third, first, second), section, message)


def _behind_one_that_stays(
    instance: Instance, plan: Blocks, handovers: Handovers
) -> Iterator[OrderFault]:
    for train, journey in instance.journeys.items():
        if not journey.forms or journey.forms in instance.journeys:
            continue
        for k, claim in enumerate(plan.claims[train]):
            order = plan.orders.get(claim.section, ())
            if (train, k) not in order or not handovers.kept_for_good((train, k)):
                continue
            for turn in order[order.index((train, k)) + 1 :]:
                if turn[0] != train and not handovers.shared(turn, (train, k)):
                    message = (
                        f"train {turn[0]} comes after {train} on section {claim.section}, but "
                        f"{train} stays there to form {journey.forms}, which is not in the plan. "
                        f"Add {journey.forms}, or put {turn[0]} first or on another track"
                    )
                    yield OrderFault("overlap", (turn[0], train), claim.section, message)
