"""The surrogate model that a profile names."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from corridor.model.profile import Profile
from corridor.planning.paths.hull_model import solve_in_pyomo
from corridor.planning.paths.hull_program import solve_on_hulls
from corridor.planning.paths.program import Program, Solution
from corridor.planning.workspace import Workspace
from corridor.surrogates.hull import FitError, fit_error
from corridor.surrogates.leg import Leg
from corridor.surrogates.table import Table, build_table


@dataclass(frozen=True)
class Model:
    """A kind of surrogate: its tables, its errors on them, and how to solve a program on it."""

    tables: Callable[[list[Leg], Workspace], list[Table]]
    fit_errors: Callable[[list[Leg], Workspace], list[FitError]]
    solve: Callable[[Program], Solution]
    linear: bool = False
    """The linear program alone can be solved for some trains while others keep their times."""


def model_for(profile: Profile) -> Model:
    if profile.running_times == "hull":
        solve = solve_in_pyomo if profile.solver else solve_on_hulls
        return Model(_tables, _hull_errors, solve, linear=True)
    from corridor.planning.paths.variants.nonlinear_program import solve_on_surfaces
    from corridor.surrogates.variants.fitted import fit_errors, fitted_tables

    return Model(
        lambda legs, work: [*fitted_tables(profile, legs, work.cache, work.mapper)],
        lambda legs, work: fit_errors(profile, legs, work.cache, work.mapper),
        solve_on_surfaces,
    )


def _tables(legs: list[Leg], workspace: Workspace) -> list[Table]:
    return workspace.cache.get(legs, Table, build_table, workspace.mapper)


def _hull_errors(legs: list[Leg], workspace: Workspace) -> list[FitError]:
    tables = dict(zip(legs, _tables(legs, workspace), strict=True))
    return workspace.cache.get(legs, FitError, partial(_hull_error, tables))


def _hull_error(tables: dict[Leg, Table], leg: Leg) -> FitError:
    return fit_error(leg, tables[leg])
