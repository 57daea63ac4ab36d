"""Makes `Changes` in the parts of an instance and in its plan, and saves what they have left."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from pydantic import TypeAdapter

from corridor.assembly.slow_zones import check_places
from corridor.dispatch.extra_train import with_extra_train
from corridor.formats.instance import Parts
from corridor.formats.restrictions import DIRECTIONS, timed
from corridor.formats.times import Stamp, parse_stamp
from corridor.live.changes import AddedTrain, CallTimes, Changes, NewRestriction, NewTimes
from corridor.model.amendments import Amendments
from corridor.model.clock import DAY, Clock
from corridor.model.errors import InputError, nearest
from corridor.model.plan import Occupation, Plan, TrainState
from corridor.model.replanning import shifted, without
from corridor.model.restrictions import Restriction
from corridor.model.timetable import Call, Service
from corridor.model.units import KMH

_States = Mapping[str, TrainState]
_View = dict[str, tuple[Occupation, ...]]


@dataclass(frozen=True)
class _Saved:
    restrictions: tuple[Restriction, ...]
    amendments: Amendments
    views: tuple[_View, _View] | None
    """Those of the plan, if changes may have touched it."""


def apply_changes(
    changes: Changes, parts: Parts, plan: Plan, states: _States
) -> tuple[Parts, Plan, dict[str, TrainState]]:
    """The parts, the plan and the states after the changes. The parts keep them for later plans,
    which then say whether, and in what order, an added train runs.

    Raises InputError for a change that cannot be made, NoSolutionError for a train without a way.
    """
    parts, states = _with_restrictions(changes, parts, plan.clock), dict(states)
    for train in changes.cancelled:
        parts, plan, states = _cancelled(train, parts, plan, states)
    for added in changes.added:
        service = _new_service(added, parts, plan.clock)
        own = parts.amendments
        parts = _amended(parts, replace(own, added=(*own.added, service)))
        if service.id not in plan.trains:
            plan = with_extra_train(parts.assembler(), plan, states, service)
    for times in changes.retimed:
        parts, plan = _retimed(times, parts, plan)
    return parts, plan, states


def changes_as_data(parts: Parts, plan: Plan) -> dict[str, Any]:
    """The sum of all changes so far, as data for JSON."""
    touched = parts.amendments != Amendments()
    views = (dict(plan.trains), dict(plan.sections)) if touched else None
    data: dict[str, Any] = _ADAPTER.dump_python(
        _Saved(parts.restrictions, parts.amendments, views), mode="json"
    )
    return data


def with_saved_changes(data: Mapping[str, Any], parts: Parts, plan: Plan) -> tuple[Parts, Plan]:
    """Parts and plan as read from their files, with what `changes_as_data` gave."""
    saved = _ADAPTER.validate_python(data)
    if saved.views:
        plan = replace(plan, trains=saved.views[0], sections=saved.views[1])
    return _amended(replace(parts, restrictions=saved.restrictions), saved.amendments), plan


_ADAPTER = TypeAdapter(_Saved)


def _with_restrictions(changes: Changes, parts: Parts, clock: Clock) -> Parts:
    known = {one.id for one in parts.restrictions}
    for name in changes.lifted:
        if name not in known:
            remedy = f"{nearest(name, known)}In force: {', '.join(sorted(known)[:10]) or 'none'}."
            raise InputError(f"there is no restriction {name!r} to lift", remedy=remedy)
    dated = clock if clock.day else parts.calendar
    new = [_restriction(one, dated) for one in changes.restrictions]
    check_places(new, parts.network)
    gone = {*changes.lifted, *(one.name for one in new if one.name)}
    kept = [one for one in parts.restrictions if one.id not in gone]
    return replace(parts, restrictions=tuple(dict.fromkeys((*kept, *new))))


def _restriction(given: NewRestriction, clock: Clock) -> Restriction:
    low, high = sorted((given.from_m, given.to_m))
    speed, up = given.speed_kmh * KMH, DIRECTIONS[given.direction]
    untimed = Restriction(given.track, low, high, speed, up, name=given.id or "")
    begin, end = _stamp(given.begin, "begin", clock), _stamp(given.end, "end", clock)
    return timed(untimed, begin, end, clock)


def _stamp(time: float | str | None, what: str, clock: Clock) -> Stamp | None:
    if isinstance(time, str):
        return parse_stamp(time, what, None, clock.day)
    return None if time is None else Stamp(time, plain=True)


def _amended(parts: Parts, amendments: Amendments) -> Parts:
    return replace(parts, amendments=amendments, timetable=amendments.on(parts.timetable))


def _service(train: str, parts: Parts) -> Service:
    services = parts.timetable.services
    found = [one for one in services.values() if train == one.number]
    if train in services or len(found) == 1:
        return services.get(train) or found[0]
    if found:
        remedy = f"Use one of the ids {', '.join(one.id for one in found[:5])}."
        raise InputError(f"{len(found)} trains have the number {train}", remedy=remedy)
    why = parts.timetable.not_running.get(train, "is not in the timetable")
    raise InputError(f"train {train} {why}", remedy=f"{nearest(train, services)}Check its id.")


def _names(service: Service, parts: Parts) -> set[str]:
    """Its id, and its number unless another train has that too."""
    others = (one for one in parts.timetable.services.values() if one.id != service.id)
    shared = any(service.number in (one.id, one.number) for one in others)
    return {service.id} if shared else {service.id, service.number}


def _cancelled(
    train: str, parts: Parts, plan: Plan, states: _States
) -> tuple[Parts, Plan, dict[str, TrainState]]:
    """A train that is reported on the line cannot vanish from it."""
    again = any(train in (one.id, one.number) for one in parts.amendments.cancelled)
    if again and train in parts.timetable.not_running:
        return parts, plan, dict(states)
    service = _service(train, parts)
    names = _names(service, parts)
    if not names.isdisjoint(states):
        instance, faults = parts.assembler().attempt(plan, states)
        own = [instance.journeys[name] for name in names if name in instance.journeys]
        if any(one.holds_track_at_start for one in own) or any(
            names.intersection(fault.trains) for fault in faults
        ):
            raise InputError(
                f"train {train} is on the line, and would hold its track if it were cancelled",
                remedy="Give a plan that ends its run at a station.",
            )
    amendments = replace(parts.amendments, cancelled=(*parts.amendments.cancelled, service))
    others = {name: state for name, state in states.items() if name not in names}
    return _amended(parts, amendments), without(plan, names), others


def _new_service(added: AddedTrain, parts: Parts, clock: Clock) -> Service:
    name, timetable = added.train, parts.timetable
    taken = {n for one in timetable.services.values() for n in (one.id, one.number)}
    if name in taken or name in timetable.not_running:
        raise InputError(f"there is a train {name} already", remedy="Give the new one another id.")
    service = Service(name, name)
    if added.like:
        like = _service(added.like, parts)
        # Of the profiles that lapse for the other train, it is unknown whether they do for this.
        raising = tuple(n for n in like.lapsed_profiles if parts.network.speed_profiles.get(n))
        calls = _later(like.calls, added.shift_s)
        service = replace(
            like, id=name, number=name, calls=calls, source=None, lapsed_profiles=raising
        )
    if added.formation:
        if added.formation not in parts.formations:
            remedy = f"{nearest(added.formation, parts.formations)}Use a formation's id."
            raise InputError(f"there is no formation {added.formation!r}", remedy=remedy)
        service = replace(service, formations=(added.formation,), uses=(), changes=())
    if added.calls:
        own = [_with_times(Call(_station(one.station, parts)), one, clock) for one in added.calls]
        service = replace(service, calls=tuple(own), changes=())
    _check_times(service)
    return service


def _retimed(times: NewTimes, parts: Parts, plan: Plan) -> tuple[Parts, Plan]:
    """The plan's times move with the first departure, as they say when the train starts."""
    old = _service(times.train, parts)
    calls, after = list(_later(old.calls, times.shift_s)), 0
    for given in times.calls:
        ocp = _station(given.station, parts)
        found = [k for k in (*range(after, len(calls)), *range(after)) if calls[k].ocp == ocp]
        if not found:
            cause = f"train {times.train} does not call at {given.station}"
            raise InputError(cause, remedy="Name a station of its timetable.")
        calls[found[0]], after = _with_times(calls[found[0]], given, plan.clock), found[0] + 1
    new = replace(old, calls=tuple(calls))
    _check_times(new)
    shift = next((b - a for a, b in zip(_times(old.calls[:1]), _times(calls[:1]), strict=False)), 0)
    for name in _names(old, parts).intersection(plan.trains):
        plan = shifted(plan, name, shift) if shift else plan
    others = (one for one in parts.amendments.retimed if (one.id, one.day) != (new.id, new.day))
    return _amended(parts, replace(parts.amendments, retimed=(*others, new))), plan


def _station(name: str, parts: Parts) -> str:
    ocps = parts.network.ocps
    called = {call.ocp for one in parts.timetable.services.values() for call in one.calls}
    found = [name] if name in {*ocps, *called} else [k for k in ocps if ocps[k] == name]
    if len(found) != 1:
        raise InputError(
            f"{len(found)} stations are named {name}" if found else f"there is no station {name!r}",
            remedy=f"{nearest(name, {*ocps, *called, *ocps.values()} - {name})}Use its id.",
        )
    return found[0]


def _later(calls: Sequence[Call], seconds: float) -> tuple[Call, ...]:
    return tuple(
        replace(
            call,
            arrival=None if call.arrival is None else call.arrival + seconds,
            departure=None if call.departure is None else call.departure + seconds,
        )
        for call in calls
    )


def _with_times(call: Call, given: CallTimes, clock: Clock) -> Call:
    """A new time is on the day that brings it nearest to the one that it replaces."""
    times, offsets = [call.arrival, call.departure], list(call.utc_offsets)
    for k, what in enumerate(("arrival", "departure")):
        if stamp := _stamp(getattr(given, what), what, clock):
            shown = clock.to_wall(stamp.on(clock))
            near = next(iter(_times([call])), shown)
            times[k], offsets[k] = shown + DAY * round((near - shown) / DAY), None
    return replace(
        call,
        arrival=times[0],
        departure=times[1],
        utc_offsets=(offsets[0], offsets[1]),
        min_dwell=call.min_dwell if given.min_dwell_s is None else given.min_dwell_s,
    )


def _times(calls: Sequence[Call]) -> list[float]:
    return [time for call in calls for time in (call.arrival, call.departure) if time is not None]


def _check_times(service: Service) -> None:
    """An arrival that cannot be kept is only late, but one after its departure is a slip."""
    for call in service.calls:
        if (own := _times([call])) != sorted(own):
            raise InputError(
                f"train {service.id} would leave {call.ocp} before it arrives",
                remedy="Give both times.",
            )
    if len(times := _times(service.calls)) > 1 and times[-1] < times[0]:
        raise InputError(
            f"train {service.id} would end before it sets out",
            remedy="Give its later times too, and after midnight the date.",
        )
