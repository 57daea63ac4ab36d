"""From infrastructure and timetable alone to verified envelopes."""

import json
import shutil

import pytest

import corridor
from corridor.examples.writing import write_example
from corridor.pipeline.validating import validate
from corridor.simulation.simulator import simulate
from tests.dispatch.lines import planned


def test_the_whole_way_on_arna(shared, cli, tmp_path):
    folder = write_example("arna", tmp_path / "arna")
    shutil.copy(shared / "data" / "railml" / "arna.railml", folder)
    assert cli("sections", folder).returncode == 0
    assert json.loads(cli("plan", folder, "--json").stdout)["lateness_s"] == 0
    assert not validate(folder).findings
    instance = corridor.load(folder)
    assert len(instance.journeys["Shuttle1"].line.reversals) == 1
    meeting = {
        tuple(t for t in o if t in ("Goods2", "Regional3")) for o in instance.orders.values()
    }
    assert {("Goods2", "Regional3"), ("Regional3", "Goods2")} <= meeting
    assert corridor.solve(instance).verified


@pytest.mark.parametrize("name", ["single-track", "main-line", "munich-trunk"])
def test_a_shared_instance_without_its_plan_gets_one_that_solves(shared, tmp_path, name):
    original = shared / "instances" / name
    for file in ("railml.xml", "state.csv", "corridor.toml"):
        shutil.copyfile(original / file, tmp_path / file)
    instance, _ = planned(tmp_path)
    assert simulate(instance).lateness_s < simulate(corridor.load(original)).lateness_s + 600
    assert not validate(instance).findings
    assert corridor.solve(instance).verified


def test_plan_keeps_a_users_plan_and_writes_the_sections_it_uses(cli, tmp_path):
    folder = write_example("tiny", tmp_path)
    given = (folder / "rttp.xml").read_text()
    (folder / "sections.csv").unlink()
    refused = cli("plan", folder)
    assert (refused.returncode, (folder / "rttp.xml").read_text()) == (2, given)
    assert "--force" in refused.stderr
    done = cli("plan", folder, "--out", folder / "other.xml")
    assert "G2" in done.stdout
    assert (folder / "sections.csv").exists()
    assert not validate(folder, rttp=folder / "other.xml").findings
