"""From a report, which is a measurement, to what is believed of a train."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from corridor.assembly.journeys import GROSS_EXCESS
from corridor.assembly.starts import AT_THE_STOP, DRAWING_UP
from corridor.live.places import next_stop, state_on
from corridor.model.journey import Journey, Stop
from corridor.model.plan import TrainState
from corridor.model.settings import Settings
from corridor.model.tolerances import SAME_PLACE, TRACK_END, WRITTEN_PLACE, at_rest
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH
from corridor.physics.course import journey_course
from corridor.signalling.claims import STAND_OFF

HARD_BRAKING = 1.5
"""A train that needs up to so many times its service deceleration is taken to stop in time."""
_AVERAGED = 10
"""The place of a standing train is the mean of about so many reports."""
_JUMP = 4.0
"""Position errors by which a report may lie beyond where its train can have got to."""
_SETTLING = 10.0
"""Seconds after its arrival in which a moving train is still drawing up, and not leaving."""


class SetAside(Exception):
    """A report cannot be true. The argument says why."""


@dataclass(frozen=True)
class Stand:
    """A train at rest. Distances [m] count from the place of its state."""

    mean: float = 0.0
    """Of its reports there, of which there are `count`."""
    count: int = 1
    stop: float | None = None
    """The stopping place of the call that it is making."""
    signal: float | None = None
    """The signal that it has just passed."""
    ready: float | None = None
    """When its least dwell is over."""


@dataclass(frozen=True)
class Fix:
    """The last certain knowledge of a train."""

    state: TrainState | None = None
    """None while it is where its plan begins. For a standing train, the time is that of its
    first report there."""
    report: TrainState | None = None
    """The last one that was taken, as it came."""
    stand: Stand = Stand()
    arrivals: Mapping[str, float] = field(default_factory=dict)
    """When it arrived, by station."""
    finished: bool = False
    presumed_gone: bool = False
    """It was about to finish when it last reported, and by now should have."""
    inferred: bool = False
    """The state is not from a report of its own: another train has been given its track."""
    doubted: TrainState | None = None
    """A report that was set aside. If the next bears it out, that is taken."""
    astray: int = 0
    """How many reports in a row were off its route."""

    @property
    def gone(self) -> bool:
        return self.finished or self.presumed_gone

    @property
    def time(self) -> float | None:
        known = self.report or self.state
        return known.time if known else None


class Reconciler:
    """Squares one report with a train's last fix, its stops, its signals and its planned run.

    `route` is the journey from the last fix, and `planned` the run along it, if there is one.
    """

    def __init__(
        self,
        fix: Fix,
        route: Journey,
        planned: Trajectory | None,
        report: TrainState,
        settings: Settings,
        warnings: list[str],
    ) -> None:
        self.fix, self.route, self.planned, self.report = fix, route, planned, report
        self.error, self.warnings = settings.live.position_error_m, warnings
        self.speed_error = settings.live.speed_error_kmh * KMH
        self.course = journey_course(route, settings.physics)
        self.taken = Fix(fix.state, report, fix.stand, fix.arrivals)

    def check(self, at: float) -> None:
        """Raises SetAside if the train cannot be at this position of its route."""
        top, slack, report = self.course.top_speed, _JUMP * self.error + AT_THE_STOP, self.report
        if report.speed > top + max(GROSS_EXCESS, top / 5):
            raise SetAside(f"it cannot run at {report.speed / KMH:.0f} km/h")
        if self.fix.report is None or self.fix.astray or self.fix.inferred:
            return
        if at < -slack:
            raise SetAside(f"it lies {-at:.0f} m behind the one before")
        elapsed = report.time - self.fix.report.time
        if at > (top + GROSS_EXCESS) * elapsed + slack:
            raise SetAside(f"the train cannot have run {at:.0f} m in {elapsed:.0f} s")

    def fixed(self, at: float) -> Fix:
        """The new fix, for a report at this position of the route."""
        route, speed = self.route, self.report.speed
        if route.enters and at <= self.error:
            return replace(self.taken, state=self._state(0.0, speed))
        if route.start_speed == 0 and not route.enters:
            if self._still_stands(at):
                return self._stood_on(at)
            if speed > self.speed_error:
                at = max(at, (self.fix.stand.stop or 0.0) + TRACK_END, TRACK_END)
        if stop := self._stop_made(at):
            return self._arrived(stop, at)
        if at >= route.end - TRACK_END:
            return replace(self.taken, state=self._state(route.end, speed), finished=True)
        for stop in route.stops:
            if 0 < stop.position < at and self._dwell_impossible(stop):
                self._warn(f"has passed {stop.name} without its full stop")
        if at_rest(speed) or (speed <= self.speed_error and self._rest_near(at) is not None):
            return self._standing(at, Stand())
        return self._moving(max(at, 0.0))

    def _still_stands(self, at: float) -> bool:
        stand, report, first = self.fix.stand, self.report, self.route.stops[0]
        if report.speed <= self.speed_error:
            return abs(at - stand.mean) <= 2 * self.error
        arrived = self.fix.arrivals.get(first.ocp, -np.inf)
        early = report.time < max(first.departure or -np.inf, arrived + _SETTLING)
        return early and at <= AT_THE_STOP + self.error

    def _stood_on(self, at: float) -> Fix:
        """Its place changes only if the mean of its reports is beyond the error."""
        stand = self.fix.stand
        count = min(stand.count + 1, _AVERAGED) if self.fix.report else 1
        stand = replace(stand, mean=stand.mean + (at - stand.mean) / count, count=count)
        back = stand.signal is not None and stand.mean - stand.signal <= self.error
        if back or abs(stand.mean) > self.error:
            return self._standing(stand.mean, stand)
        state = self.fix.state or self._state(0.0, 0.0)
        return replace(
            self.taken, state=replace(state, time=min(state.time, self.report.time)), stand=stand
        )

    def _stop_made(self, at: float) -> Stop | None:
        """The stop at which the train stands, or is about to."""
        speed, braking = self.report.speed, self.course.braking
        ahead = (stop for stop in self.route.stops if stop.position > 0)
        stop = min(ahead, key=lambda stop: abs(stop.position - at), default=None)
        if stop is None:
            return None
        short, final = stop.position - at, stop.position >= self.route.end
        beyond = max(AT_THE_STOP + self.error, self.route.train_at(stop.position).length)
        if speed <= self.speed_error:
            held = any(at - self.error <= s.position < stop.position for s in self.route.signals)
            return stop if -beyond <= short <= AT_THE_STOP and not held else None
        if short > 2 * float(braking.distance(DRAWING_UP)) + TRACK_END:
            return None
        stops_at = float(braking.distance(speed - self.speed_error)) / HARD_BRAKING - short
        early = self.report.time < (stop.departure or -np.inf) or self._dwell_impossible(stop)
        return stop if stops_at <= beyond and (final or early or short > 0) else None

    def _dwell_impossible(self, stop: Stop) -> bool:
        """Whether too little time has passed since the last report for it to have made a stop."""
        if self.fix.report is None or self.fix.inferred:
            return False
        least = stop.position / self.course.top_speed + stop.min_dwell
        return self.report.time - self.fix.report.time < least

    def _arrived(self, stop: Stop, at: float) -> Fix:
        """The arrival is the latest that the reports allow, so that no dwell is cut short."""
        report, braking, before = self.report, self.course.braking, self.fix.report
        arrival = report.time + float(braking.time(report.speed))
        speed = self.route.start_speed - self.speed_error
        to_go = max(at, stop.position) + self.error
        clear = all(not 0 < signal.position < stop.position for signal in self.route.signals)
        if before and report.speed <= self.speed_error and speed > DRAWING_UP and clear:
            arrival = min(arrival, before.time + 2 * to_go / speed)
        arrivals = {**self.fix.arrivals, stop.ocp: arrival}
        if stop.position >= self.route.end:
            state = replace(self._state(stop.position, 0.0), time=arrival)
            return replace(self.taken, state=state, arrivals=arrivals, finished=True)
        stand = Stand(stop=stop.position, ready=arrival + stop.min_dwell)
        return replace(self._standing(at, stand), arrivals=arrivals)

    def _standing(self, at: float, stand: Stand) -> Fix:
        """`stand` counts from the start of the route."""
        signals = [signal.position for signal in self.route.signals]
        signals += [] if stand.signal is None else [stand.signal]
        passed = max((one for one in signals if one < at), default=None)
        place = self._rest_near(at)
        if stand.stop is not None and abs(at - stand.stop) <= self.error:
            place = stand.stop
        elif passed is not None and at - passed <= self.error:
            place = passed - STAND_OFF
            self._warn(f"is reported {at - passed:.0f} m past a signal, and taken to be before it")
        elif place is None:
            place = at
        return replace(
            self.taken,
            state=self._state(place, 0.0),
            stand=replace(
                stand,
                mean=at - place,
                stop=None if stand.stop is None else stand.stop - place,
                signal=passed - place if passed is not None and passed < place else None,
            ),
        )

    def _rest_near(self, at: float) -> float | None:
        """A place within the error at which it is planned to wait for a signal."""
        if self.planned is None:
            return None
        rests = self.planned.position[self.planned.speed == 0]
        stops = {stop.position for stop in self.route.stops}
        near = (x for x in rests.tolist() if abs(x - at) <= self.error and x not in stops)
        return next(near, None)

    def _moving(self, at: float) -> Fix:
        """A report within the errors of the planned run is taken for that run."""
        report, stop = self.report, next_stop(self.route)
        if self.planned is not None and self.planned.time[0] <= report.time < self.planned.time[-1]:
            place, speed = map(float, self.planned.state_at(report.time))
            agrees = abs(place - at) <= self.error and abs(speed - report.speed) <= self.speed_error
            same_side = stop is None or (place < stop.position) == (at < stop.position)
            if agrees and same_side and speed >= DRAWING_UP and place > 0:
                return replace(self.taken, state=self._state(place, speed), stand=Stand())
        behind = max((s.position for s in self.route.stops if s.position <= at), default=0.0)
        for signal in self.route.signals:
            if 0 <= at - signal.position <= self.error and signal.position > behind + TRACK_END:
                at = signal.position - WRITTEN_PLACE
        return replace(self.taken, state=self._state(at, self._speed(at)), stand=Stand())

    def _speed(self, at: float) -> float:
        """The reported speed, unless it is a little too high for a limit or the next stop."""
        speed, braking = self.report.speed, self.course.braking
        least, limit = max(speed - self.speed_error, 0.0), float(self.course.posted_limit_at(at))
        speed = min(speed, limit) if least <= limit else speed
        for place, target in self.course.targets(self.route.end):
            if place > at and least <= braking.speed(place - at + self.error, target):
                speed = min(speed, float(braking.speed(place - at, target)))
        stop = next((stop for stop in self.route.stops if stop.position > at + SAME_PLACE), None)
        if stop is None:
            return speed
        room, needed = stop.position - at + self.error, float(braking.distance(least))
        if needed > HARD_BRAKING * room + AT_THE_STOP:
            return speed
        if needed > room:
            self._warn(f"is too fast for its stop at {stop.name}, and is taken to brake harder")
        return min(speed, float(braking.speed(stop.position - at)))

    def _state(self, at: float, speed: float) -> TrainState:
        return state_on(self.route, at, self.report.time, speed)

    def _warn(self, what: str) -> None:
        self.warnings.append(about(self.report, what))


def about(report: TrainState, what: str) -> str:
    """A warning on the train of a report."""
    where = f"{report.source}: " if report.source else ""
    return f"{where}train {report.train} {what}"
