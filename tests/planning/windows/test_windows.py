"""Stage 3 and verification on synthetic cases."""

from dataclasses import replace

import numpy as np
import pytest

from corridor.checking.verification.verdict import verify
from corridor.model.envelope import Envelope
from corridor.model.journey import Stop
from corridor.model.line import Line
from corridor.model.profile import Profile
from corridor.pipeline.solving import new_workspace, solve, solve_in
from corridor.planning.windows import sharing
from corridor.simulation.random_driver import RandomDrivers
from corridor.simulation.simulator import simulate
from tests.builders import LEVEL, instance, journey, train_type
from tests.checker import check_result
from tests.timetabled import timetabled_traffic

HALT = Stop("Halt", 3000.0, arrival=200.0, departure=240.0, min_dwell=30.0)


def pair(**settings):
    """Two trains close enough to want the same seconds."""
    return instance(journey("A", due=400.0), journey("B", 130.0, due=530.0), **settings)


def widths(result):
    return np.array([w.time_max - w.time_min for e in result.envelopes.values() for w in e.windows])


def changed(result, train, **shifts):
    """The envelopes, with some bounds of one train's windows on the way moved."""
    first, *middle, last = result.envelopes[train].windows
    middle = [replace(w, **{k: getattr(w, k) + by for k, by in shifts.items()}) for w in middle]
    return {**result.envelopes, train: Envelope(train, (first, *middle, last))}


@pytest.mark.parametrize("seed", range(8))
def test_random_traffic_keeps_all_three_promises(shared, tmp_path, seed):
    case = timetabled_traffic(seed, random_runs=10)
    result = solve(case)
    assert result.problems == ()
    assert check_result(shared, case, result, tmp_path) == []


@pytest.mark.parametrize("tolerance", [0.0, 10.0, 45.0])
def test_the_lateness_tolerance_bounds_the_windows_at_stops(tolerance):
    case = instance(
        journey("A", due=450.0, stops=(HALT,)), windows={"lateness_tolerance_s": tolerance}
    )
    start, arrival, departure, end = (
        w for w in solve(case).envelopes["A"].windows if w.vel_max == 0
    )
    assert (arrival.time_max, end.time_max) == pytest.approx(
        (200 + tolerance, 450 + tolerance), abs=0.01
    )
    assert (start.time_min, departure.time_min) == pytest.approx((0.0, 240.0))
    assert arrival.reason.endswith("latest: timetable at Halt")
    assert arrival.reason.startswith("earliest: physics")


def test_the_earliest_bound_is_no_sooner_than_flat_out():
    case = instance(journey("A", due=450.0))
    windows, quickest = solve(case).envelopes["A"].windows, simulate(case).trajectories["A"]
    assert all(w.time_min >= quickest.arrival_at(w.position) - 0.1 for w in windows)


def test_a_train_without_slack_has_no_width_and_one_with_slack_has():
    strict = {"lateness_tolerance_s": 0}
    late, easy = (solve(instance(journey("A", due=due), windows=strict)) for due in (100.0, 400.0))
    assert widths(late).max() < 0.5
    assert all(w.vel_max - w.vel_min > 3 for w in easy.envelopes["A"].windows[1:-1])


def test_a_train_under_way_starts_with_its_state():
    runner = journey("A", 50.0, due=400.0, start_speed=20.0)
    first = solve(instance(replace(runner, stops=runner.stops[1:]))).envelopes["A"].windows[0]
    assert (first.time_min, first.time_max, first.vel_min, first.vel_max) == (50, 50, 20, 20)


def test_the_reason_names_the_other_train_and_the_section():
    result = solve(pair())
    assert any("latest: train B on S" in w.reason for w in result.envelopes["A"].windows)
    assert any("earliest: train A on S" in w.reason for w in result.envelopes["B"].windows)


def test_each_window_objective_is_the_best_by_its_own_measure():
    root, plain, direct = (
        widths(solve_in(new_workspace(None), pair(), Profile(**keys)))
        for keys in ({}, {"window_objective": "sum"}, {"window_backend": "pyomo"})
    )
    assert plain.sum() >= root.sum() - 0.01
    assert np.sqrt(root).sum() > np.sqrt(plain).sum() + 0.05
    assert np.sqrt(direct).sum() == pytest.approx(np.sqrt(root).sum(), rel=0.01)


def test_groups_cut_for_their_size_stay_conflict_free(shared, tmp_path, monkeypatch):
    monkeypatch.setattr(sharing, "_LARGEST_GROUP", 2)
    case = instance(*(journey(f"T{k}", 130.0 * k, due=400 + 130.0 * k) for k in range(5)))
    assert check_result(shared, case, solve(case), tmp_path) == []


def test_no_driver_in_the_envelope_sights_a_caution_that_the_path_avoids():
    case = instance(journey("A", due=400.0), journey("B", 200.0, due=600.0))
    follower = case.journeys["B"]
    signals = tuple(replace(s, distant=s.position - 900) for s in follower.signals)
    case = replace(case, journeys={**case.journeys, "B": replace(follower, signals=signals)})
    result, random = solve(case), np.random.default_rng(0)
    assert result.figures.trains["B"].cautions == 0
    pools = {
        name: RandomDrivers(own, case.settings, result.trajectories[name], result.envelopes[name])
        for name, own in case.journeys.items()
    }
    for _ in range(50):
        seen = simulate(case, {name: pool.draw(random) for name, pool in pools.items()})
        assert all(caution.early < 0.25 for caution in seen.cautions)


def test_random_drivers_reach_every_bound_of_a_window():
    case = instance(journey("A", due=400.0))
    result, random = solve(case), np.random.default_rng(1)
    pool = RandomDrivers(
        case.journeys["A"], case.settings, result.trajectories["A"], result.envelopes["A"]
    )
    runs = [simulate(case, {"A": pool.draw(random)}).trajectories["A"] for _ in range(200)]
    for window in result.envelopes["A"].windows[1:]:
        times = [run.arrival_at(window.position) for run in runs]
        speeds = [run.speed_at(window.position) for run in runs]
        assert (min(times), max(times)) == pytest.approx(
            (window.time_min, window.time_max), abs=0.3
        )
        assert (min(speeds), max(speeds)) == pytest.approx(
            (window.vel_min, window.vel_max), abs=0.1
        )


def test_cells_too_coarse_to_verify_are_refined_and_the_result_says_so():
    crest = Line(LEVEL.limits, ((0.0, 0.023), (300.0, -0.02), (1000.0, 0.0)))
    heavy = journey("A", due=100.0, line=crest, train=train_type(mass=700e3))
    result = solve(instance(heavy, windows={"lateness_tolerance_s": 0}))
    assert result.verified and "solved again on cells of 20 m" in result.figures.notes[0]


class TestVerificationFails:
    def test_for_paths_in_conflict(self):
        alone = [
            solve(instance(journey(name, start, due=start + 400)))
            for name, start in (("A", 0.0), ("B", 40.0))
        ]
        case = instance(journey("A", due=400.0), journey("B", 40.0, due=440.0))
        runs = {**alone[0].trajectories, **alone[1].trajectories}
        verdict = verify(case, runs, {**alone[0].envelopes, **alone[1].envelopes})
        assert any(
            "train B is held" in problem and "by A" in problem for problem in verdict.problems
        )

    def test_for_a_path_outside_its_windows(self):
        result = solve(pair())
        verdict = verify(
            pair(), result.trajectories, changed(result, "A", time_min=200, time_max=200)
        )
        assert not verdict.verified and "train A misses its window" in verdict.problems[0]

    def test_for_a_stop_that_was_not_planned(self):
        result = solve(instance(journey("A", due=450.0, stops=(HALT,))))
        verdict = verify(instance(journey("A", due=450.0)), result.trajectories, result.envelopes)
        assert verdict.problems == ("train A makes an unplanned stop at 3000 m",)

    def test_by_their_bounds_and_by_random_drivers_for_windows_that_allow_a_conflict(
        self, monkeypatch
    ):
        result = solve(pair())
        wider = changed(result, "B", time_min=-25)
        (problem,) = verify(pair(), result.trajectories, wider).problems
        assert "the windows of A and B allow a conflict" in problem
        monkeypatch.setattr(
            "corridor.checking.verification.verdict.window_conflicts", lambda *_: ()
        )
        assert verify(pair(), result.trajectories, wider).verified
        verdict = verify(pair(verification={"random_runs": 100}), result.trajectories, wider)
        assert any("random run" in one and "held" in one for one in verdict.problems)

    def test_only_with_random_drivers_for_a_dead_corner(self):
        case = instance(journey("A", due=400.0), verification={"random_runs": 50})
        result = solve(case)
        verdict = verify(case, result.trajectories, changed(result, "A", time_max=30))
        assert "random run" in verdict.problems[0] and "misses its window" in verdict.problems[0]
