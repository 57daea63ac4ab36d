"""From the engine's records to the trains' runs, or to the error that says why there are none."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from corridor.model.errors import NoSolutionError
from corridor.model.journey import Journey
from corridor.model.tolerances import SAME_INSTANT
from corridor.model.trajectory import Trajectory
from corridor.physics.extremes import stall_error
from corridor.simulation.counters import closed_until
from corridor.simulation.layout import Interlocking
from corridor.simulation.outcome import DeadlockError, Hold, NotClear, StopTimes, TrainRun, Wait
from corridor.simulation.records import HELD, NONE, POSITION, STALLED, Records, World


def observe(
    world: World, journeys: Sequence[Journey], locking: Interlocking
) -> dict[str, TrainRun]:
    """`world` is what the engine has made of `locking`."""
    signals = _Signals(world, [journey.id for journey in journeys], locking.sections)
    status = world.trains["status"]
    if (status == STALLED).any():
        k = int((status == STALLED).argmax())
        raise _stalled(world, k, journeys[k])
    if (status == HELD).any():
        raise signals.deadlock(int((status == HELD).argmax()))
    holds, cautions = signals.holds(), signals.cautions()
    dangers = signals.dangers(locking.gates["count"])
    runs = {}
    spans = world.trains[["first_row", "row"]].tolist()
    for journey, (first, last) in zip(journeys, spans, strict=True):
        time, position, speed, energy = world.rows[:, first : last + 1]
        run, name = Trajectory(time, position, speed), journey.id
        runs[name] = TrainRun(
            run,
            energy,
            _calls(journey, run),
            (*holds[name],),
            (*cautions[name],),
            (*dangers[name],),
            _late_at_edge(journey, run),
        )
    return runs


def ring_of_waits(world: World, names: Sequence[str], locking: Interlocking) -> tuple[Wait, ...]:
    """The ring in which the run has ended, if it has."""
    status = world.trains["status"]
    if (status == STALLED).any() or not (status == HELD).any():
        return ()
    return _Signals(world, names, locking.sections).deadlock(int((status == HELD).argmax())).ring


def _late_at_edge(journey: Journey, run: Trajectory) -> float:
    due = journey.last_pass
    return max(float(run.arrival_at(due.position)) - due.time, 0.0) if due else 0.0


def _calls(journey: Journey, run: Trajectory) -> tuple[StopTimes, ...]:
    at = np.array([min(max(stop.position, 0.0), journey.end) for stop in journey.stops])
    arrivals = run.time[run.position.searchsorted(at)].tolist()
    departures = run.time[run.position.searchsorted(at, side="right") - 1].tolist()
    return tuple(map(StopTimes, journey.stops, arrivals, departures))


def _stalled(world: World, k: int, journey: Journey) -> NoSolutionError:
    train = world.trains[k]
    at = world.rows[POSITION, train["row"]]
    gates = world.gates[(world.gates["train"] == k) & (world.gates["stopped"] == 1)]
    why = " after stopping at a signal" if at in gates["position"] else ""
    return stall_error(journey.id, journey.line, float(at), bool(train["kinetic"] == 0), why)


class _Signals:
    """What happened at the gates."""

    def __init__(self, world: World, names: Sequence[str], sections: Sequence[str]) -> None:
        self.world, self.names, self.sections = world, names, sections
        self.gates = world.gates
        self._where = world.gates[["train", "position", "claim", "claim_end"]]
        self._after, self._marked = world.claims["after"], world.marks["train"]
        self.passing = np.append(world.marks["time"], -np.inf)
        self.free = self.passing[self._after] + world.claims["margin"]
        self.counting = self.gates["count"] != NONE
        if self.counting.any():
            passed = np.repeat(self.gates["passed"], self.gates["claim_end"] - self.gates["claim"])
            change = world.claims["change"]
            self.free[(change > 0) | ((change < 0) & (self.free > passed))] = -np.inf
        self.clear = np.maximum.reduceat(self.free, self.gates["claim"])

    def holds(self) -> dict[str, list[Hold]]:
        found = defaultdict(list)
        held = np.flatnonzero(self.gates["passed"] > self.gates["asked"])
        facts = self.gates[["asked", "passed", "stopped", "speed"]][held].tolist()
        for g, (start, end, stopped, speed) in zip(held, facts, strict=True):
            cause = self._cause(g)
            found[cause[0]].append(Hold(*cause, start, end, bool(stopped), speed))
        return found

    def cautions(self) -> dict[str, list[NotClear]]:
        sighting = self.gates["sighting"]
        return self._not_clear((sighting != NONE) & ~self.counting, self.passing[sighting])

    def dangers(self, initial: Records) -> dict[str, list[NotClear]]:
        """A count may also rise when the train is already too close; `initial` are the counts."""
        found = self._not_clear((self.gates["forced"] == 1) & ~self.counting, self.gates["asked"])
        for g in np.flatnonzero(self.counting):
            gate = self.gates[g]
            claims = self.world.claims[gate["claim"] + 1 : gate["claim_end"]]
            times, now = self.passing[claims["after"]], float(self.passing[gate["sighting"]])
            changes = zip(times.tolist(), claims["change"].tolist(), strict=True)
            early = closed_until(initial[g], changes, now - SAME_INSTANT) - now
            if early > 0:
                closers = claims["after"][(claims["change"] > 0) & (times <= now)]
                last = max(closers, key=self.passing.__getitem__, default=NONE)
                train, signal, section, _ = self._cause(g)
                found[train].append(NotClear(train, signal, section, self._owner(last), now, early))
        return found

    def deadlock(self, k: int) -> DeadlockError:
        """Follow the waits from a train that is held for ever until they close in a ring."""
        number = {name: i for i, name in enumerate(self.names)}
        waits: dict[int, Wait] = {}
        while k not in waits:
            g = self.world.trains["gate"][k]
            wait = waits[k] = Wait(*self._cause(g))
            if self.clear[g] < np.inf:
                return DeadlockError(
                    f"deadlock: {wait.train} waits at {wait.signal:.0f} m ({wait.section}), and no "
                    "train is left to unblock it",
                    remedy="Give each blocking an unblocking.",
                )
            k = number[wait.waits_for]
            if self.world.trains["status"][k] != HELD:
                return DeadlockError(
                    f"deadlock: {wait.train} waits at {wait.signal:.0f} m for {wait.section}, "
                    f"where {wait.waits_for} stays to form a train that is not in the plan",
                    remedy=f"Add that train, or give {wait.train} another track.",
                )
        return DeadlockError.of(tuple(waits.values())[list(waits).index(k) :])

    def _not_clear(self, among: np.ndarray, time: np.ndarray) -> dict[str, list[NotClear]]:
        found = defaultdict(list)
        for g in np.flatnonzero(among & (self.clear > time + SAME_INSTANT)):
            cause = self._cause(g)
            found[cause[0]].append(NotClear(*cause, float(time[g]), float(self.clear[g] - time[g])))
        return found

    def _cause(self, g: int | np.intp) -> tuple[str, float, str, str]:
        """Train and position of a gate, its last section to be free, and the train before."""
        train, position, first, end = self._where.item(g)
        c = first + int(self.free[first:end].argmax())
        return self.names[train], position, self.sections[c], self._owner(self._after.item(c))

    def _owner(self, mark: int) -> str:
        return "" if mark == NONE else self.names[self._marked.item(mark)]
