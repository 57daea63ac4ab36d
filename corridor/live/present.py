"""The instance at the time on the clock, from each train's last fix."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from corridor.assembly import Assembler
from corridor.assembly.starts import DRAWING_UP
from corridor.assembly.transfers import successors
from corridor.live.carrying import can_stop, follows, way_ahead
from corridor.live.fixes import HARD_BRAKING, Fix, Stand
from corridor.live.places import locate, next_stop, state_on
from corridor.live.railway import Railway, Routes, Start
from corridor.live.releases import left_on
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.plan import Plan, TrainState
from corridor.model.replanning import without
from corridor.model.tolerances import SAME_PLACE, TRACK_END
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH
from corridor.physics.course import Course, journey_course
from corridor.pipeline.partial import Trouble, assemble_partly, may_hold, service_of
from corridor.signalling.claims import HELD_AT_START, STAND_OFF
from corridor.signalling.headways import Headway, headways

_OUTDATED = 15.0
"""A train's fix yields to what another reports so many seconds later."""


class _Carried(NamedTuple):
    """A train by now. `position` counts along its route from its last fix."""

    start: Start
    position: float = 0.0
    way: Trajectory | None = None


class Present:
    """Carries the trains of a `Railway` forward. `heard` are those with a new report."""

    def __init__(
        self, railway: Railway, routes: Routes, heard: set[str], warnings: list[str]
    ) -> None:
        assert railway.now is not None
        self.railway, self.routes, self.heard, self.warnings = railway, routes, heard, warnings
        self.now, self.settings, self.live = railway.now, routes.settings, routes.settings.live
        self.speed_error = self.live.speed_error_kmh * KMH
        self.journeys: Mapping[str, Journey] = {}

    def advance(self) -> None:
        """Sets the railway's `starts`, `silent` and `left`, and notes who has gone."""
        railway = self.railway
        while True:
            starts = {t: Start(fix.state) for t, fix in railway.fixes.items() if not fix.gone}
            base, faults = self.routes.assembler.attempt(*_inputs(railway, starts, self.routes))
            self.journeys, waits = base.journeys, headways(base)
            carried = {train: self._carried(route) for train, route in base.journeys.items()}
            if not self._inferred(waits, carried):
                break
        faulty = {train for fault in faults for train in fault.trains}
        for train in starts.keys() - base.journeys.keys() - faulty:
            fix = railway.fixes[train]
            if fix.state and not fix.astray and service_of(self.routes.assembler, train):
                railway.fixes[train] = replace(fix, finished=True)  # It has no way left to go.
        self._keep_to_signals(waits, carried)
        railway.silent = tuple(t for t, route in self.journeys.items() if self._silent(route))
        for train, (start, position, way) in carried.items():
            route, fix, starts[train] = self.journeys[train], railway.fixes[train], start
            self.routes.keep(route, fix.state)
            if way:
                railway.left.update(left_on(route, way, position, self.live.position_error_m))
            if way and start.state and position >= route.end:
                arrivals = {s.ocp: start.state.time for s in route.stops if s.position >= position}
                arrivals = {**fix.arrivals, **arrivals}
                railway.fixes[train] = replace(fix, presumed_gone=True, arrivals=arrivals)
                railway.silent = tuple(t for t in railway.silent if t != train)
        since = self.now - self.settings.signalling.margin
        railway.left = {section: one for section, one in railway.left.items() if one.time > since}
        railway.starts = {**{t: s for t, s in railway.starts.items() if t not in starts}, **starts}
        self.warnings += [
            f"train {train} is silent, and is taken to be where it was last known"
            for train in railway.silent
        ]

    def _silent(self, route: Journey) -> bool:
        fix = self.railway.fixes[route.id]
        return fix.inferred or self.now - self._last_sign(route) > self.live.silent_after_s

    def _last_sign(self, route: Journey) -> float:
        """Nothing is expected from a train before it is due to start."""
        time = self.railway.fixes[route.id].time
        times = [route.start_time] if time is None or route.enters else [time]
        if route.start_speed == 0 and (time is None or not route.holds_track_at_start):
            times += [stop.departure for stop in route.stops[:1] if stop.departure is not None]
        return max(times)

    def _carried(self, route: Journey, halt: float = math.inf) -> _Carried:
        """A train is not taken to have left a stop, or a signal, until it says so."""
        fix, physics = self.railway.fixes[route.id], self.settings.physics
        if route.start_speed == 0 or route.enters or route.start_time > self.now:
            return _Carried(Start(fix.state, fix.stand.ready))
        planned, heard = self.routes.planned(route), route.id in self.heard
        before = self.railway.starts.get(route.id)
        if planned and not heard and not self._silent(route) and planned.speed[0] == 0 and before:
            at = locate(route, before.state, 0.0, TRACK_END) if before.state else None
            return _Carried(before, at or 0.0)
        stays = _Carried(Start(state_on(route, 0.0, self.now, route.start_speed)))
        if fix.astray or not can_stop(route, physics):
            return stays
        seconds = min(self.now - route.start_time, self.live.silent_after_s)
        if planned and halt == math.inf and (not heard or follows(route, planned)):
            way = planned
        else:
            way = way_ahead(route, physics, planned, seconds, halt)
        if not self._silent(route):
            return self._along(route, way, self.now)
        ended = self._along(route, way, self._last_sign(route) + self.live.silent_after_s)
        if ended.position >= route.end and not fix.inferred:
            return ended
        speed = float(way.speed[0]) if halt < math.inf else route.start_speed
        return _Carried(Start(state_on(route, 0.0, self.now, speed)))

    def _along(self, route: Journey, way: Trajectory, time: float) -> _Carried:
        """A train that has just reported from before its stop still has that stop to make."""
        rests = way.position[(way.speed == 0) & (way.position > 0)]
        rest, stop = float(rests[0]) if len(rests) else route.end, next_stop(route)
        arrival = float(way.arrival_at(rest))
        position, speed = map(float, way.state_at(min(time, arrival)))
        if stop and rest >= stop.position:
            braking = self._course(route).braking
            drawing_up = stop.position - 2 * float(braking.distance(DRAWING_UP)) - 2 * TRACK_END
            sure = route.id not in self.heard or stop.position <= self.live.position_error_m
            if position > drawing_up and (sure or drawing_up <= 0):
                at_stop = state_on(route, stop.position, arrival, 0.0)
                at_stop = replace(at_stop, time=min(arrival, self.now))
                return _Carried(Start(at_stop, arrival + stop.min_dwell), stop.position, way)
            if position > drawing_up:
                position, speed = drawing_up, float(way.speed_at(drawing_up))
        if position >= route.end - 2 * TRACK_END:
            return _Carried(Start(state_on(route, route.end, arrival, speed)), route.end, way)
        speed = min(speed, float(self._course(route).limit_at(max(position, 0.0))))
        return _Carried(Start(state_on(route, position, self.now, speed)), position, way)

    def _keep_to_signals(self, waits: list[Headway], carried: dict[str, _Carried]) -> None:
        """No train is carried beyond where it can stop at a signal that has not cleared."""
        halts: dict[str, float] = {}
        while True:
            count = len(halts), sum(halts.values())
            for wait in sorted(waits, key=lambda wait: wait.signal):
                route, (start, position, _) = self.journeys[wait.follower], carried[wait.follower]
                red = carried[wait.leader].position < wait.clearing_point
                if not (red and 0 < wait.signal < halts.get(route.id, math.inf) and start.state):
                    continue
                if route.start_speed == 0 or route.enters:
                    continue
                braking = self._course(route).braking
                overruns = braking.reach(position, start.state.speed) > wait.signal - SAME_PLACE
                if overruns and self._may_stop(route, wait):
                    halts[route.id] = wait.signal
                    carried[route.id] = self._before(route, wait.signal)
            if count == (len(halts), sum(halts.values())):
                return

    def _before(self, route: Journey, signal: float) -> _Carried:
        """A train that is right at a signal at danger stands, and does so at the usual place."""
        if signal > STAND_OFF:
            return self._carried(route, signal - STAND_OFF)
        return _Carried(Start(state_on(route, signal - STAND_OFF, self.now, 0.0)))

    def _may_stop(self, route: Journey, wait: Headway) -> bool:
        needed, room = self._least_reach(route), wait.signal + self.live.position_error_m
        if needed <= room or self._silent(route):
            return True
        if needed <= HARD_BRAKING * room:
            self.warnings.append(
                f"train {route.id} is too fast for the signal before {wait.section}, which "
                f"{wait.leader} has not cleared, and is taken to brake harder"
            )
        return needed <= HARD_BRAKING * room

    def _least_reach(self, route: Journey) -> float:
        speed = max(route.start_speed - self.speed_error, 0.0)
        return float(self._course(route).braking.distance(speed))

    def _inferred(self, waits: list[Headway], carried: Mapping[str, _Carried]) -> bool:
        """Move on the trains that must have left a section, since the next has been given it."""
        fixes, beyond = self.railway.fixes, dict[str, tuple[float, float, str]]()
        for wait in waits:
            leader, follower = self.journeys[wait.leader], self.journeys[wait.follower]
            own, moving = fixes[follower.id], follower.under_way
            if carried[leader.id].position >= wait.clearing_point or own.state is None:
                continue
            past = moving and self._least_reach(follower) > wait.signal + self.live.position_error_m
            taken = past or (moving and wait.signal == 0) or wait.signal == HELD_AT_START
            if not taken:
                continue
            elapsed = own.state.time - self._last_sign(leader)
            possible = wait.clearing_point <= elapsed * self._course(leader).top_speed
            outdated = elapsed > _OUTDATED and (moving or self._silent(leader))
            if outdated and (possible or self._silent(leader)) and self._witness(own):
                found = wait.clearing_point, own.state.time, follower.id
                beyond[leader.id] = max(found, beyond.get(leader.id, found))
        for train, (position, time, behind) in beyond.items():
            self._move_on(self.journeys[train], position + TRACK_END, time)
            self.warnings.append(f"train {train} must have moved on, as {behind} follows it")
        return bool(beyond)

    @staticmethod
    def _witness(fix: Fix) -> bool:
        return (fix.report is not None or fix.inferred) and not fix.astray

    def _move_on(self, route: Journey, position: float, time: float) -> None:
        fix, course = self.railway.fixes[route.id], self._course(route)
        stops = [(stop.position, 0.0) for stop in route.stops]
        ahead = [(at, v) for at, v in (*course.targets(route.end), *stops) if at > position]
        places, speeds = np.array([(position, float(course.posted_limit_at(position))), *ahead]).T
        speed = float(course.braking.speed(places - position, speeds).min()) / 2
        gone = position >= route.end - TRACK_END
        state = state_on(route, min(position, route.end), time, 0.0 if gone else speed)
        self.railway.fixes[route.id] = replace(
            fix, state=state, stand=Stand(), inferred=True, presumed_gone=gone
        )
        self.railway.starts[route.id] = Start(state)

    def _course(self, route: Journey) -> Course:
        return journey_course(route, self.settings.physics)


def instance_of(
    railway: Railway, routes: Routes, assembler: Assembler
) -> tuple[Instance, dict[str, Trouble]]:
    """The trains as they were last carried forward, and those that are known to be in trouble.

    `assembler` is another than that of the `routes`, as each remembers the states it last had.
    """
    instance, troubles = assemble_partly(assembler, *_inputs(railway, railway.starts, routes))
    for train, fix in railway.fixes.items():
        if fix.astray == 1 and fix.report and not fix.gone:
            place = f"{fix.report.position:g} m of track {fix.report.track}"
            cause = f"train {train} is reported at {place}, which is not on its route in the plan"
            troubles[train] = Trouble(cause, may_hold(assembler, fix.report))
    if railway.now is None:
        return instance, troubles
    waits = list(_waits(railway, assembler))
    journeys = {
        train: _not_before(journey, railway.now, railway.starts.get(train), waits, assembler)
        for train, journey in instance.journeys.items()
    }
    return replace(instance, journeys=journeys), troubles


def _inputs(
    railway: Railway, starts: Mapping[str, Start], routes: Routes
) -> tuple[Plan, dict[str, TrainState]]:
    """A train that has gone is left out, unless its vehicles wait to form another."""
    states = {train: fix.state for train, fix in railway.others.items()}
    gone = {train for train, fix in railway.fixes.items() if fix.gone}
    heirs = successors(routes.assembler.timetable) if gone else {}
    ids = {t: one.id for t in gone if heirs and (one := service_of(routes.assembler, t))}
    gone -= {t for t, own in ids.items() if own in heirs and heirs[own].train not in ids.values()}
    for train, fix in railway.fixes.items():
        if train not in gone:
            start = (railway.starts if fix.gone else starts).get(train, Start(fix.state))
            states[train] = fix.report if fix.astray > 1 else start.state
            states[train] = fix.state if fix.finished else states[train]
    plan = without(routes.plan, gone) if gone else routes.plan
    return plan, {train: state for train, state in states.items() if state}


def _waits(railway: Railway, assembler: Assembler) -> Iterator[tuple[str, str, float]]:
    """(id of a train, station, time) until which it waits for a feeder that has arrived."""
    if not assembler.timetable.transfers:
        return
    arrived = ((service_of(assembler, t), f.arrivals) for t, f in railway.fixes.items())
    arrivals = {service.id: times for service, times in arrived if service and times}
    for one in assembler.timetable.transfers:
        if (time := arrivals.get(one.feeder, {}).get(one.feeder_ocp)) is not None:
            yield one.train, one.ocp, time + one.duration


def _not_before(
    journey: Journey,
    now: float,
    start: Start | None,
    waits: list[tuple[str, str, float]],
    assembler: Assembler,
) -> Journey:
    """The journey from now on, with the departures that earlier arrivals allow."""
    own = assembler.service(journey.id).id if waits else ""
    stops = []
    for stop in journey.stops:
        times = [time for train, ocp, time in waits if (train, ocp) == (own, stop.ocp)]
        times += [start.ready] if start and start.ready is not None and stop.position == 0 else []
        later = max(times, default=-math.inf) > max(now, stop.departure or now)
        leaves = stop.position < journey.end
        stops.append(replace(stop, departure=max(times)) if later and leaves else stop)
    return replace(journey, start_time=max(journey.start_time, now), stops=tuple(stops))
