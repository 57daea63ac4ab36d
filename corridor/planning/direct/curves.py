"""A train's curves as IPOPT can differentiate them: smooth, and just below any limit."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise, zip_longest
from typing import Any, NamedTuple

import numpy as np

from corridor.model.units import Floats
from corridor.physics import energy, forces
from corridor.physics.braking import Braking
from corridor.physics.course import Course

BRAKE_SHARE = 1 - 1e-4
"""Share of the service deceleration that is planned, so that rounding never overruns a signal."""
_KNOT_STEP = 0.25
"""Speed [m/s] between two knots; a table's corners are rounded over about this much."""
_PROBES = 8
_NO_LIMIT = 20.0
"""An acceleration [m/s²] that no train reaches."""


@lru_cache(maxsize=128)
def smooth_limit(course: Course, drive: float, which: int) -> Floats:
    """Control values of a force limit over inertia [m/s²], for speeds −1, 0, 1, ... knot steps."""
    speeds, exact = _probed(course, drive, which)
    exact = np.minimum(exact / forces.inertia(course.packed, drive), _NO_LIMIT)
    knots = exact[::_PROBES]
    control = _extended(knots)
    piece = np.floor(speeds / _KNOT_STEP + 0.5).astype(int)
    before, middle, after = (control[piece + k] for k in range(3))
    spline = _blend(before, middle, after, speeds / _KNOT_STEP + 0.5 - piece)
    excess = np.zeros(len(control))
    for k in range(3):
        np.maximum.at(excess, piece + k, spline - exact)
    return np.maximum(control - excess, 1e-6)


@lru_cache(maxsize=128)
def smooth_factor(course: Course, drive: float, which: int) -> Floats:
    """As `smooth_limit`, for the energy drawn or fed back for each joule at the wheel."""
    return _extended(_probed(course, drive, which)[1][::_PROBES])


@lru_cache(maxsize=128)
def smooth_pieces(course: Course, drive: float) -> Floats:
    """As `smooth_factor`, for a table of losses: [piece, slope or intercept, knot] of the supply's
    power over the force, both for each kilogram of inertia."""
    speeds = _probed(course, drive, forces.EFFORT)[0][::_PROBES]
    pieces = np.array(
        [
            [energy.piece(course.packed, drive, j, v)[:2] for j in range(energy.PIECES)]
            for v in speeds
        ]
    )
    pieces[..., 0] *= speeds[:, None]
    pieces[..., 1] /= forces.inertia(course.packed, drive)
    return np.moveaxis(_extended(pieces), 0, -1)


def below_smooth(braking: Braking) -> Braking:
    """Brakes that keep the lower deceleration wherever the program rounds a step."""
    steps = [braking.steps[0]]
    for ramp, (_, above) in zip(_ramps(braking), braking.steps[1:], strict=True):
        steps.append((ramp.low if ramp.rise > 0 else ramp.high, above))
    return Braking(steps)


class _Ramp(NamedTuple):
    """Between two speeds [m/s], 1/b changes evenly with kinetic energy by `rise` [s²/m]."""

    low: float
    high: float
    rise: float


def _ramps(braking: Braking) -> Iterator[_Ramp]:
    """Each step of the deceleration, rounded on its stronger side and short of the next step."""
    speeds = [speed for speed, _ in braking.steps]
    width = min([_KNOT_STEP, *(np.diff(speeds) / 2)])
    for (_, below), (speed, above) in pairwise(braking.steps):
        low = speed - width if above < below else speed
        yield _Ramp(low, low + width, 1 / above - 1 / below)


def _probed(course: Course, drive: float, which: int) -> tuple[Floats, Floats]:
    count = int(min(course.top_speed, 200.0) / _KNOT_STEP) + 5
    speeds = np.arange((count + 1) * _PROBES) * _KNOT_STEP / _PROBES
    return speeds, np.array([forces.curve(course.packed, drive, which, v)[0] for v in speeds])


def _extended(knots: Floats) -> Floats:
    return np.concatenate([[2 * knots[0] - knots[1]], knots, knots[-1:], knots[-1:]])


class Drives:
    """The formation and the power supply in each of the cells of several trains."""

    def __init__(self, courses: Sequence[Course], train: np.ndarray, drive: Floats) -> None:
        pairs, of = np.unique(np.column_stack([train, drive]), axis=0, return_inverse=True)
        self._drives = [(courses[int(k)], own) for k, own in pairs.tolist()]
        self._of = of.ravel()
        self.inertia = self._each(lambda course, own: forces.inertia(course.packed, own))
        self.cap = self._each(lambda course, own: forces.acceleration_cap(course.packed, own))
        self.deceleration = self._each(lambda course, _: float(course.braking.deceleration(0.0)))
        """Near rest; see `beyond_uniform`."""
        self.has_table = self._each(lambda course, own: energy.has_table(course.packed, own))

    def beyond_uniform(self, kinetic: Any) -> Any:
        """Metres by which the steps of the deceleration lengthen the stopping distance, for a
        CasADi vector of the cells' kinetic energies. It rises no less than the exact one does."""
        import casadi

        ramps = [list(_ramps(course.braking)) for course, _ in self._drives]
        total = 0.0
        for same_step in zip_longest(*ramps, fillvalue=_Ramp(0.0, 1.0, 0.0)):
            low, high, rise = np.array(same_step)[self._of].T
            begin, width = low**2 / 2, (high**2 - low**2) / 2
            within = casadi.fmin(casadi.fmax(kinetic - begin, 0), width)
            total += (within**2 / (2 * width) + casadi.fmax(kinetic - begin - width, 0)) * rise
        return total

    def supply_powers(self, cells: np.ndarray, force: Any, speed: Any) -> Any:
        """For `cells` that have a table, each convex piece of the power drawn [W/kg], piece after
        piece. `force` [m/s²] and `speed` are CasADi vectors for these cells."""
        import casadi

        used, of = np.unique(self._of[cells], return_inverse=True)
        pieces = [piece for k in used for piece in smooth_pieces(*self._drives[k])]
        piece_of = (of * energy.PIECES + np.arange(energy.PIECES)[:, None]).ravel()
        force, speed = (casadi.repmat(x, energy.PIECES, 1) for x in (force, speed))
        slopes, intercepts = zip(*pieces, strict=True)
        return _expression(speed, slopes, piece_of) * force + _expression(
            speed, intercepts, piece_of
        )

    def has(self, which: int) -> Floats:
        """For each cell, whether a curve is above zero at any speed."""
        return self._each(lambda course, own: smooth_factor(course, own, which).max() > 0)

    def limit(self, which: int, speed: Any) -> Any:
        """A force limit over inertia, for a CasADi vector of the cells' speeds."""
        return _expression(speed, [smooth_limit(*own, which) for own in self._drives], self._of)

    def factor(self, which: int, speed: Any) -> Any:
        """As `limit`, for `forces.DRAWN` or `forces.FED_BACK`; plain numbers if it is constant."""
        curves = [smooth_factor(*own, which) for own in self._drives]
        if any(np.ptp(curve) for curve in curves):
            return _expression(speed, curves, self._of)
        return np.array([curve[0] for curve in curves])[self._of]

    def _each(self, value: Callable[[Course, float], float]) -> Floats:
        return np.array([value(*own) for own in self._drives])[self._of]


def _expression(speed: Any, curves: Sequence[Floats], curve_of: np.ndarray) -> Any:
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
