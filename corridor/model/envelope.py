"""The train path envelope: what a driver advisory system is given."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Window:
    """When [s] and how fast [m/s] the head may be at a position [m].

    A stop has two windows at one position, arrival and departure, both with `vel_max` zero.
    In a file from another system, a bound that is not given is zero or infinite, and a
    `position` or `vel_opt` that is not given is NaN.
    """

    position: float
    time_min: float
    time_opt: float
    time_max: float
    vel_min: float
    vel_opt: float
    vel_max: float
    position_id: str = ""
    non_commercial_stop: bool = False
    reason: str = ""
    """What bounds the window."""
    essential: bool = True
    """False if the envelopes stay conflict-free with all such windows left out."""


@dataclass(frozen=True)
class Envelope:
    """One train's windows in running order; the first is the departure from the start."""

    train: str
    windows: tuple[Window, ...]
