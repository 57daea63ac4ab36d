"""The timetable of a day: its trains, what they consist of, and their calls."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from corridor.formats.railml.calls import call_nodes, joined, later, read_call, rising
from corridor.formats.railml.notes import Notes, label, within
from corridor.formats.railml.periods import Periods
from corridor.formats.railml.runs import Run, Runs, Stage
from corridor.formats.railml.transfers import Transfers
from corridor.formats.xml import Node
from corridor.model.clock import DAY, Clock
from corridor.model.horizon import Horizon
from corridor.model.timetable import Call, FormationChange, Service, Timetable, Use
from corridor.model.units import KMH, TONNE


def read_timetable(
    parts: Sequence[Node],
    notes: Notes,
    horizon: Horizon | None = None,
    platforms: Collection[str] = (),
) -> Timetable:
    """The trains that run within the horizon; without one, all that are not cancelled."""
    runs = Runs(horizon or Horizon(), Periods(parts, notes), notes)
    runs.read(parts)
    services = {
        service.id: service
        for run in runs.running.values()
        for service in notes.each([run.node], lambda _: _service(run, runs, platforms))  # noqa: B023
    }
    names = {name for service in services.values() for name in (service.id, service.number)}
    return Timetable(
        services,
        Transfers(runs, services).read(parts),
        {name: why for name, why in runs.not_running.items() if name not in names},
    )


def _service(run: Run, runs: Runs, platforms: Collection[str]) -> Service:
    calls: list[Call] = []
    make_ups: list[FormationChange] = []
    for stage in run.stages:
        own = _calls(stage, run, runs, platforms)
        if calls and own and calls[-1].ocp == own[0].ocp:
            own[0] = joined(calls.pop(), own[0])
        elif calls and own:
            runs.notes.assumed.append(
                f"{run.node.source}: {label(run.node)} has no part that runs from {calls[-1].ocp} "
                f"to {own[0].ocp}; it is taken to run there all the same"
            )
        make_up = _make_up(stage, len(calls), make_ups[-1] if make_ups else None)
        if (
            own and make_up and make_ups and make_up != replace(make_ups[-1], call=make_up.call)
        ) or (make_up and not make_ups):
            make_ups.append(make_up)
        calls += own
    first = make_ups[0] if make_ups else FormationChange(0, ())
    clock = Clock(runs.horizon.date(run.days), runs.horizon.clock.zone)
    shift = run.days * DAY if run.shifted else 0.0
    return Service(
        run.name,
        run.number,
        first.formations,
        tuple(later(call, shift) for call in rising(calls, run.node, clock, runs.notes)),
        _profiles(run, runs.notes),
        run.node.source,
        first.uses,
        tuple(make_ups[1:]),
        day=clock.day,
    )


def _calls(stage: Stage, run: Run, runs: Runs, platforms: Collection[str]) -> list[Call]:
    """Those of the leading part. The train stops wherever one of its parts does."""
    day = runs.horizon.date(run.days + stage.days)
    calls, *others = (
        [read_call(node, runs.periods, day, platforms, runs.notes) for node in call_nodes(part)]
        for part in stage.parts
    )
    for other in others:
        if [call.ocp for call in other] != [call.ocp for call in calls]:
            runs.notes.assumed.append(
                f"{run.node.source}: the coupled parts of {label(run.node)} differ in their "
                "calls; those of the leading part hold"
            )
            continue
        calls = [
            max(pair, key=lambda call: (call.stops, call.stops and call.commercial, call.min_dwell))
            for pair in zip(calls, other, strict=True)
        ]
    return [later(call, stage.days * DAY) for call in calls]


def _make_up(stage: Stage, call: int, before: FormationChange | None) -> FormationChange | None:
    """A stage that names no formation keeps the one before. Any part's speed limits them all."""
    nodes = [node for part in stage.parts for node in part.all("formationTT")]
    named = [node for node in nodes if node.get("formationRef")]
    if named:
        formations, uses = tuple(n.get("formationRef") for n in named), list(map(_use, named))
    elif before and nodes:
        formations = before.formations
        fitting = len(nodes) == len(formations)
        uses = list(map(_use, nodes) if fitting else before.uses or [Use()] * len(formations))
    else:
        return None
    speeds = [_use(node).top_speed for node in nodes if node not in named]
    if any(speeds):
        uses[0] = replace(uses[0], top_speed=min(filter(None, [*speeds, uses[0].top_speed])))
    return FormationChange(call, formations, tuple(uses) if set(uses) != {Use()} else ())


def _use(node: Node) -> Use:
    tonnes, kmh = within(node, "weight", 0, 1e5), within(node, "speed", 0, 1e3)
    return Use(
        tonnes * TONNE if tonnes else None,
        within(node, "length", 0, 1e4) or None,
        kmh * KMH if kmh else None,
        node.flag("orientationReversed"),
    )


def _profiles(run: Run, notes: Notes) -> tuple[str, ...]:
    named = tuple(dict.fromkeys(name for stage in run.stages for name in stage.profiles))
    return named
