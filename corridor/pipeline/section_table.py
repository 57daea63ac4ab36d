"""One train's table for one section, and the surrogates that are fitted to it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from corridor.formats.section_tables import COLUMNS
from corridor.model.errors import InputError
from corridor.model.tolerances import SAME_SPEED, SAME_TIME
from corridor.model.units import Floats
from corridor.pipeline.frames import Columns, frame, html
from corridor.surrogates.least_runs import LeastRuns
from corridor.surrogates.leg import Leg
from corridor.surrogates.rows import Rows

if TYPE_CHECKING:
    import pandas

    from corridor.surrogates.fits import Fit


@dataclass(frozen=True, eq=False)
class SectionTable:
    """What a train can do between two positions. Units are m, m/s, s and kWh.

    Questions are answered by the calculator, at any speeds and not only at those of the rows.
    One about a run that the train cannot drive raises InputError, which says what it can.
    """

    train: str
    section: str
    from_m: float
    to_m: float
    rows: Rows = field(repr=False)
    """The arrays `entry`, `exit`, `time` and `energy`, as in `tables.csv`."""
    _leg: Leg = field(repr=False)

    def entry_range(self) -> tuple[float, float]:
        """The lowest and the highest speed that the train can have at the entry."""
        return math.sqrt(2 * self._leg.slowest[0]), math.sqrt(2 * self._leg.fastest[0])

    def exit_range(self, entry_ms: float) -> tuple[float, float]:
        """The lowest and the highest exit speed that it can reach from an entry speed."""
        low, high = self._runs.exits(self._entry(entry_ms))
        return math.sqrt(2 * low), math.sqrt(2 * high)

    def least_time(self, entry_ms: float, exit_ms: float) -> float:
        """Of the fastest run between two speeds."""
        return self._runs.times(*self._ends(entry_ms, exit_ms))[0]

    def greatest_time(self, entry_ms: float, exit_ms: float) -> float:
        """At the minimum advisable speed."""
        return self._runs.times(*self._ends(entry_ms, exit_ms))[1]

    def energy(self, entry_ms: float, exit_ms: float, time_s: float) -> float:
        """The least energy of a run that takes just this time, auxiliaries included."""
        time, entry, leaving = self._run(entry_ms, exit_ms, time_s)
        return self._runs.energy_at(self._runs.drafts([entry], leaving)[0], time)

    def fit(self, kind: Literal["hull", "spline", "kriging"] = "hull") -> Surrogate:
        """The rows' convex hull, or cubic splines or a Gaussian process on a grid of runs."""
        from corridor.surrogates import fits

        if kind not in fits.KINDS:
            remedy = f"Choose from {', '.join(fits.KINDS)}."
            raise InputError(f"there is no surrogate {kind!r}", remedy=remedy)
        return Surrogate(kind, self, fits.fit(kind, self._runs, self.rows, lambda: self._design))

    def to_frame(self) -> pandas.DataFrame:
        """The rows, with the columns of `tables.csv`."""
        return frame("rows", {"rows": self._columns})

    def _repr_html_(self) -> str:
        return html(self._name, self._columns())

    def _columns(self) -> Columns:
        place, count = (self.train, self.section, self.from_m, self.to_m), len(self.rows.time)
        columns = *([one] * count for one in place), *vars(self.rows).values()
        return dict(zip(COLUMNS, columns, strict=True))

    @property
    def _name(self) -> str:
        return f"train {self.train} on {self.section} from {self.from_m:.0f} to {self.to_m:.0f} m"

    @cached_property
    def _runs(self) -> LeastRuns:
        return LeastRuns(self._leg)

    @cached_property
    def _design(self) -> Rows:
        from corridor.surrogates.fits import factorial_rows

        return factorial_rows(self._runs)

    @cached_property
    def _unseen(self) -> Rows:
        from corridor.surrogates.fits import unseen_rows

        return unseen_rows(self._runs)

    def _entry(self, speed: float) -> float:
        return self._within(speed, self.entry_range(), "m/s", "enter at") ** 2 / 2

    def _ends(self, entry: float, leaving: float) -> tuple[float, float]:
        what = f"get from {entry:g} m/s to"
        return self._entry(entry), self._within(
            leaving, self.exit_range(entry), "m/s", what
        ) ** 2 / 2

    def _run(self, entry: float, leaving: float, time: float) -> tuple[float, float, float]:
        ends, what = self._ends(entry, leaving), f"get from {entry:g} to {leaving:g} m/s in"
        return self._within(time, self._runs.times(*ends), "s", what), *ends

    def _within(self, value: float, bounds: tuple[float, float], unit: str, what: str) -> float:
        """A value that misses its bounds by no more than a file rounds is taken to be on them."""
        (low, high), rounding = bounds, SAME_TIME if unit == "s" else SAME_SPEED
        if not low - rounding <= value <= high + rounding:
            span = f"{low:.3f} to {high:.3f}" if high - low > rounding else f"{high:.3f}"
            raise InputError(
                f"{self._name} cannot {what} {value:g} {unit}", remedy=f"Ask for {span} {unit}."
            )
        return min(max(float(value), low), high)


@dataclass(frozen=True, eq=False)
class Surrogate:
    """An approximation of a table, which takes and refuses the same questions."""

    kind: str
    table: SectionTable
    _fit: Fit = field(repr=False)

    def least_time(self, entry_ms: float, exit_ms: float) -> float:
        return self._fit.times(*self.table._ends(entry_ms, exit_ms))[0]

    def greatest_time(self, entry_ms: float, exit_ms: float) -> float:
        return self._fit.times(*self.table._ends(entry_ms, exit_ms))[1]

    def energy(self, entry_ms: float, exit_ms: float, time_s: float) -> float:
        return self._fit.energy(*self.table._run(entry_ms, exit_ms, time_s))

    @property
    def unseen(self) -> Rows:
        """Runs that it was not fitted to."""
        return self.table._unseen

    @property
    def time_errors_s(self) -> Floats:
        """Its least time less the calculator's, for each pair of speeds in `unseen`."""
        return self._errors[0]

    @property
    def energy_errors_kwh(self) -> Floats:
        """Its energy less the calculator's, for each run in `unseen`."""
        return self._errors[1]

    @cached_property
    def _errors(self) -> tuple[Floats, Floats]:
        from corridor.surrogates.fits import error_of

        error = error_of(self._fit, self.table._runs, self.unseen)
        return error.time, error.energy
