"""`corridor run` with stepped deceleration, ETCS, tables of losses and auxiliary power."""

import csv
import math

import numpy as np
import pytest
from lxml import html

from corridor.calculator.integrators import INTEGRATORS
from corridor.model.errors import InputError
from tests.calculator.support import (
    FRICTIONLESS,
    railml_file,
    run,
    screen,
    track_file,
    train_file,
    write,
)

STEPS = "--deceleration", "0:1,72:0.5"
ETCS = "[formations.T1.etcs]\nemergency_ms2 = 1.0\nservice_ms2 = 0.8\n"


@pytest.fixture
def simple(tmp_path):
    """200 t without resistance, at 1 m/s² up to 40 m/s, over 10 km."""
    track = track_file(tmp_path, limits=((0, 144),))
    return track, train_file(tmp_path, FRICTIONLESS | {"max traction power": None})


def kinetic_kwh(speed):
    return 200e3 * speed**2 / 2 / 3.6e6


def settings(folder, text):
    return "--settings", write(folder, "corridor.toml", text)


def speeds_by_position(path):
    rows = list(csv.DictReader(path.read_text().splitlines()))
    return [np.array([float(row[key]) for row in rows]) for key in ("position_m", "speed_ms")]


@pytest.mark.parametrize("integrator", INTEGRATORS)
@pytest.mark.parametrize(
    ("steps", "seconds", "metres"),
    [
        ("0:1,72:0.5", 20 + 40, 200 + 1200),
        ("0:0.3,36:1,108:0.4,200:2", 10 / 0.3 + 20 + 25, 50 / 0.3 + 400 + 875),
        ("0:1,144:0.1", 40, 800),
    ],
)
def test_every_integrator_brakes_exactly_in_steps(simple, integrator, steps, seconds, metres):
    found = run(*simple, "--deceleration", steps, "--integrator", integrator)
    assert found["time_s"] == pytest.approx(40 + (9200 - metres) / 40 + seconds, abs=1e-3)
    assert found["regimes"][-1]["from_m"] == pytest.approx(10_000 - metres, abs=0.01)
    assert found["regimes"][-1]["effort_share"] == -1


def test_steps_hold_before_a_lower_limit_across_changes_of_gradient(simple, tmp_path):
    limits, gradients = ((0, 144), (6000, 36)), ((0, 0), (4900, 5), (5850, -5), (5900, 0))
    found = run(track_file(tmp_path, limits=limits, gradients=gradients), simple[1], *STEPS)
    braking = next(phase for phase in found["regimes"] if phase["regime"] == "brake")
    assert braking["from_m"] == pytest.approx(6000 - 150 - 1200, abs=0.01)
    assert braking["to_s"] - braking["from_s"] == pytest.approx(10 + 40, abs=0.002)


def test_a_weak_brake_takes_over_from_the_harder_step(simple, tmp_path):
    weak = {"max traction power": None, "max pn braking force": (160, "kN")}
    found = run(simple[0], train_file(tmp_path, FRICTIONLESS | weak), *STEPS)
    assert found["time_s"] == pytest.approx(40 + (9200 - 1450) / 40 + 40 + 25, abs=1e-3)


def test_the_speed_grid_brakes_in_steps(simple, tmp_path):
    run(*simple, *STEPS, "--speed-grid", tmp_path / "grid.csv")
    times = {(a, b): t for a, b, t in np.loadtxt(tmp_path / "grid.csv", delimiter=",", skiprows=1)}
    assert [times[0, 0], times[144, 36]] == pytest.approx([295, 8650 / 40 + 50], abs=0.02)


def test_auxiliaries_run_from_departure_to_arrival_with_the_dwell(simple):
    found = run(*simple, *STEPS, "--auxiliary-kw", 90, "--stop", "5000=60")
    assert found["time_s"] == pytest.approx(2 * 170 + 60, abs=1e-3)
    assert found["balance_kwh"]["auxiliaries"] == pytest.approx(10, abs=1e-4)
    assert found["energy_kwh"] == pytest.approx(2 * kinetic_kwh(40) + 10, abs=1e-4)
    assert sum(phase["energy_kwh"] for phase in found["regimes"]) == pytest.approx(
        found["energy_kwh"], abs=1e-3
    )


def test_least_energy_with_steps_and_auxiliaries(simple):
    """At a top speed v above 20 m/s the run takes 1.5 v − 20 + 10,200 / v seconds."""
    found = run(*simple, *STEPS, "--auxiliary-kw", 72, "--time", 365)
    assert found["time_s"] == pytest.approx(365, abs=0.05)
    assert found["energy_kwh"] == pytest.approx(kinetic_kwh(30) + 7.3, abs=0.02)


def test_auxiliary_power_is_a_price_on_time(simple, tmp_path):
    """m v²/2 + P (1.5 v + L / v) is least where m v = P (L / v² − 1.5)."""
    power = 200 * 20 / (10_000 / 20**2 - 1.5)
    windows = write(tmp_path, "w.csv", "position_m,time_min_s,time_max_s\n10000,,2000\n")
    found = run(*simple, "--auxiliary-kw", power, "--windows", windows)
    assert found["time_s"] == pytest.approx(530, abs=0.2)
    assert found["energy_kwh"] == pytest.approx(kinetic_kwh(20) + power * 530 / 3600, abs=0.02)


def test_the_balance_shows_losses_on_screen_in_json_and_on_the_page(simple, tmp_path):
    """The drive loses 36 kW, and 1 kW more for each kN that it pulls."""
    table = """[formations.T1]
        deceleration_ms2 = [[0, 1.0], [72, 0.5]]
        auxiliary_kw = 72
        [formations.T1.traction_losses]
        speeds_kmh = [0]
        forces_kn = [0, 200]
        loss_kw = [[36, 236]]"""
    options = *settings(tmp_path, table), "--diagram", tmp_path / "run.html"
    lost = (36 * 295 + 200 * 40) / 3600
    balance = run(*simple, *options)["balance_kwh"]
    assert (balance["traction_losses"], balance["auxiliaries"], balance["drawn"]) == pytest.approx(
        (lost, 5.9, kinetic_kwh(40) + lost + 5.9), abs=0.01
    )
    assert "traction 44.44 + drive losses 5.17 + auxiliaries 5.90" in screen(*simple, *options)
    page = html.parse(str(tmp_path / "run.html")).find(".//main").text_content()
    assert "Drive losses in traction5.17" in page and "Auxiliaries5.90" in page


def test_a_railml_formation_takes_its_settings_and_options_go_before_them(tmp_path):
    file = railml_file(tmp_path)
    given = settings(tmp_path, "[formations.unit]\nauxiliary_kw = 36\ndeceleration_ms2 = 1.0\n")
    plain, changed = run(file, file), run(file, file, *given)
    assert any("unless --settings names it" in warning for warning in plain["warnings"])
    assert plain["time_s"] - changed["time_s"] == pytest.approx(100 / 3.6 / 2, abs=0.01)
    assert changed["balance_kwh"]["auxiliaries"] == pytest.approx(changed["time_s"] / 100, abs=1e-4)
    undone = run(file, file, *given, "--auxiliary-kw", 0, "--deceleration", 0.5)
    assert (undone["time_s"], undone["energy_kwh"]) == (plain["time_s"], plain["energy_kwh"])


@pytest.mark.parametrize("driving", [(), ("--supplement", 2)])
def test_under_etcs_the_run_stays_below_its_curves(simple, tmp_path, driving):
    track = track_file(
        tmp_path, limits=((0, 144), (5000, 80)), gradients=((0, 0), (4000, -10), (9500, 5))
    )
    files = "--csv", tmp_path / "run.csv", "--diagram", tmp_path / "run.svg"
    found = run(track, simple[1], *settings(tmp_path, ETCS), *driving, *files)
    decrease, stop = found["etcs_curves"]
    assert [(c["target_m"], c["target_kmh"]) for c in (decrease, stop)] == [(5000, 80), (10_000, 0)]
    position, speed = speeds_by_position(tmp_path / "run.csv")
    for curves, name in ((decrease, "permitted_m"), (stop, "permitted_m"), (stop, "indication_m")):
        kmh = np.array(curves["speed_kmh"])
        driven = np.sqrt(np.interp(curves[name], position, speed**2)) * 3.6
        assert (driven <= kmh + 0.05)[kmh > 40].all()
    assert (np.less(stop["permitted_m"], stop["ebi_m"]))[-1]
    assert "Emergency brake intervention" in (tmp_path / "run.svg").read_text()


def test_the_service_curve_is_that_of_uniform_deceleration(simple, tmp_path):
    (stop,) = run(*simple, *settings(tmp_path, ETCS))["etcs_curves"]
    assert (stop["speed_kmh"][-1], stop["sbd_m"][-1]) == (144, 10_000 - 40**2 / 2 / 0.8)
    assert stop["sbi1_m"][-1] == 9000 - 2 * 40
    assert run(*simple)["etcs_curves"] == []
    assert run(*simple, *settings(tmp_path, ETCS), "--open-end")["etcs_curves"] == []


def test_etcs_brakes_come_from_a_railjson_vehicle(simple, shared):
    vehicle = shared / "data" / "osrd" / "etcs" / "etcs_level2_rolling_stock.json"
    found = run(*simple, "--etcs", vehicle, "--deceleration", 2)
    assert found["regimes"][-1]["from_m"] <= found["etcs_curves"][0]["indication_m"][-1] < 9200


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ("0,5", "cannot be read"),
        ("0:1,72", "cannot be read"),
        ("10:1", "do not rise from 0"),
        ("0:1,72:0.5,72:0.4", "do not rise from 0"),
        ("0:1,72:0", "--deceleration is 0"),
        (math.nan, "--deceleration is nan"),
    ],
)
def test_bad_steps_are_refused(simple, given, cause):
    with pytest.raises(InputError, match=cause):
        run(*simple, "--deceleration", given)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[formations.T2]\nauxiliary_kw = 1", "says nothing of train"),
        ("[formations.T1]\nmass_t = 100", "only be set for a railML formation"),
    ],
)
def test_settings_that_would_have_no_effect_are_refused(simple, tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        run(*simple, *settings(tmp_path, text))
