"""Drivable, energy-optimal train path envelopes from a real-time traffic plan.

The names in `__all__` are the public API; the modules below this package are private.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from corridor.model.errors import CorridorError, InputError, NoSolutionError

if TYPE_CHECKING:
    from corridor.advice.advisor import Advisor
    from corridor.advice.terms import Advice, AdviceRules
    from corridor.checking.validation.findings import Finding
    from corridor.examples.writing import write_example
    from corridor.formats.instance import load
    from corridor.live.changes import Changes
    from corridor.live.planner import Planner
    from corridor.model.envelope import Envelope, Window
    from corridor.model.instance import Instance
    from corridor.model.plan import TrainState
    from corridor.model.restrictions import Restriction
    from corridor.model.settings import Settings
    from corridor.model.trajectory import Trajectory
    from corridor.pipeline.dispatching import plan
    from corridor.pipeline.result import Result
    from corridor.pipeline.running import run
    from corridor.pipeline.section_table import SectionTable, Surrogate
    from corridor.pipeline.simulating import simulate
    from corridor.pipeline.solving import solve
    from corridor.pipeline.tabulating import tables
    from corridor.pipeline.validating import Validation, validate
    from corridor.report.diagram import Diagram
    from corridor.report.pictures import draw_speed, draw_time_distance
    from corridor.studies.comparing import compare

__all__ = [
    "Advice",
    "AdviceRules",
    "Advisor",
    "Changes",
    "CorridorError",
    "Diagram",
    "Envelope",
    "Finding",
    "InputError",
    "Instance",
    "NoSolutionError",
    "Planner",
    "Restriction",
    "Result",
    "SectionTable",
    "Settings",
    "Surrogate",
    "TrainState",
    "Trajectory",
    "Validation",
    "Window",
    "compare",
    "draw_speed",
    "draw_time_distance",
    "load",
    "plan",
    "run",
    "simulate",
    "solve",
    "tables",
    "validate",
    "write_example",
]

_HOMES = {
    "Advice": "advice.terms",
    "AdviceRules": "advice.terms",
    "Advisor": "advice.advisor",
    "Changes": "live.changes",
    "Diagram": "report.diagram",
    "Envelope": "model.envelope",
    "Finding": "checking.validation.findings",
    "Instance": "model.instance",
    "Planner": "live.planner",
    "Restriction": "model.restrictions",
    "Result": "pipeline.result",
    "SectionTable": "pipeline.section_table",
    "Settings": "model.settings",
    "Surrogate": "pipeline.section_table",
    "TrainState": "model.plan",
    "Trajectory": "model.trajectory",
    "Validation": "pipeline.validating",
    "Window": "model.envelope",
    "compare": "studies.comparing",
    "draw_speed": "report.pictures",
    "draw_time_distance": "report.pictures",
    "load": "formats.instance",
    "plan": "pipeline.dispatching",
    "run": "pipeline.running",
    "simulate": "pipeline.simulating",
    "solve": "pipeline.solving",
    "tables": "pipeline.tabulating",
    "validate": "pipeline.validating",
    "write_example": "examples.writing",
}


def __getattr__(name: str) -> Any:
    """Import on first use, so that the command line starts at once."""
    if name not in _HOMES:
        raise AttributeError(f"module 'corridor' has no attribute {name!r}")
    return getattr(importlib.import_module(f"corridor.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
