"""From files, or an instance, to a validation."""

from __future__ import annotations

import os
from pathlib import Path

from corridor.assembly import PlanError
from corridor.checking.validation.envelopes import check_envelopes
from corridor.checking.validation.findings import Finding, Kind, advised
from corridor.checking.validation.nearest import Retiming, nearest_plan
from corridor.checking.validation.plans import check_alone, check_plan
from corridor.checking.validation.result import Assessment
from corridor.formats.instance import load, read_parts
from corridor.formats.rttp import read_rttp
from corridor.formats.rttp_writer import rttp_text
from corridor.formats.times import Day
from corridor.formats.tpe import read_tpe
from corridor.formats.trajectories import read_trajectories
from corridor.formats.xml import root_tag
from corridor.model.errors import InputError, Source
from corridor.model.instance import Instance
from corridor.model.plan import Plan

_File = str | os.PathLike[str]


class NearestPlan(Retiming):
    """The drivable plan that is nearest to the one checked."""

    def text(self) -> str:
        """The plan as an RTTP file."""
        return rttp_text(self.plan, "The nearest drivable plan, from corridor validate.")


class Validation(Assessment):
    """What is wrong with a plan, or with a file of envelopes."""

    def nearest_plan(self) -> NearestPlan:
        """The drivable plan nearest to the one checked. Raises NoSolutionError if there is none."""
        return NearestPlan(**vars(nearest_plan(self)))


def validate(
    source: str | os.PathLike[str] | Instance,
    *,
    rttp: str | os.PathLike[str] | None = None,
    tpe: str | os.PathLike[str] | None = None,
    date: Day | None = None,
) -> Validation:
    """Say what is wrong with a plan or, if `tpe` names a file of envelopes, with those.

    `source` is an instance's folder, in which `rttp` names another plan than rttp.xml; a loaded
    instance; or an RTTP file, which gets the checks that need no infrastructure. `date` is the
    day of a folder in which no file gives it.

    Faults of content are `findings`. Raises InputError only for files that cannot be read, and
    for envelopes whose plan does not fit the instance.
    """
    return Validation(**vars(_assess(source, rttp, tpe, date)))


def _assess(
    source: _File | Instance, rttp: _File | None, tpe: _File | None, date: Day | None
) -> Assessment:
    if isinstance(source, Instance):
        if rttp is not None:
            raise InputError("a loaded instance has its plan", remedy="Give the folder instead.")
        if date is not None:
            raise InputError("a loaded instance has its day", remedy="Give the date to `load`.")
        if tpe is not None:
            return _envelopes(source, Path(tpe))
        return check_plan(source, _with_trains(source.plan))
    if os.path.isfile(source):
        return _alone(Path(source), rttp is None and tpe is None and date is None)
    if tpe is not None:
        return _envelopes(load(source, rttp, date=date), Path(tpe))
    parts = read_parts(source, rttp, date=date)
    plan = _with_trains(parts.plan)
    instance, faults = parts.assembler().attempt(plan, parts.states)
    left_out = [_finding(fault) for fault in faults if fault.kind != Kind.VIEWS_DISAGREE]
    return check_plan(instance, plan, left_out)


def _envelopes(instance: Instance, path: Path) -> Assessment:
    """The tpe.xml of a result's folder is also held against the trajectories there."""
    envelopes, beside = read_tpe(path), path.with_name("trajectories.csv")
    known = path.name == "tpe.xml" and beside.is_file()
    return check_envelopes(instance, envelopes, read_trajectories(beside) if known else None)


def _alone(path: Path, only_file: bool) -> Assessment:
    if root_tag(path) == "tpe":
        remedy = "Name the instance's folder, and give this file with --tpe."
        raise InputError("envelopes cannot be checked alone", Source(str(path)), remedy)
    if not only_file:
        remedy = "With --rttp, --tpe or --date, name the folder that holds the instance."
        raise InputError("this is a file", Source(str(path)), remedy)
    return check_alone(_with_trains(read_rttp(path)))


def _with_trains(plan: Plan | None) -> Plan:
    if plan is None or not plan.trains:
        source = plan.source if plan else None
        raise InputError("there is no plan with a train in it", source, "Give one that has.")
    return plan


def _finding(fault: PlanError) -> Finding:
    section = fault.section or None
    return Finding(Kind(fault.kind), fault.trains, section, advised(fault), source=fault.source)
