"""The surrogate model that a profile names."""

from __future__ import annotations

from functools import partial

from corridor.model.profile import Profile
from corridor.planning.paths.critical_points import Model
from corridor.planning.paths.hull_program import solve_on_hulls
from corridor.planning.workspace import Workspace
from corridor.surrogates.hull import FitError, fit_error
from corridor.surrogates.leg import Leg
from corridor.surrogates.table import Table, build_table


def model_for(profile: Profile) -> Model:
    if profile.running_times == "hull":
        return Model(_tables, _hull_errors, solve_on_hulls, local=True)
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
