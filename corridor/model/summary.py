"""The figures of a solve, as `summary.json` holds them. Names carry their units."""

from __future__ import annotations

from typing import Literal

from pydantic import BaseModel, ConfigDict


class _Figures(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class TrainSummary(_Figures):
    energy_kwh: float
    lateness_s: float
    commercial_stops: int
    """After the start."""
    operational_stops: int
    cautions: int
    """Distant signals that the train sights at caution."""
    median_window_s: float
    departure_s: float
    final_arrival_s: float


class Deviation(_Figures):
    """Of a surrogate from the calculator, on runs that it was not fitted to."""

    rms: float
    worst: float
    points: int


class SurrogateSummary(_Figures):
    """What the surrogates predicted, how large their program was, and how well they fit."""

    energy_kwh: float
    lateness_s: float
    legs: int
    arcs: int
    programmed_arcs: int
    rounds: int
    time_error_s: Deviation
    energy_error_kwh: Deviation
    undrivable_s: float = 0.0
    """For the worst train, by how much its legs' times lie outside what the calculator can drive."""


class Summary(_Figures):
    format_version: Literal[1] = 1
    energy_kwh: float
    lateness_s: float
    cost: float
    """The objective: weighted kWh plus weighted seconds late."""
    verified: bool
    problems: tuple[str, ...] = ()
    """Why the result is not verified."""
    notes: tuple[str, ...] = ()
    method: str
    profile: str
    median_window_s: float
    random_runs: int = 0
    trains: dict[str, TrainSummary]
    surrogate: SurrogateSummary | None = None
    timing_s: dict[str, float]
