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
    """For the worst train, by how much its legs' times lie outside what it can drive."""
    saved_on_exact_runs: float = 0.0
    """By how much the `cost` fell when hand-over times and stops were checked on the exact runs."""


class Movement(_Figures):
    """How far the time bounds of windows that had already been given have moved."""

    compared: int
    """Windows at the same place in both results."""
    moved: int
    """Those with a bound that moved by more than half a second."""
    mean_s: float
    largest_s: float


class Quality(_Figures):
    """How good a plan made under a deadline is."""

    deadline_s: float
    finished: bool
    """False if the time ran out first; `notes` say how the trains drive then."""
    cost_alone: float | None
    """If each train had the line to itself; None if there was no time to find out."""
    gap_percent: float | None
    """Of the cost over `cost_alone`: the most that more time could have saved."""


class LeastWidth(_Figures):
    """What `least_width_s` has cost, against the same solve without it."""

    width_s: float
    energy_kwh: float
    lateness_s: float
    cost: float
    narrower: int
    """Windows that could not be made so wide; `notes` name them."""


class LowerBound(_Figures):
    """What any way of driving this plan costs at least, with its headways kept."""

    cost: float
    gap_percent: float | None
    """The share of the result's cost that lies above it; None if the result costs nothing."""
    rests_on: str
    headways: int
    rounds: int
    """Of the search for prices."""
    mesh_allowance: float
    """What has been taken off for the error of the mesh."""
    unsettled_legs: int
    """Legs on which the search for the cheapest run stopped short; the bound may be too high."""


class Summary(_Figures):
    """The figures of a solve: a result's `figures`, and the content of `summary.json`."""

    format_version: Literal[1] = 1
    energy_kwh: float
    """Of all trains: what they draw, less what they feed back."""
    lateness_s: float
    """Summed over all timed arrivals."""
    cost: float
    """The objective: weighted kWh plus weighted seconds late."""
    verified: bool
    problems: tuple[str, ...] = ()
    """Why the result is not verified."""
    notes: tuple[str, ...] = ()
    """Cautions that remain, and any fallback that was used."""
    warnings: tuple[str, ...] = ()
    """What had to be assumed of the input, and what in it has no effect."""
    withheld: dict[str, str] = {}
    """With `partial`: the trains that get no envelope, each with its cause."""
    silent: tuple[str, ...] = ()
    """With a planner's clock: the trains from which a report is overdue."""
    beyond_horizon: tuple[str, ...] = ()
    """With a planner's clock: the trains that start too late to be solved yet."""
    now_s: float | None = None
    """The time on that clock."""
    method: str
    profile: str
    median_window_s: float
    random_runs: int = 0
    trains: dict[str, TrainSummary]
    """By train: energy, lateness, stops, cautions, window width, departure and arrival."""
    surrogate: SurrogateSummary | None = None
    """What the surrogates predicted, the size of their program, and how well they fit."""
    movement: Movement | None = None
    """From a `Planner`: how far the windows have moved since its last result."""
    quality: Quality | None = None
    """Under a deadline: whether the search `finished`, and the `gap_percent` that may be left."""
    least_width: LeastWidth | None = None
    """What `least_width_s` has cost in energy and lateness."""
    bound: LowerBound | None = None
    """With `--bound`: a lower bound on the `cost`, the `gap_percent`, and what it `rests_on`."""
    timing_s: dict[str, float]
    """Seconds by stage, and the `total`."""
