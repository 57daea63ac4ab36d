"""A solver profile: which model variant, back end and tolerances a solve uses."""

from __future__ import annotations

from typing import Literal, Self

from pydantic import Field, model_validator

from corridor.model.settings import Strict

_FITTED_ONLY = ("samples", "starts", "timetable_penalty")
_SURROGATE_ONLY = ("running_times", "energy", "events", "seed", *_FITTED_ONLY)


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
    seed: int = Field(default=0, ge=0, lt=2**32)
    """Of the Latin hypercubes, for the samples and for the starts after the first."""
    timetable_penalty: Literal["linear", "quadratic"] = "linear"
    window_objective: Literal["sqrt", "sum"] = "sqrt"
    solver: str = ""
    """Pyomo's name for a solver of the linear programs. Without one they go straight to HiGHS."""
    window_backend: Literal["pyomo", "highspy"] = "highspy"
    step_m: float = Field(default=60.0, ge=2, le=100)
    """Longest cell of an exact trajectory."""

    @property
    def quadratic(self) -> bool:
        return self.timetable_penalty == "quadratic"

    @property
    def window_solver(self) -> str:
        return self.solver or ("highs" if self.window_backend == "pyomo" else "")

    @model_validator(mode="after")
    def _every_key_takes_effect(self) -> Self:
        if self.method == "direct":
            self._refuse(_SURROGATE_ONLY, 'method = "surrogate"')
        elif self.running_times == "hull":
            fitted = 'running_times = "bicubic", "biquadratic" or "bilinear"'
            self._refuse(("energy", *_FITTED_ONLY), fitted)
        elif self.energy == "hull":
            raise ValueError(
                f'running_times = "{self.running_times}" needs energy = "kriging" or "linear"'
            )
        if self.solver:
            self._refuse(("window_backend",), "a profile without `solver`")
        if self.samples == "factorial" and self.starts == 1:
            self._refuse(("seed",), 'samples = "latin-hypercube" or more than one start')
        return self

    def _refuse(self, keys: tuple[str, ...], needed: str) -> None:
        for key in keys:
            if (value := getattr(self, key)) != type(self).model_fields[key].default:
                shown = f'"{value}"' if isinstance(value, str) else value
                raise ValueError(f"{key} = {shown} needs {needed}")
