"""Synthetic plans, and ways to spoil them."""

from dataclasses import replace
from itertools import accumulate, pairwise

from corridor.assembly.occupations import plan_of
from corridor.checking.validation.plans import check_plan
from corridor.model.instance import Instance
from corridor.model.journey import SectionPass, Signal, Stop
from corridor.model.plan import Occupation, Plan
from corridor.simulation.simulator import simulate
from tests.builders import instance, journey, train_type

HALT = Stop("Halt", 2500.0, min_dwell=40.0)


def line_of_three(**settings):
    """A stopping train, and two that catch up with it."""
    trains = journey("A", 0.0, stops=(HALT,)), journey("B", 90.0), journey("C", 200.0)
    return instance(*trains, **settings)


def over(name, route, start=0.0, length=100.0):
    """From rest to rest over (section, metres), with a signal in front of each but the first."""
    borders = list(accumulate((metres for _, metres in route), initial=20.0 - route[0][1]))
    sections = [
        SectionPass(s, *ends) for (s, _), ends in zip(route, pairwise(borders), strict=True)
    ]
    return journey(
        name,
        start,
        end=borders[-1] - 20,
        train=train_type(length=length),
        sections=tuple(sections),
        signals=tuple(Signal(f"to {one.section}", one.entry) for one in sections[1:]),
    )


def crossing(length, loop=500.0):
    """Two opposing trains that meet at a loop."""
    up = over(
        "Up", [("W1", 900), ("West", 3000), ("Main", loop), ("East", 3000), ("E1", 900)], 0, length
    )
    down = over(
        "Down",
        [("E2", 900), ("East", 3000), ("Loop", loop), ("West", 3000), ("W2", 900)],
        30,
        length,
    )
    case = instance(up, down)
    return replace(case, orders={**case.orders, "East": ("Down", "Up")})


def driven(case, drivers=None, resolution=1.0, **options):
    """The plan of what the simulator makes of an instance."""
    return plan_of(case, simulate(case, drivers, **options).trajectories, case.clock, resolution)


def plan_with(case: Instance, trains):
    """Both views of the trains' occupations, in the instance's orders."""
    sections = {}
    for section, order in case.orders.items():
        visits = {t: iter([o for o in trains[t] if o.section == section]) for t in set(order)}
        sections[section] = tuple(next(visits[train]) for train in order)
    plain = [
        {key: tuple(replace(o, section_sequence=None) for o in own) for key, own in view.items()}
        for view in (trains, sections)
    ]
    return Plan(*plain, case.clock)


def retimed(case, plan, train, change):
    """The plan with `change` applied to each of a train's times."""
    own = [replace(o, start=change(o.start), end=change(o.end)) for o in plan.trains[train]]
    return plan_with(case, {**plan.trains, train: own})


def untimed(case):
    own = {t: [Occupation(t, p.section) for p in j.sections] for t, j in case.journeys.items()}
    return plan_with(case, own)


def causes(validation):
    return [finding for finding in validation.findings if not finding.knock_on]


def kinds(validation):
    return {finding.kind for finding in causes(validation)}


def only_cause(case, plan):
    (finding,) = causes(check_plan(case, plan))
    return finding
