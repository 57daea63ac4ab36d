"""Restrictions hold within their times, for every command, and only then."""

from dataclasses import replace

import numpy as np
import pytest

import corridor
from corridor.assembly.slow_zones import restricted, zones_of
from corridor.checking.verification.verdict import verify
from corridor.model.journey import TrackPass
from corridor.model.line import Line
from corridor.model.settings import Physics
from corridor.pipeline.preparing import prepare
from corridor.planning.workspace import Workspace
from corridor.studies.compare.baselines import baseline
from tests import builders
from tests.dispatch import lines
from tests.restricted import SEVEN, edit, on_stretch, tiny

KEPT = 40.1


@pytest.fixture(scope="module")
def free(tmp_path_factory):
    instance = corridor.load(tiny(tmp_path_factory.mktemp("free")))
    return instance, corridor.solve(instance)


def slow(instance, begin=None, end=None, kmh=40):
    one = corridor.Restriction("main", 2000, 2500, kmh / 3.6, begin=begin, end=end)
    return replace(instance, restrictions=(one,))


@pytest.mark.parametrize(
    ("rest", "slowed"),
    [(",,", {"R1", "G2"}), ("down,,", {"G2"}), (",07:00,07:04", {"R1"}), (",07:05,", {"G2"})],
)
def test_only_the_trains_that_meet_it_are_slowed(tmp_path, rest, slowed):
    folder = tiny(tmp_path / "in", f"main,2500,2000,40,{rest}")
    instance = corridor.load(folder)
    result = corridor.solve(instance)
    assert result.verified, result.problems
    for runs in (result.trajectories, corridor.simulate(instance).trajectories):
        assert {t for t, run in runs.items() if on_stretch(t, run)[2] < KEPT} == slowed
    result.write(tmp_path / "out")
    assert not corridor.validate(folder, tpe=tmp_path / "out" / "tpe.xml").findings
    findings = corridor.validate(folder).findings
    assert {one.trains[0] for one in findings if one.kind == "too-fast"} == slowed
    corridor.plan(folder).write(force=True)
    assert not corridor.validate(folder).findings


def test_one_at_other_times_changes_nothing(free):
    instance, result = free
    assert corridor.solve(slow(instance, SEVEN + 3600)).envelopes == result.envelopes


def test_one_that_only_a_flat_out_run_would_meet_changes_nothing(free):
    instance, _ = free
    relaxed = instance.with_settings({"objective.lateness_weight": 0.02})
    alone = corridor.solve(relaxed)
    early = on_stretch("G2", corridor.simulate(instance).trajectories["G2"])[0]
    assert on_stretch("G2", alone.trajectories["G2"])[0] > early + 60
    one = corridor.Restriction("main", 2000, 2500, 3.0, up=False, end=early + 5)
    assert corridor.solve(replace(relaxed, restrictions=(one,))).envelopes == alone.envelopes


def test_the_whole_envelope_counts_and_the_checks_see_it(free, tmp_path):
    """The optimal path has left when the restriction begins, but a slower driver has not."""
    instance, result = free
    left = on_stretch("G2", result.trajectories["G2"])[1]
    late = slow(instance, left + 1)
    unheeded = prepare(Workspace(), restricted(late, ())).instance
    (problem,) = verify(unheeded, result.trajectories, result.envelopes).problems
    assert problem.startswith("the envelope of train G2 lets it be within the restriction")
    result.write(tmp_path)
    assert {f.trains for f in corridor.validate(late, tpe=tmp_path / "tpe.xml").findings} == {
        ("G2",)
    }
    again = corridor.solve(late.with_settings({"verification.random_runs": 20}))
    assert again.verified
    assert on_stretch("G2", again.trajectories["G2"])[2] < KEPT


def test_a_path_that_is_too_fast_is_not_verified(free):
    instance, result = free
    unheeded = restricted(slow(instance, SEVEN, SEVEN + 240), ())
    (problem,) = verify(unheeded, result.trajectories, result.envelopes).problems
    kmh = on_stretch("R1", result.trajectories["R1"])[2]
    assert problem.startswith(f"train R1 runs at {kmh:.0f} km/h")


def test_no_run_is_too_fast_within_random_times(free):
    instance, random = free[0], np.random.default_rng(1)
    for _ in range(25):
        begin = SEVEN + random.uniform(0, 600)
        end, delay = begin + random.uniform(1, 200), random.uniform(0, 200)
        seen = corridor.simulate(slow(instance, begin, end), delays={"R1": delay})
        for train, run in seen.trajectories.items():
            enters, leaves, kmh = on_stretch(train, run)
            if enters < end and leaves > begin:
                assert kmh < KEPT
            elif enters > end + 30 or leaves < begin - 1:
                assert kmh > 60


def test_a_baseline_keeps_to_what_it_meets_itself(tmp_path):
    edit(tiny(tmp_path) / "railml.xml", "07:08:10", "07:14:00")
    instance = corridor.load(tmp_path)
    flat_out = on_stretch("G2", corridor.simulate(instance).trajectories["G2"])
    seen = baseline(slow(instance, flat_out[1] + 1), "optimal-alone")
    assert on_stretch("G2", seen.trajectories["G2"])[2] < KEPT


@pytest.mark.parametrize(("kmh", "verified"), [(42, True), (110, False)])
def test_a_train_that_cannot_brake_in_time_is_named(tmp_path, kmh, verified):
    folder = tiny(tmp_path, "main,2000,2500,40,up,,")
    edit(folder / "state.csv", "main,640,0", f"main,2100,{kmh}")
    result = corridor.solve(corridor.load(folder))
    assert result.verified == verified
    assert any("R1 is too fast for the restriction" in one for one in result.figures.warnings)


def test_after_a_reversal_the_stretch_under_the_train_counts():
    """A train of 100 m runs up from 0 to 1000 m of a track, and back down from 900 m."""
    tracks = TrackPass("a", True, -100, 1000, -100), TrackPass("a", False, 1000, 1900, 900)
    line = Line(builders.LEVEL.limits, reversals=((1000.0, builders.LEVEL),))
    journey = builders.journey("A", end=1900.0, tracks=tracks, line=line)
    down = corridor.Restriction("a", 920, 980, 5.0, up=False)
    (zone,) = zones_of(journey, [down], Physics())
    assert (zone.reversals, zone.first, zone.last) == (1, 1000, 1080)
    both = zones_of(journey, [corridor.Restriction("a", 500, 600, 5.0)], Physics())
    assert [(zone.first, zone.last) for zone in both] == [(500, 700), (1300, 1500)]


def test_a_shuttle_is_slowed_only_on_the_pass_that_falls_within_the_times(tmp_path):
    lines.planned(lines.write(tmp_path, lines.line([lines.train("S", "ACB")])))
    instance = corridor.load(tmp_path)
    journey, run = instance.journeys["S"], corridor.simulate(instance).trajectories["S"]
    ((turn, _),) = journey.line.reversals
    back = next(one for one in journey.tracks if one.entry <= turn + 1500 < one.exit)
    ends = sorted(back.on_track(at) for at in (turn + 1400, turn + 1500))
    one = corridor.Restriction(back.track, *ends, 8.0, begin=float(run.arrival_at(turn)))
    result = corridor.solve(replace(instance, restrictions=(one,)))
    assert result.verified
    slowed, length = result.trajectories["S"], journey.train.length
    assert slowed.speed_at(np.linspace(turn + 1400, turn + 1500 + length)).max() < 8.01
    assert slowed.speed_at(turn - length - 1450) > 12
