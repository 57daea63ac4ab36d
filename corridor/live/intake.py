"""Which reports of a post are taken, and which are set aside."""

from __future__ import annotations

import math
import statistics
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from corridor.assembly.reports import states_by_train
from corridor.assembly.starts import AT_THE_STOP
from corridor.live.fixes import Fix, Reconciler, SetAside, about
from corridor.live.places import locate
from corridor.live.railway import Railway, Routes
from corridor.live.releases import left_on
from corridor.model.errors import nearest
from corridor.model.journey import Journey
from corridor.model.plan import TrainState
from corridor.model.tolerances import SAME_SPEED, SAME_TIME
from corridor.model.trajectory import Trajectory
from corridor.pipeline.partial import service_of

_CLOCK_SKEW = 5.0
"""Seconds by which a report may be newer than the `now` that the caller gives."""
_LEAP = 1800.0
"""A lone report may put the clock forward by so many seconds."""


class Intake:
    """Takes reports into a `Railway`, and notes in `warnings` those that it does not."""

    def __init__(self, railway: Railway, routes: Routes, warnings: list[str]) -> None:
        self.railway, self.routes, self.warnings = railway, routes, warnings
        self.live = routes.settings.live
        self.slack = 2 * self.live.position_error_m + AT_THE_STOP
        self.heard: set[str] = set()
        """The trains from which a report has been taken."""

    def take(self, reports: Iterable[TrainState], now: float | None) -> None:
        """Also sets the clock, which never goes back."""
        railway = self.railway
        sound = sorted(filter(None, map(self._sound, reports)), key=lambda report: report.time)
        newest = {report.train: report.time for report in sound}
        times = [] if now is None else [now]
        for report in sound:
            fixes = railway.fixes if report.train in railway.fixes else railway.others
            fix = fixes.get(report.train, Fix())
            if stale := self._stale(report, fix):
                self._set_aside(report, stale)
                continue
            try:
                peers = [time for train, time in newest.items() if train != report.train]
                self._check_time(report, fix, now, peers)
                planned = fixes is railway.fixes
                fixes[report.train] = self._fixed(report, fix) if planned else _other(report, fix)
            except SetAside as why:
                self._set_aside(report, str(why))
                fixes[report.train] = replace(fix, doubted=report)
            else:
                self.heard.add(report.train)
                times.append(report.time)
        if now is not None and railway.now is not None and now < railway.now:
            show = self.routes.plan.clock.display
            self.warnings.append(f"the clock stays at {show(railway.now)}, though now is earlier")
        railway.now = max([*times, *([] if railway.now is None else [railway.now])], default=None)
        self._forget_strangers()

    def _sound(self, report: TrainState) -> TrainState | None:
        """The report under the plan's name and on its clock, unless it is no place or time."""
        assembler, plan = self.routes.assembler, self.routes.plan
        track = assembler.network.tracks.get(report.track)
        numbers = report.time, report.position, report.speed
        if not all(map(math.isfinite, numbers)) or report.speed < 0 or abs(report.time) > 1e9:
            self._set_aside(report, "it needs a finite time and position, and no negative speed")
        elif track is None:
            hint = nearest(report.track, assembler.network.tracks).rstrip()
            self._set_aside(report, f"there is no track {report.track!r}" + (hint and f". {hint}"))
        elif not track.begin - self.slack <= report.position <= track.end + self.slack:
            self._set_aside(report, f"track {track.id} has no position {report.position:g} m")
        else:
            if report.undated and self.railway.now is not None:
                time = plan.clock.nearest_day(report.time, self.railway.now)
                report = replace(report, time=time, undated=False)
            own, _ = states_by_train(assembler.timetable, plan, {report.train: report}, [])
            return next((replace(one, train=train) for train, one in own.items()), report)
        return None

    def _stale(self, report: TrainState, fix: Fix) -> str:
        """A state of the folder says nothing of the past if the train waits at its start."""
        last = fix.report
        if last is None and fix.state and not fix.state.at_rest:
            route = report.train in self.railway.fixes and self.routes.of(report.train, fix.state)
            late = route and not route.enters and report.time < fix.state.time
            return "it is older than the train's state in the folder" if late else ""
        if last is None or report.time > last.time + SAME_TIME:
            return ""
        if report.time < last.time - SAME_TIME:
            return f"it is late, as there is one of {self.routes.plan.clock.display(last.time)}"
        return "it is repeated"

    def _check_time(
        self, report: TrainState, fix: Fix, now: float | None, peers: list[float]
    ) -> None:
        """One wrong clock must not put the planner's forward, which would silence all others."""
        if now is not None:
            if report.time > max(now, self.railway.now or now) + _CLOCK_SKEW:
                raise SetAside(f"it is {report.time - now:.0f} s after now")
            return
        clock, patience = self.railway.now, self.live.silent_after_s
        peers = [time for time in peers if clock is None or time >= clock]
        known = [statistics.median_low(peers)] if peers else []
        known += [] if clock is None else [clock]
        allowed = patience if peers and clock is not None else _LEAP
        if known and report.time <= max(known) + allowed:
            return
        known += self._expected(report, fix)
        borne_out = not peers and fix.doubted and 0 < report.time - fix.doubted.time <= patience
        if known and report.time > max(known) + allowed and not borne_out:
            raise SetAside(f"it is {report.time - max(known):.0f} s ahead of all that is known")

    def _expected(self, report: TrainState, fix: Fix) -> list[float]:
        """When the plan has the train at the reported place, or else at its end."""
        if report.train not in self.railway.fixes:
            return []
        route = self.routes.of(report.train, fix.state)
        run = self.routes.planned(route) if route else None
        if route and run and (at := locate(route, report, 0.0, self.slack)) is not None:
            return [float(run.departure_from(at + self.slack))]
        return [one.end for one in self.routes.plan.trains[report.train][-1:] if one.end]

    def _fixed(self, report: TrainState, fix: Fix) -> Fix:
        if fix.finished:
            return replace(fix, report=report)
        try:
            return self._reconciled(report, fix)
        except SetAside as why:
            doubted = fix.doubted
            if doubted and doubted.time < report.time and self.routes.of(report.train, doubted):
                with suppress(SetAside):
                    found = self._reconciled(report, Fix(doubted, doubted, arrivals=fix.arrivals))
                    self.warnings.append(about(report, "bears out the report that was set aside"))
                    return found
            raise why

    def _reconciled(self, report: TrainState, fix: Fix) -> Fix:
        routes, train = self.routes, report.train
        route = routes.of(train, fix.state)
        run = routes.planned(route) if route else None
        near = float(run.state_at(report.time)[0]) if run else 0.0
        at = locate(route, report, near, self.slack) if route else None
        if route is None or at is None:
            own = routes.of(train, replace(report, speed=0.0))
            if own and route and fix.report and not (fix.astray or fix.inferred):
                raise SetAside("it lies far behind the one before")
            whole = routes.of(train, None)
            at = locate(whole, report, 0.0, self.slack) if whole else None
            if whole and at is not None and at >= -self.slack:
                route = whole
            elif own:
                route, at = routes.of(train, report) or own, 0.0
            elif route and not route.ends_at_rest and fix.presumed_gone:
                return replace(fix, report=report, finished=True)
            else:
                return replace(fix, report=report, astray=fix.astray + 1, presumed_gone=False)
            fix, run = Fix(arrivals=fix.arrivals), None
        reconciler = Reconciler(fix, route, run, report, routes.settings, self.warnings)
        reconciler.check(at)
        found = reconciler.fixed(at)
        self._note_left(route, found, at)
        return found

    def _note_left(self, route: Journey, fix: Fix, near: float) -> None:
        """Sections count as left no sooner than they can have been since the last report."""
        state, report = fix.state, fix.report
        assert state and report
        at = route.end if fix.finished else locate(route, state, near, self.slack) or 0.0
        time = state.time if fix.finished else report.time
        if at > 0:
            elapsed = max(time - route.start_time, SAME_TIME)
            speed = max(route.start_speed, state.speed, at / elapsed, SAME_SPEED)
            rows = [time - at / speed, time], [0.0, at], [speed, speed]
            way = Trajectory(*np.array(rows))
            self.railway.left.update(left_on(route, way, at, self.live.position_error_m))

    def _forget_strangers(self) -> None:
        """A name that no timetable has, and that came only once, is taken for a slip."""
        railway = self.railway
        for train, fix in list(railway.others.items()):
            since = fix.time if fix.state else fix.doubted and fix.doubted.time
            overdue = (railway.now or 0.0) - (since or 0.0) > self.live.silent_after_s
            once = fix.report and fix.stand.count == 1
            if fix.state is None and overdue:
                del railway.others[train]
            elif once and overdue and not service_of(self.routes.assembler, train):
                del railway.others[train]
                self.warnings.append(f"train {train} is unknown, reported only once, and forgotten")

    def _set_aside(self, report: TrainState, why: str) -> None:
        self.warnings.append(about(report, f"has a report that is set aside: {why}"))


def _other(report: TrainState, fix: Fix) -> Fix:
    return Fix(report, report, replace(fix.stand, count=2 if fix.state else 1))
