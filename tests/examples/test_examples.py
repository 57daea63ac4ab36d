"""The generator, the shipped instances and `corridor example`."""

import json
from itertools import pairwise

import pytest

import corridor
from corridor.examples.catalogue import EXAMPLES
from corridor.examples.writing import write_example
from corridor.pipeline.validating import validate
from corridor.simulation.simulator import simulate
from tests.checker import check_result
from tests.conftest import ROOT


def texts(folder):
    return {path.name: path.read_text("utf-8") for path in folder.iterdir() if path.is_file()}


def shipped(name):
    return corridor.load(ROOT / "instances" / name)


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_shipped_instance_is_what_the_generator_writes(tmp_path, name):
    written, kept = texts(write_example(name, tmp_path)), texts(ROOT / "instances" / name)
    stale = [file for file in {*written, *kept} if written.get(file) != kept.get(file)]
    assert not stale, f"run: corridor example {name} instances/{name} --force"
    assert all("Synthetic" in text for file, text in written.items() if not file.endswith(".csv"))


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_shipped_plan_is_clean_and_needs_no_assumption(name):
    assert not validate(ROOT / "instances" / name).findings
    assert not shipped(name).warnings


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_shipped_instance_solves_verified_and_optimising_matters(name):
    instance = shipped(name)
    flat_out, summary = simulate(instance), corridor.solve(instance).figures
    assert summary.verified
    assert summary.energy_kwh < 0.85 * flat_out.energy_kwh
    assert sum(train.operational_stops for train in summary.trains.values()) < flat_out.signal_stops


@pytest.mark.parametrize("name", ["tiny", "iron-ore"])
def test_the_independent_checker_agrees_on_another_seed(shared, tmp_path, name):
    instance = corridor.load(write_example(name, tmp_path / "in", seed=7))
    assert check_result(shared, instance, corridor.solve(instance), tmp_path / "out") == []


def test_iron_ore_has_50_km_a_crossing_and_a_following_move():
    instance = shipped("iron-ore")
    assert instance.network.tracks["main"].end == 50_000
    ore, first, second = instance.journeys
    orders = {order for order in instance.orders.values() if len(order) == 3}
    assert {(ore, first, second), (first, second, ore)} <= orders
    assert (second, first) in {(hold.train, hold.waited_for) for hold in simulate(instance).holds}


def test_the_dutch_corridor_has_26_trains_in_half_an_hour_a_junction_and_distant_signals():
    journeys = shipped("dutch-corridor").journeys.values()
    starts = [journey.start_time for journey in journeys]
    assert len(starts) == 26
    assert max(starts) - min(starts) < 1800
    assert {j.stops[-1].name for j in journeys} >= {"Noordstad", "Zuidburg", "Oosthaven"}
    assert all(any(signal.distant for signal in j.signals) for j in journeys)


def test_ten_times_the_trains_share_one_network_and_their_delays_stay_bounded(tmp_path):
    instance = corridor.load(write_example("dutch-corridor", tmp_path, trains=260))
    assert len(instance.journeys) == 260
    group = {next(iter(instance.journeys))}
    pairs = [set(pair) for order in instance.orders.values() for pair in pairwise(order)]
    while reached := {train for pair in pairs if pair & group for train in pair} - group:
        group |= reached
    assert group == set(instance.journeys)
    assert 0 < max(run.lateness_s for run in simulate(instance).runs.values()) < 300


def test_a_timetable_over_several_days_keeps_its_days(tmp_path):
    instance = corridor.load(write_example("iron-ore", tmp_path, trains=40))
    last = list(instance.journeys.values())[-1]
    assert 86_400 < last.start_time < last.stops[-1].arrival < last.start_time + 7200
    assert simulate(instance).lateness_s < 60


def test_ten_times_the_length_keeps_the_trains(tmp_path):
    long, usual = corridor.load(write_example("tiny", tmp_path, length=10)), shipped("tiny")
    assert list(long.journeys) == list(usual.journeys)
    assert long.journeys["G2"].end == pytest.approx(10 * usual.journeys["G2"].end, rel=0.01)


def test_a_seed_varies_the_line_and_the_readme_names_it(tmp_path):
    varied = texts(write_example("tiny", tmp_path, seed=3))
    assert varied["railml.xml"] != texts(ROOT / "instances" / "tiny")["railml.xml"]
    assert "corridor example tiny DIR --seed 3`" in varied["README.md"]


def test_a_changed_file_is_replaced_only_by_force(tmp_path):
    original = texts(write_example("tiny", write_example("tiny", tmp_path)))
    (tmp_path / "state.csv").write_text("mine")
    (tmp_path / "rttp.xml").unlink()
    with pytest.raises(corridor.InputError, match=r"state.csv: the file exists.*--force"):
        write_example("tiny", tmp_path)
    assert (tmp_path / "state.csv").read_text() == "mine"
    assert not (tmp_path / "rttp.xml").exists()
    assert texts(write_example("tiny", tmp_path, force=True)) == original


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("tiny", {"trains": 0}),
        ("tiny", {"trains": 10**6}),
        ("tiny", {"length": 0}),
        ("tiny", {"length": 1.5}),
        ("arna", {"seed": 1}),
    ],
)
def test_sizes_out_of_range_are_refused(tmp_path, name, options):
    with pytest.raises(corridor.InputError, match="cannot"):
        write_example(name, tmp_path / "new", **options)
    assert not (tmp_path / "new").exists()


def test_the_command_scales_and_lists_the_names(cli, tmp_path):
    done = cli("example", "tiny", "demo", "--trains", 5, "--json", cwd=tmp_path)
    assert json.loads(done.stdout).items() >= {"example": "tiny", "folder": "demo"}.items()
    assert len(corridor.load(tmp_path / "demo").journeys) == 5
    wrong = cli("example", "huge", tmp_path / "other")
    assert wrong.returncode == 2
    assert "tiny, iron-ore, dutch-corridor, arna" in wrong.stderr
