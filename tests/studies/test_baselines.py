"""The ways to drive without envelopes, on cases that can be reasoned out."""

import math
from dataclasses import replace

import numpy as np
import pytest

from corridor.model.journey import SectionPass, Stop, TimedPass
from corridor.model.line import Line
from corridor.model.settings import Settings
from corridor.model.train import ForceLimit
from corridor.planning.paths.exact import Assignment, drive_alone
from corridor.simulation.simulator import Delay, Driver, simulate
from corridor.studies.compare.alone import energy_optimal, start_of
from corridor.studies.compare.baselines import (
    BASELINES,
    EVEN_SPEED,
    FAIR_BASELINE,
    FLAT_OUT,
    baseline,
    baselines,
)
from tests.builders import LEVEL, instance, journey, train_type

HALT = Stop("Halt", 3000.0, arrival=200.0, departure=240.0, min_dwell=30.0)


def blocker(start):
    """A train that crosses the section from 3,020 m and has freed it 105 s after `start`."""
    crossing = (SectionPass("X0", -200.0, 20.0), SectionPass("S4", 20.0, 1020.0))
    return journey("X", start, due=start + 90, end=1000.0, sections=crossing)


def test_the_even_speed_is_that_of_the_trapezium():
    """At 0.5 m/s² either way, 6,000 m in 400 s need 2v + 6000/v = 400."""
    effort = ForceLimit(((0.0, 100e3),))
    kind = train_type(davis=(0, 0, 0), rotation_factor=1.0, effort=effort, deceleration=0.5)
    seen = baseline(instance(journey("A", due=400.0, train=kind)), EVEN_SPEED)
    speed = 100 - math.sqrt(7000)
    assert seen.runs["A"].trajectory.speed_at([1000, 5000]) == pytest.approx(speed, abs=0.01)
    assert seen.energy_kwh == pytest.approx(200e3 * speed**2 / 2 / 3.6e6, rel=0.002)


@pytest.mark.parametrize("halt", [HALT, replace(HALT, arrival=None, departure=None)])
def test_alone_both_planning_ways_are_punctual_and_the_optimal_one_is_cheapest(halt):
    seen = baselines(instance(journey("A", due=450.0, stops=(halt,))))
    assert tuple(seen) == BASELINES
    for name in (EVEN_SPEED, FAIR_BASELINE):
        assert seen[name].final_arrival_s["A"] == pytest.approx(450.0, abs=0.2)
        assert seen[name].lateness_s < 0.3
    assert seen[FAIR_BASELINE].energy_kwh < seen[EVEN_SPEED].energy_kwh < seen[FLAT_OUT].energy_kwh


def test_a_train_that_cannot_be_punctual_goes_flat_out():
    seen = baselines(instance(journey("A", due=100.0)))
    assert seen[EVEN_SPEED].lateness_s == pytest.approx(seen[FLAT_OUT].lateness_s, abs=0.1)


@pytest.mark.parametrize("name", [EVEN_SPEED, FAIR_BASELINE])
def test_a_signal_is_a_surprise_and_the_time_is_made_up_after_it(name):
    runner = journey("A", due=480.0)
    free = baseline(instance(runner), name).runs["A"]
    held = baseline(instance(blocker(200.0), runner), name).runs["A"]
    assert held.trajectory.arrival_at(2500.0) == pytest.approx(
        free.trajectory.arrival_at(2500.0), abs=0.01
    )
    assert held.signal_stops == 1
    assert held.final_arrival_s == pytest.approx(480.0, abs=0.3)
    assert held.energy_kwh > 1.5 * free.energy_kwh


def test_planning_again_beats_keeping_to_the_first_plan():
    case = instance(*(journey(f"T{k}", 40.0 * k, due=480.0 + 60 * k) for k in range(5)))
    case = instance(blocker(200.0), *case.journeys.values())
    first = {n: energy_optimal(j, Settings(), start_of(j)) for n, j in case.journeys.items()}
    stubborn = simulate(case, {name: Driver.following(run) for name, run in first.items()})
    assert baseline(case, FAIR_BASELINE).lateness_s < stubborn.lateness_s / 2


def test_a_delay_at_a_stop_is_made_up():
    case = instance(journey("A", due=480.0, stops=(HALT,)))
    run = baseline(case, FAIR_BASELINE, [Delay("A", 50.0, "Halt")]).runs["A"]
    assert run.calls[1].departure == pytest.approx(290.0, abs=0.3)
    assert run.final_arrival_s == pytest.approx(480.0, abs=0.3)


def test_a_way_that_strands_a_train_is_left_out():
    heavy = train_type(mass=2000e3, effort=ForceLimit(((0.0, 300e3),)), length=300.0)
    ramp = Line(LEVEL.limits, ((0.0, 0.0), (2600.0, 0.02), (3100.0, 0.0)))
    runner = journey("A", due=600.0, train=heavy, line=ramp)
    told = []
    assert list(baselines(instance(blocker(1500.0), runner), told.append)) == ["flat-out"]
    assert len(told) == 2 and all("cannot restart" in text for text in told), told


@pytest.mark.parametrize("seed", range(6))
def test_random_queues_settle_and_never_beat_flat_out_on_time(seed):
    random = np.random.default_rng(seed)
    line = Line(LEVEL.limits, tuple((700.0 * k, random.uniform(-0.012, 0.012)) for k in range(9)))
    trains = []
    for k, start in enumerate(np.cumsum(random.uniform(20, 120, 6)).tolist()):
        stops = (Stop("Halt", 3000.0, start + 170, start + 200, 25.0),) * (random.random() < 0.5)
        kind = train_type(top_speed=random.choice([18.0, 40.0]))
        due = start + random.uniform(260, 620)
        trains.append(journey(f"T{k}", start, due, stops=stops, train=kind, line=line))
    seen = baselines(instance(*trains))
    for name in (EVEN_SPEED, FAIR_BASELINE):
        assert seen[name].holds
        assert seen[name].lateness_s > seen[FLAT_OUT].lateness_s - 1


def test_coasting_over_short_gradients_is_not_charged_for():
    hills = tuple((35.0 * k, 0.012 * (-1) ** k) for k in range(180))
    case = instance(journey("A", due=420.0, line=Line(LEVEL.limits, hills)))
    planned = drive_alone(Assignment(case.journeys["A"], case.settings, 60.0))
    chorded = simulate(case, {"A": Driver.following(planned.run)})
    seen = baseline(case, FAIR_BASELINE)
    assert seen.energy_kwh == pytest.approx(planned.energy / 3.6e6, rel=0.003)
    assert chorded.energy_kwh > 1.02 * seen.energy_kwh
    assert seen.lateness_s < 0.2


def through(name, start, due):
    made = journey(name, start, start_speed=20.0, last_pass=TimedPass("Pass", 5130.0, due))
    return replace(made, stops=(), start="edge")


@pytest.mark.parametrize("name", BASELINES[1:])
def test_a_through_train_aims_at_its_last_pass_also_after_a_wait_outside(name):
    case = instance(through("A", 0.0, 270.0), through("B", 5.0, 400.0))
    runs = baseline(case, name).trajectories
    assert runs["B"].time[0] > 60
    assert 250 < runs["A"].arrival_at(5130.0) < 271
    assert 350 < runs["B"].arrival_at(5130.0) < 401


def test_lateness_at_the_last_pass_counts():
    seen = baseline(instance(through("A", 0.0, 100.0)), FAIR_BASELINE)
    assert seen.lateness_s == pytest.approx(seen.trajectories["A"].arrival_at(5130.0) - 100.0)


def test_a_baseline_that_breaks_is_named_and_the_others_stay(monkeypatch):
    def broken(*_):
        raise MemoryError

    monkeypatch.setattr("corridor.studies.compare.alone.least_energy", broken)
    told = []
    assert list(baselines(instance(journey("A", due=400.0)), told.append)) == list(BASELINES[:2])
    assert told == ["the baseline optimal-alone is left out: MemoryError()"]
