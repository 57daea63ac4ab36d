"""What the simulator saw."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from corridor.model.errors import NoSolutionError
from corridor.model.journey import Stop
from corridor.model.trajectory import Trajectory
from corridor.model.units import KWH, Floats
from corridor.signalling.order_faults import OrderFault


@dataclass(frozen=True)
class Hold:
    """A train brakes or stands for a signal, or waits for a connection, from `start` to `end`."""

    train: str
    signal: float
    """Position of the signal; 0 for a train that may not yet depart or enter."""
    section: str
    """The last section to become free, or `connection NAME`."""
    waited_for: str
    start: float
    end: float
    stopped: bool
    """Whether it came to a stand for this; not if it was standing at a stop anyway."""
    speed: float
    """Its speed at `end`."""

    @property
    def duration(self) -> float:
        return self.end - self.start


@dataclass(frozen=True)
class NotClear:
    """At `time`, a train needed the signal at `signal` clear, `early` seconds before it was."""

    train: str
    signal: float
    section: str
    waited_for: str
    time: float
    early: float

    def as_danger(self) -> str:
        """In words, if the train could not stop."""
        if self.signal < 0:
            return (
                f"train {self.train} is on {self.section} at its start, {self.early:.0f} s before "
                f"{self.waited_for} has left it"
            )
        held = f", which {self.waited_for} holds" if self.waited_for else ""
        return (
            f"train {self.train} cannot stop at {self.signal:.0f} m in front of "
            f"{self.section}{held}"
        )


@dataclass(frozen=True)
class HeldBack:
    """A train would not get going again after the signal at `signal`, so it `waits_at` an earlier
    position until that signal has cleared."""

    train: str
    signal: float
    waits_at: float


@dataclass(frozen=True)
class StopTimes:
    """A train at one of its journey's stops. At the start, it arrives when it departs."""

    stop: Stop
    arrival: float
    departure: float

    @property
    def lateness(self) -> float:
        return 0.0 if self.stop.arrival is None else max(self.arrival - self.stop.arrival, 0.0)


@dataclass(frozen=True, eq=False)
class TrainRun:
    """One train's part of a simulation."""

    trajectory: Trajectory
    energy: Floats
    """Energy [J] drawn up to each row of the trajectory, losses and auxiliaries included."""
    calls: tuple[StopTimes, ...]
    holds: tuple[Hold, ...]
    cautions: tuple[NotClear, ...]
    """Distant signals sighted at caution."""
    passed_at_danger: tuple[NotClear, ...]
    """Signals too close to stop at when the train started under way; it runs on regardless."""
    late_at_edge: float = 0.0
    """Seconds by which a train that leaves at an edge misses its last timed pass."""

    @property
    def energy_kwh(self) -> float:
        return float(self.energy[-1]) / KWH

    @property
    def lateness_s(self) -> float:
        return sum((call.lateness for call in self.calls), self.late_at_edge)

    @property
    def signal_stops(self) -> int:
        return sum(hold.stopped for hold in self.holds)

    @property
    def held_s(self) -> float:
        return sum((hold.duration for hold in self.holds), 0.0)

    @property
    def final_arrival_s(self) -> float:
        return float(self.trajectory.time[-1])


@dataclass(frozen=True, eq=False)
class Simulation:
    """The runs of all trains, by train id."""

    runs: Mapping[str, TrainRun]
    avoided: tuple[tuple[Wait, ...], ...] = ()
    """Rings of waits that first come, first served would have ended in, had trains not been kept
    out of a single track until their way out of it was clear."""
    held_back: tuple[HeldBack, ...] = ()

    @property
    def trajectories(self) -> dict[str, Trajectory]:
        return {train: run.trajectory for train, run in self.runs.items()}

    @property
    def energy_kwh(self) -> float:
        return sum((run.energy_kwh for run in self.runs.values()), 0.0)

    @property
    def lateness_s(self) -> float:
        return sum((run.lateness_s for run in self.runs.values()), 0.0)

    @property
    def signal_stops(self) -> int:
        return sum(run.signal_stops for run in self.runs.values())

    @property
    def final_arrival_s(self) -> dict[str, float]:
        return {train: run.final_arrival_s for train, run in self.runs.items()}

    @property
    def holds(self) -> list[Hold]:
        return [hold for run in self.runs.values() for hold in run.holds]

    @property
    def cautions(self) -> list[NotClear]:
        return [seen for run in self.runs.values() for seen in run.cautions]

    @property
    def passed_at_danger(self) -> list[NotClear]:
        return [seen for run in self.runs.values() for seen in run.passed_at_danger]


@dataclass(frozen=True)
class Wait:
    """`train` stands at `signal` until `waits_for` has cleared `section`."""

    train: str
    signal: float
    section: str
    waits_for: str


def ring_in_words(ring: tuple[Wait, ...]) -> str:
    return "; ".join(
        f"{w.train} waits at {w.signal:.0f} m for {w.waits_for} ({w.section})" for w in ring
    )


class DeadlockError(NoSolutionError):
    """Each train in `ring` waits for the next, and the last for the first."""

    ring: tuple[Wait, ...] = ()

    @classmethod
    def of(cls, ring: tuple[Wait, ...]) -> DeadlockError:
        error = cls(
            f"deadlock: {ring_in_words(ring)}",
            remedy="Change the order or the route of one of these trains, or let them meet where "
            "the loop is long enough.",
        )
        error.ring = ring
        return error


class OrderError(DeadlockError):
    """The plan has `faults` in its orders that no driving can keep."""

    faults: tuple[OrderFault, ...] = ()

    @classmethod
    def about(cls, faults: tuple[OrderFault, ...]) -> OrderError:
        more = f"`corridor validate` lists {len(faults) - 1} more." if len(faults) > 1 else ""
        error = cls(faults[0].message, remedy=more)
        error.faults = faults
        return error
