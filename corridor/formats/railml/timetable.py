"""The timetable of a day: its trains, what they consist of, and their calls."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from corridor.formats.railml.calls import call_nodes, joined, later, read_call, rising
from corridor.formats.railml.dated_profiles import with_lapsed_profiles
from corridor.formats.railml.notes import Notes, label, within
from corridor.formats.railml.periods import Periods
from corridor.formats.railml.runs import Runs, Stage, TimetableRun
from corridor.formats.railml.transfers import TransferReader
from corridor.formats.railml.unheeded import note_unheeded
from corridor.formats.xml import Node
from corridor.model.clock import DAY, Clock
from corridor.model.errors import InputError, nearest
from corridor.model.horizon import Horizon
from corridor.model.network import Network
from corridor.model.timetable import Call, FormationChange, Service, Timetable, Use
from corridor.model.units import KMH, TONNE


def read_timetable(
    parts: Sequence[Node],
    profiles: Sequence[Node],
    network: Network,
    horizon: Horizon,
    notes: Notes,
) -> Timetable:
    """The trains that run within the horizon. `profiles` are the speed profiles that are dated."""
    runs = Runs(horizon, Periods(parts, notes), notes)
    runs.read(parts)
    platforms, raising = _platforms(network), network.speed_profiles
    services: dict[str, Service] = {}
    for run in runs.running.values():
        try:
            service = _service(run, runs, platforms, _profiles(run, raising, notes))
        except InputError as error:
            notes.defects.append(error)
            continue
        told = notes if horizon.concerns(run.name, run.number) else Notes(defects=notes.defects)
        note_unheeded(run, told)
        services[run.name] = with_lapsed_profiles(
            service, profiles, raising, horizon, runs.periods, told
        )
    names = {name for service in services.values() for name in (service.id, service.number)}
    return Timetable(
        services,
        TransferReader(runs, services).read(parts),
        {name: why for name, why in runs.not_running.items() if name not in names},
    )


def _platforms(network: Network) -> set[str]:
    """Those that say where a train stops, as their track has no stop post for the station."""
    found = set()
    for track in network.tracks.values():
        posted = {one.ocp for one in track.stopping_places if one.kind == "stop post"}
        found |= {one.id for one in track.stopping_places if one.ocp not in posted}
    return found


def _service(
    run: TimetableRun, runs: Runs, platforms: Collection[str], profiles: tuple[str, ...]
) -> Service:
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
        if make_up and (not make_ups or (own and not _same(make_up, make_ups[-1]))):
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
        profiles,
        run.node.source,
        first.uses,
        tuple(make_ups[1:]),
        day=clock.day,
    )


def _calls(stage: Stage, run: TimetableRun, runs: Runs, platforms: Collection[str]) -> list[Call]:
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


def _same(one: FormationChange, other: FormationChange) -> bool:
    return (one.formations, one.uses) == (other.formations, other.uses)


def _use(node: Node) -> Use:
    tonnes, kmh = within(node, "weight", 0, 1e5), within(node, "speed", 0, 1e3)
    return Use(
        tonnes * TONNE if tonnes else None,
        within(node, "length", 0, 1e4) or None,
        kmh * KMH if kmh else None,
        node.flag("orientationReversed"),
    )


def _profiles(run: TimetableRun, raising: Mapping[str, bool], notes: Notes) -> tuple[str, ...]:
    """A profile that only some stages name holds all the way if it lowers the speed, and else
    nowhere. A stage that names none is bound by all that lower it."""
    named = list(dict.fromkeys(name for stage in run.stages for name in stage.profiles))
    about = f"{run.node.source}: {label(run.node)}"
    for name in named:
        if raising and name not in raising:
            notes.flaws.append(
                f"{about} names the speed profile {name}, which no file describes. "
                f"{nearest(name, raising)}".rstrip(". ")
            )
    partial = {name for name in named if not all(name in one.profiles for one in run.stages)}
    if partial:
        notes.assumed.append(
            f"{about} changes its speed profiles on the way; the lower speeds hold for all of it"
        )
        if not all(stage.profiles for stage in run.stages):
            return ()
    return tuple(name for name in named if not (name in partial and raising.get(name)))
