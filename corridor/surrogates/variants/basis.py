"""Interpolation along one share, and its tensor products (Jaekel 5.1.1), as CasADi expressions.

Every function takes numbers too, so the program and the fit errors use the same formulas.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import casadi
import numpy as np
from scipy import sparse

from corridor.model.units import Floats


@dataclass(frozen=True, eq=False)
class Basis:
    """The piecewise polynomials of a `degree`, joined at `knots`, through values at `points`."""

    degree: int
    points: Floats
    knots: Sequence[float] = ()

    @classmethod
    def polynomial(cls, degree: int) -> Basis:
        return cls(degree, np.linspace(0, 1, degree + 1))

    @classmethod
    def spline(cls, count: int) -> Basis:
        """The cubic spline through evenly spaced points, with no knot next to either end."""
        points = np.linspace(0, 1, count)
        return cls(3, points, points[2:-2].tolist())

    @classmethod
    def clamped_spline(cls, count: int, step: float) -> Basis:
        """The cubic spline whose end derivatives are the data's, as differences over `step`."""
        even = np.linspace(0, 1, count)
        return cls(3, np.sort(np.append(even, [step, 1 - step])), even[1:-1].tolist())

    def weights(self, shares: Any) -> Any:
        """[share, point]: how much the value at each point counts, for a column of shares."""
        return casadi.mtimes(self._powers(shares), self._cardinal)

    @cached_property
    def _cardinal(self) -> Any:
        return casadi.DM(np.linalg.inv(self._powers(casadi.DM(self.points)).full()))

    def _powers(self, shares: Any) -> Any:
        whole = [shares**power for power in range(1, self.degree + 1)]
        cut = [casadi.fmax(shares - knot, 0) ** self.degree for knot in self.knots]
        return casadi.horzcat(casadi.DM.ones(shares.numel()), *whole, *cut)


def interpolate(values: Floats, weights: Sequence[Any]) -> Any:
    """One number for each block of `values` [block, point, ...], given each axis's weights.

    >>> line = Basis.polynomial(1)
    >>> corners = np.array([[[0.0, 1.0], [2.0, 7.0]]])
    >>> float(interpolate(corners, [line.weights(casadi.DM(0.5))] * 2))
    2.5
    """
    count, *inner, last = values.shape
    rest = int(np.prod(inner))
    row, column = np.indices((count, rest, last)).reshape(3, -1)[:2], np.arange(values.size) % last
    matrix = constant(values.ravel(), row[1] * count + row[0], column * count + row[0])
    found = casadi.mtimes(matrix, casadi.vec(weights[-1]))
    for axis in weights[:-1]:
        rest //= axis.size2()
        spread = casadi.vec(casadi.repmat(axis, rest, 1))
        found = casadi.sum2(casadi.reshape(found * spread, count * rest, -1))
    return found


def constant(values: Any, rows: Any, columns: Any, shape: tuple[int, int] | None = None) -> Any:
    """A sparse matrix, in which values for the same place add up."""
    return casadi.DM(sparse.csc_matrix((values, (rows, columns)), shape))
