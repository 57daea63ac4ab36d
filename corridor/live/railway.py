"""What a planner with a clock knows of the railway, and the routes on which it knows that."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from corridor.assembly import Assembler, PlanError
from corridor.assembly.reports import states_by_train
from corridor.live.fixes import Fix
from corridor.live.places import moved_onto, offset
from corridor.live.releases import Left
from corridor.model.envelope import Envelope
from corridor.model.journey import Journey
from corridor.model.plan import Plan, TrainState
from corridor.model.trajectory import Trajectory

_ANOTHER_RUN = 3600.0
"""A plan that starts a train so many seconds after it has finished means its next run."""


class Given(NamedTuple):
    """What a train got from the last replan."""

    journey: Journey
    run: Trajectory
    envelope: Envelope

    def later(self, seconds: float) -> Given:
        """On a clock that shows so much more."""
        if not seconds:
            return self
        windows = tuple(
            replace(w, time_min=w.time_min + seconds, time_max=w.time_max + seconds)
            for w in self.envelope.windows
        )
        run = replace(self.run, time=self.run.time + seconds)
        return Given(self.journey, run, replace(self.envelope, windows=windows))


@dataclass(frozen=True)
class Start:
    """From where a train is planned, and when its dwell there is over."""

    state: TrainState | None
    ready: float | None = None


@dataclass
class Railway:
    """Trains go by the plan's names. Times are on the plan's clock."""

    now: float | None = None
    fixes: dict[str, Fix] = field(default_factory=dict)
    others: dict[str, Fix] = field(default_factory=dict)
    """Trains that are reported but not in the plan."""
    left: dict[str, Left] = field(default_factory=dict)
    """The sections that are not yet free again."""
    starts: dict[str, Start] = field(default_factory=dict)
    """The trains that have not gone, as they were last carried forward."""
    silent: tuple[str, ...] = ()

    @classmethod
    def of(cls, assembler: Assembler, plan: Plan, states: Mapping[str, TrainState]) -> Railway:
        """Before any report, with the states of the folder."""
        own, others = states_by_train(assembler.timetable, plan, states, [])
        return cls(
            fixes={train: Fix(own.get(train)) for train in plan.trains},
            others={state.train: Fix(state) for state in others},
            starts={train: Start(own.get(train)) for train in plan.trains},
        )

    @property
    def reports(self) -> dict[str, TrainState]:
        fixes = {**self.others, **self.fixes}
        return {train: last for train, fix in fixes.items() if (last := fix.report or fix.state)}

    @property
    def states(self) -> dict[str, TrainState]:
        """Where the trains were last known to be, unless they have gone."""
        fixes = {**self.others, **self.fixes}
        return {train: fix.state for train, fix in fixes.items() if fix.state and not fix.gone}

    def copy(self) -> Railway:
        return Railway(
            self.now, {**self.fixes}, {**self.others}, {**self.left}, {**self.starts}, self.silent
        )

    def later(self, seconds: float) -> Railway:
        """On a clock that shows so much more."""
        if not seconds:
            return self.copy()
        return Railway(
            None if self.now is None else self.now + seconds,
            {train: _later(fix, seconds) for train, fix in self.fixes.items()},
            {train: _later(fix, seconds) for train, fix in self.others.items()},
            {section: Left(one.train, one.time + seconds) for section, one in self.left.items()},
        )

    def adopt(self, assembler: Assembler, plan: Plan, cancelled: Collection[str] = ()) -> None:
        """Go on with another plan. A train that it omits stays in the way, unless it has gone."""
        known = {t: fix for t, fix in {**self.others, **self.fixes}.items() if t not in cancelled}
        named = {train: TrainState(train, 0.0, "", 0.0) for train in known}
        own, others = states_by_train(assembler.timetable, plan, named, [])
        self.fixes = {}
        for train, occupations in plan.trains.items():
            fix = known[own[train].train] if train in own else Fix()
            begins = next((one.start for one in occupations if one.start is not None), None)
            again = fix.gone and begins is not None and begins > (fix.time or 0.0) + _ANOTHER_RUN
            self.fixes[train] = Fix() if again else fix
        kept = {t: start for t, start in self.starts.items() if t in own and t in known}
        self.starts = {train: Start(fix.state) for train, fix in self.fixes.items()}
        self.starts |= {t: start for t, start in kept.items() if self.fixes[t].state}
        unplanned = {one.train: known[one.train] for one in others}
        self.others = {t: fix for t, fix in unplanned.items() if fix.state and not fix.gone}


class Routes:
    """The journey of each train from a state on, and its planned run along that."""

    def __init__(self, assembler: Assembler, plan: Plan) -> None:
        self.assembler, self.plan, self.settings = assembler, plan, assembler.settings
        self.given: Mapping[str, Given] = {}
        self._last: dict[str, tuple[TrainState | None, Journey]] = {}

    def keep(self, journey: Journey, state: TrainState | None) -> None:
        self._last[journey.id] = state, journey

    def of(self, train: str, state: TrainState | None) -> Journey | None:
        """None if the train cannot be laid on its route from there."""
        if train not in self._last or self._last[train][0] != state:
            occupations = self.plan.trains[train]
            try:
                self.keep(self.assembler.journey(train, occupations, state, self.plan.clock), state)
            except PlanError:
                return None
        return self._last[train][1]

    def planned(self, route: Journey) -> Trajectory | None:
        given = self.given.get(route.id)
        shift = offset(given.journey, route) if given else None
        return None if given is None or shift is None else moved_onto(given.run, shift, route)


def _later(fix: Fix, seconds: float) -> Fix:
    state, report = (
        one and replace(one, time=one.time + seconds) for one in (fix.state, fix.report)
    )
    ready = None if fix.stand.ready is None else fix.stand.ready + seconds
    return replace(
        fix,
        state=state,
        report=report,
        doubted=None,
        stand=replace(fix.stand, ready=ready),
        arrivals={ocp: time + seconds for ocp, time in fix.arrivals.items()},
    )
