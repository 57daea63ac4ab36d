"""Hand-over times and stops that the tables misjudge, against the direct method's costs."""

import numpy as np
import pytest

import corridor
from corridor.examples.generator import generated_files
from corridor.planning.paths.cutting_planes import Planes, descend
from tests.congested_cases import put_off, write_congested, write_shifted, written

NEAR = 1.001


def hurry_and_wait(point):
    """A leader pays 1000/t, and a follower 5 for each second after t = 30."""
    (t,) = point
    values = np.array([1000 / t, 5 * max(t - 30, 0)])
    return Planes(point, values, np.array([[-1000 / t**2], [5.0 * (t > 30)]]))


@pytest.mark.parametrize(("start", "latest", "best"), [(5, 99, 30), (80, 99, 30), (5, 20, 20)])
def test_the_descent_ends_on_the_kink_or_the_bound(start, latest, best):
    bounds = np.array([1.0]), np.array([float(latest)])
    found = descend(hurry_and_wait, np.array([float(start)]), bounds, 1e-3)
    assert found == pytest.approx([best], abs=0.01)


@pytest.mark.parametrize(
    ("name", "seed", "direct"),
    [("disturbed-a", None, 913.102), ("disturbed-b", None, 1776.141), ("disturbed-a", 2, 1338.980)],
)
def test_trains_that_cross_on_the_move_cost_what_direct_finds(shared, tmp_path, name, seed, direct):
    """On the tables' times they cost 1 to 2 % more."""
    home = shared / "instances" / name
    if seed is not None:
        home = write_shifted(home, seed, tmp_path / name)
    result = corridor.solve(corridor.load(home))
    assert result.verified
    assert result.figures.cost < NEAR * direct


def test_a_brief_stop_that_only_the_tables_need_is_dropped(tmp_path):
    files = generated_files("iron-ore", 2, 1, 3)
    files["state.csv"] = put_off(files["state.csv"], lambda row: 438 * (row == 0))
    result = corridor.solve(corridor.load(written(files, tmp_path / "case")))
    assert result.verified
    assert result.figures.trains["Empty9002"].operational_stops == 0
    assert result.figures.cost < NEAR * 3781.230


def test_a_leader_that_breaks_its_promise_does_not_spoil_the_bargain(tmp_path):
    """Without a dearer promise, the follower keeps a stop that costs 0.5 %."""
    result = corridor.solve(corridor.load(write_congested(239, tmp_path / "case")))
    assert result.verified
    assert result.figures.cost < NEAR * 2410.494


def test_a_seeded_case_costs_what_direct_finds(tmp_path):
    case = corridor.load(write_congested(13, tmp_path / "case"))
    default, direct = corridor.solve(case), corridor.solve(case, method="direct")
    assert default.verified
    assert default.figures.surrogate.programmed_arcs
    assert default.figures.cost < NEAR * direct.figures.cost
