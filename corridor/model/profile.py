"""A solver profile: which model variant, back end and tolerances a solve uses."""

from __future__ import annotations

from typing import Literal

from pydantic import Field

from corridor.model.settings import Strict


class Profile(Strict):
    """The content of one file in `solvers/`; `docs/settings.md` explains each key."""

    name: str = "default"
    description: str = ""
    method: Literal["surrogate", "direct"] = "surrogate"
    running_times: Literal["hull", "bicubic", "biquadratic", "bilinear"] = "hull"
    energy: Literal["hull", "kriging", "linear"] = "hull"
    samples: Literal["factorial", "latin-hypercube"] = "factorial"
    events: Literal["critical", "all"] = "critical"
    starts: int = Field(default=1, ge=1, le=1000)
    timetable_penalty: Literal["linear", "quadratic"] = "linear"
    window_objective: Literal["sqrt", "sum"] = "sqrt"
    window_backend: Literal["pyomo", "highspy"] = "pyomo"
    step_m: float = Field(default=60.0, ge=2, le=100)
    """Longest cell of an exact trajectory."""
