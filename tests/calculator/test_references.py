"""`corridor run` against published and independent results."""

import json

import pytest

from tests.calculator.support import run


def references(shared, name):
    return json.loads((shared / "references.json").read_text())[name]


@pytest.mark.parametrize("row", range(9))
def test_running_times(shared, row):
    case, data = references(shared, "running_times")[row], shared / "data" / "railtoolkit"
    files = data / "paths" / f"{case['path']}.yaml", data / "trains" / f"{case['train']}.yaml"
    found = run(*files, "--mass-model", "point")
    assert found["time_s"] == pytest.approx(case["fine_grid_s"], rel=1e-3)


def least_energy_arguments(shared, case):
    track, train = (shared / "data" / "ttobench" / f"{case[k]}.json" for k in ("track", "train"))
    ends = "--from-kmh", 3.6, "--to-kmh", 3.6
    return track, train, "--time", case["time_s"], *ends, "--mass-model", "point"


@pytest.mark.parametrize("row", range(5))
def test_least_energy(shared, row):
    case = references(shared, "energy_optimal")[row]
    found = run(*least_energy_arguments(shared, case))
    assert 0.985 * case["fine_grid_kwh"] <= found["energy_kwh"] <= 1.003 * case["peer_kwh"]
    assert found["time_s"] == pytest.approx(case["time_s"], abs=0.5)
    assert found["end_speed_kmh"] == pytest.approx(3.6, abs=0.01)
    assert found["warnings"] == []


def test_a_script_gets_one_json_object_from_the_real_command(shared, cli):
    case = references(shared, "energy_optimal")[0]
    track, train, *options = least_energy_arguments(shared, case)
    done = cli("run", "--track", track, "--train", train, *options, "--json")
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout)["energy_kwh"] == pytest.approx(case["peer_kwh"], rel=3e-3)


def test_every_reference_is_among_the_cases(shared):
    assert [len(references(shared, k)) for k in ("running_times", "energy_optimal")] == [9, 5]
