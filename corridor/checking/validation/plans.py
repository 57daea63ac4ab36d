"""All checks of a plan, with or without the instance that it is for."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from corridor.checking.validation.findings import Finding, Kind, cannot_run, causes_first
from corridor.checking.validation.loops import check_waits
from corridor.checking.validation.overlaps import check_overlaps, with_order_faults
from corridor.checking.validation.restricted import for_plan
from corridor.checking.validation.result import Assessment
from corridor.checking.validation.rings import deadlock
from corridor.checking.validation.running import Running, check_running
from corridor.checking.validation.timeline import resolution_of, split
from corridor.checking.validation.views import check_orders, check_sequence, check_views
from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.plan import Plan


def check_alone(plan: Plan) -> Assessment:
    """What needs no infrastructure, no trains and no timetable."""
    findings = [*check_views(plan), *_without_route(plan, plan.trains)]
    findings = _with_knock_ons(findings, plan)
    return Assessment(
        "plan alone", causes_first(findings), _counts(plan), warnings=plan.warnings, plan=plan
    )


def check_plan(instance: Instance, plan: Plan, left_out: Sequence[Finding] = ()) -> Assessment:
    """`left_out` tells why some of the plan's trains are not in the instance; these get the
    checks of a plan alone."""
    instance = for_plan(instance, plan)
    findings = [*check_views(plan), *left_out, *check_waits(instance, plan)]
    resolution = resolution_of(plan)
    trains: dict[str, Running] = {}
    for name, journey in instance.journeys.items():
        own = plan.trains[name]
        behind, ahead = split(journey, own)
        findings += check_sequence((*behind, ahead[0]), plan.clock)
        try:
            trains[name] = check_running(
                journey,
                own,
                instance.settings.physics,
                resolution,
                plan.clock,
                enters_freely(instance, name),
            )
        except NoSolutionError as error:
            findings.append(cannot_run(name, error, own[0].source))
        else:
            findings += trains[name].findings
    overlaps, cautions, violation = check_overlaps(instance, trains)
    violation += sum(train.violation for train in trains.values())
    violation += sum((f.seconds or 0.0) ** 2 for f in findings if f.kind == Kind.END_BEFORE_START)
    stuck = {train for finding in left_out for train in finding.trains} | instance.journeys.keys()
    unchecked = [name for name in plan.trains if name in stuck and name not in trains]
    known = {(finding.kind, frozenset(finding.trains)) for finding in findings}
    findings += [
        replace(
            finding, knock_on=finding.knock_on or (finding.kind, frozenset(finding.trains)) in known
        )
        for finding in _without_route(plan, unchecked)
    ]
    return Assessment(
        "plan",
        causes_first(_with_knock_ons(with_order_faults(instance, [*findings, *overlaps]), plan)),
        _counts(plan),
        None if unchecked else violation,
        causes_first(cautions),
        tuple(dict.fromkeys((*instance.warnings, *plan.warnings))),
        instance,
        plan,
    )


def enters_freely(instance: Instance, train: str) -> bool:
    """Whether a train starts under way, at a time that only the plan gives and an assumed speed."""
    from_files = instance.network is not None
    return from_files and train not in instance.states and instance.journeys[train].start_speed > 0


def _without_route(plan: Plan, trains: Iterable[str]) -> Iterator[Finding]:
    names = list(trains)
    if names:
        yield from check_orders(plan, names)
    for name in names:
        yield from check_sequence(plan.trains[name], plan.clock)


def _blamed(finding: Finding, plan: Plan) -> Finding:
    """A deadlock, told from the wait that the plan's own times contradict, if there is one."""
    for k, wait in enumerate(finding.ring):
        starts = {o.train: o.start for o in plan.sections.get(wait.section, ())}
        own, other = starts.get(wait.train), starts.get(wait.waits_for)
        if own is not None and other is not None and own < other:
            found = deadlock((*finding.ring[k:], *finding.ring[:k]), finding.knock_on)
            hint = f". On {wait.section} the times put {wait.train} first"
            return replace(found, message=found.message + hint, time=own)
    return finding


def _with_knock_ons(findings: Sequence[Finding], plan: Plan) -> list[Finding]:
    """Two trains that lock each other cannot help overlapping where they do."""
    locked = {
        (frozenset((wait.train, wait.waits_for)), wait.section)
        for finding in findings
        for wait in finding.ring
    }
    return [
        replace(finding, knock_on=True)
        if finding.kind == Kind.OVERLAP
        and any((frozenset(finding.trains), section) in locked for section in finding.sections)
        else _blamed(finding, plan)
        for finding in findings
    ]


def _counts(plan: Plan) -> dict[str, int]:
    return {
        "trains": len(plan.trains),
        "occupations": sum(map(len, plan.trains.values())),
        "sections": len(plan.sections),
    }
