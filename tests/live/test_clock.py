"""The planner with a clock, on the shipped synthetic instances."""

import json
import shutil
from dataclasses import replace

import pytest

import corridor
from corridor.live import clocked
from corridor.model.units import KMH
from corridor.signalling.headways import headways
from corridor.simulation.simulator import Delay, simulate
from tests.conftest import ROOT
from tests.live.feeds import noisy_posts, state_at, true_state

TINY = ROOT / "instances" / "tiny"
HEAD = b"train,time,track,position_m,speed_kmh\n"


class Line:
    """A planner after its first plan, with that plan."""

    def __init__(self, folder=TINY):
        self.planner = corridor.Planner(folder, partial=True)
        self.first, self.instance = self.planner.replan(), self.planner.instance
        self.journeys, self.runs = self.instance.journeys, self.first.trajectories
        self.stop = self.journeys["R1"].stops[1]

    def on_plan(self, time, *trains):
        return [true_state(self.journeys[t], self.runs[t], time)[1] for t in trains or self.runs]

    def post(self, *reports, **options):
        result = self.planner.replan(states=reports, **options)
        assert result.verified, result.problems
        return result

    def to_go(self, train):
        return self.planner.instance.journeys[train].end


@pytest.fixture
def line():
    return Line()


def warned(result, words):
    return any(words in warning for warning in result.figures.warnings)


def with_settings(folder, text):
    shutil.copytree(TINY, folder / "line")
    with (folder / "line" / "corridor.toml").open("a") as file:
        file.write(f"\n{text}\n")
    return folder / "line"


@pytest.mark.parametrize(
    ("seed", "noise"),
    [(1, {}), (2, {"metres": 25, "kmh": 4, "age": 20, "missing": 0.15}), (3, {"period": 20.0})],
)
def test_noisy_reports_of_trains_that_ignore_their_envelopes(line, seed, noise):
    delays = [Delay("R1", 70.0 * seed, line.stop.name), Delay("G2", 40.0)]
    runs = simulate(line.instance, delays=delays).trajectories
    for post in noisy_posts(line.journeys, runs, seed, **noise):
        result = line.post(*(report for _, report in post))
        assert not result.withheld
        assert all(run.time[0] >= line.planner.now - 1e-6 for run in result.trajectories.values())
        for position, report in post:
            stops, run = line.journeys[report.train].stops, runs[report.train]
            if ahead := [stop for stop in stops if stop.position > position + 60]:
                windows = result.envelopes[report.train].windows
                rests = {w.position for w in windows if w.vel_max == 0 and w.position > 0}
                assert len(rests) >= len(ahead)
            for stop in (s for s in stops[1:-1] if s.position == position):
                ready = max(stop.departure, run.arrival_at(position) + stop.min_dwell)
                assert result.envelopes[report.train].windows[0].time_min >= ready - 0.1
    assert not result.envelopes and not line.planner.silent


def test_a_train_inside_its_envelope_keeps_it_without_a_solve(line, monkeypatch):
    monkeypatch.setattr(clocked.Job, "windows", None)
    time = line.runs["R1"].time[0] + 60
    result = line.post(*line.on_plan(time - 8, "G2"), *line.on_plan(time, "R1"))
    assert line.planner.now == time and result.figures.movement.moved == 0
    for train, run in line.runs.items():
        assert result.trajectories[train].time[0] == time
        assert line.to_go(train) == pytest.approx(run.position[-1] - run.state_at(time)[0])
    slower = line.on_plan(time + 28, "G2")[0]
    result = line.post(replace(slower, time=time + 31))
    assert result.figures.movement.moved == 0 < result.figures.movement.compared


def test_late_repeated_and_impossible_reports_are_set_aside(line):
    time = line.runs["R1"].time[0] + 60
    good = line.on_plan(time, "R1")[0]
    line.post(good, *line.on_plan(time, "G2"))
    far = replace(line.on_plan(time + 200, "R1")[0], time=time + 5)
    for report, words in [
        (good, "repeated"),
        (line.on_plan(time - 20, "R1")[0], "late"),
        (far, "cannot have run"),
        (replace(good, time=time + 6, speed=400 * KMH), "cannot run at"),
        (replace(good, time=time + 7, track="mian"), "Did you mean main"),
        (replace(good, time=time + 8, position=float("nan")), "finite"),
        (replace(good, time=time + 40_000), "ahead of all that is known"),
    ]:
        result = line.post(report)
        assert warned(result, words), result.figures.warnings
        assert line.planner.reports["R1"] == good and line.planner.now == time


def test_two_reports_that_agree_overrule_a_wrong_one(line):
    time = line.runs["R1"].time[0] + 40
    line.post(replace(line.on_plan(time + 60, "R1")[0], time=time))
    assert warned(line.post(*line.on_plan(time + 5, "R1")), "set aside")
    line.post(*line.on_plan(time + 10, "R1"))
    position = line.runs["R1"].state_at(time + 10)[0]
    assert line.to_go("R1") == pytest.approx(line.journeys["R1"].end - position, abs=1)


def test_a_bad_row_spoils_no_other(line):
    good = line.on_plan(line.runs["R1"].time[0] + 60, "R1")[0]
    rows = f"G2,soon,main,1,2\nR1,{good.time},main,{good.position},{good.speed / KMH}\nG2,1,2,3,4,5"
    result = line.planner.replan(states=HEAD + rows.encode())
    assert sum("the row is skipped" in one for one in result.figures.warnings) == 2
    assert line.planner.now == good.time and result.envelopes.keys() == {"R1", "G2"}


def test_the_dwell_of_a_late_train_holds_across_replans(line):
    arrival, journey = line.stop.departure + 200, line.journeys["R1"]
    for later, off in [(0, -12), (5, 14), (11, -3)]:
        result = line.post(state_at(journey, line.stop.position + off, arrival + later))
        assert result.envelopes["R1"].windows[0].time_min >= arrival + line.stop.min_dwell
        assert line.to_go("R1") == pytest.approx(journey.end - line.stop.position)


def test_a_section_is_not_free_until_its_release_time_has_run(line):
    wait = max(
        (h for h in headways(line.instance) if h.signal > 0 and h.leader == "G2"),
        key=lambda h: h.clearing_point,
    )
    leader, follower = line.journeys["G2"], line.journeys[wait.follower]
    time = float(line.runs["G2"].arrival_at(wait.clearing_point)) + 600
    waiting = state_at(follower, wait.signal - 2, time - 100)
    line.post(waiting, state_at(leader, wait.clearing_point - 95, time - 9.5, 10.0))
    for later in (1.0, 5.0):
        cleared = state_at(leader, wait.clearing_point + 10 * later, time + later, 10.0)
        result = line.post(replace(waiting, time=time + later), cleared)
        signal = wait.signal - follower.end + line.to_go(follower.id)
        needed = result.trajectories[follower.id].release_time(signal, follower.train.deceleration)
        assert 0 <= needed + 0.05 - time - line.instance.settings.signalling.margin < 5
        assert result.envelopes.keys() == result.figures.trains.keys() == {"R1", "G2"}


def test_a_silent_train_is_flagged_and_keeps_its_track(line):
    time = line.runs["G2"].time[0] + 60
    line.post(*line.on_plan(time, "G2"))
    before = line.to_go("G2")
    line.post(now=time + 60)
    assert line.to_go("G2") < before and "G2" not in line.planner.silent
    result = line.post(now=time + 900)
    assert "G2" in result.figures.silent and warned(result, "G2 is silent")
    assert line.to_go("G2") == pytest.approx(before)
    assert result.trajectories["G2"].time[0] == time + 900


def test_a_silent_train_has_left_what_the_next_train_reports_from(line):
    line.post(*line.on_plan(line.runs["G2"].time[0] + 30, "G2"))
    result = line.post(*line.on_plan(line.runs["R1"].time[-1] - 60, "R1"))
    assert "R1" in result.envelopes and warned(result, "G2 must have moved on")


def test_a_train_that_stands_on_the_line_or_overruns_is_planned_from_there(line):
    journey, time = line.journeys["R1"], line.runs["R1"].time[0] + 100
    line.post(state_at(journey, 900.0, time), *line.on_plan(time, "G2"))
    assert line.to_go("R1") == pytest.approx(journey.end - 900.0)
    time = line.runs["G2"].time[-1]
    result = line.post(state_at(journey, line.stop.position + 80, time), *line.on_plan(time, "G2"))
    assert line.to_go("R1") == pytest.approx(journey.end - line.stop.position - 80)
    assert result.trajectories["R1"].time[0] >= time + line.stop.min_dwell


def test_a_train_off_its_route_is_withheld_until_it_is_back(line):
    time = line.runs["R1"].time[0] + 30
    own = {one.track for one in line.journeys["R1"].tracks}
    other = next(t for t in line.instance.network.tracks.values() if t.id not in own)
    middle = (other.begin + other.end) / 2
    result = line.post(corridor.TrainState("R1", time, other.id, middle, 0.0))
    assert "not on its route" in result.withheld["R1"]
    assert "withheld train R1" in result.withheld["G2"] and not result.envelopes
    assert line.post(*line.on_plan(time + 30)).envelopes.keys() == {"R1", "G2"}


def test_a_restored_planner_goes_on_as_the_first_does(line):
    posts = noisy_posts(line.journeys, simulate(line.instance).trajectories, seed=4, period=45.0)
    reports = [[report for _, report in post] for post in posts]
    for post in reports[:6]:
        line.post(*post)
    again = corridor.Planner(TINY, partial=True)
    again._restore(json.loads(json.dumps(line.planner._save(), allow_nan=False)))
    assert again.result.envelopes == line.planner.result.envelopes
    assert again.instance.journeys == line.planner.instance.journeys
    for post in reports[5:9]:
        assert again.replan(states=post).envelopes == line.post(*post).envelopes
    with pytest.raises(corridor.InputError, match="with partial"):
        corridor.Planner(TINY)._restore(again._save())


def test_a_new_plan_keeps_what_is_known_of_the_trains(line):
    time = line.runs["R1"].time[0] + 60
    line.post(*line.on_plan(time))
    before = line.to_go("R1")
    result = line.planner.replan(TINY / "rttp.xml")
    assert result.verified and result.figures.now_s == time
    assert line.to_go("R1") == pytest.approx(before)


def test_trains_beyond_the_horizon_are_solved_when_it_reaches_them(tmp_path):
    line = Line(with_settings(tmp_path, "[live]\nhorizon_s = 60"))
    starts = {train: journey.start_time for train, journey in line.journeys.items()}
    result = line.post(now=min(starts.values()) - 100)
    assert not result.envelopes and set(result.figures.beyond_horizon) == starts.keys()
    result = line.post(now=max(starts.values()) - 30)
    assert result.envelopes.keys() == starts.keys() and not result.figures.beyond_horizon


def test_only_a_partial_planner_has_a_clock():
    with pytest.raises(corridor.InputError, match="no clock"):
        corridor.Planner(TINY).replan(now=100.0)
