"""The lower bound against closed forms, and against what other methods reach."""

import json

import pytest

import corridor
from corridor.model.errors import NoSolutionError
from corridor.model.journey import Stop
from corridor.model.train import ForceLimit
from corridor.pipeline import bounding
from corridor.pipeline.result import Result
from corridor.planning.bound.search import relax
from corridor.planning.workspace import Workspace
from corridor.simulation.simulator import simulate
from tests.builders import instance, journey, train_type
from tests.conftest import ROOT
from tests.random_lines import as_simulated, random_line

TINY = ROOT / "instances" / "tiny"


def bound(problem):
    return relax(problem, Workspace()).cost


def test_a_train_without_resistance_has_a_closed_form():
    """It reaches v at a = 1, coasts and brakes at b = 0.6: T = s/v + v/2a + v/2b, E = mv²/2."""
    train = train_type(davis=(0.0, 0.0, 0.0), rotation_factor=1.0, effort=ForceLimit(((0.0, 2e5),)))
    speed = 20.0
    due = 6000 / speed + speed / 2 + speed / 1.2
    least = 200e3 * speed**2 / 2 / 3.6e6
    assert 0.99 * least < bound(instance(journey("A", due=due, train=train))) <= least


def test_headways_raise_it_to_near_the_cost():
    halt = Stop("Halt", 3000.0, min_dwell=120.0)
    trains = journey("A", due=480.0, stops=(halt,)), journey("B", 60.0, due=360.0)
    cost = corridor.solve(instance(*trains), method="direct").figures.cost
    assert sum(bound(instance(one)) for one in trains) < 0.2 * cost
    assert 0.97 * cost < bound(instance(*trains)) <= cost


def test_weights_and_auxiliaries_count():
    train = train_type(auxiliary_power=150e3)
    halt = Stop("Halt", 3000.0, departure=300.0, min_dwell=30.0)
    problem = instance(
        journey("A", due=420.0, stops=(halt,), train=train),
        objective={"energy_weight": 3.0, "lateness_weight": 2.0},
    )
    cost = corridor.solve(problem).figures.cost
    assert 0.99 * cost < bound(problem) <= cost


def test_no_solve_of_a_random_line_is_cheaper():
    compared = 0
    for seed in range(5):
        line = random_line(seed)
        try:
            line = as_simulated(line, simulate(line, order="fcfs"))
        except NoSolutionError:
            continue
        result = corridor.solve(line)
        assert result.verified and 0 < bound(line) <= result.figures.cost, seed
        compared += 1
    assert compared >= 3


def test_it_lies_within_two_percent_on_the_single_track(shared):
    problem = corridor.load(shared / "instances" / "single-track")
    cost = corridor.solve(problem).figures.cost
    assert 0.98 * cost < bound(problem) <= cost


def test_a_bound_above_the_cost_is_shown_and_called_wrong():
    problem = instance(journey("A", due=300.0))
    too_cheap = corridor.solve(problem).with_figures(cost=1.0)
    figures = bounding.with_bound(Workspace(), problem, too_cheap).figures
    assert figures.bound.cost > 1.0 and "the bound is wrong" in figures.notes[-1]


def test_the_command_prints_it_and_keeps_it(cli, tmp_path):
    done = cli("solve", TINY, "--out", tmp_path, "--no-html", "--bound")
    summary = json.loads((tmp_path / "summary.json").read_text())
    least = Result.read(tmp_path).figures.bound
    assert done.returncode == 0 and f"lower bound {least.cost:.2f}" in done.stdout
    assert least.rests_on in done.stdout and 0 <= least.gap_percent < 2
    assert least.gap_percent == pytest.approx(100 - 100 * least.cost / summary["cost"], abs=0.01)
