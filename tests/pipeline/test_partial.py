"""One train's trouble stays its own, on the shipped synthetic instances."""

import json
import shutil
from dataclasses import replace

import pytest

import corridor
from tests.conftest import ROOT

TINY = ROOT / "instances" / "tiny"


def too_heavy(instance, train, **changes):
    journey = instance.journeys[train]
    weak = replace(journey, train=replace(journey.train, mass=1e3 * journey.train.mass), **changes)
    steep = replace(weak, line=replace(weak.line, gradients=((0.0, 0.02),)))
    return replace(instance, journeys={**instance.journeys, train: steep})


def test_without_trouble_nothing_is_withheld():
    instance = corridor.load(TINY)
    result = corridor.solve(instance, partial=True)
    assert not result.withheld and result.envelopes == corridor.solve(instance).envelopes


def test_a_train_that_cannot_start_and_holds_nothing_keeps_nobody_back():
    instance = too_heavy(corridor.load(TINY), "G2")
    with pytest.raises(corridor.NoSolutionError):
        corridor.solve(instance)
    result = corridor.solve(instance, partial=True)
    assert result.verified and list(result.envelopes) == ["R1"]
    assert "G2" in result.withheld["G2"]
    assert any("follow the withheld G2" in warning for warning in result.figures.warnings)


def test_no_envelope_leads_into_a_train_that_is_stuck_on_the_line():
    result = corridor.solve(too_heavy(corridor.load(TINY), "G2", start="on the line"), partial=True)
    assert not result.envelopes and "withheld train G2" in result.withheld["R1"]


def test_the_command_writes_the_other_envelopes_and_exits_with_1(cli, tmp_path):
    folder = shutil.copytree(TINY, tmp_path / "line")
    states = folder / "state.csv"
    states.write_text(states.read_text().replace("main,640", "nowhere,640"))
    done = cli("solve", folder, "--out", tmp_path / "out", "--partial", "--json")
    summary = json.loads(done.stdout)
    assert done.returncode == 1 and summary["verified"]
    assert "does not exist" in summary["withheld"]["R1"]
    assert list(corridor.Result.read(tmp_path / "out").envelopes) == ["G2"]
