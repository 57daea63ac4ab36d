"""Stops, windows, routes and outputs of `corridor run`."""

import csv
import json
import math

import numpy as np
import pytest

import corridor
from corridor.calculator.batch import least_times
from corridor.calculator.flat_out import drive
from corridor.calculator.integrators import RungeKutta
from corridor.calculator.trip import Trip
from corridor.examples.writing import write_example
from corridor.formats.trajectories import read_trajectories
from corridor.model.errors import InputError, NoSolutionError
from corridor.model.line import Line
from corridor.model.settings import Physics
from corridor.physics.course import Course
from tests.builders import REGIONAL
from tests.calculator.support import (
    FRICTIONLESS,
    railml_file,
    run,
    screen,
    stock_file,
    track_file,
    train_file,
    write,
)

HEADS = "position_m,time_min_s,time_max_s,speed_min_kmh,speed_max_kmh\n"


@pytest.fixture
def simple(tmp_path):
    """1 m/s² up to 20 m/s, and 0.5 m/s² down: each start and stop costs 30 s."""
    track = track_file(tmp_path, (0, 4000, 7000, 10_000), ((0, 72),))
    return track, train_file(tmp_path, FRICTIONLESS | {"max traction power": None})


def stands(found):
    phases = [phase for phase in found["regimes"] if phase["regime"] == "stand"]
    return [(phase["from_m"], round(phase["to_s"] - phase["from_s"], 1)) for phase in phases]


@pytest.mark.parametrize(
    ("options", "time", "stops"),
    [
        ((), 530, []),
        (("--all-stops", "--dwell", 20), 630, [(4000, 20), (7000, 20)]),
        (("--stop", "STOP-2=45", "--stop", 8500), 635, [(4000, 45), (8500, 0)]),
        (("--from", "stop-2", "--to", "stop-3"), 180, []),
        (("--from-kmh", 72, "--to-kmh", 36), 505, []),
        (("--open-end",), 510, []),
        (("--deceleration", 1), 520, []),
    ],
)
def test_it_stops_only_where_asked(simple, options, time, stops):
    found = run(*simple, *options)
    assert (found["time_s"], stands(found)) == (pytest.approx(time, abs=1e-3), stops)


def test_holding_by_traction_and_by_the_brakes_are_told_apart(tmp_path):
    phases = run(track_file(tmp_path, gradients=((0, 0), (5000, -15))), train_file(tmp_path))
    pulling, braking = (phase for phase in phases["regimes"] if phase["regime"] == "hold")
    assert pulling["effort_share"] > 0 > braking["effort_share"]
    assert (braking["from_m"], braking["energy_kwh"]) == (5000, 0)


def test_least_energy_is_that_of_the_lowest_sufficient_speed(simple):
    speed = (700 - math.sqrt(700**2 - 4 * 1.5 * 10_000)) / 3
    found = run(*simple, "--time", 700)
    assert found["energy_kwh"] == pytest.approx(200e3 * speed**2 / 2 / 3.6e6, rel=1e-3)
    assert [phase["regime"] for phase in found["regimes"]] == ["accelerate", "coast", "brake"]


def test_a_time_is_kept_even_where_arriving_early_would_be_free(tmp_path):
    files = track_file(tmp_path, gradients=((0, -15),)), train_file(tmp_path)
    found = run(*files, "--time", 1500)
    assert (found["time_s"], found["energy_kwh"]) == pytest.approx((1500, 0), abs=0.05)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (("--time", 529), "cannot make the run in 529 s: flat out it takes 530.0 s"),
        (("--time", 5000, "--minimum-kmh", 40), "as late as 5000.0 s.* early"),
        (("--to", 50, "--to-kmh", 72), "cannot run at 72.0 km/h at 50 m: it reaches 36.0"),
        (("--to-kmh", 90), "it reaches 72.0 km/h at most"),
        (("--from-kmh", 90), "starts too fast for the limit of 72 km/h"),
    ],
)
def test_what_cannot_be_driven_is_said(simple, options, message):
    with pytest.raises(NoSolutionError, match=message):
        run(*simple, *options)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (("--time", "nan"), "--time is nan"),
        (("--from-kmh", -1), "--from-kmh is -1"),
        (("--time", 600, "--supplement", 5), "both set the time"),
        (("--time", 600, "--integrator", "euler"), "--integrator is for the fastest run"),
        (("--stop", "Nowhere"), "no such place.*stop-1, stop-2"),
        (("--stop", "4000=long"), "no valid dwell"),
        (("--from", 7000, "--to", 4000), "from 7000 m to 4000 m"),
        (("--adhesion-factor", 1), "no mass on driven axles"),
        (("--route", "main"), "holds only one"),
        (("--envelope", "R1"), "--envelope needs --windows"),
    ],
)
def test_bad_options_are_refused(simple, options, message):
    with pytest.raises(InputError, match=message):
        run(*simple, *options)


def test_windows_bound_times_and_speeds_and_ask_for_stops(simple, tmp_path):
    rows = "0,10,30,,\n2000,,140,,40\n4000,300,320,0,0\n4000,400,,0,0\n7000,,,65,\n10000,,800,30,50"
    found = run(*simple, "--windows", write(tmp_path, "w.csv", HEADS + rows))
    start, slow, stop, fast, end = found["points"]
    assert 9.99 <= start["departure_s"] <= 30.01
    assert (slow["arrival_s"] <= 140.01, slow["speed_kmh"] <= 40.01) == (True, True)
    assert (299.99 <= stop["arrival_s"] <= 320.01, stop["departure_s"] >= 399.99) == (True, True)
    assert fast["speed_kmh"] >= 64.99
    assert (end["arrival_s"] <= 800.01, 29.99 <= end["speed_kmh"] <= 50.01) == (True, True)


@pytest.mark.parametrize(
    ("rows", "error", "message"),
    [
        ("4000,,100,,\n10000,,700,,", NoSolutionError, r"w.csv:2: .* by 100.0 s: .* 110.0 s late"),
        ("4000,,300,,", InputError, "no window gives a latest time at the end"),
        ("4000,300,200,,", InputError, "w.csv:2: the window is empty"),
        ("10000,,700,,\n12000,,800,,", InputError, "w.csv:3: the window lies at 12000 m"),
        ("0,,,50,\n10000,,700,,", NoSolutionError, "w.csv:2: .* this window rules out"),
    ],
)
def test_a_bad_window_is_named_by_its_line(simple, tmp_path, rows, error, message):
    with pytest.raises(error, match=message):
        run(*simple, "--windows", write(tmp_path, "w.csv", HEADS + rows))


def test_a_misspelt_bound_is_refused(simple, tmp_path):
    windows = write(tmp_path, "w.csv", "Windows\nPosition m;Time max s;speed_max\n10000;700;30")
    with pytest.raises(InputError, match="csv:2: 'speed_max' is no bound"):
        run(*simple, "--windows", windows)


def test_a_train_of_an_instance_runs_through_its_envelope(tmp_path):
    folder = write_example("tiny", tmp_path / "tiny")
    result = corridor.solve(corridor.load(folder))
    result.write(tmp_path / "out")
    for train, envelope in result.envelopes.items():
        options = "--windows", tmp_path / "out" / "tpe.xml", "--csv", tmp_path / "run.csv"
        found = run(folder, train, *options)
        driven = read_trajectories(tmp_path / "run.csv")[train]
        assert found["energy_kwh"] <= 1.005 * result.figures.trains[train].energy_kwh
        for window in envelope.windows:
            assert driven.arrival_at(window.position) <= window.time_max + 0.05
            assert driven.departure_from(window.position) >= window.time_min - 0.05
            assert (
                window.vel_min - 0.01 <= driven.speed_at(window.position) <= window.vel_max + 0.01
            )


def test_railml_routes(tmp_path):
    file = railml_file(tmp_path)
    up, down, loop = (
        run(file, file, "--route", r) for r in ("main", "main:down", "main,loop,main")
    )
    lift = 200e3 * 9.81 * 20 / 3.6e6
    assert (up["train"], up["mass_model"]) == ("unit", "band")
    assert [r["balance_kwh"]["height"] for r in (up, down)] == pytest.approx(
        [lift, -lift], rel=0.011
    )
    assert (loop["distance_m"], loop["time_s"] > up["time_s"] + 20) == (5010, True)
    assert stands(run(file, file, "--stop", "Halt=30")) == [(4000, 30)]
    assert "the route is main; choose another" in run(file, file)["warnings"][-1]
    with pytest.raises(InputError, match="Did you mean loop"):
        run(file, file, "--route", "main,lop")


def test_table_csv_and_diagram(simple, tmp_path):
    files = "--csv", tmp_path / "run.csv", "--diagram", tmp_path / "run.svg"
    lines = [line.split() for line in screen(*simple, *files).splitlines()]
    assert "accelerate 0.0 200.0 0.0 20.0 0.0 72.0 11.11 100%" in map(" ".join, lines)
    rows = list(csv.DictReader((tmp_path / "run.csv").read_text().splitlines()))
    assert float(rows[-1]["energy_kwh"]) == pytest.approx(200e3 * 200 / 3.6e6)
    assert {row["regime"] for row in rows} == {"accelerate", "hold", "brake"}
    assert np.diff([float(row["position_m"]) for row in rows]).max() <= 100
    assert "T1 on line" in (tmp_path / "run.svg").read_text()


def test_no_file_is_written_if_one_cannot_be(simple, tmp_path):
    with pytest.raises(InputError, match="picture format"):
        run(*simple, "--csv", tmp_path / "run.csv", "--diagram", tmp_path / "run.gif")
    assert not (tmp_path / "run.csv").exists()


def test_a_name_from_a_file_stays_text_in_the_csv(simple, tmp_path):
    track, train = simple
    train.write_text(json.dumps(json.loads(train.read_text()) | {"metadata": {"id": "=1+1"}}))
    run(track, train, "--csv", tmp_path / "run.csv")
    assert (tmp_path / "run.csv").read_text().splitlines()[1].startswith("'=1+1,")


def test_the_speed_grid_lists_the_pairs_that_can_be_run(simple, tmp_path):
    run(*simple, "--to", 150, "--speed-grid", tmp_path / "grid.csv")
    rows = np.loadtxt(tmp_path / "grid.csv", delimiter=",", skiprows=1)
    entry, leave = rows[:, 0] / 3.6, rows[:, 1] / 3.6
    peak = np.sqrt((300 + entry**2 + 2 * leave**2) / 3)
    cruise = 150 - (400 - entry**2) / 2 - (400 - leave**2)
    top = np.minimum(peak, 20)
    assert rows[:, 2] == pytest.approx(
        3 * top - entry - 2 * leave + cruise.clip(min=0) / 20, abs=0.01
    )
    squares = (np.arange(73) / 3.6) ** 2
    gain = squares[None, :] - squares[:, None]
    surely, perhaps = (((gain < 300 + d) & (gain > -150 - d)).sum() for d in (-1e-6, 1e-6))
    assert surely <= len(rows) <= perhaps < surely + 10


def test_a_batch_agrees_with_single_runs():
    line = Line(((0.0, 30.0), (900.0, 15.0), (1200.0, 35.0)), ((0.0, 0.01), (700.0, -0.02)))
    course = Course(REGIONAL, line, Physics())
    entries, exits = np.random.default_rng(1).uniform(0, 36, (2, 24))
    expected = []
    for entry, leave in zip(entries, exits, strict=True):
        try:
            expected.append(
                drive(course, Trip(0.0, 1900.0, entry, leave), RungeKutta()).run.time[-1]
            )
        except NoSolutionError:
            expected.append(np.nan)
    assert 4 < np.isnan(expected).sum() < 20
    found = least_times(course, Trip(0.0, 1900.0), entries, exits)
    assert found == pytest.approx(expected, abs=0.005, nan_ok=True)


def test_formats_may_be_mixed(tmp_path):
    assert run(railml_file(tmp_path), stock_file(tmp_path))["train"] == "G1"
