"""Small runs that break calculators, through the command, on synthetic files."""

import math
from itertools import pairwise

import numpy as np
import pytest

from corridor.model.errors import InputError, NoSolutionError
from tests.calculator.support import (
    FRICTIONLESS,
    railml_file,
    run,
    stock_file,
    track_file,
    train_file,
    write,
)

HEAVY = {"mass": (2000, "t"), "max traction force": (300, "kN"), "max traction power": None}
WEAK_BRAKES = {"mass": (1000, "t"), "max pn braking force": (200, "kN")}
DRIVING = pytest.mark.parametrize("driving", [(), ("--time", 900)], ids=["fastest", "timed"])


@DRIVING
def test_a_heavy_train_cannot_restart_on_a_ramp(tmp_path, driving):
    track = track_file(tmp_path, (0, 6000), gradients=((0, 0), (4000, 20), (4600, 0)))
    train = train_file(tmp_path, HEAVY)
    assert run(track, train, *driving)["distance_m"] == 6000
    with pytest.raises(NoSolutionError, match="train T1 cannot restart at 4300 m"):
        run(track, train, "--stop", 4300, *driving)


def test_a_train_that_can_only_creep_is_refused_at_once(tmp_path):
    with pytest.raises(NoSolutionError, match="cannot restart at 0 m"):
        run(track_file(tmp_path), train_file(tmp_path, {"max traction power": (1, "W")}))


@DRIVING
@pytest.mark.parametrize("fall", [(0, 10_000), (3000, 6000)])
def test_weak_brakes_cannot_hold_the_speed_downhill(tmp_path, driving, fall):
    gradients = sorted({0: 0, fall[0]: -30, fall[1]: 0}.items())
    track = track_file(tmp_path, limits=((0, 80),), gradients=gradients)
    with pytest.raises(NoSolutionError, match=f"brakes cannot hold the speed .* at {fall[0]} m"):
        run(track, train_file(tmp_path, WEAK_BRAKES), *driving)


@pytest.mark.parametrize("mass_model", ["band", "point", "uneven"])
def test_a_limit_holds_until_the_tail_has_passed(tmp_path, mass_model):
    track = track_file(tmp_path, limits=((0, 40), (1000, 100)))
    held = run(track, stock_file(tmp_path), "--mass-model", mass_model)["regimes"][1]
    assert (held["regime"], held["to_kmh"], held["to_m"]) == ("hold", 40, 1400)


@pytest.mark.parametrize("option", ["--stop", "--to"])
def test_a_stop_that_is_rounded_past_the_end_is_accepted(tmp_path, option):
    track, train = track_file(tmp_path, (0, 282.9867)), train_file(tmp_path)
    found = run(track, train, option, 282.99)
    assert (found["distance_m"], found["end_speed_kmh"]) == (282.9867, 0)
    with pytest.raises(InputError, match="lies at 290 m"):
        run(track, train, option, 290)


def on_a_fine_grid(length, limits, gradients, step=0.02):
    """The fastest run of the standard test train, as plainly as it can be written."""
    middle = np.arange(step / 2, length, step)

    def at(table):
        position, value = np.transpose(table)
        return value[np.searchsorted(position, middle) - 1].tolist()

    ceiling, square, squares = [(kmh / 3.6) ** 2 for kmh in at(limits)], 0.0, [0.0]
    for top in reversed(ceiling[1:]):
        squares.append(min(squares[-1] + 2 * 0.5 * step, top))
    time = 0.0
    for bound, top, slope in zip(reversed(squares), ceiling, at(gradients), strict=True):
        speed = math.sqrt(square)
        force = min(200e3, 2400e3 / max(speed, 1)) - 2500 - 40 * speed - 6 * square
        square = min(square + 2 * step * (force / 200e3 - 9.81 * slope / 1000), bound, top)
        time += 2 * step / (speed + math.sqrt(square))
    return time


def test_tiny_sections_give_the_time_of_a_fine_grid(tmp_path):
    gradients = [(0, 0), (20, 200), (20.4, 0), *((900 + 3 * k, 25 * (-1) ** k) for k in range(200))]
    limits = [(0, 90), *((1000 + 7 * k, 60 + 25 * (k % 2)) for k in range(60))]
    train = train_file(tmp_path)
    found = run(track_file(tmp_path, (0, 1500), limits, gradients), train)["time_s"]
    assert found == pytest.approx(on_a_fine_grid(1500, limits, gradients), abs=0.003)
    without = run(track_file(tmp_path, (0, 1500), limits, gradients[:1] + gradients[3:]), train)
    assert found - without["time_s"] > 0.03


@pytest.mark.parametrize("fed_back", [0, 70])
def test_more_supplement_over_a_dip_never_costs_energy(tmp_path, fed_back):
    track = track_file(tmp_path, gradients=((0, 0), (3000, -20), (5000, 20), (7000, 0)))
    train = train_file(tmp_path, {"efficiency reg brake": (fed_back, "%")})
    fastest = run(track, train)
    percents = [0, 0.01, 0.1, 0.5, *range(1, 21)]
    runs = [run(track, train, "--supplement", percent) for percent in percents]
    for percent, found in zip(percents, runs, strict=True):
        assert found["time_s"] == pytest.approx(fastest["time_s"] * (1 + percent / 100), abs=0.05)
        assert found["warnings"] == []
    energies = [found["energy_kwh"] for found in (fastest, *runs)]
    assert all(after <= before + 1e-3 for before, after in pairwise(energies))
    assert energies[-1] < 0.7 * energies[0]


def test_fifty_timed_points_are_all_met(tmp_path):
    times = np.cumsum([30, *(200 / (18 + 3 * math.sin(k / 3)) for k in range(49))]).round(2)
    rows = (f"{200 * k},{time},{time}" for k, time in enumerate(times, 1))
    windows = write(tmp_path, "w.csv", "\n".join(["position_m,time_min_s,time_max_s", *rows]))
    found = run(track_file(tmp_path), train_file(tmp_path), "--windows", windows, "--open-end")
    assert [point["arrival_s"] for point in found["points"][1:]] == pytest.approx(times, abs=0.01)


def test_a_later_end_of_an_acceleration_is_met_at_a_lower_speed(tmp_path):
    track = track_file(tmp_path, (0, 1000), ((0, 160),))
    train = train_file(tmp_path, FRICTIONLESS | {"max traction force": (80, "kN")})
    full = run(track, train, "--open-end")
    assert [phase["regime"] for phase in full["regimes"]] == ["accelerate"]
    time = full["time_s"] + 10
    later = run(track, train, "--open-end", "--time", time)
    assert later["time_s"] == pytest.approx(time, abs=0.01)
    speed = 0.4 * (time - math.sqrt(time**2 - 2 * 1000 / 0.4))
    assert later["end_speed_kmh"] == pytest.approx(3.6 * speed, abs=0.05)
    assert later["end_speed_kmh"] < full["end_speed_kmh"] - 30


@DRIVING
def test_a_start_too_fast_for_the_stop_tells_the_speed_there(tmp_path, driving):
    track = track_file(tmp_path, (0, 500), ((0, 160),))
    speed = math.sqrt(40**2 - 2 * 0.5 * 500)
    with pytest.raises(NoSolutionError, match=rf"stop at 500 m.* {3.6 * speed:.1f} km/h"):
        run(track, train_file(tmp_path), "--from-kmh", 144, *driving)


def test_the_real_command_exits_1_for_that_and_2_for_bad_input(tmp_path, cli):
    track, train = track_file(tmp_path, (0, 500), ((0, 160),)), train_file(tmp_path)
    done = cli("run", "--track", track, "--train", train, "--from-kmh", 144)
    assert (done.returncode, done.stdout, "33.2 m/s" in done.stderr) == (1, "", True)
    done = cli("run", "--track", train, "--train", track)
    assert (done.returncode, "Give it as --track" in done.stderr) == (2, True)


@pytest.mark.parametrize("driving", [(), ("--supplement", 30)], ids=["fastest", "timed"])
def test_a_train_restarts_100_m_past_a_neutral_section(tmp_path, driving):
    track, train = railml_file(tmp_path, neutral=(2000, 2200)), stock_file(tmp_path)
    phases = run(track, train, "--stop", "2300=30", *driving)["regimes"]
    stand = [phase["regime"] for phase in phases].index("stand")
    assert (phases[stand]["from_m"], phases[stand + 1]["regime"]) == (2300, "accelerate")
    assert phases[-1]["to_m"] == 5000
    with pytest.raises(NoSolutionError, match="cannot restart at 2100 m"):
        run(track, train, "--stop", 2100, *driving)
