"""Planning again and again, as new plans and train states come in."""

from __future__ import annotations

import math
import os
import threading
import time
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from corridor.assembly import Assembler
from corridor.formats.instance import Parts, read_parts
from corridor.formats.profile import find_profile
from corridor.formats.rttp import parse_rttp, read_rttp
from corridor.formats.states import parse_states, read_states
from corridor.formats.times import Day
from corridor.live import memory
from corridor.live.deadline import solve_by
from corridor.model.clock import Clock
from corridor.model.envelope import Envelope
from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.plan import Plan, TrainState
from corridor.pipeline.preparing import prepare
from corridor.pipeline.result import Result
from corridor.pipeline.solving import new_workspace, solve_prepared
from corridor.planning.windows.keeping import movement

File = str | os.PathLike[str] | bytes
"""A file's path, or its content."""


class Planner:
    """Keeps a folder's infrastructure and timetable, the tables, and the last verified result.

    Only the trains that a change affects are solved again, and envelopes that drivers already have
    stay as they are wherever they can. Calls from several threads take turns.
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
        self.partial = partial
        self._plan_file: bytes | None = None
        parts = read_parts(folder, rttp, date=date)
        assert parts.plan is not None
        self._profile, self._workspace = find_profile(profile), new_workspace(cache)
        self._parts, self._assembler = parts, parts.assembler()
        self._plan, self._instance = parts.plan, self._assembler.assemble(parts.plan, parts.states)
        self._unplanned = self._not_in(parts.plan, parts.states)
        self._result: Result | None = None
        self._turn = threading.Lock()

    @property
    def instance(self) -> Instance:
        """What the last verified result was solved from; before that, what the folder holds."""
        return self._instance

    @property
    def result(self) -> Result | None:
        """The last verified result."""
        return self._result

    @property
    def now(self) -> float | None:
        """With `partial`, the time on the planner's clock; None before the first report."""
        return self._result.figures.now_s if self._result else None

    @property
    def reports(self) -> Mapping[str, TrainState]:
        """The last report that was taken from each train."""
        return {**self._instance.states, **self._unplanned}

    @property
    def silent(self) -> tuple[str, ...]:
        """With `partial`, the trains from which a report is overdue."""
        return self._result.figures.silent if self._result else ()

    def _save(self) -> dict[str, Any]:
        """All that the planner remembers, as data for JSON."""
        with self._turn:
            return {
                "version": memory.VERSION,
                "plan": memory.file_as_data(self._plan_file),
                "states": [memory.state_as_data(one) for one in self.reports.values()],
                "result": self._result and memory.result_as_data(self._result),
            }

    def _restore(self, saved: Mapping[str, Any]) -> None:
        """Go on from what `_save` gave in a planner of the same folder. Nothing is solved."""
        with self._turn, memory.reading(saved):
            file = memory.file_from(saved["plan"])
            plan = self._plan if file is None else self._read_plan(file)
            states = {one.train: one for one in map(memory.state_from, saved["states"])}
            result = saved["result"] and memory.result_from(saved["result"])
            parts, assembler = self._for_plan(plan, states)
            self._instance = assembler.assemble(plan, states)
            self._plan, self._plan_file, self._result = plan, file, result
            self._parts, self._assembler = parts, assembler
            self._unplanned = self._not_in(plan, states)

    def replan(
        self,
        plan: File | None = None,
        states: File | Iterable[TrainState] | None = None,
        *,
        deadline_s: float | None = None,
        now: float | None = None,
    ) -> Result:
        """Solve with a new RTTP, new states of some trains, both, or neither.

        With a deadline, the result is the best that could be verified in that many seconds, and
        its `figures.quality` says how good that is. After an error, or a result that is not
        verified, the planner is as it was before the call.
        """
        began = time.perf_counter()
        if deadline_s is not None and not 0 < deadline_s < math.inf:
            raise InputError(f"the deadline is {deadline_s} s", remedy="Give more than zero.")
        with self._turn:
            new_plan = self._plan if plan is None else self._read_plan(plan)
            shift = _shift(self._plan.clock, new_plan.clock)
            warnings: list[str] = []
            reported = _read_states(states, new_plan.clock, warnings)
            known = self._still_known(new_plan, reported, shift)
            parts, assembler = self._for_plan(new_plan, {**known, **reported})
            instance = assembler.assemble(new_plan, {**known, **reported})
            instance = replace(instance, warnings=(*instance.warnings, *warnings))
            given = _shifted(self._result.envelopes, shift) if self._result else None
            result = self._solve(instance, given, began, deadline_s)
            if result.verified:
                self._plan, self._instance, self._result = new_plan, instance, result
                self._parts, self._assembler = parts, assembler
                if plan is not None:
                    self._plan_file = plan if isinstance(plan, bytes) else Path(plan).read_bytes()
                self._unplanned = self._not_in(new_plan, {**known, **reported})
            return result

    def _for_plan(self, plan: Plan, states: Mapping[str, TrainState]) -> tuple[Parts, Assembler]:
        """A plan of another day or hour may have other trains, stops and speed profiles."""
        old, new = self._parts, self._parts.for_plan(plan, states)
        same = new is old or (new.timetable, new.warnings) == (old.timetable, old.warnings)
        return new, self._assembler if same else new.assembler()

    def _solve(
        self,
        instance: Instance,
        given: Mapping[str, Envelope] | None,
        began: float,
        deadline_s: float | None,
    ) -> Result:
        workspace, profile = self._workspace, self._profile
        prepared = replace(prepare(workspace, instance), began=began)
        if deadline_s is None:
            result = solve_prepared(workspace, prepared, profile, given)
        else:
            result = solve_by(deadline_s, workspace, prepared, profile, given)
        if given is None:
            return result
        moved = {"movement": movement(given, result.envelopes)}
        return replace(result, figures=result.figures.model_copy(update=moved))

    def _read_plan(self, plan: File) -> Plan:
        if isinstance(plan, bytes):
            return parse_rttp(plan, "the new plan", self._parts.zone)
        return read_rttp(Path(plan), self._parts.zone)

    def _still_known(
        self, plan: Plan, reported: Mapping[str, TrainState], shift: float
    ) -> dict[str, TrainState]:
        """The last states of the plan's trains that have no new one, by id or by number."""
        known = {}
        for train, state in self._instance.states.items():
            service = self._assembler.service(train)
            if train in plan.trains and reported.keys().isdisjoint((service.id, service.number)):
                known[train] = replace(state, time=state.time + shift)
        for train, state in self._unplanned.items():
            if reported.keys().isdisjoint(self._names(train)):
                known[train] = replace(state, time=state.time + shift)
        return known

    def _not_in(self, plan: Plan, states: Mapping[str, TrainState]) -> dict[str, TrainState]:
        """Trains that were reported but not planned stay in the way until they report again."""
        planned = plan.trains.keys()
        return {name: one for name, one in states.items() if planned.isdisjoint(self._names(name))}

    def _names(self, train: str) -> set[str]:
        services = self._assembler.timetable.services.values()
        pairs = ({one.id, one.number} for one in services if train in (one.id, one.number))
        return {train}.union(*pairs)


def _read_states(
    states: File | Iterable[TrainState] | None, clock: Clock, warnings: list[str]
) -> dict[str, TrainState]:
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


def _shifted(envelopes: Mapping[str, Envelope], shift: float) -> Mapping[str, Envelope]:
    if shift == 0:
        return envelopes
    return {
        train: Envelope(
            train,
            tuple(
                replace(w, time_min=w.time_min + shift, time_max=w.time_max + shift)
                for w in envelope.windows
            ),
        )
        for train, envelope in envelopes.items()
    }
