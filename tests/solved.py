"""Synthetic results with windows of known size: flat-out runs, and a margin around them."""

from dataclasses import replace
from datetime import date
from zoneinfo import ZoneInfo

from corridor.model.clock import Clock
from corridor.model.envelope import Envelope, Window
from corridor.model.journey import SectionPass, Signal, Stop, TrackPass
from corridor.model.line import Line
from corridor.model.summary import Summary, TrainSummary
from corridor.pipeline.result import Result
from corridor.simulation.simulator import simulate
from tests import builders

BERLIN = Clock(date(2026, 3, 10), ZoneInfo("Europe/Berlin"))
HOSTILE = '</script><img src=x onerror="window.hacked=1"><b>&amp;$x^$ =1+1'


def stopping(name, start, halt="Halt"):
    """From West over 6 km and two tracks to East, with one stop."""
    return builders.journey(
        name,
        start,
        line=Line(
            ((-200.0, 30.0), (4000.0, 20.0)), ((-200.0, 0.0), (1000.0, 0.005), (3500, -0.01))
        ),
        tracks=(TrackPass("a", True, -200, 3300, 0), TrackPass("b", True, 3300, 6020, 0)),
        stops=(Stop(halt, 3000.0, start + 150, start + 170, 24.5, ocp="halt"),),
        due=start + 400,
    )


def opposing(name, start):
    """The other way over the same sections."""
    forward = builders.journey(name, start)
    passes = [SectionPass(p.section, 6000 - p.exit, 6000 - p.entry) for p in forward.sections[::-1]]
    return replace(
        forward,
        sections=tuple(passes),
        signals=tuple(Signal(f"back{k}", p.entry) for k, p in enumerate(passes[1:])),
        stops=(Stop("End", 0.0, departure=start), Stop("Start", 6000.0)),
    )


def solved(*journeys, clock=BERLIN, before=3.3, after=8.6):
    """An instance and a result for it."""
    instance = replace(builders.instance(*journeys), clock=clock, name="synthetic")
    return instance, result_for(instance, before, after)


def result_for(instance, before=3.3, after=8.6):
    simulation = simulate(instance)
    runs = simulation.trajectories
    envelopes = {t: _envelope(j, runs[t], before, after) for t, j in instance.journeys.items()}
    trains = {
        train: TrainSummary(
            energy_kwh=run.energy_kwh,
            lateness_s=run.lateness_s,
            commercial_stops=len(run.calls) - 1,
            operational_stops=0,
            cautions=0,
            median_window_s=before + after,
            departure_s=run.trajectory.time[0],
            final_arrival_s=run.final_arrival_s,
        )
        for train, run in simulation.runs.items()
    }
    figures = Summary(
        energy_kwh=simulation.energy_kwh,
        lateness_s=simulation.lateness_s,
        cost=0.0,
        verified=True,
        method="surrogate",
        profile="default",
        median_window_s=before + after,
        trains=trains,
        timing_s={},
    )
    return Result(envelopes, runs, figures)


def _envelope(journey, run, before, after):
    places = {s.position: s.id for s in journey.signals if 0 < s.position < journey.end}
    places |= {0.0: "", journey.end: ""} | {stop.position: stop.name for stop in journey.stops}
    windows = []
    for at, name in sorted(places.items()):
        speed = float(run.speed_at(at))
        speeds = (max(speed - 2, 0), speed, speed + 1) if speed > 0 else (0.0, 0.0, 0.0)
        for time in sorted(
            {round(float(t), 3) for t in (run.arrival_at(at), run.departure_from(at))}
        ):
            reason = f"the reason at {name}"
            windows.append(
                Window(at, time - before, time, time + after, *speeds, name, False, reason)
            )
    return Envelope(journey.id, tuple(windows))
