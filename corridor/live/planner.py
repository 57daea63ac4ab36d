"""Planning again and again, as new plans and train states come in."""

from __future__ import annotations

import math
import os
import threading
import time
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from corridor.assembly import Assembler
from corridor.formats.instance import Parts, read_parts
from corridor.formats.profile import find_profile
from corridor.formats.rttp import parse_rttp
from corridor.formats.states import parse_reports, parse_states, read_states
from corridor.formats.text import read_bytes
from corridor.formats.times import Day
from corridor.live import memory
from corridor.live.changes import Changes
from corridor.live.changes_applied import apply_changes, changes_as_data, with_saved_changes
from corridor.live.clocked import brought_up_to_date, solve_now
from corridor.live.deadline import solve_by, timed
from corridor.live.present import instance_of
from corridor.live.railway import Given, Railway, Routes
from corridor.model.clock import Clock
from corridor.model.envelope import Envelope
from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.plan import Plan, TrainState
from corridor.pipeline.preparing import Prepared, prepare
from corridor.pipeline.result import Result
from corridor.pipeline.solving import new_workspace, solve_prepared
from corridor.planning.windows.keeping import movement

File = str | os.PathLike[str] | bytes
"""A file's path, or its content."""
States = File | Iterable[TrainState] | None


@dataclass(frozen=True)
class _Inputs:
    """All but the states."""

    parts: Parts
    plan: Plan
    assembler: Assembler
    plan_file: bytes | None = None
    """None for the folder's."""

    def with_plan(self, plan: Plan, states: Mapping[str, TrainState]) -> _Inputs:
        """A plan of another day or hour may have other trains, stops and speed profiles."""
        old, new = self.parts, self.parts.for_plan(plan, states)
        same = new is old or (new.timetable, new.warnings) == (old.timetable, old.warnings)
        return _Inputs(new, plan, self.assembler if same else new.assembler(), self.plan_file)

    def changed(self, parts: Parts, plan: Plan) -> _Inputs:
        return _Inputs(parts, plan, parts.assembler(), self.plan_file)


@dataclass(frozen=True)
class _Known:
    """All that a planner remembers. A replan replaces it at once, or not at all."""

    inputs: _Inputs
    instance: Instance
    result: Result | None = None
    unplanned: Mapping[str, TrainState] = field(default_factory=dict)
    """Without a clock: trains that were reported but not planned, and so stay in the way."""
    clocked: tuple[Railway, Routes] | None = None


class Planner:
    """Keeps a folder's infrastructure and timetable, the tables, and the last verified result.

    Only the trains that a change affects are solved again, and envelopes that drivers already have
    stay as they are wherever they can. Calls from several threads take turns.

    With `partial` it has a clock and takes states for reports with errors. A train that cannot be
    planned is then withheld, and the others get their envelopes.
    """

    def __init__(
        self,
        folder: str | os.PathLike[str],
        *,
        rttp: str | os.PathLike[str] | None = None,
        profile: str | os.PathLike[str] = "default",
        cache: str | os.PathLike[str] | None = None,
        date: Day | None = None,
        partial: bool = False,
    ) -> None:
        parts = read_parts(folder, rttp, date=date)
        assert parts.plan is not None
        self.partial, self._turn = partial, threading.Lock()
        self._profile, self._workspace = find_profile(profile), new_workspace(cache)
        self._folder = inputs = _Inputs(parts, parts.plan, parts.assembler())
        if partial:
            self._known = _clocked(inputs, Railway.of(inputs.assembler, inputs.plan, parts.states))
        else:
            self._known = _exact(inputs, parts.states)

    @property
    def instance(self) -> Instance:
        """What the last verified result was solved from; before that, what the folder holds."""
        return self._known.instance

    @property
    def result(self) -> Result | None:
        """The last verified result."""
        return self._known.result

    @property
    def now(self) -> float | None:
        """With `partial`, the time on the planner's clock; None before the first report."""
        known = self._known
        return known.clocked[0].now if known.clocked else None

    @property
    def reports(self) -> Mapping[str, TrainState]:
        """The last report that was taken from each train, or else its state in the folder."""
        known = self._known
        if known.clocked:
            return known.clocked[0].reports
        return {**known.instance.states, **known.unplanned}

    @property
    def silent(self) -> tuple[str, ...]:
        """With `partial`, the trains from which a report is overdue."""
        known = self._known
        return known.clocked[0].silent if known.clocked else ()

    def replan(
        self,
        plan: File | None = None,
        states: States = None,
        *,
        deadline_s: float | None = None,
        now: float | None = None,
        changes: Changes | None = None,
    ) -> Result:
        """Solve with a new RTTP, new states of some trains, `changes` to the railway, or none.

        With a deadline, the result is the best that could be verified in that many seconds, and
        its `figures.quality` says how good that is. `now` sets the clock of a `partial` planner,
        which otherwise shows the time of the newest report. After an error, or a result that is
        not verified, the planner is as it was before the call.
        """
        began = time.perf_counter()
        if deadline_s is not None and not 0 < deadline_s < math.inf:
            raise InputError(f"the deadline is {deadline_s} s", remedy="Give more than zero.")
        if now is not None and not self.partial:
            raise InputError("this planner has no clock", remedy="Make it with partial=True.")
        if now is not None and not abs(now) < 1e9:
            raise InputError(f"now is {now}", remedy="Give seconds on the plan's clock.")
        with self._turn:
            before = self._known
            inputs = before.inputs if plan is None else _with_file(before.inputs, plan)
            shift = _shift(before.inputs.plan.clock, inputs.plan.clock)
            given = _given(before, shift)
            call = _Call(inputs, states, changes, shift, given, began, deadline_s)
            known = self._by_the_clock(call, now) if self.partial else self._as_stated(call)
            assert known.result is not None
            result = known.result
            if before.result:
                result = result.with_figures(movement=movement(call.envelopes, result.envelopes))
            if result.verified:
                self._known = replace(known, result=result)
            return result

    def _as_stated(self, call: _Call) -> _Known:
        warnings: list[str] = []
        reported = _read_states(call.states, call.inputs.plan.clock, warnings)
        states = {**_still_known(self._known, call.inputs.plan, reported, call.shift), **reported}
        inputs = call.inputs.with_plan(call.inputs.plan, states)
        if call.changes:
            parts, plan, states = apply_changes(call.changes, inputs.parts, inputs.plan, states)
            inputs = inputs.changed(parts, plan)
        known = _exact(inputs, states)
        instance = replace(known.instance, warnings=(*known.instance.warnings, *warnings))
        result = self._afresh(prepare(self._workspace, instance), call)
        return replace(known, instance=instance, result=result)

    def _by_the_clock(self, call: _Call, now: float | None) -> _Known:
        assert self._known.clocked is not None
        (railway, routes), inputs, warnings = self._known.clocked, call.inputs, list[str]()
        reports = _read_reports(call.states, inputs.plan.clock, warnings)
        railway = railway.later(call.shift)
        if inputs is not self._known.inputs:
            inputs = inputs.with_plan(inputs.plan, railway.states)
            railway.adopt(inputs.assembler, inputs.plan)
        if call.changes:
            states = railway.states
            parts, plan, kept = apply_changes(call.changes, inputs.parts, inputs.plan, states)
            inputs = inputs.changed(parts, plan)
            railway.adopt(inputs.assembler, plan, states.keys() - kept.keys())
        same = inputs is self._known.inputs
        routes = routes if same else Routes(inputs.parts.assembler(), inputs.plan)
        routes.given = call.given
        instance, troubles = brought_up_to_date(
            railway, routes, inputs.assembler, reports, now, warnings
        )
        result = solve_now(
            railway,
            instance,
            troubles,
            self._workspace,
            self._profile,
            call.given if same else {},
            lambda prepared: self._afresh(prepared, call),
        )
        result = timed(result, call.began, call.deadline_s)
        return _Known(inputs, instance, result, clocked=(railway, routes))

    def _afresh(self, prepared: Prepared, call: _Call) -> Result:
        workspace, prepared = self._workspace, replace(prepared, began=call.began)
        if call.deadline_s is None:
            return solve_prepared(workspace, prepared, self._profile, call.envelopes or None)
        return solve_by(call.deadline_s, workspace, prepared, self._profile, call.envelopes or None)

    def _save(self) -> dict[str, Any]:
        """All that the planner remembers, as data for JSON."""
        with self._turn:
            known = self._known
            return {
                "version": memory.VERSION,
                "plan": memory.file_as_data(known.inputs.plan_file),
                "changes": changes_as_data(known.inputs.parts, known.inputs.plan),
                "states": [memory.state_as_data(one) for one in self.reports.values()],
                "railway": known.clocked and memory.railway_as_data(known.clocked[0]),
                "result": known.result and memory.result_as_data(known.result),
            }

    def _restore(self, saved: Mapping[str, Any]) -> None:
        """Go on from what `_save` gave in a planner of the same folder. Nothing is solved."""
        with self._turn, memory.reading(saved):
            if bool(saved["railway"]) != self.partial:
                raise InputError(
                    f"the planner's memory was made with{'out' * self.partial} partial",
                    remedy="Go on in the same way, or start without it.",
                )
            file, inputs = memory.file_from(saved["plan"]), self._folder
            states = {one.train: one for one in map(memory.state_from, saved["states"])}
            inputs = inputs if file is None else _with_file(inputs, file)
            inputs = (
                inputs if file is None and self.partial else inputs.with_plan(inputs.plan, states)
            )
            inputs = inputs.changed(
                *with_saved_changes(saved["changes"], inputs.parts, inputs.plan)
            )
            if self.partial:
                known = _clocked(inputs, memory.railway_from(saved["railway"]))
            else:
                known = _exact(inputs, states)
            result = memory.result_from(saved["result"]) if saved["result"] else None
            self._known = replace(known, result=result)


@dataclass(frozen=True)
class _Call:
    """One call of `replan`. `given` is the last result, `shift` seconds later on the new clock."""

    inputs: _Inputs
    states: States
    changes: Changes | None
    shift: float
    given: Mapping[str, Given]
    began: float
    deadline_s: float | None

    @property
    def envelopes(self) -> dict[str, Envelope]:
        return {train: one.envelope for train, one in self.given.items()}


def _exact(inputs: _Inputs, states: Mapping[str, TrainState]) -> _Known:
    planned = inputs.plan.trains.keys()
    unplanned = {t: one for t, one in states.items() if planned.isdisjoint(_names(inputs, t))}
    return _Known(inputs, inputs.assembler.assemble(inputs.plan, states), unplanned=unplanned)


def _clocked(inputs: _Inputs, railway: Railway) -> _Known:
    routes = Routes(inputs.parts.assembler(), inputs.plan)
    instance = instance_of(railway, routes, inputs.assembler)[0]
    return _Known(inputs, instance, clocked=(railway, routes))


def _with_file(inputs: _Inputs, plan: File) -> _Inputs:
    content = plan if isinstance(plan, bytes) else read_bytes(Path(plan))
    name = "the new plan" if isinstance(plan, bytes) else str(Path(plan))
    return replace(inputs, plan=parse_rttp(content, name, inputs.parts.zone), plan_file=content)


def _still_known(
    known: _Known, plan: Plan, reported: Mapping[str, TrainState], shift: float
) -> dict[str, TrainState]:
    """The last states of the trains that have no new one, by id or by number."""
    found = {}
    for train, state in known.instance.states.items():
        service = known.inputs.assembler.service(train)
        if train in plan.trains and reported.keys().isdisjoint((service.id, service.number)):
            found[train] = replace(state, time=state.time + shift)
    for train, state in known.unplanned.items():
        if reported.keys().isdisjoint(_names(known.inputs, train)):
            found[train] = replace(state, time=state.time + shift)
    return found


def _names(inputs: _Inputs, train: str) -> set[str]:
    if train in inputs.plan.trains:
        return {train}
    services = inputs.assembler.timetable.services.values()
    pairs = ({one.id, one.number} for one in services if train in (one.id, one.number))
    return {train}.union(*pairs)


def _given(known: _Known, shift: float) -> dict[str, Given]:
    result, journeys = known.result, known.instance.journeys
    return {
        train: Given(journeys[train], result.trajectories[train], envelope).later(shift)
        for train, envelope in (result.envelopes if result else {}).items()
        if result and train in journeys
    }


def _read_reports(states: States, clock: Clock, warnings: list[str]) -> list[TrainState]:
    if isinstance(states, bytes):
        return parse_reports(states, "the new states", clock, warnings)
    if isinstance(states, str | os.PathLike):
        return parse_reports(read_bytes(Path(states)), str(Path(states)), clock, warnings)
    return list(states or ())


def _read_states(states: States, clock: Clock, warnings: list[str]) -> dict[str, TrainState]:
    if isinstance(states, bytes):
        return parse_states(states, "the new states", clock, warnings)
    if isinstance(states, str | os.PathLike):
        return read_states(Path(states), clock, warnings)
    found: dict[str, TrainState] = {}
    for state in states or ():
        if (
            not all(map(math.isfinite, (state.time, state.position, state.speed)))
            or state.speed < 0
        ):
            raise InputError(
                f"the state of train {state.train} is impossible",
                remedy="Give a finite time and position, and a speed of zero or more.",
            )
        if found.setdefault(state.train, state) != state:
            raise InputError(f"train {state.train} has two states", remedy="Keep one.")
    return found


def _shift(old: Clock, new: Clock) -> float:
    """Seconds to add to a time when a new plan counts from another midnight."""
    return (old.utc(0.0) - new.utc(0.0)).total_seconds() if old.day and new.day else 0.0
