"""The window program is the same in Pyomo, in its LP file, and passed straight to HiGHS."""

import highspy
import numpy as np
import pytest

from corridor.model.errors import InputError
from corridor.model.profile import Profile
from corridor.planning.solvers import lp_file
from corridor.planning.windows.half_widths import Buffers, Growth
from corridor.planning.windows.program import WindowProgram

KNOTS = np.array([0, 1, 4, 9, 16, 25, 40, 64, 100, 200])


def random_program(seed, **profile):
    """Three trains of four windows; each follows the one before."""
    random = np.random.default_rng(seed)
    last = np.arange(24) % 4 == 3
    growth = Growth(np.where(last, -np.inf, -random.uniform(0, 5, 24)), np.where(last, np.inf, 9))
    widest = growth.widest(random.uniform(0, 60, 24) * (random.random(24) > 0.1))[0]
    buffers = Buffers(np.arange(8), np.arange(16, 24), random.uniform(0, 30, 8))
    names, kept = [f"T{w // 4} {w % 4}" for w in range(12)], np.zeros(24, bool)
    return WindowProgram(names, np.zeros(24), widest, growth, buffers, kept, Profile(**profile))


def value(half_widths):
    return np.interp(half_widths.reshape(2, -1).sum(axis=0), KNOTS, np.sqrt(KNOTS)).sum()


@pytest.mark.parametrize("seed", range(4))
def test_all_three_ways_reach_one_optimum(seed, tmp_path):
    straight = value(random_program(seed).solve())
    assert value(random_program(seed, solver="highs").solve()) == pytest.approx(straight, abs=1e-3)
    (tmp_path / "windows.lp").write_text(lp_file(random_program(seed).model()))
    reader = highspy.Highs()
    reader.setOptionValue("output_flag", False)
    reader.readModel(str(tmp_path / "windows.lp"))
    reader.run()
    assert reader.getObjectiveValue() == pytest.approx(straight, abs=1e-3)
    assert straight < value(random_program(seed).widest) - 0.1


def test_an_unknown_solver_is_named():
    with pytest.raises(InputError, match="Pyomo knows no solver hihgs"):
        random_program(0, solver="hihgs").solve()
