"""The figures of a solve."""

from __future__ import annotations

import statistics
from collections.abc import Mapping

import numpy as np

from corridor.checking.verification.verdict import Verdict
from corridor.model.envelope import Envelope
from corridor.model.journey import Journey
from corridor.model.profile import Profile
from corridor.model.settings import Settings
from corridor.model.summary import Summary, SurrogateSummary, TrainSummary
from corridor.model.tolerances import VERIFIED_TIME
from corridor.model.trajectory import Trajectory
from corridor.model.units import KWH
from corridor.physics.course import journey_course
from corridor.planning.outcome import Paths
from corridor.planning.paths.signal_stops import in_non_stopping_area


def summarise(
    settings: Settings,
    profile: Profile,
    paths: Paths,
    envelopes: Mapping[str, Envelope],
    verdict: Verdict,
    surrogate: SurrogateSummary | None,
    timing: Mapping[str, float],
) -> Summary:
    trains = {
        name: _train_summary(journey, settings, paths.runs[name], envelopes[name], verdict)
        for name, journey in paths.journeys.items()
    }
    energy = round(sum(train.energy_kwh for train in trains.values()), 3)
    lateness = round(sum(train.lateness_s for train in trains.values()), 2)
    return Summary(
        energy_kwh=energy,
        lateness_s=lateness,
        cost=round(settings.objective.cost(energy, lateness), 3),
        verified=verdict.verified,
        problems=verdict.problems,
        notes=(*paths.notes, *_barred_stops(paths), *verdict.remarks),
        method=profile.method,
        profile=profile.name,
        median_window_s=_median_width(*envelopes.values()),
        random_runs=verdict.random_runs,
        trains=trains,
        surrogate=surrogate,
        timing_s={stage: round(seconds, 4) for stage, seconds in timing.items()},
    )


def energy_and_lateness(
    journey: Journey, settings: Settings, run: Trajectory
) -> tuple[float, float]:
    """kWh, and seconds late over all timed arrivals."""
    position, due = np.array(journey.timed_arrivals).reshape(-1, 2).T
    late = run.arrival_at(position) - due
    energy = journey_course(journey, settings.physics).energy(run)[-1] / KWH
    return float(energy), float(late.clip(min=0).sum())


def _train_summary(
    journey: Journey, settings: Settings, run: Trajectory, envelope: Envelope, verdict: Verdict
) -> TrainSummary:
    energy, lateness = energy_and_lateness(journey, settings, run)
    seen = verdict.simulation.runs[journey.id].cautions if verdict.simulation else ()
    return TrainSummary(
        energy_kwh=round(energy, 3),
        lateness_s=round(lateness, 2),
        commercial_stops=sum(stop.commercial and stop.position > 0 for stop in journey.stops),
        operational_stops=sum(not stop.commercial for stop in journey.stops),
        cautions=sum(caution.early > VERIFIED_TIME for caution in seen),
        median_window_s=_median_width(envelope),
        departure_s=round(float(run.time[0]), 2),
        final_arrival_s=round(float(run.time[-1]), 2),
    )


def _barred_stops(paths: Paths) -> list[str]:
    return [
        f"{name} has to wait at {stop.position:.0f} m, in a non-stopping area"
        for name, journey in paths.journeys.items()
        for stop in journey.stops
        if not stop.commercial and stop.position > 0
        if in_non_stopping_area(journey, stop.position)
    ]


def _median_width(*envelopes: Envelope) -> float:
    widths = [w.time_max - w.time_min for envelope in envelopes for w in envelope.windows]
    return round(statistics.median(widths), 2)
