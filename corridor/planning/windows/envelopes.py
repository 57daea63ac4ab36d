"""From paths to envelopes: frames for each train, widths for all, and the reason for each bound."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import compress

import numpy as np

from corridor.model.envelope import Envelope, Window
from corridor.model.instance import Instance
from corridor.model.profile import Profile
from corridor.model.settings import Windows
from corridor.model.tolerances import HEADWAY_KEPT, SAME_INSTANT, SAME_TIME
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.planning.events import Arc, EventGraph, planned_events
from corridor.planning.paths.exact import all_event_times
from corridor.planning.windows.essential import essential_windows
from corridor.planning.windows.frames import Frame, build_frame
from corridor.planning.windows.half_widths import UNREACHABLE, Buffers, Growth, by_side, lowered
from corridor.planning.windows.keeping import kept_frame, passing_places
from corridor.planning.windows.places import Needs
from corridor.planning.windows.sharing import Sides, share_out
from corridor.planning.workspace import Workspace

_AMPLE = 300.0
"""Seconds between two trains beyond which a train's frame does not depend on the other."""
_KEPT = ", as already given"


def build_envelopes(
    instance: Instance,
    graph: EventGraph,
    runs: Mapping[str, Trajectory],
    profile: Profile,
    workspace: Workspace,
    previous: Mapping[str, Envelope] | None = None,
) -> dict[str, Envelope]:
    """A `previous` envelope that holds the train's new path is kept, and narrowed only as needed.

    A distant signal that a path sights clear is clear for the whole envelope.
    """
    times = all_event_times(instance, runs, graph)
    slack = graph.slack(times)
    keeps = ~graph.soft | (slack >= -HEADWAY_KEPT)
    arcs = [arc for arc, keep in zip(graph.arcs, keeps, strict=True) if keep]
    binding = np.where(keeps, slack, np.inf)
    frames = _frames(instance, graph, runs, times, binding, previous or {}, workspace)
    wanted = instance.settings.windows
    system = _System(frames, previous or {}, wanted.least_width_s)
    leader, follower = (ends[keeps] for ends in graph.ends(system.window_of))
    held = graph.held[keeps]
    margins = np.array([arc.headway.margin - arc.reserved for arc in arcs])
    since = np.array([instance.journeys[arc.headway.follower].start_time for arc in arcs])
    system.clear_by([*compress(arcs, held)], leader[held], (since - margins)[held])
    shared = [*compress(arcs, ~held)], leader[~held], follower[~held]
    width, reasons = system.widest(*shared, profile, workspace)
    latest, earliest = system.time + width[0], system.time - width[1]
    given = np.array([bool(p.stop or p.leaving or p.timed_pass) for p in system.places])
    given[system.first[1:] - 1] = True
    margins[held] += (earliest[follower] - since)[held]
    links = list(zip(leader.tolist(), follower.tolist(), margins.tolist(), strict=True))
    essential = essential_windows(given, earliest, latest, links)
    slowest, fastest = np.concatenate([frame.speed for frame in frames.values()], axis=1)
    planned = np.concatenate([frame.planned_speed for frame in frames.values()])
    bounds = np.column_stack([earliest, system.time, latest, slowest, planned, fastest]).tolist()
    windows = [
        Window(p.position, *row, p.name, bool(p.stop and not p.stop.commercial), reason, needed)  # type: ignore[call-arg]
        for p, row, reason, needed in zip(system.places, bounds, reasons, essential, strict=True)
    ]
    return {
        name: _of_kind(
            Envelope(name, tuple(windows[system.first[k] : system.first[k + 1]])), wanted
        )
        for k, name in enumerate(frames)
    }


def is_physical(window: Window) -> bool:
    """Whether a window closes when it does because the train cannot get there any later."""
    return window.reason.rpartition("; latest: ")[2].startswith("physics")


def _of_kind(envelope: Envelope, wanted: Windows) -> Envelope:
    """A time-only envelope keeps only the timing points that the traffic needs."""
    if wanted.kind != "time-only":
        return envelope
    kept = envelope if wanted.places == "sections" else envelope.essential()
    opened = (replace(w, vel_min=0.0, vel_max=math.inf) if w.vel_max else w for w in kept.windows)
    return replace(envelope, windows=tuple(opened))


def _frames(
    instance: Instance,
    graph: EventGraph,
    runs: Mapping[str, Trajectory],
    times: Mapping[str, Floats],
    slack: Floats,
    previous: Mapping[str, Envelope],
    workspace: Workspace,
) -> dict[str, Frame]:
    """Each train may count on half the slack of each arc."""
    half = np.where(np.isinf(slack), slack, slack.clip(0, _AMPLE) / 2)
    shares, settings = graph.least_by_event(half), instance.settings
    work = {}
    for name, journey in instance.journeys.items():
        events = planned_events(graph.events[name], journey, settings)
        given = passing_places(previous.get(name), journey.end)
        needs = Needs(events, tuple(times[name].tolist()), tuple(shares[name].tolist()), given)
        work[name, runs[name], needs, settings] = journey, settings, runs[name], needs
    frames = workspace.remembered(build_frame, work, light=True)
    return dict(zip(instance.journeys, frames, strict=True))


class _System:
    """The windows of all trains, one after the other."""

    def __init__(
        self, frames: Mapping[str, Frame], previous: Mapping[str, Envelope], least_width: float
    ) -> None:
        own = list(frames.values())
        self.places = [place for frame in own for place in frame.places]
        self.time = np.concatenate([frame.time for frame in own])
        self.first = np.cumsum([0, *(len(frame.time) for frame in own)])
        self.window_of = {n: f.window_of + self.first[k] for k, (n, f) in enumerate(frames.items())}
        kept = [kept_frame(frame, previous.get(name)) for name, frame in frames.items()]
        self.names = [f"{name} {i}" for name, f in frames.items() for i in range(len(f.time))]
        self.train = np.tile(np.repeat(np.arange(len(own)), np.diff(self.first)), 2)
        self.growth = Growth.of(kept)
        self.least = self.growth.narrowest()
        self.timetable, self.limit = (by_side([f.limit for f in some]) for some in (own, kept))
        self.kept = np.array([bool(frame.earlier) for frame in kept])[self.train]
        self.earlier = [w for frame in kept for w in frame.earlier or [None] * len(frame.time)]
        self._causes: dict[int, str] = {}
        self.wanted = np.zeros(len(self.least))
        """The half-widths that the least width asks for, whatever the timetable says."""
        if least_width:
            self.wanted[: len(self.time)] = self.least[: len(self.time)] + least_width + SAME_TIME
            self.wanted[self.first[:-1][[frame.under_way for frame in own]]] = 0.0

    def clear_by(self, arcs: list[Arc], leader: np.ndarray, time: Floats) -> None:
        """Close windows in time for trains that stand on a section from their start."""
        for arc, i, width in zip(arcs, leader.tolist(), time - self.time[leader], strict=True):
            if width < max(self.limit[i], self.wanted[i]):
                self.limit[i] = min(self.limit[i], max(width, 0.0))
                self.wanted[i] = min(self.wanted[i], max(width, 0.0))
                self._causes[i] = f"train {arc.headway.follower} on {arc.headway.section}"

    def widest(
        self,
        arcs: list[Arc],
        leader: np.ndarray,
        follower: np.ndarray,
        profile: Profile,
        workspace: Workspace,
    ) -> tuple[Floats, list[str]]:
        """Half-widths [late or early, window] and reasons, given the two windows of each arc."""
        count = len(self.time)
        seconds = self.time[follower] - self.time[leader] - [arc.headway.margin for arc in arcs]
        follower = follower + count
        with_reserve = seconds + [arc.reserved for arc in arcs]
        seconds = np.maximum(seconds, self.least[leader] + self.least[follower])
        alone = self._within(self.limit)[0]
        sides = Sides(self.names, self.train, self.growth, self.least, alone, self.kept)
        shares = share_out(sides, Buffers(leader, follower, seconds), profile, workspace)
        limit = lowered(self.limit, leader, shares)
        rest = seconds - self._within(limit)[0][leader]
        limit = lowered(limit, follower, rest)
        if self.wanted.any():
            shares = with_reserve - self._within(limit)[0][follower]
            self.limit = np.maximum(self.limit, self.wanted)
            limit = lowered(lowered(self.limit, leader, shares), follower, rest)
        width, origin = self._within(limit)
        causes = dict(self._causes)
        for ends, values, role in ((leader, shares, "follower"), (follower, rest, "leader")):
            for k in np.flatnonzero(
                (values <= limit[ends]) & (values < self.limit[ends] - SAME_INSTANT)
            ):
                headway = arcs[k].headway
                causes[int(ends[k])] = f"train {getattr(headway, role)} on {headway.section}"
        texts = {i: causes.get(i) or self._own_cause(i) for i in np.unique(origin).tolist()}
        late, early = origin.reshape(2, count).tolist()
        reasons = [
            f"earliest: {texts[a]}; latest: {texts[b]}" for a, b in zip(early, late, strict=True)
        ]
        return width.reshape(2, count), reasons

    def _within(self, limit: Floats) -> tuple[Floats, np.ndarray]:
        return self.growth.widest(np.maximum(limit, self.least))

    def _own_cause(self, side: int) -> str:
        if side == UNREACHABLE:
            return "physics"
        early, i = divmod(side, len(self.time))
        if self.limit[side] > self.timetable[side] + SAME_INSTANT:
            return "the least width"
        if self.limit[side] < self.timetable[side] - SAME_INSTANT:
            given = self.earlier[i]
            if given is None:
                return "physics"
            earliest, _, latest = given.reason.removeprefix("earliest: ").partition("; latest: ")
            return (earliest if early else latest).removesuffix(_KEPT) + _KEPT
        place = self.places[i]
        if place.timed_pass:
            return f"timetable at {place.name}"
        stop, soonest = place.stop, place.time - self.timetable[side]
        due = stop.departure if stop else None
        if place.position == 0 and (due is None or (early and soonest > due + SAME_TIME)):
            return "physics (the train's state at the start)"
        return f"timetable at {stop.name}" if stop else "timetable (the supplement to the end)"
