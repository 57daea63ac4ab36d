"""One train on one line, from files to a run."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from corridor.calculator.calculation import Calculation, calculate
from corridor.calculator.case import build_case
from corridor.calculator.request import Request
from corridor.formats.railjson.brakes import read_etcs_brakes
from corridor.formats.run_files import read_case_files
from corridor.formats.run_summary import summarise
from corridor.formats.run_windows import read_windows
from corridor.model.errors import InputError, nearest
from corridor.model.trajectory import Trajectory
from corridor.pipeline import frames

if TYPE_CHECKING:
    import pandas

_File = str | os.PathLike[str]
_OPTIONS = {one.name for one in fields(Request)} - {"windows", "start_time", "etcs"}


@dataclass(frozen=True, eq=False, repr=False)
class Run:
    """How one train drives one line."""

    calculation: Calculation
    _read: tuple[str, ...]
    """The warnings from reading the files."""

    @property
    def time_s(self) -> float:
        """From departure to arrival, with the dwell on the way."""
        return float(self._figures["time_s"])

    @property
    def energy_kwh(self) -> float:
        return float(self._figures["energy_kwh"])

    @property
    def trajectory(self) -> Trajectory:
        return self.calculation.run

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(self._figures["warnings"])

    def summary(self) -> dict[str, Any]:
        """What `corridor run --json` prints."""
        return dict(self._figures)

    def to_frame(
        self, what: Literal["trajectories", "regimes"] = "trajectories"
    ) -> pandas.DataFrame:
        """A pandas table with a row for each point of the run, or for each regime of driving."""
        runs = {self._figures["train"]: self.trajectory}
        tables = {"trajectories": lambda: frames.trajectory_columns(runs), "regimes": self._regimes}
        return frames.frame(what, tables)

    @cached_property
    def _figures(self) -> dict[str, Any]:
        return summarise(self.calculation, list(self._read))

    def _regimes(self) -> frames.Columns:
        rows = self._figures["regimes"]
        return {key: [row[key] for row in rows] for key in (rows[0] if rows else ())}

    def _repr_html_(self) -> str:
        return frames.html(repr(self).strip("<>"), self._regimes())

    def __repr__(self) -> str:
        return f"<Run: {self.calculation.driving}, {self.time_s:.1f} s, {self.energy_kwh:.1f} kWh>"


def run(
    track: _File,
    train: _File,
    *,
    route: str | None = None,
    formation: str | None = None,
    settings: _File | None = None,
    windows: _File | None = None,
    envelope: str | None = None,
    etcs: _File | None = None,
    warn: Callable[[Iterable[str]], None] = lambda _: None,
    **options: Any,
) -> Run:
    """Run one train over one line: fastest, or with `time=` seconds at least energy.

    `track` and `train` are files, or an instance's folder and the id of a train. The others are
    the options of `corridor run`, such as `from_kmh=` or `mass_model=`; `origin=`, `destination=`
    and `stops=` stand for --from, --to and --stop. `warn` is told of warnings as they arise.

    Raises NoSolutionError if the train cannot do what is asked.
    """
    if envelope and not windows:
        raise InputError("--envelope needs --windows", remedy="Name the TPE file there.")
    warnings: list[str] = []
    own_settings = Path(settings) if settings else None
    line, stock = read_case_files(
        Path(track), Path(train), warnings, route, formation, own_settings
    )
    envelope = envelope or (stock.train.name if os.path.isdir(track) else None)
    given, start_time = read_windows(Path(windows), warnings, envelope) if windows else ((), 0.0)
    brakes = read_etcs_brakes(Path(etcs), warnings) if etcs else None
    request = Request(windows=given, start_time=start_time, etcs=brakes, **_checked(options))
    case = build_case(line, stock, request)
    warn([*warnings, *case.warnings])
    calculation = calculate(case, request)
    warn(calculation.warnings)
    return Run(calculation, tuple(warnings))


def _checked(options: dict[str, Any]) -> dict[str, Any]:
    """Places may also be numbers of metres."""
    for name in options.keys() - _OPTIONS:
        remedy = f"{nearest(name, _OPTIONS)}Known: {', '.join(sorted(_OPTIONS))}."
        raise InputError(f"a run has no option {name}", remedy=remedy)
    if options.get("mass_model") not in (None, "band", "point", "uneven"):
        cause = f"there is no mass model {options['mass_model']!r}"
        raise InputError(cause, remedy="Choose band, point or uneven.")
    ends = {k: str(options[k]) for k in ("origin", "destination") if options.get(k) is not None}
    stops = options.get("stops") or ()
    stops = [stops] if isinstance(stops, str | int | float) else stops
    return {**options, **ends, "stops": tuple(map(str, stops))}
