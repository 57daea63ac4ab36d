"""From trains that run alone to groups that keep every headway."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from corridor.model.errors import NoSolutionError
from corridor.model.grouping import connected
from corridor.model.instance import Instance
from corridor.model.journey import Journey, Stop
from corridor.model.profile import Profile
from corridor.model.tolerances import HEADWAY_SOLVED, SAME_NODE, SAME_PLACE
from corridor.model.trajectory import Trajectory
from corridor.planning.direct.group import (
    Group,
    joined,
    settled,
    solved,
    with_headways,
    with_play,
)
from corridor.planning.direct.layout import Layout, lay_out
from corridor.planning.direct.stops import with_best_stops
from corridor.planning.events import reserved
from corridor.planning.ipopt import NotConverged
from corridor.planning.outcome import Paths
from corridor.signalling.headways import HELD_AT_START, Headway, headways

_GUESS = 0.8
"""The first guess runs at this share of the fastest run's speed."""


def solve_direct(
    instance: Instance,
    profile: Profile,
    flat_out: Mapping[str, Trajectory] | None,
    progress: Callable[[str], None] = lambda message: None,
    reserve: Mapping[str, float] | None = None,
) -> Paths:
    """The paths of least cost. `flat_out` has runs that keep every headway; a group of trains
    for which the program finds nothing as safe keeps those, and a note says so."""
    layouts = [lay_out(j, instance.settings, profile.step_m) for j in instance.journeys.values()]
    if not layouts:
        return Paths({}, {})
    by_name = {layout.journey.id: layout for layout in layouts}
    every = [
        replace(h, margin=h.margin + reserved(instance, h, reserve or {}))
        for h in headways(instance)
    ]
    open_headways = [h for h in every if not _committed(by_name[h.follower], h)]
    search = _Search(instance, profile, flat_out or {}, open_headways)
    progress(f"Solving {len(layouts)} trains, each alone")
    search.start(layouts)
    while search.couple(progress) or search.settle(progress):
        pass
    whole = search.whole()
    notes = search.notes()
    notes += [
        f"train {h.follower} starts too close to section {h.section} to wait for {h.leader}"
        for h in every
        if _committed(by_name[h.follower], h) and whole.shortfall(h) > HEADWAY_SOLVED
    ]
    journeys = {
        name: _with_stops_of(journey, whole.runs[name])
        if name in search.given_up
        else whole.layouts[name].journey
        for name, journey in instance.journeys.items()
    }
    return Paths(journeys, {name: whole.runs[name] for name in journeys}, tuple(notes))


class _Search:
    """The groups, each under the name of its first train."""

    def __init__(
        self,
        instance: Instance,
        profile: Profile,
        flat_out: Mapping[str, Trajectory],
        open_headways: Sequence[Headway],
    ) -> None:
        self.settings, self.step = instance.settings, profile.step_m
        self.flat_out, self.headways = flat_out, open_headways
        self.groups: list[Group] = []
        self.unsettled: set[str] = set()
        self.given_up: dict[str, str] = {}
        """Trains that keep their flat-out run, and why."""

    def start(self, layouts: Sequence[Layout]) -> None:
        for layout in layouts:
            guess = layout.run_at(np.clip(_GUESS * layout.fastest, layout.slowest, layout.highest))
            name = layout.journey.id
            alone = Group({name: layout}, {name: guess}, self.settings.objective)
            self.groups.append(self._attempt(solved, alone))

    def whole(self) -> Group:
        return joined(self.groups)

    def couple(self, progress: Callable[[str], None]) -> bool:
        """Join the groups between which a headway matters, and solve them. False if none does."""
        group_of = {name: k for k, group in enumerate(self.groups) for name in group.layouts}
        new = [
            h
            for h in self.whole().missing(self.headways)
            if not (h.leader in self.given_up and h.follower in self.given_up)
        ]
        if not new:
            return False
        progress(f"Adding {len(new)} headways")
        groups = []
        links = [(group_of[h.leader], group_of[h.follower]) for h in new]
        for members in connected(range(len(self.groups)), links):
            own = [h for h in new if group_of[h.follower] in members]
            if not own:
                groups.append(self.groups[members[0]])
                continue
            group = with_headways(with_play(joined([self.groups[k] for k in members])), own)
            self.unsettled.update(group.layouts)
            groups.append(self._attempt(solved, group))
        self.groups = groups
        return True

    def settle(self, progress: Callable[[str], None]) -> bool:
        """Find release points and stops for the groups that changed. False if none did."""
        waiting = [k for k, g in enumerate(self.groups) if self.unsettled.intersection(g.layouts)]
        self.unsettled.clear()
        for k in waiting:
            progress(f"Placing release points for {len(self.groups[k].layouts)} trains")
            self.groups[k] = self._attempt(self._finished, self.groups[k])
        return bool(waiting)

    def notes(self) -> list[str]:
        return [
            f"{', '.join(name for name, why in self.given_up.items() if why == cause)} run flat "
            f"out, not at least cost: {cause}"
            for cause in dict.fromkeys(self.given_up.values())
        ]

    def _finished(self, group: Group) -> Group:
        group = settled(group, self.headways)
        group = with_best_stops(group, self.headways, self.settings, self.step)
        if group.overrun() > 0:
            worst = max(group.headways, key=group.shortfall)
            raise NotConverged(
                f"no way was found for {worst.follower} to wait for {worst.leader} at "
                f"section {worst.section}"
            )
        return group

    def _attempt(self, work: Callable[[Group], Group], group: Group) -> Group:
        """Do the work, or else give the group its flat-out runs."""
        cause = next((self.given_up[name] for name in group.layouts if name in self.given_up), "")
        try:
            if not cause:
                return work(group)
        except NotConverged as failure:
            cause = str(failure)
        if lacking := [name for name in group.layouts if name not in self.flat_out]:
            raise NoSolutionError(f"no paths for {', '.join(lacking)}: {cause}")
        self.given_up |= dict.fromkeys(group.layouts, cause)
        runs = {name: self.flat_out[name] for name in group.layouts}
        return Group(group.layouts, runs, group.objective)


def _committed(follower: Layout, headway: Headway) -> bool:
    """Whether the train is under way and the headway's signal hinders it from the start."""
    if follower.journey.enters or headway.signal == HELD_AT_START:
        return False
    speed = follower.journey.start_speed
    return speed > 0 and follower.start_reach > headway.signal + SAME_NODE


def _with_stops_of(journey: Journey, run: Trajectory) -> Journey:
    """The journey with an operational stop wherever else the run stands."""
    stops = list(journey.stops)
    for position in np.unique(run.position[run.speed == 0]).tolist():
        if all(abs(stop.position - position) > SAME_PLACE for stop in journey.stops):
            ahead = (s.id for s in journey.signals if s.position >= position - SAME_PLACE)
            stops.append(Stop(next(ahead, f"{position:.0f} m"), position, commercial=False))
    return replace(journey, stops=tuple(sorted(stops, key=lambda stop: stop.position)))
