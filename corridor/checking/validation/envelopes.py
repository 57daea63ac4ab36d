"""Someone's envelopes against an instance: a drivable path, no conflict, no dead corners."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from corridor.checking.blocking import whole_section
from corridor.checking.promises import Promises, breach
from corridor.checking.validation.findings import Finding, Kind, cannot_run, causes_first, joined
from corridor.checking.validation.overlaps import with_order_faults
from corridor.checking.validation.placing import placed, plan_names
from corridor.checking.validation.restricted import fast_runs, for_envelopes
from corridor.checking.validation.result import Assessment
from corridor.checking.validation.timeline import section_index
from corridor.checking.validation.windowed_route import WindowedRoute
from corridor.checking.validation.windows import (
    at_window,
    check_windows,
    place_of,
    with_speed_bounds,
)
from corridor.checking.verification.collisions import Witness
from corridor.model.clock import DAY
from corridor.model.envelope import Envelope, Window
from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.tolerances import (
    FOREIGN_TIME,
    SAME_PLACE,
    VERIFIED_SPEED,
)
from corridor.model.trajectory import Trajectory
from corridor.signalling.headways import HELD_AT_START, Headway, headways

_MOST_DAYS = 30
_ROUNDED_TIME = 0.01
"""Another system may write its times [s] to hundredths."""


def check_envelopes(
    instance: Instance,
    envelopes: Mapping[str, Envelope],
    runs: Mapping[str, Trajectory] | None = None,
) -> Assessment:
    """Windows need no positions and no speed bounds. `runs` are the trajectories that the
    envelopes are said to hold, if known."""
    by_train, findings = _by_train(instance, envelopes)
    instance = for_envelopes(instance, by_train)
    findings += fast_runs(instance, {n: (runs or {}).get(e.train) for n, e in by_train.items()})
    usable: dict[str, Envelope] = {}
    promises: dict[str, Promises] = {}
    for name, envelope in by_train.items():
        journey = instance.journeys[name]
        located = placed(envelope.windows, journey, instance.network, instance.settings.physics)
        windows, faults = _usable(journey, located)
        findings += faults
        if not windows:
            continue
        try:
            route = WindowedRoute(journey, windows, instance.settings.physics)
        except NoSolutionError as error:
            findings.append(cannot_run(name, error, windows[0].source))
            continue
        findings += check_windows(route, instance.clock, (runs or {}).get(envelope.train))
        usable[name] = Envelope(name, tuple(windows))
        promises[name] = Promises(journey, with_speed_bounds(route), route.course.braking)
    findings += joined(_conflicts(instance, promises))
    if runs and not findings:
        findings += _collisions(instance, {n: runs.get(e.train) for n, e in by_train.items()})
    counts = {"trains": len(envelopes), "windows": sum(len(e.windows) for e in envelopes.values())}
    return Assessment(
        "envelopes",
        causes_first(with_order_faults(instance, findings)),
        counts,
        warnings=(*instance.warnings, *_assumed(envelopes)),
        instance=instance,
        envelopes=usable,
    )


def _collisions(instance: Instance, runs: Mapping[str, Trajectory | None]) -> Iterator[Finding]:
    """What the trajectories show without any sections or orders."""
    known = {name: run for name, run in runs.items() if run}
    for met in Witness(instance, FOREIGN_TIME).collisions(known):
        yield Finding(Kind.OVERLAP, met.trains, None, met.message, time=met.time)


def _assumed(envelopes: Mapping[str, Envelope]) -> Iterator[str]:
    windows = [window for envelope in envelopes.values() for window in envelope.windows]
    if count := sum(math.isnan(window.position) for window in windows):
        yield (
            f"{count} windows have no position: each is taken to be at the stop, signal or "
            "detector that its position_id names, or at the entry of that section"
        )
    if count := sum(window.vel_max == math.inf for window in windows):
        yield f"{count} windows have no vel_max: each allows any speed that the train can have"


def _by_train(
    instance: Instance, envelopes: Mapping[str, Envelope]
) -> tuple[dict[str, Envelope], list[Finding]]:
    """Each envelope under the plan's name for its train, which may be the id or the number."""
    names = plan_names(instance)
    found = {names[name]: one for name, one in envelopes.items() if name in names and one.windows}
    findings = [
        Finding(
            Kind.UNKNOWN_TRAIN,
            (name,),
            None,
            f"there is an envelope for {name}, but the plan has no such train",
            source=envelope.windows[0].source if envelope.windows else None,
        )
        for name, envelope in envelopes.items()
        if name not in names
    ]
    findings += [
        Finding(Kind.MISSING_ENVELOPE, (name,), None, f"train {name} has no windows")
        for name in instance.journeys
        if name not in found
    ]
    return found, findings


def _usable(journey: Journey, windows: Sequence[Window]) -> tuple[list[Window], list[Finding]]:
    """The windows that the other checks can work with, and what is wrong with any in itself."""
    kept: list[Window] = []
    faults: list[tuple[Window, str, str]] = []
    for window in windows:
        if math.isnan(window.position):
            fault = f"has no position, and nothing on the route is called {window.position_id!r}"
            faults.append((window, "a window", fault))
            continue
        before = kept[-1] if kept else None
        if before and abs(window.position - before.position) < SAME_PLACE:
            window = replace(window, position=before.position)
        unusable = _unusable(window, before, journey)
        if fault := unusable or _odd(window, before):
            faults.append((window, f"the window at {place_of(window)}", fault))
        if not unusable:
            kept.append(window)
    seen: Counter[str] = Counter()
    findings = []
    for window, subject, fault in faults:
        found = at_window(journey, Kind.BAD_WINDOW, window, f"{subject} {fault}")
        findings.append(replace(found, knock_on=seen[fault] > 0, time=None))
        seen[fault] += 1
    return kept, findings


def _unusable(window: Window, before: Window | None, journey: Journey) -> str:
    if not 0 <= window.position <= journey.end:
        return f"is off the route, which runs from 0 m to {journey.end:.0f} m"
    times = window.time_min, window.time_opt, window.time_max
    if max(abs(time - journey.start_time) for time in times) > _MOST_DAYS * DAY:
        return (
            f"has a time more than {_MOST_DAYS} days from the train's start. Times are seconds "
            "since midnight of the plan's first day"
        )
    if (
        window.vel_min
        > max(journey.train_at(window.position).top_speed, journey.start_speed) + VERIFIED_SPEED
    ):
        return "has a vel_min above the train's top speed"
    if before and window.position < before.position:
        return f"lies behind the one before it, at {place_of(before)}"
    if not 0 <= window.vel_min <= window.vel_max:
        return "has a vel_min above its vel_max, or below zero"
    return ""


def _odd(window: Window, before: Window | None) -> str:
    if not window.time_min - _ROUNDED_TIME <= window.time_opt <= window.time_max + _ROUNDED_TIME:
        return "does not have time_min ≤ time_opt ≤ time_max"
    if max(window.vel_min - window.vel_opt, window.vel_opt - window.vel_max) > VERIFIED_SPEED:
        return "does not have vel_min ≤ vel_opt ≤ vel_max"
    if before is None:
        return "is the first, which must be the start at 0 m" if window.position > 0 else ""
    if min(window.time_min - before.time_min, window.time_max - before.time_max) < -_ROUNDED_TIME:
        return "opens or closes earlier than the one before it"
    return ""


def _conflicts(
    instance: Instance, promises: Mapping[str, Promises]
) -> Iterator[tuple[int, Finding]]:
    for headway in headways(instance):
        if headway.leader in promises and headway.follower in promises:
            found = _conflict(
                instance, headway, promises[headway.leader], promises[headway.follower]
            )
            if found:
                yield section_index(instance.journeys[headway.follower], headway.signal), found


def _conflict(
    instance: Instance, headway: Headway, leader: Promises, follower: Promises
) -> Finding | None:
    found = breach(headway, leader, follower, FOREIGN_TIME)
    if found is None:
        return None
    cleared, held, seconds = found.cleared, found.held, None
    section = whole_section(headway.section, instance.orders)
    first, second = headway.leader, headway.follower
    if cleared is None:
        at = leader.last
        message = (
            f"{first} has no window at or past {headway.clearing_point:.0f} m, so nothing says "
            f"when it has cleared {section} for {second}"
        )
    else:
        at, free = held or follower.first, cleared.time_max + headway.margin
        journey, there = instance.journeys[second], headway.signal == HELD_AT_START
        seconds = found.seconds
        message = (
            f"{section} may be free for {second} as late as {instance.clock.display(free)}, by the "
            f"window of {first} at {place_of(cleared)}, but "
        )
        if there:
            message += f"{second} is there from its start, {seconds:.1f} s sooner"
        elif journey.enters and not held and at.position == 0:
            message += f"the first window of {second} lets it enter {seconds:.1f} s sooner"
        elif held:
            message += (
                f"the last window from which {second} can stop in front of it, at "
                f"{place_of(held)}, opens {seconds:.1f} s sooner"
            )
        else:
            message += f"{second} has no window from which it can stop in front of it"
            seconds = None
    kind = Kind.OVERLAP if section in instance.orders else Kind.CONNECTION
    return Finding(kind, (first, second), section, message, seconds, at.source, at.time_min)
