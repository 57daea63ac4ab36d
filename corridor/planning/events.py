"""The event graph: what each train does that another waits for, and the arcs between."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np

from corridor.model.grouping import connected
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.units import Floats
from corridor.physics.course import journey_course
from corridor.physics.optimal import Bound
from corridor.signalling.any_speed import timing_point
from corridor.signalling.headways import HELD_AT_START, Headway, headways
from corridor.signalling.slack import slack_between


class Event(NamedTuple):
    """A train reaches a clearing point (LATEST), sights a distant signal (EARLIEST), or passes
    the last point at which a signal at danger does not hinder it (RELEASE)."""

    bound: Bound
    position: float

    @property
    def at_start(self) -> bool:
        """The train holds a section from its `start_time` on, however it then drives."""
        return self.position == HELD_AT_START and self.bound == Bound.RELEASE


def as_columns(events: tuple[Event, ...]) -> Floats:
    """Their bounds, and their positions."""
    return np.fromiter(chain.from_iterable(events), float, 2 * len(events)).reshape(-1, 2).T


def planned_events(
    events: tuple[Event, ...], journey: Journey, settings: Settings
) -> tuple[Event, ...]:
    """For time-only envelopes, a release point is a fixed place, given the journey's stops."""
    if settings.windows.kind != "time-only":
        return events
    points = timing_point(journey, settings.physics, [e.position for e in events]).tolist()
    return tuple(
        Event(Bound.EARLIEST, point) if e.bound == Bound.RELEASE and not e.at_start else e
        for e, point in zip(events, points, strict=True)
    )


class Arc(NamedTuple):
    """The follower's event comes at least `headway.margin` after the leader's. Events are given
    by their index among the train's."""

    headway: Headway
    leader_event: int
    follower_event: int
    soft: bool
    """A sighting, which may come early at a price."""
    reserved: float = 0.0
    """The part of the margin that is no rule, but kept for the leader's windows."""


@dataclass(frozen=True, eq=False)
class EventGraph:
    events: Mapping[str, tuple[Event, ...]]
    arcs: tuple[Arc, ...]
    _ends: np.ndarray
    margins: Floats
    reserve: Mapping[str, float]
    """Seconds that a train's followers keep behind it beyond the rule, by train."""
    places: Mapping[str, slice]
    """Where each train's events lie among those of all trains."""

    @property
    def leading(self) -> np.ndarray:
        """The leader's event of each arc, among those of all trains."""
        return np.asarray(self._ends[0])

    @property
    def following(self) -> np.ndarray:
        return np.asarray(self._ends[1])

    @cached_property
    def soft(self) -> np.ndarray:
        return np.array([arc.soft for arc in self.arcs], bool)

    @cached_property
    def held(self) -> np.ndarray:
        """Whether an arc's follower holds the section from its start."""
        return np.array([arc.headway.signal == HELD_AT_START for arc in self.arcs], bool)

    @cached_property
    def pairs(self) -> list[tuple[str, str]]:
        """The leader and the follower of each arc."""
        return [(arc.headway.leader, arc.headway.follower) for arc in self.arcs]

    @cached_property
    def arcs_of(self) -> dict[str, np.ndarray]:
        """The numbers of each train's arcs, rising."""
        firsts = [place.start for place in self.places.values()]
        train = np.searchsorted(firsts, self._ends.T.ravel(), side="right") - 1
        order = train.argsort(kind="stable")
        cuts, numbers = train[order].searchsorted(range(len(firsts) + 1)).tolist(), order // 2
        return {name: numbers[cuts[k] : cuts[k + 1]] for k, name in enumerate(self.places)}

    def joined(self, values: Mapping[str, Floats]) -> Floats:
        """A value for each event of each train, in one array."""
        return np.concatenate([values[train] for train in self.events])

    def by_train(self, every: Floats) -> dict[str, Floats]:
        """Views of a `joined` array."""
        return {name: every[place] for name, place in self.places.items()}

    def ends(self, values: Mapping[str, Floats]) -> tuple[Floats, Floats]:
        """A value for each event of each train, as the leader's and the follower's for each arc."""
        every = self.joined(values)
        return every[self.leading], every[self.following]

    def slack(
        self,
        times: Mapping[str, Floats] | Floats,
        arcs: Sequence[int] | np.ndarray | slice = slice(None),
    ) -> Floats:
        """Seconds by which each arc holds, or each of some, given the time of each event."""
        every = times if isinstance(times, np.ndarray) else self.joined(times)
        leaders, followers = every[self._ends[:, arcs]]
        return slack_between(leaders, self.margins[arcs], followers)

    def least_by_event(self, values: Floats) -> dict[str, Floats]:
        """A value for each arc, as the least among its arcs for each event of each train."""
        least = np.full(sum(map(len, self.events.values())), np.inf)
        np.minimum.at(least, self._ends.ravel(), np.tile(values, 2))
        return self.by_train(least)


def reserved(instance: Instance, headway: Headway, reserve: Mapping[str, float]) -> float:
    """Seconds of the leader's reserve that go on a headway: none if the follower cannot wait."""
    if headway.leader not in reserve or headway.signal == HELD_AT_START:
        return 0.0
    follower = instance.journeys[headway.follower]
    braking = journey_course(follower, instance.settings.physics).braking
    committed = follower.under_way and braking.reach(0.0, follower.start_speed) > headway.signal
    return 0.0 if committed else reserve[headway.leader]


def event_graph(instance: Instance, reserve: Mapping[str, float] | None = None) -> EventGraph:
    """Of several sections behind one signal, only the one that a leader clears last is kept."""
    decisive: dict[tuple[str, str, float, float], Headway] = {}
    for one in headways(instance):
        key = one.leader, one.follower, one.signal, one.margin
        if key not in decisive or one.clearing_point > decisive[key].clearing_point:
            decisive[key] = one
    index: dict[str, dict[Event, int]] = {train: {} for train in instance.journeys}

    def number(train: str, bound: Bound, position: float) -> int:
        return index[train].setdefault(Event(bound, position), len(index[train]))

    arcs = []
    for one in decisive.values():
        if more := reserved(instance, one, reserve or {}):
            one = replace(one, margin=one.margin + more)
        cleared = number(one.leader, Bound.LATEST, one.clearing_point)
        released = number(one.follower, Bound.RELEASE, one.signal)
        arcs.append(Arc(one, cleared, released, False, more))
        if one.sighting_point is not None and instance.settings.objective.caution_weight > 0:
            sighted = number(one.follower, Bound.EARLIEST, one.sighting_point)
            arcs.append(Arc(one, cleared, sighted, True, more))
    return graph_of({train: tuple(events) for train, events in index.items()}, arcs, reserve or {})


def graph_of(
    events: Mapping[str, tuple[Event, ...]], arcs: Sequence[Arc], reserve: Mapping[str, float]
) -> EventGraph:
    first = dict(zip(events, np.cumsum([0, *map(len, events.values())]).tolist(), strict=False))
    ends = [
        (
            first[arc.headway.leader] + arc.leader_event,
            first[arc.headway.follower] + arc.follower_event,
        )
        for arc in arcs
    ]
    return EventGraph(
        events,
        tuple(arcs),
        np.array(ends, np.int64).reshape(-1, 2).T,
        np.array([arc.headway.margin for arc in arcs]),
        reserve,
        {name: slice(first[name], first[name] + len(own)) for name, own in events.items()},
    )


def coupled_groups(trains: Iterable[str], arcs: Iterable[Arc]) -> list[tuple[str, ...]]:
    """The trains, in their given order, split into groups that no arc joins."""
    pairs = ((arc.headway.leader, arc.headway.follower) for arc in arcs)
    return [tuple(group) for group in connected(trains, pairs)]
