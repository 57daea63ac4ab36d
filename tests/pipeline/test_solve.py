"""The main job through the command, judged by the independent checker."""

import json
import re
import shutil
import subprocess
import sys

import numpy as np
import pytest
from lxml import etree

import corridor
from corridor.formats.tpe import SCHEMA
from tests.checker import check
from tests.conftest import ROOT

LEAST_MEDIAN = {"single-track": 15.0, "main-line": 15.0, "munich-trunk": 0.1}
TINY = ROOT / "instances" / "tiny"


@pytest.fixture(scope="module", params=LEAST_MEDIAN)
def solved(request, shared, cli, tmp_path_factory):
    """Solved with a cold cache."""
    folder, home = shared / "instances" / request.param, tmp_path_factory.mktemp("solved")
    done = cli("solve", folder, "--out", home / "out", "--cache", home / "cache", "--json")
    assert done.returncode == 0, done.stderr
    return folder, home, json.loads(done.stdout)


def test_the_checker_finds_no_fault_and_the_cost_is_near_the_reference(solved, shared):
    folder, home, summary = solved
    faults, figures = check(shared, folder, home / "out", "--corners")
    assert faults == []
    assert summary["verified"] and summary["timing_s"]["total"] > 0
    assert summary["energy_kwh"] == pytest.approx(figures["energy_kwh"], rel=0.01)
    assert summary["lateness_s"] == pytest.approx(figures["lateness_s"], abs=1.0)
    assert figures["median_window_s"] >= LEAST_MEDIAN[folder.name]
    known = json.loads((shared / "references.json").read_text())["plans"][folder.name]
    cost = figures["energy_kwh"] + 5 * figures["lateness_s"]
    assert cost <= 1.03 * (known["energy_kwh"] + 5 * known["lateness_s"])
    assert summary == json.loads((home / "out" / "summary.json").read_text())
    assert not summary["notes"]


def test_a_warm_cache_gives_the_same_files(solved):
    folder, home, summary = solved
    warm = corridor.solve(corridor.load(folder), cache=home / "cache")
    warm.write(home / "warm")
    for name in ("tpe.xml", "trajectories.csv"):
        assert (home / "warm" / name).read_bytes() == (home / "out" / name).read_bytes()
    assert {**warm.summary(), "timing_s": None} == {**summary, "timing_s": None}


def test_the_essential_windows_and_target_points_are_conflict_free_alone(solved, shared, cli):
    folder, home, _ = solved
    for flag in ("--essential", "--target-points"):
        part = home / flag
        assert cli("extract", home / "out", "--to", part / "tpe.xml", flag).returncode == 0
        shutil.copy(home / "out" / "trajectories.csv", part)
        assert check(shared, folder, part, "--corners")[0] == []
        count = [
            (one / "tpe.xml").read_text().count("<corridorWindow") for one in (part, home / "out")
        ]
        assert count[0] < 0.8 * count[1]


def test_the_envelopes_meet_their_schema_and_say_what_bounds_them(solved):
    _, home, summary = solved
    etree.XMLSchema(file=str(SCHEMA)).assertValid(etree.parse(home / "out" / "tpe.xml"))
    windows = [w for e in corridor.Result.read(home / "out").envelopes.values() for w in e.windows]
    cause = rf"(physics.*|timetable .+|train ({'|'.join(summary['trains'])}) on TDS\d+)"
    assert all(re.fullmatch(f"earliest: {cause}; latest: {cause}", w.reason) for w in windows)
    assert any("train " in w.reason for w in windows)
    assert np.median([w.vel_max - w.vel_min for w in windows if w.vel_max > 0]) > 2.0


@pytest.mark.parametrize(
    "folder",
    [*LEAST_MEDIAN, *sorted(path.parent for path in ROOT.glob("instances/*/rttp.xml"))],
    ids=lambda folder: getattr(folder, "name", folder),
)
def test_a_thousand_sets_of_random_drivers_meet_no_conflict(folder, request, cli, tmp_path):
    if isinstance(folder, str):
        folder = request.getfixturevalue("shared") / "instances" / folder
    done = cli("solve", folder, "--out", tmp_path, "--no-html", "--random-runs", 1000, "--json")
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout)["random_runs"] == 1000


def test_a_result_is_read_as_it_was_written(tmp_path):
    result = corridor.solve(corridor.load(TINY))
    result.write(tmp_path / "first")
    read = corridor.Result.read(tmp_path / "first")
    assert read.figures == result.figures
    read.write(tmp_path / "second")
    for first in (tmp_path / "first").iterdir():
        assert first.read_bytes() == (tmp_path / "second" / first.name).read_bytes()


def test_a_damaged_cache_is_rebuilt_and_the_user_told(cli, tmp_path):
    arguments = "solve", TINY, "--cache", tmp_path / "cache", "--no-html", "--out"
    first = cli(*arguments, tmp_path / "a")
    assert re.search(r"R1 .*\n.*G2 |G2 .*\n.*R1 ", first.stdout) and "Verified" in first.stdout
    for path in (tmp_path / "cache").rglob("*.arrays"):
        path.write_bytes(path.read_bytes()[:-50])
    assert "damaged and have been rebuilt" in cli(*arguments, tmp_path / "b").stderr
    assert (tmp_path / "a/tpe.xml").read_bytes() == (tmp_path / "b/tpe.xml").read_bytes()


def test_a_deadlock_exits_1_and_leaves_the_old_result(shared, cli, tmp_path):
    folder = shared / "instances" / "single-track"
    (tmp_path / "tpe.xml").write_text("old")
    done = cli("solve", folder, "--rttp", folder / "faulty-plans/deadlock.xml", "--out", tmp_path)
    assert done.returncode == 1 and "deadlock" in done.stderr and "Traceback" not in done.stderr
    assert (tmp_path / "tpe.xml").read_text() == "old"


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--method", "magic"], "Choose surrogate or direct"),
        (["--profile", "defualt"], "Did you mean default?"),
        (["--rttp", "nowhere.xml"], "nowhere.xml: there is no such file"),
    ],
)
def test_bad_usage_exits_2(cli, tmp_path, arguments, said):
    done = cli("solve", TINY, "--out", tmp_path / "out", "--json", *arguments)
    assert done.returncode == 2 and said in json.loads(done.stdout)["error"]
    assert not (tmp_path / "out").exists()


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "corridor", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    loaded = {line.split("|")[-1].strip().split(".")[0] for line in done.stderr.splitlines()}
    assert "typer" in loaded and "solve" in done.stdout
    heavy = "numpy scipy numba casadi pyomo sklearn lxml pydantic plotly matplotlib fastapi dask"
    assert loaded.isdisjoint(heavy.split())
