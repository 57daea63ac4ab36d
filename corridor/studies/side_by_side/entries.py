"""What is compared: results of `solve`, and files of envelopes from elsewhere."""

from __future__ import annotations

import math
import os
import statistics
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from corridor.assembly.slow_zones import as_solved
from corridor.checking.validation.placing import placed, plan_names
from corridor.formats.tpe import read_tpe
from corridor.model.envelope import Envelope, Window
from corridor.model.errors import InputError, Source
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.tolerances import FOREIGN_TIME, START_SPEED, TRACK_END
from corridor.model.trajectory import Trajectory
from corridor.pipeline.result import Result
from corridor.pipeline.summarising import energy_and_lateness
from corridor.studies.side_by_side.places import Spot, lie_on, named_spots, spots_on
from corridor.studies.side_by_side.window_costs import run_through

_SAME_ENERGY, _ROUNDED_KWH = 0.005, 0.05
"""The share, and the kWh, by which a stored run's energy may differ when worked out again."""


@dataclass(frozen=True)
class Enveloped:
    """One train of one entry. It has a `journey` if an instance is known to be its own."""

    spots: tuple[Spot, ...]
    run: Trajectory | None = None
    energy_kwh: float | None = None
    lateness_s: float | None = None
    journey: Journey | None = None

    @property
    def widths(self) -> list[float]:
        return [spot.width for spot in self.spots]

    @property
    def median_window_s(self) -> float:
        return round(statistics.median(self.widths), 2)


@dataclass(frozen=True)
class Entry:
    name: str
    trains: Mapping[str, Enveloped]
    result: Result | None = None
    instance: Instance | None = None
    warnings: tuple[str, ...] = ()


def entry_of(
    name: str, source: Result | str | os.PathLike[str], instance: Instance | None = None
) -> Entry:
    """From a result, its folder, or a TPE file."""
    if isinstance(source, Result):
        return _solved(name, source, instance)
    path = Path(source)
    if os.path.isfile(path):
        return _foreign(name, path, instance)
    if not os.path.isfile(path / "tpe.xml"):
        raise InputError(
            "this folder has no tpe.xml" if os.path.isdir(path) else "no such file or folder",
            Source(str(path)),
            "Name folders that `corridor solve` has written, TPE files, or one instance alone.",
        )
    return _solved(name, Result.read(path), instance)


def _solved(name: str, result: Result, instance: Instance | None) -> Entry:
    warnings = [] if result.verified else [f"{name} is not verified"]
    if instance:
        known = {t: one for t, one in result.envelopes.items() if t in instance.journeys}
        instance = as_solved(instance, known)
    trains = {}
    for train, envelope in result.envelopes.items():
        figures, run = result.figures.trains[train], result.trajectories[train]
        own = Enveloped(named_spots(envelope.windows), run, figures.energy_kwh, figures.lateness_s)
        if instance:
            journey = instance.journeys.get(train)
            if odd := _misfit(own, run, figures.energy_kwh, journey, instance.settings):
                warnings.append(f"train {train} of {name} is not that of the instance: {odd}")
            else:
                own = replace(own, journey=journey)
        trains[train] = own
    return Entry(name, trains, result, instance, tuple(warnings))


def _misfit(
    own: Enveloped, run: Trajectory, kwh: float, journey: Journey | None, settings: Settings
) -> str:
    """Why a run cannot be of a journey. A later start at the same place is no reason."""
    if journey is None:
        return "that has no such train"
    if abs(run.position[-1] - journey.end) > TRACK_END:
        return f"it runs {run.position[-1]:.0f} m, not {journey.end:.0f} m"
    if not lie_on(own.spots, journey):
        return "it takes another route"
    sooner = run.time[0] < journey.start_time - FOREIGN_TIME
    if sooner or abs(run.speed[0] - journey.start_speed) > START_SPEED:
        return "it starts sooner or at another speed"
    energy, lateness = energy_and_lateness(journey, settings, run)
    if abs(energy - kwh) > _SAME_ENERGY * abs(kwh) + _ROUNDED_KWH:
        return f"its run would take {energy:.1f} kWh, not {kwh:.1f} kWh"
    if abs(lateness - (own.lateness_s or 0.0)) > FOREIGN_TIME:
        return f"it would be {lateness:.0f} s late, not {own.lateness_s:.0f} s"
    return ""


def _foreign(name: str, path: Path, instance: Instance | None) -> Entry:
    """Such a file has no run, so the train gets the least-energy one through its optimal times."""
    envelopes = read_tpe(path)
    if instance is None:
        remedy = "Name its folder with --instance."
        raise InputError("a TPE file needs its instance", Source(str(path)), remedy)
    trains, warnings = {}, []
    for train, windows in _by_train(envelopes, instance).items():
        if (journey := instance.journeys.get(train)) is None:
            warnings.append(f"train {train} of {name} is left out: the instance has no such train")
            continue
        usable: list[Window] = []
        for window in placed(windows, journey, instance.network, instance.settings.physics):
            if fault := _fault(window, usable[-1].position if usable else 0.0, journey):
                what = f"the window {window.position_id!r} of train {train}"
                warnings.append(f"{window.source}: {what} is left out: it {fault}")
            else:
                usable.append(window)
        if not usable:
            continue
        spots = spots_on(usable, journey)
        if run := run_through(spots, journey, instance.settings):
            energy, lateness = energy_and_lateness(journey, instance.settings, run)
            trains[train] = Enveloped(spots, run, round(energy, 3), round(lateness, 2), journey)
        else:
            trains[train] = Enveloped(spots, journey=journey)
            warnings.append(
                f"train {train} of {name} has no energy or lateness: "
                "it cannot be driven through its optimal times"
            )
    if not trains:
        raise InputError(
            "the file has no window on the route of a train of the instance",
            Source(str(path)),
            "Name the instance that it was made for.",
        )
    return Entry(name, trains, None, instance, tuple(warnings))


def _by_train(
    envelopes: Mapping[str, Envelope], instance: Instance
) -> dict[str, tuple[Window, ...]]:
    """By the plan's name for each train, where the file gives its other one: id or number."""
    names = plan_names(instance, besides=envelopes)
    return {names.get(train, train): one.windows for train, one in envelopes.items()}


def _fault(window: Window, reached: float, journey: Journey) -> str:
    if math.isnan(window.position) or window.position > journey.end + TRACK_END:
        return "is not on the route"
    if window.position < reached:
        return "lies before the window ahead of it in the file"
    return "closes before it opens" if window.time_max < window.time_min else ""
