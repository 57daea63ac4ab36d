"""The window program for one group of trains: wide, even windows that keep the trains apart.

`WindowProgram.model` states it. `solve` hands that to the profile's solver or, by default, passes
the same rows straight to HiGHS, which saves building the model.
"""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from corridor.model.profile import Profile
from corridor.model.units import Floats
from corridor.planning.solvers import LinearProgram, minimise, optimise
from corridor.planning.windows.half_widths import Buffers, Growth

_ROOT_KNOTS = np.array([0.0, 1.0, 4.0, 9.0, 16.0, 25.0, 40.0, 64.0, 100.0, 200.0, 1e6])
"""Widths [s] between which the square root is taken to be straight."""
_KEEPING = 100.0
"""The value of a second of a window that a driver already has, beside at most 1 of a new one."""
_ROUNDING = 1e-6
"""Seconds by which a row may be missed, since its bounds are sums of rounded times."""


@dataclass(frozen=True, eq=False)
class WindowProgram:
    """Of n windows, window w has the late side w and the early side n + w."""

    names: list[str]
    """Of each window."""
    narrowest: Floats
    """The half-width that each side has if it gets nothing of any buffer time."""
    widest: Floats
    growth: Growth
    buffers: Buffers
    kept: np.ndarray
    """Whether a side belongs to an envelope that a driver already has."""
    profile: Profile

    def model(self) -> Any:
        """The program in Pyomo."""
        import pyomo.environ as pyo

        n, m = len(self.names), pyo.ConcreteModel("window")
        side = [(end, name) for end in ("late", "early") for name in self.names]
        low, high = self.narrowest, np.where(self._free, self.widest, self.narrowest)
        length, slope = self._pieces
        least, most = self.growth
        (leader, follower, buffer), skip = self.buffers, pyo.Constraint.Skip

        m.SIDES = pyo.Set(initialize=side)
        m.WINDOWS = pyo.Set(initialize=[self.names[w] for w in self._windows])
        m.PIECES = pyo.RangeSet(0, len(slope) - 1)
        m.SUCCESSIVE = pyo.Set(initialize=self._successive.tolist())
        m.HEADWAYS = pyo.Set(initialize=range(len(buffer)))

        number, row = {s: i for i, s in enumerate(side)}, {w: k for k, w in enumerate(m.WINDOWS)}
        m.half_width = pyo.Var(m.SIDES, bounds=lambda _, *s: (low[number[s]], high[number[s]]))
        m.gain = pyo.Var(m.WINDOWS, m.PIECES, bounds=lambda _, w, p: (0, length[row[w], p]))
        x = [m.half_width[s] for s in side]

        @m.Constraint(m.SUCCESSIVE)
        def no_dead_corner(m: Any, i: int) -> Any:
            return x[i + 1] - x[i] >= least[i] - _ROUNDING if least[i] > -np.inf else skip

        @m.Constraint(m.SUCCESSIVE)
        def within_reach(m: Any, i: int) -> Any:
            return x[i + 1] - x[i] <= most[i] + _ROUNDING if most[i] < np.inf else skip

        @m.Constraint(m.HEADWAYS)
        def headway(m: Any, h: int) -> Any:
            return x[leader[h]] + x[follower[h]] <= buffer[h] + _ROUNDING

        @m.Constraint(m.WINDOWS)
        def width(m: Any, w: str) -> Any:
            i, gained = number["late", w], sum(m.gain[w, p] for p in m.PIECES)
            return x[i] + x[n + i] >= low[i] + low[n + i] + gained - _ROUNDING

        roots = sum(slope[p] * m.gain[w, p] for w in m.WINDOWS for p in m.PIECES)
        keeping = _KEEPING * sum(x[i] for i in np.flatnonzero(self.kept & self._free))
        m.value = pyo.Objective(expr=roots + keeping, sense=pyo.maximize)
        return m

    def solve(self) -> Floats:
        """The best half-width of each side."""
        best = self.widest.copy()
        if self._free.any() and (solver := self.profile.window_solver):
            model = self.model()
            optimise(model, solver)
            best[self._free] = [x.value for x in np.array([*model.half_width.values()])[self._free]]
        elif self._free.any():
            best[self._free] = minimise(self._matrix_form(), "window")[: self._free.sum()]
        return best

    @cached_property
    def key(self) -> tuple[bytes, Profile]:
        """Equal for programs with the same solution."""
        parts = self.narrowest, self.widest, *self.growth, *self.buffers, self.kept
        return hashlib.blake2b(b"".join(part.tobytes() for part in parts)).digest(), self.profile

    def _matrix_form(self) -> LinearProgram:
        """The rows of `model`, with the sides that have no choice as constants."""
        n, low, free = len(self.names), self.narrowest, self._free
        successive, windows, (length, slope) = self._successive, self._windows, self._pieces
        leader, follower, seconds = self.buffers
        first = np.concatenate([successive, leader, windows])
        sides = np.column_stack([first, np.concatenate([successive + 1, follower, n + windows])])
        signs = np.ones(sides.shape)
        signs[: len(successive), 0] = -1
        least, most = (bound[successive] for bound in self.growth)
        narrowest = low[windows] + low[n + windows]
        lower = np.concatenate([least, np.full(len(seconds), -np.inf), narrowest])
        upper = np.concatenate([most, seconds, np.full(len(windows), np.inf)])
        constant = (signs * np.where(free, 0.0, low)[sides]).sum(axis=1)
        chosen, (window, piece) = free[sides], np.nonzero(length > 0)
        row = np.append(np.nonzero(chosen)[0], len(lower) - len(windows) + window)
        column = np.append(free.cumsum()[sides[chosen]] - 1, free.sum() + np.arange(len(piece)))
        return LinearProgram(
            cost=-np.concatenate([_KEEPING * self.kept[free], slope[piece]]),
            low=np.concatenate([low[free], np.zeros(len(piece))]),
            high=np.concatenate([self.widest[free], length[window, piece]]),
            matrix=(row, column, np.append(signs[chosen], -np.ones(len(piece)))),
            lower=lower - constant - _ROUNDING,
            upper=upper - constant + _ROUNDING,
        )

    @cached_property
    def _free(self) -> np.ndarray:
        """Whether a side has any choice."""
        return self.widest > self.narrowest + _ROUNDING

    @cached_property
    def _windows(self) -> np.ndarray:
        """Those with a free side."""
        return np.flatnonzero(self._free.reshape(2, -1).any(axis=0))

    @cached_property
    def _successive(self) -> np.ndarray:
        """The free sides that bound the next side, which is free too."""
        bound = np.isfinite(self.growth.least) | np.isfinite(self.growth.most)
        return np.flatnonzero(self._free[:-1] & self._free[1:] & bound[:-1])

    @cached_property
    def _pieces(self) -> tuple[Floats, Floats]:
        """The seconds [window, piece] that a window may gain on each piece, and their slopes."""
        low, high = (s.reshape(2, -1).sum(0)[self._windows] for s in (self.narrowest, self.widest))
        rooted = self.profile.window_objective == "sqrt"
        knots = _ROOT_KNOTS if rooted else _ROOT_KNOTS[[0, -1]]
        slope = np.diff(np.sqrt(knots)) / np.diff(knots) if rooted else np.ones(1)
        return np.diff(np.clip(knots, low[:, None], high[:, None])), slope
