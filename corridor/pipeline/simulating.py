"""All trains flat out under their signals, and what came of it."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from corridor.checking.verification.collisions import collisions
from corridor.formats.instance import load
from corridor.formats.simulation_summary import simulation_summary
from corridor.formats.trajectories import render_trajectories
from corridor.model.instance import Instance
from corridor.model.units import KWH
from corridor.pipeline import frames
from corridor.runtime.atomic import write_files
from corridor.simulation.counters import Counter
from corridor.simulation.restrictions import under_restrictions
from corridor.simulation.simulator import Delay, Driver, Order, Simulation, Simulator

if TYPE_CHECKING:
    import pandas

_TRAIN = ("energy_kwh", "lateness_s", "signal_stops", "held_s", "departure_s", "final_arrival_s")


@dataclass(frozen=True, eq=False, repr=False)
class Simulated(Simulation):
    """How the trains ran: `energy_kwh`, `lateness_s`, and by train `final_arrival_s` and
    `trajectories`."""

    instance: Instance = field(kw_only=True)
    order: str = field(kw_only=True)
    collisions: tuple[str, ...] = field(kw_only=True)

    @property
    def conflicts(self) -> tuple[str, ...]:
        """Signals that a train could not stop at, and trains that met on one track."""
        return (*(seen.as_danger() for seen in self.passed_at_danger), *self.collisions)

    def summary(self) -> dict[str, Any]:
        """The content of `summary.json`."""
        summary = simulation_summary(self.instance, self, self.order)
        return summary | {"collisions": list(self.collisions)}

    def files(self, summary: Mapping[str, Any] | None = None) -> dict[str, str]:
        """The text of `trajectories.csv` and `summary.json`, by name."""
        energy = {train: run.energy / KWH for train, run in self.runs.items()}
        return {
            "trajectories.csv": render_trajectories(self.trajectories, {"energy_kwh": energy}),
            "summary.json": json.dumps(summary or self.summary(), indent=2) + "\n",
        }

    def write(self, folder: str | os.PathLike[str]) -> None:
        """Write `trajectories.csv` and `summary.json`."""
        write_files({Path(folder, name): text for name, text in self.files().items()})

    def to_frame(self, what: Literal["trains", "trajectories"] = "trains") -> pandas.DataFrame:
        """A pandas table with a row for each train, or for each point of a trajectory."""
        rows = self.trajectories
        tables = {"trains": self._trains, "trajectories": lambda: frames.trajectory_columns(rows)}
        return frames.frame(what, tables)

    def _trains(self) -> frames.Columns:
        trains = self.summary()["trains"]
        for train, time in self.final_arrival_s.items():
            trains[train]["final_arrival_s"] = round(time, 3)
        return frames.by_train(trains, _TRAIN)

    def _repr_html_(self) -> str:
        lines = (f"conflict: {text}" for text in self.conflicts)
        return frames.html(repr(self).strip("<>"), self._trains(), lines)

    def __repr__(self) -> str:
        return (
            f"<Simulated: {len(self.runs)} trains, {self.energy_kwh:.1f} kWh, "
            f"{self.lateness_s:.1f} s late, {self.signal_stops} signal stops>"
        )


def simulate(
    instance: Instance | str | os.PathLike[str],
    *,
    order: Literal["fixed", "fcfs"] = "fixed",
    delays: Mapping[str, float] | None = None,
) -> Simulated:
    """Drive all trains of an instance, or of its folder, flat out: in the plan's order, or first
    come, first served. `delays` are seconds by "TRAIN", at its start, or by "TRAIN@STOP".

    Raises NoSolutionError for a deadlock, or a train that stalls.
    """
    own = instance if isinstance(instance, Instance) else load(instance)
    late = [delay_of(own, where, seconds) for where, seconds in (delays or {}).items()]
    return RestrictedSimulator(own, order=order).simulated(late)


def delay_of(instance: Instance, where: str, seconds: float) -> Delay:
    train, _, stop = (where, "", "") if where in instance.journeys else where.partition("@")
    return Delay(train, seconds, stop or None)


class RestrictedSimulator(Simulator):
    """In each run, the trains keep to the restrictions that they meet in that run."""

    def __init__(
        self, instance: Instance, *, order: Order = "fixed", counters: Sequence[Counter] = ()
    ) -> None:
        super().__init__(instance, order=order, counters=counters)
        self.order = order

    def run(
        self, drivers: Mapping[str, Driver] | None = None, *, delays: Iterable[Delay] = ()
    ) -> Simulation:
        return self._settled(drivers, tuple(delays))[1]

    def simulated(self, delays: Iterable[Delay] = ()) -> Simulated:
        """All trains flat out."""
        laid, seen = self._settled(None, tuple(delays))
        met = tuple(one.message for one in collisions(laid, seen.trajectories))
        return Simulated(**vars(seen), instance=laid, order=self.order, collisions=met)

    def _settled(
        self, drivers: Mapping[str, Driver] | None, delays: tuple[Delay, ...]
    ) -> tuple[Instance, Simulation]:
        def drive(laid: Instance) -> Simulation:
            if laid is self.instance:
                return Simulator.run(self, drivers, delays=delays)
            other = Simulator(laid, order=self.order, counters=self._counters)
            return other.run(drivers, delays=delays)

        return under_restrictions(self.instance, drive)
