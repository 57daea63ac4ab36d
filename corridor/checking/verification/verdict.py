"""Verification: the simulator drives the result, and what it sees decides."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from corridor.checking.restrictions import restriction_faults
from corridor.checking.verification.collisions import Witness
from corridor.checking.verification.windows_apart import window_conflicts
from corridor.model.envelope import Envelope
from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.tolerances import (
    BRAKING_REACH,
    START_SPEED,
    VERIFIED_SPEED,
    VERIFIED_TIME,
    WRITTEN_PLACE,
)
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH
from corridor.physics.course import journey_course
from corridor.runtime.parallel import thread_map
from corridor.simulation.outcome import Hold, Simulation
from corridor.simulation.random_driver import RandomDrivers
from corridor.simulation.simulator import Driver, Simulator

_LENIENCY = 0.2
"""The part of `VERIFIED_TIME` by which signals clear early. Otherwise a heavy train would brake
for a hundredth of a second, and lose ten times as much in getting up to speed again."""
_MOST_PROBLEMS = 20
_BOUNDS = ("position", "time_min", "time_max", "vel_min", "vel_max")


class Problem(NamedTuple):
    message: str
    trains: tuple[str, ...]
    """Those that it concerns, the one at fault or hindered first."""


@dataclass(frozen=True)
class Verdict:
    problems: tuple[str, ...]
    remarks: tuple[str, ...]
    """Distant signals sighted at caution, which hinder but are no conflict."""
    simulation: Simulation | None
    """Of the optimal paths; None if they could not be driven to their end."""
    random_runs: int
    """How many were driven: none if the optimal paths already fail."""
    findings: tuple[Problem, ...] = ()
    """Every problem with its trains, also those that `problems` only counts."""

    @property
    def verified(self) -> bool:
        return not self.problems

    @property
    def trains(self) -> frozenset[str]:
        """Every train that a problem concerns."""
        return frozenset(train for problem in self.findings for train in problem.trains)


def verify(
    instance: Instance, runs: Mapping[str, Trajectory], envelopes: Mapping[str, Envelope]
) -> Verdict:
    """Drive the optimal paths, then as many sets of random drivers as the settings ask for."""
    trial = _Trial(instance, envelopes)
    simulation, problems = trial.run({name: Driver.following(run) for name, run in runs.items()})
    for name, run in runs.items():
        journey = instance.journeys[name]
        faults = *_timetable_faults(journey, run), *_hard_braking(journey, instance, run)
        problems += [Problem(fault, (name,)) for fault in faults]
        if not problems:
            problems += [Problem(fault, (name,)) for fault in trial.missed_windows(name, run)]
    problems += [Problem(text, (t,)) for t, text in restriction_faults(instance, runs, envelopes)]
    problems += [one for one in trial.collisions(runs) if one not in problems]
    problems += [Problem(*found) for found in window_conflicts(instance, runs, envelopes)]
    remarks = [
        f"train {seen.train} sights the distant signal for {seen.section} at caution, "
        f"{seen.early:.0f} s before {seen.waited_for} has freed it"
        for seen in (simulation.cautions if simulation else ())
        if seen.early > VERIFIED_TIME
    ]
    random_runs = 0 if problems else instance.settings.verification.random_runs
    if random_runs:
        problems = _random_problems(trial, instance, runs, envelopes)
    told = [problem.message for problem in problems[:_MOST_PROBLEMS]]
    if len(problems) > _MOST_PROBLEMS:
        told.append(f"and {len(problems) - _MOST_PROBLEMS} more")
    return Verdict(tuple(told), tuple(remarks), simulation, random_runs, tuple(problems))


def _concerned(error: NoSolutionError, trains: Collection[str]) -> tuple[str, ...]:
    """The trains that an error names, or else all."""
    named = [t for t in trains if re.search(rf"(?<!\S){re.escape(t)}(?![^\s,;:])", error.cause)]
    return tuple(named or trains)


def _timetable_faults(journey: Journey, run: Trajectory) -> Iterator[str]:
    """The simulator keeps stops and departures whatever a driver wants, so a path itself is
    looked at for them."""
    train = f"train {journey.id}"
    if run.time[0] < journey.start_time - VERIFIED_TIME:
        yield f"{train} starts {journey.start_time - run.time[0]:.1f} s before it can"
    for stop in journey.stops:
        at = min(stop.position, journey.end)
        due = -np.inf if stop.departure is None else stop.departure
        near = run.time[
            (np.abs(run.position - at) <= WRITTEN_PLACE) & (run.speed <= VERIFIED_SPEED)
        ]
        if not len(near):
            yield f"{train} does not stop at {stop.name}"
        elif 0 < at < journey.end and near[-1] - near[0] < stop.min_dwell - VERIFIED_TIME:
            yield f"{train} stands for only {near[-1] - near[0]:.1f} s at {stop.name}"
        elif at < journey.end and near[-1] < due - VERIFIED_TIME:
            yield f"{train} leaves {stop.name} {due - near[-1]:.1f} s early"


def _hard_braking(journey: Journey, instance: Instance, run: Trajectory) -> Iterator[str]:
    """The simulator brakes in time whatever a driver wants, so a path itself is looked at for it:
    the place where service braking would stop the train can never move back."""
    braking = journey_course(journey, instance.settings.physics).braking
    stops_at = run.position + braking.distance(run.speed)
    surely_beyond = run.position + braking.distance(np.maximum(run.speed - START_SPEED, 0.0))
    for i in np.flatnonzero(stops_at + BRAKING_REACH < np.maximum.accumulate(surely_beyond))[:1]:
        speed = run.speed[i - 1]
        yield (
            f"train {journey.id} brakes harder than its {braking.deceleration(speed):.2f} m/s² at "
            f"{run.position[i - 1]:.0f} m and {speed / KMH:.0f} km/h"
        )


def _random_problems(
    trial: _Trial,
    instance: Instance,
    runs: Mapping[str, Trajectory],
    envelopes: Mapping[str, Envelope],
) -> list[Problem]:
    wanted = instance.settings.verification
    pools = {
        name: RandomDrivers(journey, instance.settings, runs[name], envelopes[name])
        for name, journey in instance.journeys.items()
    }

    def problems(number: int) -> list[Problem]:
        random = np.random.default_rng([wanted.seed, number])
        _, found = trial.run({name: pool.draw(random) for name, pool in pools.items()})
        return [Problem(f"random run {number + 1}: {text}", trains) for text, trains in found]

    return [one for found in thread_map(problems, range(wanted.random_runs)) for one in found]


class _Trial:
    """One instance and its envelopes, ready for many sets of drivers."""

    def __init__(self, instance: Instance, envelopes: Mapping[str, Envelope]) -> None:
        rule = instance.settings.signalling
        margin = max(rule.margin - _LENIENCY, 0.0)
        lenient = rule.model_copy(update={"setup_s": margin, "release_s": 0.0, "buffer_s": 0.0})
        settings = instance.settings.model_copy(update={"signalling": lenient})
        self._simulator = Simulator(replace(instance, settings=settings))
        self._envelopes = envelopes
        self._witness = Witness(instance, grace=VERIFIED_TIME)
        self._longest_hold = VERIFIED_TIME - (rule.margin - margin)
        self._stops = {
            name: {0.0, *(stop.position for stop in journey.stops)}
            for name, journey in instance.journeys.items()
        }
        self._bounds = {
            name: {key: np.array([getattr(w, key) for w in own.windows], float) for key in _BOUNDS}
            for name, own in envelopes.items()
        }

    def run(self, drivers: Mapping[str, Driver]) -> tuple[Simulation | None, list[Problem]]:
        try:
            seen = self._simulator.run(drivers)
        except NoSolutionError as error:
            return None, [Problem(error.cause, _concerned(error, drivers))]
        problems = self.collisions(seen.trajectories)
        problems += [
            Problem(danger.as_danger(), (danger.train, danger.waited_for))
            for danger in seen.passed_at_danger
            if danger.signal >= 0 or danger.early > VERIFIED_TIME
        ]
        problems += [
            Problem(
                f"train {hold.train} is held for {hold.duration:.1f} s by {hold.waited_for} "
                f"in front of {hold.section}",
                (hold.train, hold.waited_for),
            )
            for hold in seen.holds
            if hold.duration > self._allowed(hold)
        ]
        for name, run in seen.trajectories.items():
            rests = set(run.position[run.speed == 0].tolist()) - self._stops[name]
            own = [f"train {name} makes an unplanned stop at {at:.0f} m" for at in rests]
            problems += [Problem(m, (name,)) for m in (*own, *self.missed_windows(name, run))]
        return seen, problems

    def _allowed(self, hold: Hold) -> float:
        """Signals have had part of the tolerance by clearing early. A connection has had none."""
        for_connection = hold.section.partition(" ")[0] == "connection"
        return VERIFIED_TIME if for_connection else self._longest_hold

    def collisions(self, runs: Mapping[str, Trajectory]) -> list[Problem]:
        return [Problem(one.message, one.trains) for one in self._witness.collisions(runs)]

    def missed_windows(self, name: str, run: Trajectory) -> Iterator[str]:
        """The first window that a run misses."""
        bounds = self._bounds[name]
        at = bounds["position"]
        time, speed = run.arrival_at(at), run.speed_at(at)
        leaving = np.flatnonzero(np.diff(at) == 0) + 1
        time[leaving] = run.time[np.searchsorted(run.position, at[leaving], side="right") - 1]
        off_time = time - time.clip(bounds["time_min"], bounds["time_max"])
        off_speed = speed - speed.clip(bounds["vel_min"], bounds["vel_max"])
        missed = (np.abs(off_time) > VERIFIED_TIME) | (np.abs(off_speed) > VERIFIED_SPEED)
        for i in np.flatnonzero(missed)[:1]:
            window = self._envelopes[name].windows[i]
            yield (
                f"train {name} misses its window {window.position_id} at {at[i]:.0f} m by "
                f"{off_time[i]:+.1f} s and {off_speed[i] / KMH:+.1f} km/h"
            )
