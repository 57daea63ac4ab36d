"""Replanning, on the shipped synthetic instances."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

import corridor
from corridor.live import deadline
from corridor.planning.paths import exact
from corridor.planning.windows.keeping import movement
from corridor.planning.workspace import OutOfTime
from tests.checker import check
from tests.conftest import ROOT

TINY, DUTCH = ROOT / "instances" / "tiny", ROOT / "instances" / "dutch-corridor"


def started(folder):
    planner = corridor.Planner(folder)
    assert planner.result is None and planner.replan().verified
    return planner


def delayed(planner, train, seconds):
    state = planner.instance.states[train]
    leaves = planner.result.trajectories[train].time[0]
    return [replace(state, time=leaves + seconds)]


def test_the_first_plan_is_that_of_solve():
    assert started(TINY).result.envelopes == corridor.solve(corridor.load(TINY)).envelopes


def test_a_train_reported_in_the_last_instant_of_braking_has_made_its_stop():
    planner = started(TINY)
    journey = planner.instance.journeys["R1"]
    stop = journey.stops[1]
    on = next(track for track in journey.tracks if stop.position <= track.exit)
    place = on.on_track(stop.position - 1e-8)
    now = float(planner.result.trajectories["R1"].arrival_at(stop.position))
    result = planner.replan(states=[corridor.TrainState("R1", now, on.track, place, 1e-4)])
    assert result.verified, result.problems
    assert result.trajectories["R1"].speed[0] == 0
    assert result.trajectories["R1"].time[0] >= stop.departure


def test_without_news_nothing_is_solved_and_nothing_moves(monkeypatch):
    planner = started(DUTCH)
    monkeypatch.setattr(exact, "least_energy", None)
    moved = planner.replan().figures.movement
    assert moved.compared > 200 and moved.largest_s == 0
    reasons = [w.reason for own in planner.result.envelopes.values() for w in own.windows]
    assert any("train " in reason and reason.count("as already given") == 2 for reason in reasons)


def test_a_delay_leaves_most_trains_alone_and_costs_what_a_fresh_solve_does():
    planner = started(DUTCH)
    before, train = planner.result, list(planner.instance.journeys)[20]
    after = planner.replan(states=delayed(planner, train, 60))
    fresh = corridor.solve(planner.instance)
    assert after.verified and after is planner.result
    assert after.trajectories[train].time[0] >= before.trajectories[train].time[0] + 60
    assert after.figures.cost == pytest.approx(fresh.figures.cost, rel=1e-6)
    assert sum(run is before.trajectories[name] for name, run in after.trajectories.items()) > 13
    assert after.figures.movement.moved < movement(before.envelopes, fresh.envelopes).moved


def test_kept_envelopes_keep_all_three_promises(shared, tmp_path):
    folder = shared / "instances" / "main-line"
    planner = started(folder)
    for train in list(planner.instance.journeys)[3:12:2]:
        planner.replan(states=delayed(planner, train, 60)).write(tmp_path)
    assert check(shared, folder, tmp_path, "--corners")[0] == []


def test_trains_that_follow_their_paths_keep_their_windows():
    planner = started(TINY)
    first, states = planner.result, []
    now = max(run.time[0] for run in first.trajectories.values()) + 60
    for name, journey in planner.instance.journeys.items():
        position, speed = map(float, first.trajectories[name].state_at(now))
        on = next(one for one in journey.tracks if position <= one.exit)
        place = on.on_track(position)
        states.append(corridor.TrainState(name, now, on.track, place, speed))
    result = planner.replan(states=states)
    assert result.verified and result.figures.movement.compared > 8
    assert result.figures.movement.mean_s < 1.0
    assert all(own.windows[0].vel_opt > 0 for own in result.envelopes.values())


def test_a_plan_for_the_next_day_takes_the_known_states_along():
    planner = started(TINY)
    known = planner.instance.states["R1"].time
    planner.replan((TINY / "rttp.xml").read_bytes().replace(b"2026-01-12", b"2026-01-13"))
    assert planner.instance.states["R1"].time == known - 86400


@pytest.mark.parametrize(
    ("news", "said"),
    [
        ({"plan": b"<rTTP><broken"}, "not well-formed"),
        ({"states": b"train,time\nR1,7"}, "no column"),
        ({"states": [corridor.TrainState("R1", 25300.0, "nowhere", 0.0)]}, "does not exist"),
        ({"states": [corridor.TrainState("R1", float("nan"), "main", 640.0)]}, "impossible"),
        ({"states": [corridor.TrainState("R1", 25300.0, "main", 4000.0, 90.0)]}, "too fast"),
        ({"deadline_s": 0}, "deadline"),
    ],
)
def test_bad_news_leaves_the_planner_as_it_was(news, said):
    planner = started(TINY)
    result, instance = planner.result, planner.instance
    with pytest.raises(corridor.CorridorError, match=said):
        planner.replan(**news)
    assert planner.result is result and planner.instance is instance
    assert planner.replan().figures.movement.largest_s == 0


def test_calls_from_several_threads_take_turns():
    planner = started(TINY)
    news = [delayed(planner, train, 40) for train in planner.instance.journeys]
    with ThreadPoolExecutor(2) as pool:
        assert all(
            result.verified for result in pool.map(lambda one: planner.replan(states=one), news)
        )
    assert list(planner.instance.states.values()) == [states[0] for states in news]


class TestDeadline:
    def test_with_time_enough_the_plan_is_the_optimum(self):
        result = corridor.Planner(TINY).replan(deadline_s=3000)
        quality = result.figures.quality
        assert quality.finished and result.figures.cost == started(TINY).result.figures.cost
        assert 0 < quality.cost_alone <= result.figures.cost + 0.01

    def test_with_no_time_trains_drive_flat_out_and_the_result_says_so(self):
        result = corridor.Planner(DUTCH).replan(deadline_s=1e-9)
        quality, notes = result.figures.quality, " ".join(result.figures.notes)
        assert result.verified and not quality.finished and quality.gap_percent is None
        assert "flat out: the time ran out" in notes and "deadline was missed" in notes

    def test_when_time_runs_out_midway_the_gap_bounds_what_was_lost(self, monkeypatch):
        def too_late(*_):
            raise OutOfTime

        best = started(DUTCH).result.figures.cost
        monkeypatch.setattr(deadline, "solve_prepared", too_late)
        result = corridor.Planner(DUTCH).replan(deadline_s=3000)
        figures = result.figures
        assert result.verified and not figures.quality.finished
        assert 0 < 100 * (figures.cost / best - 1) <= figures.quality.gap_percent
