"""Stage 1 in the open: the tables of an instance, by section or by the legs of stage 2."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import partial

from corridor.formats.profile import find_profile
from corridor.model.errors import InputError, nearest
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.profile import Profile
from corridor.model.summary import SurrogateSummary
from corridor.model.tolerances import SAME_PLACE
from corridor.pipeline.preparing import prepare
from corridor.pipeline.section_table import SectionTable
from corridor.pipeline.solving import new_workspace
from corridor.planning.paths.critical_points import RoughPlan
from corridor.planning.paths.surrogate_method import rough_paths
from corridor.planning.paths.tables import Tables
from corridor.planning.workspace import Step, Workspace
from corridor.surrogates.rows import VERSION, Rows, build_rows, rows_of
from corridor.surrogates.sections import pieces_of

_SPEED_STEPS_KMH = (1.0, 100.0)


def tables(
    instance: Instance,
    *,
    train: str | None = None,
    section: str | None = None,
    speed_step_kmh: float | None = None,
    legs: bool = False,
    profile: str | os.PathLike[str] = "default",
    cache: str | os.PathLike[str] | None = None,
    progress: Callable[[str], None] | None = None,
) -> list[SectionTable]:
    """Each train's table for each section, in running order; `train` and `section` narrow them.

    A section with a stop inside has one table before the stop and one after it. With `legs`, they
    are the tables between the critical points that `solve` finds with the `profile`. They have
    longer cells, so they are less exact, and keep to those temporary restrictions that a train
    meets flat out. `speed_step_kmh` is the step between speeds: by default, up to ten to a table.
    """
    workspace, chosen = new_workspace(cache, progress), find_profile(profile)
    return tables_in(workspace, instance, train, section, speed_step_kmh, chosen if legs else None)


def tables_in(
    workspace: Workspace,
    instance: Instance,
    train: str | None,
    section: str | None,
    step_kmh: float | None,
    legs_of: Profile | None,
) -> list[SectionTable]:
    journeys = _chosen(instance, train, section)
    if step_kmh is not None:
        _check_step(step_kmh, legs_of)
    if legs_of:
        return _by_leg(plan_roughly(workspace, instance, legs_of)[0], journeys, section)
    found, variant = [], f"-{step_kmh or 0:g}-{VERSION}"
    workspace.progress(f"Tables for the sections of {len(journeys)} trains")
    for done, journey in enumerate(journeys, 1):
        own = [p for p in pieces_of(journey, instance.settings) if section in (None, p.section)]
        build = partial(build_rows, step_kmh=step_kmh)
        rows = workspace.cache.get([p.leg for p in own], Rows, build, workspace.mapper, variant)
        for (name, start, end, leg), one in zip(own, rows, strict=True):
            found.append(SectionTable(journey.id, name, start, end, one, leg))
        workspace.progress(Step("Tables", done, len(journeys)))
    return found


def plan_roughly(
    workspace: Workspace, instance: Instance, profile: Profile
) -> tuple[RoughPlan, SurrogateSummary]:
    """Stage 2 as far as it asks for tables."""
    if profile.method == "direct":
        raise InputError("the direct method uses no tables", remedy="Name another profile.")
    prepared = prepare(workspace, instance)
    return rough_paths(Tables(prepared.instance, prepared.graph, profile, workspace))


def _by_leg(rough: RoughPlan, journeys: list[Journey], section: str | None) -> list[SectionTable]:
    found = []
    for journey in journeys:
        cut = rough.trains[journey.id]
        at = cut.position.tolist()
        for start, end, leg, table in zip(at[:-1], at[1:], cut.legs, cut.tables, strict=True):
            names = _sections(journey, start, end)
            if section is None or section in names:
                name = "..".join(dict.fromkeys(names[:1] + names[-1:]))
                found.append(SectionTable(journey.id, name, start, end, rows_of(leg, table), leg))
    return found


def _sections(journey: Journey, start: float, end: float) -> list[str]:
    """Those that the head runs in between two positions."""
    return [
        p.section for p in journey.sections if min(p.exit, end) - max(p.entry, start) > SAME_PLACE
    ]


def _chosen(instance: Instance, train: str | None, section: str | None) -> list[Journey]:
    journeys = list(instance.journeys.values())
    if not journeys:
        raise InputError("the plan has no trains", remedy="Give it at least one.")
    if train is not None:
        journeys = [instance.journeys[instance._name_of(train)]]
    if section is None:
        return journeys
    routes = {journey.id: _sections(journey, 0.0, journey.end) for journey in journeys}
    if found := [journey for journey in journeys if section in routes[journey.id]]:
        return found
    known = list(dict.fromkeys(name for route in routes.values() for name in route))
    who = "no train runs" if train is None else f"train {train} does not run"
    raise InputError(
        f"{who} in a section {section!r}",
        remedy=f"{nearest(str(section), known)}Name one such as {', '.join(known[:5])}.",
    )


def _check_step(step_kmh: float, legs_of: Profile | None) -> None:
    if legs_of:
        remedy = "Leave out the speed step, or the legs."
        raise InputError("the tables of legs have the speeds that `solve` gave them", remedy=remedy)
    least, most = _SPEED_STEPS_KMH
    if not least <= step_kmh <= most:
        remedy = f"Give {least:g} to {most:g} km/h."
        raise InputError(f"the speed step is {step_kmh:g} km/h", remedy=remedy)
