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
    from corridor.model.settings import Settings
    from corridor.model.trajectory import Trajectory
    from corridor.result import Result
    from corridor.solving import solve

__all__ = [
    "CorridorError",
    "Envelope",
    "InputError",
    "Instance",
    "NoSolutionError",
    "Result",
    "Settings",
    "Trajectory",
    "Window",
    "load",
    "solve",
]

_HOMES = {
    "Envelope": "model.envelope",
    "Instance": "model.instance",
    "Result": "result",
    "Settings": "model.settings",
    "Trajectory": "model.trajectory",
    "Window": "model.envelope",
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
