"""Drivers who follow the advice, in the simulator."""

import json
from dataclasses import replace

import pytest

import corridor
from corridor.advice.following import follow_advice
from corridor.advice.terms import AdviceRules
from tests.builders import instance, journey
from tests.planning.windows.test_kinds import close_traffic


@pytest.mark.parametrize("name", ["single-track", "main-line"])
def test_advised_drivers_stay_inside_their_windows(shared, name):
    case = corridor.load(shared / "instances" / name)
    result = corridor.solve(case)
    followed = follow_advice(case, result.envelopes, AdviceRules())
    for train, one in followed.items():
        run = one.advised.trajectory
        for window in result.envelopes[train].windows:
            at = window.position
            assert run.departure_from(at) >= window.time_min - 0.1
            assert run.arrival_at(at) <= window.time_max + 0.1
            assert window.vel_min - 0.05 <= run.speed_at(at) <= window.vel_max + 0.05
        assert one.missed == ()
        assert one.advised.signal_stops == 0
    advised = sum(one.advised.energy_kwh for one in followed.values())
    stepless = sum(one.ideal.energy_kwh for one in followed.values())
    assert result.energy_kwh < advised <= 1.02 * stepless
    assert stepless == pytest.approx(result.energy_kwh, rel=0.02)


def test_advised_drivers_keep_solved_time_only_envelopes():
    result = corridor.solve(case := close_traffic(kind="time-only"))
    assert result.verified
    for train, one in follow_advice(case, result.envelopes, AdviceRules()).items():
        run = one.advised.trajectory
        for window in result.envelopes[train].windows:
            assert run.departure_from(window.position) >= window.time_min - 0.1
            assert run.arrival_at(window.position) <= window.time_max + 0.1
        assert (one.missed, one.advised.holds) == ((), ())


def test_a_window_that_no_driver_can_keep_is_seen():
    case = instance(journey("A", due=400.0))
    envelope = corridor.solve(case).envelopes["A"]
    *windows, last = envelope.windows
    hopeless = replace(last, time_min=90.0, time_opt=95.0, time_max=100.0)
    followed = follow_advice(
        case, {"A": replace(envelope, windows=(*windows, hopeless))}, AdviceRules()
    )
    assert followed["A"].missed[-1].window == hopeless


def test_the_command(cli, tmp_path):
    folder, out = tmp_path / "demo", tmp_path / "out"
    assert cli("example", "tiny", folder).returncode == 0
    result = corridor.solve(corridor.load(folder))
    result.write(out)
    train, run = next(iter(result.trajectories.items()))
    ask = ("advise", folder, out, "--train", train)

    started = cli(*ask)
    assert started.returncode == 0
    assert "accelerate" in started.stdout
    late = cli(*ask, "--position", 500, "--speed-kmh", 20, "--time", run.time[-1], "--json")
    assert late.returncode == 1
    assert json.loads(late.stdout)["left_envelope"]["late_s"] > 0
    followed = cli("advise", folder, out, "--follow", "--json")
    assert json.loads(followed.stdout)["inside_windows"]
    slow = cli("advise", folder, out, "--follow", "--reaction", 2, "--json")
    assert (slow.returncode, json.loads(slow.stdout)["inside_windows"]) == (1, False)
    refused = cli(*ask, "--position", 500)
    assert (refused.returncode, "belong together" in refused.stderr) == (2, True)
