"""Drivable, energy-optimal train path envelopes from a real-time traffic plan.

The names in `__all__` are the public API; the modules below this package are private.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from corridor.errors import CorridorError, InputError, NoSolutionError

if TYPE_CHECKING:
    from corridor.formats.instance import load
    from corridor.model.envelope import Envelope, Window
    from corridor.model.instance import Instance
    from corridor.model.plan import TrainState
    from corridor.model.settings import Settings
    from corridor.model.trajectory import Trajectory
    from corridor.planner import Planner
    from corridor.report.diagram import Diagram
    from corridor.report.pictures import draw_speed, draw_time_distance
    from corridor.result import Result
    from corridor.solving import solve

__all__ = [
    "CorridorError",
    "Diagram",
    "Envelope",
    "InputError",
    "Instance",
    "NoSolutionError",
    "Planner",
    "Result",
    "Settings",
    "TrainState",
    "Trajectory",
    "Window",
    "draw_speed",
    "draw_time_distance",
    "load",
    "solve",
]

_HOMES = {
    "Diagram": "report.diagram",
    "Envelope": "model.envelope",
    "Instance": "model.instance",
    "Planner": "planner",
    "Result": "result",
    "Settings": "model.settings",
    "TrainState": "model.plan",
    "Trajectory": "model.trajectory",
    "Window": "model.envelope",
    "draw_speed": "report.pictures",
    "draw_time_distance": "report.pictures",
    "load": "formats.instance",
    "solve": "solving",
}


def __getattr__(name: str) -> Any:
    """Import on first use, so that the command line starts at once."""
    if name not in _HOMES:
        raise AttributeError(f"module 'corridor' has no attribute {name!r}")
    return getattr(importlib.import_module(f"corridor.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
