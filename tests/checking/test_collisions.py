"""The second witness, by closed forms and beside the first on random lines."""

import ast
import inspect
from dataclasses import replace

import numpy as np
import pytest

import corridor
from corridor.checking.verification import bodies, encounters
from corridor.checking.verification import collisions as witness
from corridor.checking.verification.collisions import collisions
from corridor.checking.verification.verdict import verify
from corridor.model import workings
from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey, TrackPass
from corridor.model.network import Link, Network
from corridor.model.trajectory import Trajectory
from corridor.simulation.simulator import simulate
from tests.builders import LEVEL, REGIONAL
from tests.random_lines import KINDS, as_simulated, random_line, shuffled


def on(name, at, up=True, track="t", **changes):
    """A train of 100 m with its head at a place, on the line since the time 0."""
    passes = (TrackPass(track, up, -100.0, 5000.0, at - (100 if up else -100)),)
    made = Journey(name, REGIONAL, LEVEL, 0.0, 0.0, 5000.0, tracks=passes, start="on the line")
    return replace(made, **changes)


def run(start, seconds, first, last=None):
    """Two rows, with constant acceleration from one speed to the other."""
    speeds = np.array([first, first if last is None else last], float)
    return Trajectory(
        start + np.array([0.0, seconds]), np.array([0, speeds.mean() * seconds]), speeds
    )


def times(*trains, network=None):
    traffic = Instance({journey.id: journey for journey, _ in trains}, {}, network=network)
    found = collisions(traffic, {journey.id: own for journey, own in trains})
    return [pytest.approx(one.time, abs=0.02) for one in found]


def test_it_imports_nothing_of_signalling():
    for module in (witness, bodies, encounters, workings):
        source = inspect.getsource(module)
        names = {n.module for n in ast.walk(ast.parse(source)) if isinstance(n, ast.ImportFrom)}
        assert not any(w in n for n in names for w in ("signalling", "claims", "handovers", "lock"))
        assert ".orders" not in source and ".sections" not in source


def test_head_on():
    assert times((on("A", 0), run(0, 100, 20)), (on("B", 900, False), run(0, 100, 10))) == [30]


@pytest.mark.parametrize(("gap", "expected"), [(199.5, [20 - 0.98**0.5]), (200.5, [])])
def test_a_graze_between_two_rows_is_found(gap, expected):
    """Behind a train at 20 m/s, one that brakes from 40 m/s at 1 m/s² gains 200 m in 20 s."""
    leader = on("A", gap + 100), run(0, 40, 20)
    assert times(leader, (on("B", 0), run(0, 40, 40, 0))) == expected


@pytest.mark.parametrize(
    ("start", "expected"), [("on the line", [45]), ("first stop", []), ("edge", [])]
)
def test_who_is_there_before_the_first_row(start, expected):
    waiting = on("W", 1000, start=start), run(500, 10, 0, 5)
    assert times(waiting, (on("T", 0), run(0, 100, 20))) == expected


@pytest.mark.parametrize(("forms", "expected"), [("", []), ("unplanned", [50])])
def test_who_is_there_after_the_last_row(forms, expected):
    ending = on("E", 1000, end=100.0, forms=forms), run(0, 20, 10, 0)
    assert times(ending, (on("T", 0), run(0, 100, 20))) == expected


@pytest.mark.parametrize(("later", "expected"), [(4.9, [54.9]), (5.1, [])])
def test_a_flat_crossing(later, expected):
    network = Network({}, contacts=(Link("t", True, 1000.0, "x", True, 1000.0),))
    trains = (on("A", 0), run(0, 100, 20)), (on("B", 0, track="x"), run(later, 100, 20))
    assert times(*trains, network=network) == expected


def test_after_a_reversal_the_old_tail_leads_and_the_old_head_leaves_first():
    passes = TrackPass("t", True, -100.0, 0.0, 900.0), TrackPass("t", False, 0.0, 900.0, 900.0)
    line = replace(LEVEL, reversals=((0.0, LEVEL),))
    turning = on("R", 1000, tracks=passes, line=line), run(0, 80, 10)
    assert times(turning, (on("S", 700), run(500, 10, 0, 1))) == [20]
    assert times(turning, (on("F", 1050, False), run(0, 50, 20))) == [5]


def test_a_train_that_grows_at_a_stop_holds_more_behind_it():
    longer = on("G", 1000, changes=((0.0, replace(REGIONAL, length=300.0)),))
    longer = replace(longer, tracks=(TrackPass("t", True, -300.0, 5000.0, 700.0),))
    assert times((longer, run(60, 10, 0, 5)), (on("S", 800), run(500, 10, 0, 1))) == [60]


def driven(instance, **options):
    try:
        seen = simulate(instance, **options)
    except NoSolutionError:
        return None
    return None if seen.passed_at_danger else seen


@pytest.mark.parametrize("rule", ["fixed-block", "moving-block"])
def test_what_the_signals_allow_never_collides_and_what_they_prevent_does(rule):
    passed = caught = 0
    for seed in range(40):
        line = random_line(seed, signalling={"rule": rule})
        for seen in driven(line), driven(shuffled(line, seed)), driven(line, order="fcfs"):
            if seen:
                passed += 1
                assert collisions(line, seen.trajectories) == [], seed
        unsignalled = driven(replace(line, orders={}))
        caught += bool(unsignalled and collisions(line, unsignalled.trajectories))
    assert passed >= 60 and caught >= 10


def sampled(line, runs):
    """The pairs of trains that are, at a whole second, plainly on the same metres of a track."""
    found, places = set(), {}
    for name, journey in line.journeys.items():
        for time in range(int(runs[name].time[0]) + 1, int(runs[name].time[-1])):
            head = float(runs[name].state_at(time)[0])
            for one in journey.tracks:
                under = max(one.entry, head - journey.train.length), min(one.exit, head)
                if under[0] < under[1]:
                    low, high = sorted(map(one.on_track, under))
                    others = places.setdefault((time, one.track), [])
                    found |= {
                        frozenset((name, n)) for n, a, b in others if min(b, high) - max(a, low) > 1
                    }
                    others.append((name, low, high))
    return found


def test_it_finds_all_that_sampling_finds():
    count = 0
    for seed in range(20):
        line = random_line(seed, ("stopping", "entering", "running"))
        runs = simulate(replace(line, orders={})).trajectories
        count += len(plain := sampled(line, runs))
        assert plain <= {frozenset(one.trains) for one in collisions(line, runs)}, seed
    assert count >= 5


def test_solve_is_verified_on_random_lines_and_a_changed_run_is_not(tmp_path):
    solved = 0
    for seed in range(4):
        line = random_line(seed, KINDS, verification={"random_runs": 3})
        if seen := driven(line, order="fcfs"):
            line = as_simulated(line, seen)
            result = corridor.solve(line, cache=tmp_path)
            assert result.verified and not collisions(line, result.trajectories), seed
            for name, own in result.trajectories.items():
                if own.time[0] < line.journeys[name].start_time + 30:
                    early = {**result.trajectories, name: replace(own, time=own.time - 31)}
                    problems = verify(line, early, result.envelopes).problems
                    assert any(f"train {name} starts" in problem for problem in problems)
                    solved += 1
    assert solved >= 4


def test_verification_sees_a_collision_that_the_orders_hide(tmp_path):
    line = next(
        line
        for line in (replace(random_line(seed, ("stopping",)), orders={}) for seed in range(40))
        if collisions(line, simulate(line).trajectories)
    )
    result = corridor.solve(line, cache=tmp_path)
    assert not result.verified
    assert "are both at" in result.summary()["problems"][0]
