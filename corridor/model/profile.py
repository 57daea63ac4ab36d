"""A solver profile: which model variant, back end and tolerances a solve uses."""

from __future__ import annotations

from typing import Literal, Self

from pydantic import Field, model_validator

from corridor.model.settings import Strict

_FITTED_ONLY = ("samples", "starts", "timetable_penalty")
_SURROGATE_ONLY = ("running_times", "energy", "events", "seed", *_FITTED_ONLY)


class Profile(Strict):
    """A profile says how to solve. `--profile` takes the name of a shipped one, or a TOML file
    with these keys. A key that would have no effect beside the others is refused.

    Section numbers are those of Jaekel (2018).
    """

    name: str = "default"
    """Shown in results. By default it is the file's name."""
    description: str = ""
    """What the profile is for."""
    method: Literal["surrogate", "direct"] = "surrogate"
    """With tables and surrogates, or by one nonlinear program; `--method` overrides it."""
    running_times: Literal["hull", "bicubic", "biquadratic", "bilinear"] = "hull"
    """The surrogate of the running times: the convex hull, splines (5.1.2), or a polynomial
    through nine or four points (5.4.1, 5.4.4). All but the hull make the program nonlinear."""
    energy: Literal["hull", "kriging", "linear"] = "hull"
    """The surrogate of the energy: the convex hull, a Gaussian process, or a line in exit less
    entry speed (5.1.3)."""
    samples: Literal["factorial", "latin-hypercube"] = "factorial"
    """Where the runs lie that the energy is fitted to (5.1.1.4)."""
    events: Literal["critical", "all"] = "critical"
    """Time and speed are free at the critical points, or at every section border (5.2)."""
    starts: int = Field(default=1, ge=1, le=1000)
    """A nonlinear program keeps the best of so many starts (6.3.2.1)."""
    seed: int = Field(default=0, ge=0, lt=2**32)
    """The seed of the Latin hypercubes, for the samples and for the starts after the first."""
    timetable_penalty: Literal["linear", "quadratic"] = "linear"
    """The price is on lateness, or on the square of every deviation, early or late (5.2)."""
    window_objective: Literal["sqrt", "sum"] = "sqrt"
    """Windows have the greatest sum of the square roots of their widths, or of the widths (5.3)."""
    solver: str = ""
    """Pyomo's name for a solver of the linear programs. Without one they go straight to HiGHS."""
    window_backend: Literal["pyomo", "highspy"] = "highspy"
    """`pyomo` is like `solver = "highs"`, for the windows alone."""
    step_m: float = Field(default=60.0, ge=2, le=100)
    """The longest cell of an exact trajectory. Between close stops, the surrogate method takes
    shorter ones, down to 20 m."""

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
