"""Blocking times by their parts, and the capacity that they use.

The parts follow the rule in `signalling.headways`: two trains in succession on a section run
unhindered exactly if their blocking times do not overlap.
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.trajectory import Trajectory
from corridor.physics.course import journey_course
from corridor.signalling.headways import HELD_AT_START, Claim, Rule

PARTS = ("setup", "sighting", "approach", "running", "clearing", "release", "buffer")


@dataclass(frozen=True)
class BlockingTime:
    """One train's use of one section. The parts [s] follow each other from `start` [s]."""

    train: str
    section: str
    entry: float
    """Where the section begins along the train's path [m]; `exit` is where it ends."""
    exit: float
    start: float
    setup: float
    sighting: float
    """From sighting the distant signal to passing it; zero without one."""
    approach: float
    """From the distant signal, or the braking point if that is earlier, up to the section.
    Under ETCS the braking point is where the train meets the indication curve."""
    running: float
    """The head is in the section, dwell included."""
    clearing: float
    """From the head leaving the section until the tail has, also as that of a later train."""
    release: float
    buffer: float

    @property
    def duration(self) -> float:
        return float(sum(getattr(self, part) for part in PARTS))

    @property
    def end(self) -> float:
        return self.start + self.duration

    def spans(self) -> dict[str, tuple[float, float]]:
        """When each of `PARTS` begins and ends."""
        spans, now = {}, self.start
        for part in PARTS:
            spans[part] = (now, now + getattr(self, part))
            now = spans[part][1]
        return spans


@dataclass(frozen=True)
class CapacityUse:
    """How much of a period [s] one section is blocked (Jaekel 2018, equation 4.2)."""

    section: str
    trains: int
    occupation: float
    """Seconds in a blocking time, without its buffer."""
    buffer: float
    period: float

    @property
    def percent(self) -> float:
        """100 × (occupation + buffer) / period.

        >>> CapacityUse("A", 6, 840.0, 60.0, 3600.0).percent
        25.0
        """
        return 100 * (self.occupation + self.buffer) / self.period


def blocking_times(
    instance: Instance, trajectories: Mapping[str, Trajectory]
) -> list[BlockingTime]:
    """The blocking times of every train that has a trajectory, each train's in running order."""
    rule = Rule(instance)
    return [
        blocking
        for train, journey in instance.journeys.items()
        if train in trajectories
        for blocking in _stairway(
            journey,
            rule.plan.claims[train],
            trajectories[train],
            instance.settings,
            _held_on(rule, journey, trajectories),
        )
    ]


def _held_on(rule: Rule, journey: Journey, runs: Mapping[str, Trajectory]) -> dict[int, float]:
    """By claim, when the vehicles that a train has brought leave as another. If that train has no
    run, they stay until the last run is over."""
    found = {}
    for k, claim in enumerate(rule.plan.claims[journey.id]):
        if claim.clearing_point < journey.end:
            continue
        turn = journey.id, k
        releases = rule.handovers.releases(turn)
        if rule.handovers.kept_for_good(turn) or any(train not in runs for train, _ in releases):
            found[k] = max(float(run.time[-1]) for run in runs.values())
        elif releases:
            found[k] = max(float(runs[train].arrival_at(at)) for train, at in releases)
    return found


def period_of(times: Iterable[BlockingTime]) -> tuple[float, float]:
    """From the start of the first blocking time to the end of the last."""
    spans = [(blocking.start, blocking.end) for blocking in times]
    return min((a for a, _ in spans), default=0.0), max((b for _, b in spans), default=0.0)


def capacity_use(
    times: Iterable[BlockingTime], period: tuple[float, float] | None = None
) -> list[CapacityUse]:
    """Capacity use within a period (default: `period_of`), the busiest section first.

    A second that lies in two blocking times counts once.
    """
    times = list(times)
    begin, end = period or period_of(times)
    by_section: dict[str, list[BlockingTime]] = {}
    for blocking in times:
        if blocking.start < end and blocking.end > begin:
            by_section.setdefault(blocking.section, []).append(blocking)
    uses = []
    for section, own in by_section.items():
        occupied = _covered([(b.start, b.end - b.buffer) for b in own], begin, end)
        blocked = _covered([(b.start, b.end) for b in own], begin, end)
        uses.append(CapacityUse(section, len(own), occupied, blocked - occupied, end - begin))
    return sorted(uses, key=lambda use: (-round(use.percent, 6), use.section))


def busiest_pieces(uses: Iterable[CapacityUse], sections: Container[str]) -> list[CapacityUse]:
    """Of `capacity_use`, one for each section: under moving block, that of its busiest piece."""
    first: dict[str, CapacityUse] = {}
    for use in uses:
        first.setdefault(whole_section(use.section, sections), use)
    return list(first.values())


def whole_section(name: str, sections: Container[str]) -> str:
    """The section of which `name` may be a moving-block piece.

    >>> whole_section("S3~2", {"S3"}), whole_section("A~B", {"A~B"})
    ('S3', 'A~B')
    """
    return name if name in sections else name.rpartition("~")[0] or name


def _covered(spans: list[tuple[float, float]], begin: float, end: float) -> float:
    total, reached = 0.0, begin
    for first, last in sorted(spans):
        total += max(min(last, end) - max(first, reached), 0.0)
        reached = max(reached, last)
    return total


def _stairway(
    journey: Journey,
    claims: tuple[Claim, ...],
    run: Trajectory,
    settings: Settings,
    held_on: Mapping[int, float],
) -> list[BlockingTime]:
    if not claims:
        return []
    rule = settings.signalling
    braking = journey_course(journey, settings.physics).braking
    distants = {signal.position: signal.distant for signal in journey.signals}
    needed = braking.release_time(run, [claim.signal for claim in claims])
    sighted, warned = needed.copy(), needed.copy()
    for i, claim in enumerate(claims):
        if claim.sighting_point is not None:
            passed = run.departure_from([claim.sighting_point, distants[claim.signal] or 0.0])
            sighted[i], warned[i] = np.minimum(passed, needed[i])
    cleared = run.arrival_at([claim.clearing_point for claim in claims])
    entered = np.minimum(run.departure_from([claim.entry for claim in claims]), cleared)
    left = np.minimum(run.departure_from([claim.exit for claim in claims]), cleared)
    cleared[list(held_on)] = list(held_on.values())
    there = np.array([claim.signal == HELD_AT_START for claim in claims])
    sighted[there] = warned[there] = entered[there] = journey.start_time
    setups = np.where(there, 0.0, rule.setup_s).tolist()
    marks = np.maximum.accumulate([sighted, warned, entered, left, cleared])
    return [
        BlockingTime(
            journey.id,
            claim.section,
            claim.entry,
            claim.exit,
            float(first) - setup,
            setup,
            sighting,
            approach,
            running,
            clearing,
            rule.release_s,
            rule.buffer_s,
        )
        for claim, first, setup, (sighting, approach, running, clearing) in zip(
            claims, marks[0], setups, np.diff(marks, axis=0).T.tolist(), strict=True
        )
    ]
