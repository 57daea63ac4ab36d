"""Section tables against closed forms and the exact solver; their hulls; their cache."""

import shutil
from dataclasses import replace

import numpy as np
import pytest

from corridor.model.etcs import EtcsBrakes
from corridor.model.line import Line
from corridor.model.losses import LossMap, LossTable
from corridor.model.settings import Settings
from corridor.model.train import ForceLimit
from corridor.physics.optimal import Bound, Condition, Task, least_energy
from corridor.planning.paths.layout import layout_of
from corridor.surrogates import cache as cache_module
from corridor.surrogates.cache import TableCache
from corridor.surrogates.hull import Hull, fit_error
from corridor.surrogates.table import Table, build_table
from tests.builders import LEVEL, journey, train_type

HILLY = Line(LEVEL.limits, ((0.0, 0.004), (1500.0, -0.009), (2800.0, 0.007), (4000.0, 0.0)))
LOSSES = LossTable(LossMap.by_speed([(0.0, 0.7), (30.0, 0.9)]))


def middle_leg(**changes):
    """The leg from 1,020 m to 4,020 m, with a choice of speed at both ends."""
    layout = layout_of(journey("T", **changes), Settings())
    nodes = tuple(np.searchsorted(layout.position, [1020.0, 4020.0]).tolist())
    return layout, layout.legs(nodes)[0]


def test_least_and_greatest_times_match_uniform_acceleration():
    _, leg = middle_leg(train=train_type(davis=(0.0, 0.0, 0.0), effort=ForceLimit(((0.0, 105e3),))))
    table, low, high = build_table(leg), 20 / 3.6, 30.0
    ramps = (high - low) ** 2 * (1 / 0.5 + 1 / 0.6) / 2
    assert table.least_time[-1, -2] == pytest.approx(3000 / high, abs=0.01)
    assert table.least_time[0, 0] == pytest.approx((3000 + ramps) / high, abs=0.2)
    assert table.greatest_time[0, 0] == pytest.approx(3000 / low, abs=0.05)
    assert (3000 - ramps) / low * 0.97 < table.greatest_time[-1, -2] <= (3000 - ramps) / low
    assert table.reachable_exits == pytest.approx(np.tile([low, high], (7, 1)), abs=0.01)


def test_a_short_leg_reaches_only_the_speeds_that_its_length_allows():
    layout = layout_of(journey("T", block=100.0), Settings())
    leg = layout.legs(tuple(np.searchsorted(layout.position, [3020.0, 3120.0]).tolist()))[0]
    lowest, highest = build_table(leg).reachable_exits[-1]
    assert (lowest, highest) == pytest.approx((np.sqrt(30**2 - 2 * 0.6 * 100), 30.0), abs=0.01)


@pytest.mark.parametrize(("time", "entry", "leaving"), [(125, 22, 26), (170, 12, 17), (140, 28, 9)])
def test_the_hull_lies_just_above_the_exact_least_energy(time, entry, leaving):
    layout, leg = middle_leg(line=HILLY)
    task = Task(
        "T",
        1020.0,
        4020.0,
        start_speed=entry,
        speeds={4020.0: (leaving, leaving)},
        conditions=[Condition(Bound.LATEST, 4020.0, time)],
        minimum_speed=20 / 3.6,
        step=20.0,
    )
    exact = least_energy(layout.course, task).energy / 3.6e6
    interpolated = Hull(build_table(leg)).least_energy(time, entry**2 / 2, leaving**2 / 2)
    assert exact - 0.02 <= interpolated <= exact * 1.03 + 0.3


def test_the_fit_error_is_measured_on_unseen_runs_and_grows_with_a_poorer_table():
    _, leg = middle_leg(line=HILLY)
    table = build_table(leg)
    corners = np.unique(table.design[::12, ::12][..., [0, -1]])
    poor = Table(table.kinetic[corners], table.clock[corners], table.energy[corners], table.design)
    good_error, poor_error = fit_error(leg, table), fit_error(leg, poor)
    assert 0 < np.abs(good_error.energy).max() < 1 < np.abs(poor_error.energy).max()
    assert 0 < np.abs(good_error.time).max() < 0.5 < np.abs(poor_error.time).max()


def fetch(folder, leg):
    cache = TableCache(folder)
    return cache.get([leg], Table, build_table)[0], cache.use


@pytest.fixture
def whole_leg():
    layout = layout_of(journey("T"), Settings())
    return layout.legs(layout.fixed_nodes)[0]


def test_a_stored_table_is_read_back_unchanged(tmp_path, whole_leg):
    (built, first), (read, second) = fetch(tmp_path, whole_leg), fetch(tmp_path, whole_leg)
    assert (first.built, second.built, second.read) == (1, 0, 1)
    for name, array in vars(built).items():
        np.testing.assert_array_equal(getattr(read, name), array)


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: data[:3000] + bytes([data[3000] ^ 1]) + data[3001:],
    ],
)
def test_a_damaged_table_is_rebuilt(tmp_path, whole_leg, damage):
    built, _ = fetch(tmp_path, whole_leg)
    (file,) = tmp_path.rglob("*.arrays")
    file.write_bytes(damage(file.read_bytes()))
    again, use = fetch(tmp_path, whole_leg)
    assert (use.damaged, use.built) == (1, 1)
    np.testing.assert_array_equal(again.kinetic, built.kinetic)
    assert fetch(tmp_path, whole_leg)[1].read == 1


def test_another_legs_file_is_not_taken(tmp_path, whole_leg):
    fetch(tmp_path, whole_leg)
    (file,) = tmp_path.rglob("*.arrays")
    layout = layout_of(journey("T", train=train_type(mass=201e3)), Settings())
    heavier = layout.legs(layout.fixed_nodes)[0]
    shutil.copy(file, file.with_name(file.name.replace(whole_leg.key, heavier.key)))
    assert fetch(tmp_path, heavier)[1].damaged == 1


@pytest.mark.parametrize(
    "change",
    [
        {"deceleration_steps": ((20.0, 0.5),)},
        {"etcs": EtcsBrakes(((0.0, 1.25),), ((0.0, 0.8),))},
        {"auxiliary_power": 50e3},
        {"losses": LOSSES},
    ],
    ids=lambda change: next(iter(change)),
)
def test_the_key_covers_the_train_even_where_the_band_is_the_same(whole_leg, change):
    other = layout_of(journey("T", train=train_type(**change)), Settings()).course.packed
    assert replace(whole_leg, train=other).key != whole_leg.key


def test_a_new_format_version_ignores_old_tables(tmp_path, whole_leg, monkeypatch):
    fetch(tmp_path, whole_leg)
    monkeypatch.setattr(cache_module, "FORMAT_VERSION", cache_module.FORMAT_VERSION + 1)
    assert fetch(tmp_path, whole_leg)[1].built == 1


def test_a_cache_that_cannot_be_written_still_gives_tables(tmp_path, whole_leg):
    (tmp_path / "file").write_text("")
    table, use = fetch(tmp_path / "file", whole_leg)
    assert use.unsaved == 1
    assert len(table.energy) > 10
