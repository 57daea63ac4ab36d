"""A change in Python gives what that change in the files gives, or is refused."""

import json
import pickle
import sys
from dataclasses import replace

import pytest
from typer.testing import CliRunner

import corridor
from corridor.cli.app import build_app
from tests.restricted import edit, tiny


@pytest.fixture
def folder(tmp_path):
    return tiny(tmp_path / "tiny")


def assert_same(changed, folder):
    loaded = corridor.load(folder)
    assert (changed.journeys, changed.orders) == (loaded.journeys, loaded.orders)
    assert changed.settings == loaded.settings


def test_a_delay_is_a_later_state(folder):
    instance = corridor.load(folder)
    later = pickle.loads(pickle.dumps(instance)).delayed("R1", 20).delayed("R1", 25)
    edit(folder / "state.csv", "07:01:10", "07:01:55")
    assert_same(later, folder)
    assert corridor.solve(later).envelopes == corridor.solve(corridor.load(folder)).envelopes
    assert instance.journeys["R1"].start_time == later.journeys["R1"].start_time - 45


def test_without_a_state_a_delay_is_a_later_start(folder):
    (folder / "state.csv").unlink()
    later = corridor.load(folder).delayed("R1", 3)
    edit(folder / "rttp.xml", "07:01:10", "07:01:13")
    assert_same(later, folder)


def test_replaced_states_take_effect(folder):
    instance = corridor.load(folder)
    state = replace(instance.states["R1"], position=1500.0, speed=20.0)
    moved = replace(instance, states={**instance.states, "R1": state})
    edit(folder / "state.csv", "main,640,0", "main,1500,72")
    assert_same(moved, folder)
    assert moved.journeys["R1"].end == instance.journeys["R1"].end - 860


def test_settings_reach_the_trains(folder):
    instance = corridor.load(folder)
    heavy = instance.with_settings(
        {"formations.goods.mass_t": 1200, "physics": {"gravity_ms2": 10}}
    )
    with (folder / "corridor.toml").open("a") as file:
        file.write("[formations.goods]\nmass_t = 1200\n[physics]\ngravity_ms2 = 10\n")
    assert_same(heavy, folder)
    assert heavy.journeys["G2"].train.mass == 1200e3
    assert replace(heavy, settings=instance.settings).journeys == instance.journeys


def test_another_timetable_or_plan_takes_effect(folder):
    instance = corridor.load(folder)
    edit(folder / "railml.xml", "07:07:40", "07:09:00")
    changed = replace(instance, timetable=corridor.load(folder).timetable)
    assert_same(changed.delayed("G2", 0), folder)
    assert changed.journeys != instance.journeys
    alone = replace(instance.plan, trains={"R1": instance.plan.trains["R1"]}, sections={})
    with pytest.raises(corridor.InputError, match="infrastructure view"):
        replace(instance, plan=alone)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda i: i.delayed("R9", 1), "no train 'R9'"),
        (lambda i: i.delayed("R1", float("nan")), "delay is nan"),
        (lambda i: i.with_settings({"objective": {"late_weight": 1}}), "mean lateness_weight"),
        (lambda i: i.with_settings({"buffer_s": 1}), "belongs under signalling"),
        (lambda i: i.with_settings({"signalling.buffer_s": -1}), "buffer_s is -1"),
        (lambda i: i.with_settings({"time.zone": "Europe/Oslo"}), "load the folder again"),
        (lambda i: i.with_settings({"formations.good.mass_t": None}), "Did you mean goods"),
        (lambda i: i.states.pop("R1"), "in place"),
        (lambda i: replace(i, states={"R1": i.states["G2"]}), "not one of it"),
        (lambda i: replace(i, plan=None), "no Plan"),
        (lambda i: replace(i, orders={}).delayed("R1", 1), "would undo"),
    ],
)
def test_what_cannot_take_effect_is_refused(folder, change, message):
    with pytest.raises(corridor.InputError, match=message):
        change(corridor.load(folder))


def test_a_sweep_reuses_its_tables(folder, tmp_path):
    instance, cache = corridor.load(folder), tmp_path / "cache"
    late, tables = [], []
    for seconds in range(0, 300, 30):
        late.append(corridor.solve(instance.delayed("R1", seconds), cache=cache).lateness_s)
        tables.append(len(list(cache.rglob("*-table.arrays"))))
    print(tables)
    assert 0 < tables[-1] < 3 * tables[0]
    assert late == sorted(set(late))


def test_the_functions_give_what_the_commands_print(folder):
    def printed(*arguments):
        done = CliRunner().invoke(build_app(), [*map(str, arguments), "--json"])
        return json.loads(done.stdout)

    seen = corridor.simulate(corridor.load(folder), delays={"R1@Middle": 60})
    assert printed("simulate", folder, "--delay", "R1@Middle=60") == seen.summary()
    run = corridor.run(folder, "G2", time=600)
    assert printed("run", "--track", folder, "--train", "G2", "--time", 600) == run.summary()
    assert run.time_s == pytest.approx(600, abs=0.1)
    (folder / "rttp.xml").unlink()
    planned = corridor.plan(folder)
    assert not (folder / "rttp.xml").exists()
    assert printed("plan", folder)["trains"] == planned.trains
    assert_same(planned.instance, folder)
    assert corridor.plan(planned.instance.delayed("R1", 100)).lateness_s > planned.lateness_s + 99
    for one in (seen, run, planned):
        assert one._repr_html_().count("<tr>") > 2


def test_results_as_tables(folder, monkeypatch):
    edit(folder / "railml.xml", 'trainNumber="R1"', 'trainNumber="&lt;b&gt;"')
    edit(folder / "rttp.xml", '"R1"', '"&lt;b&gt;"')
    result = corridor.solve(corridor.load(folder))
    assert "<td>&lt;b&gt;</td>" in result._repr_html_()
    pytest.importorskip("pandas")
    assert result.to_frame("trains").energy_kwh.sum() == pytest.approx(result.energy_kwh)
    windows = result.to_frame("windows").query("train == 'G2'")
    assert list(windows.time_max) == [w.time_max for w in result.envelopes["G2"].windows]
    rows = result.to_frame("trajectories").query("train == 'G2'")
    assert list(rows.speed_ms) == list(result.trajectories["G2"].speed)
    with pytest.raises(corridor.InputError, match="windows, trains, trajectories"):
        result.to_frame("stops")
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(corridor.InputError, match="notebook"):
        result.to_frame("trains")
