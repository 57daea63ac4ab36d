"""Time-only envelopes, a least width, and a window at every section."""

import math
from dataclasses import replace

import numpy as np
import pytest

import corridor
from corridor.checking.validation.envelopes import check_envelopes
from corridor.checking.verification.verdict import verify
from corridor.model.journey import Stop
from corridor.model.line import Line
from corridor.signalling.any_speed import timing_point
from corridor.simulation.random_driver import RandomDrivers
from tests import builders
from tests.checker import check, check_result

TIME_ONLY = {"kind": "time-only"}


def close_traffic(runs=0, **windows):
    """A fast train catches up with one that stops, and a third is hard on its heels."""
    halt = Stop("Halt", 3000.0, 170.0, 200.0, 30.0)
    return builders.instance(
        builders.journey("A", 0.0, 370.0, stops=(halt,)),
        builders.journey("B", 60.0, 400.0),
        builders.journey("C", 130.0, 470.0),
        windows=windows,
        verification={"random_runs": runs},
    )


def widths(result):
    return [w.time_max - w.time_min for e in result.envelopes.values() for w in e.windows]


def opened(envelopes):
    def window(w):
        return replace(w, vel_min=0.0, vel_max=math.inf) if w.vel_max else w

    return {n: replace(e, windows=tuple(map(window, e.windows))) for n, e in envelopes.items()}


@pytest.fixture(scope="module")
def plain():
    return corridor.solve(close_traffic())


@pytest.fixture(scope="module")
def time_only():
    return corridor.solve(close_traffic(200, **TIME_ONLY))


def test_a_timing_point_is_a_braking_distance_at_line_speed_before_its_signal():
    physics, journey = close_traffic().settings.physics, builders.journey("T")
    assert timing_point(journey, physics, 4020.0) == pytest.approx(4020 - 30**2 / 1.2, abs=1.5)
    waiting = builders.journey("T", stops=(Stop("sig", 4018.0, commercial=False),))
    assert timing_point(waiting, physics, 4020.0) == 4018.0


def test_time_only_envelopes_hold_for_random_drivers_and_the_validator(time_only, plain):
    assert time_only.verified, time_only.problems
    assert time_only.figures.random_runs == 200
    assert all(envelope.time_only for envelope in time_only.envelopes.values())
    assert len(widths(time_only)) < len(widths(plain))
    assert time_only.figures.cost > plain.figures.cost
    found = check_envelopes(close_traffic(), time_only.envelopes, time_only.trajectories)
    assert not found.findings


def test_the_checker_agrees_on_time_only_envelopes(shared, time_only, plain, tmp_path):
    assert check_result(shared, close_traffic(), time_only, tmp_path, "--time-only") == []
    assert 'vel_min="0" vel_max="-1"' in (tmp_path / "tpe.xml").read_text()
    assert check_result(shared, close_traffic(), plain, tmp_path, "--time-only")


def test_ordinary_envelopes_without_their_speed_bounds_are_refused(plain):
    instance, envelopes = close_traffic(), opened(plain.envelopes)
    assert "overlap" in {f.kind for f in check_envelopes(instance, envelopes).findings}
    problems = verify(instance, plain.trajectories, envelopes).problems
    assert any("allow a conflict" in problem for problem in problems)


def test_random_drivers_of_a_time_only_envelope_choose_their_speeds():
    instance = builders.instance(
        builders.journey("T", 0.0, 420.0), windows={**TIME_ONLY, "places": "sections"}
    )
    result, random = corridor.solve(instance), np.random.default_rng(1)
    run, envelope = result.trajectories["T"], result.envelopes["T"]
    pool = RandomDrivers(instance.journeys["T"], instance.settings, run, envelope)
    drivers = [pool.draw(random) for _ in range(50)]
    speeds = [np.interp(3020.0, driver.position, driver.speed) for driver in drivers]
    assert min(speeds) < run.speed_at(3020.0) - 5 < run.speed_at(3020.0) + 5 < max(speeds)


@pytest.mark.parametrize("side", ["time_max", "time_min"])
def test_the_validator_finds_a_time_from_which_no_run_keeps_the_later_windows(side):
    """At 30 m/s a kilometre takes 33 s. Held up until 100 m before, the train needs 54 s."""
    instance = builders.instance(builders.journey("T", 0.0))

    def window(at, early, best, late, speed=math.inf):
        return corridor.Window(at, early, best, late, 0.0, math.nan, speed)

    def kinds(early, late):
        windows = (
            window(0.0, 0, 0, 0, 0.0),
            window(2900.0, early, 196.5, late),
            window(3000.0, 199, 200, 201),
            window(4000.0, 230, 235, 236),
            window(6000.0, 330, 340, 400, 0.0),
        )
        found = check_envelopes(instance, {"T": corridor.Envelope("T", windows)})
        return {finding.kind for finding in found.findings}

    assert kinds(196, 197) == set()
    assert kinds(*((196, 200) if side == "time_max" else (150, 197))) == {"dead-corner"}


def test_the_direct_method_makes_time_only_envelopes_at_the_same_cost(time_only):
    direct = corridor.solve(close_traffic(**TIME_ONLY), method="direct")
    assert direct.verified, direct.problems
    assert direct.figures.cost == pytest.approx(time_only.figures.cost, rel=0.02)


@pytest.mark.parametrize("kind", ["time-speed", "time-only"])
@pytest.mark.parametrize("width", [5, 25])
def test_a_least_width_is_paid_for_in_the_paths(kind, width, plain, time_only):
    before = plain if kind == "time-speed" else time_only
    instance = close_traffic(50, kind=kind, least_width_s=width)
    result = corridor.solve(instance)
    assert result.verified, result.problems
    assert min(widths(before)) < width <= min(widths(result))
    paid = result.figures.least_width
    assert paid.narrower == 0
    assert 0 < paid.cost == pytest.approx(result.figures.cost - before.figures.cost, abs=0.01)
    assert not check_envelopes(instance, result.envelopes, result.trajectories).findings


def test_a_least_width_costs_a_lone_train_nothing():
    instance = builders.instance(builders.journey("T", 0.0, 100.0), windows={"least_width_s": 30})
    result = corridor.solve(instance)
    assert result.verified
    assert min(widths(result)) >= 30
    assert result.figures.least_width.cost == 0


def test_a_note_names_the_window_that_a_train_under_way_cannot_have_wider():
    line, end = Line(limits=((-200.0, 30.0),)), Stop("End", 6000.0, arrival=300.0)
    running = replace(builders.journey("T", line=line), start_speed=25.0, stops=(end,))
    result = corridor.solve(builders.instance(running, windows={"least_width_s": 5}))
    assert result.verified
    assert result.figures.least_width.narrower == 1
    assert any("window of T at 0 m" in note for note in result.figures.notes)


def test_every_section_gets_a_window_named_for_it(plain):
    instance = close_traffic(50, places="sections")
    result = corridor.solve(instance)
    assert result.verified, result.problems
    assert result.figures.cost == plain.figures.cost
    for name, journey in instance.journeys.items():
        places = {(w.position_id, w.position) for w in result.envelopes[name].windows}
        assert {(p.section, p.entry) for p in journey.sections if p.entry > 0} <= places
    assert not check_envelopes(instance, result.envelopes, result.trajectories).findings


@pytest.mark.parametrize("name", ["single-track", "disturbed-a", "disturbed-b"])
@pytest.mark.parametrize(
    ("windows", "flag"),
    [
        (TIME_ONLY, "--time-only"),
        ({"least_width_s": 5}, "--corners"),
        ({"places": "sections"}, "--corners"),
    ],
)
def test_the_checker_finds_no_fault_on_real_lines(shared, name, windows, flag, tmp_path):
    folder = shared / "instances" / name
    result = corridor.solve(corridor.load(folder).with_settings({"windows": windows}))
    result.write(tmp_path)
    faults, figures = check(shared, folder, tmp_path, flag)
    assert (result.verified, faults) == (True, [])
    assert figures["narrowest_window_s"] >= windows.get("least_width_s", 0)
