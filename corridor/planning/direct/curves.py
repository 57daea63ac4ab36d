"""Force limits in a form that IPOPT can differentiate: quadratic splines just below the tables."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from corridor.dynamics import forces
from corridor.dynamics.course import Course
from corridor.model.units import Floats

_KNOT_STEP = 0.25
"""Speed [m/s] between two knots; a table's corners are rounded over about this much."""
_PROBES = 8
_NO_LIMIT = 20.0
"""An acceleration [m/s²] that no train reaches."""


@lru_cache(maxsize=128)
def smooth_limit(course: Course, which: int) -> Floats:
    """Control values of a force limit over inertia [m/s²], for speeds −1, 0, 1, ... knot steps."""
    count = int(min(course.train.top_speed, 200.0) / _KNOT_STEP) + 5
    speeds = np.arange((count + 1) * _PROBES) * _KNOT_STEP / _PROBES
    exact = np.array([forces.force_limit(course.packed, which, float(v))[0] for v in speeds])
    exact = np.minimum(exact / course.packed[forces.INERTIA], _NO_LIMIT)
    knots = exact[::_PROBES]
    control = np.concatenate([[2 * knots[0] - knots[1]], knots, knots[-1:].repeat(2)])
    piece = np.floor(speeds / _KNOT_STEP + 0.5).astype(int)
    before, middle, after = (control[piece + k] for k in range(3))
    spline = _blend(before, middle, after, speeds / _KNOT_STEP + 0.5 - piece)
    excess = np.zeros(len(control))
    for k in range(3):
        np.maximum.at(excess, piece + k, spline - exact)
    return np.maximum(control - excess, 1e-6)


def limit_expression(speed: Any, curves: Sequence[Floats], curve_of: np.ndarray) -> Any:
    """For a CasADi vector of speeds, each entry's limit on the curve that `curve_of` names."""
    import casadi

    control = casadi.MX(casadi.DM(np.concatenate(curves)))
    sizes = np.array([len(curve) for curve in curves])
    first = (np.cumsum(sizes) - sizes)[curve_of]
    place = casadi.MX.sym("place", speed.numel())
    piece = casadi.fmin(casadi.fmax(casadi.floor(place), 0), sizes[curve_of] - 3)
    # Hidden from differentiation, or CasADi would take every entry to depend on every speed.
    look_up = casadi.Function(
        "look_up",
        [place],
        [*(control[piece + first + k] for k in range(3)), piece],
        {"is_diff_in": [False], "is_diff_out": [False] * 4, "never_inline": True},
    )
    at = speed / _KNOT_STEP + 0.5
    before, middle, after, start = look_up(at)
    return _blend(before, middle, after, at - start)


def _blend(before: Any, middle: Any, after: Any, share: Any) -> Any:
    bend = (before + after) / 2 - middle
    return (before + middle) / 2 + share * (middle - before + share * bend)
