from dataclasses import replace

import numpy as np
import pytest

from corridor.checking.validation.findings import Finding, Kind
from corridor.checking.validation.nearest import nearest_plan
from corridor.checking.validation.plans import check_plan
from corridor.model.errors import NoSolutionError
from tests.builders import instance, journey
from tests.checking.cases import (
    HALT,
    crossing,
    driven,
    line_of_three,
    plan_with,
    retimed,
    untimed,
)


def times(plan, train):
    return np.array([(o.start, o.end) for o in plan.trains[train]])


def test_a_clean_plan_is_its_own_nearest():
    case = line_of_three()
    plan = driven(case)
    found = nearest_plan(check_plan(case, plan))
    assert (found.plan, found.shifts, found.reordered) == (plan, {}, ())


def test_a_train_that_is_too_fast_gets_its_least_running_time_and_the_other_stays():
    case = instance(journey("A", stops=(HALT,)), journey("B", 900.0))
    good = driven(case)
    found = nearest_plan(check_plan(case, retimed(case, good, "A", lambda t: round(0.7 * t))))
    assert list(found.shifts) == ["A"]
    assert times(found.plan, "A") == pytest.approx(times(good, "A"), abs=1)
    assert found.plan.trains["B"] == good.trains["B"]


def test_one_wrong_time_goes_back_and_does_not_delay_the_rest():
    case = instance(journey("A"))
    good = driven(case)
    wrong = good.trains["A"][3].start
    bad = retimed(case, good, "A", lambda t: t + 25 * (t == wrong))
    found = nearest_plan(check_plan(case, bad))
    assert times(found.plan, "A") == pytest.approx(times(good, "A"), abs=1)


def test_locked_orders_give_way_to_those_of_the_times():
    case = line_of_three()
    swapped = replace(case, orders={**case.orders, "S3": ("B", "A", "C")})
    found = nearest_plan(check_plan(swapped, plan_with(swapped, driven(case).trains)))
    assert (found.plan, found.reordered) == (driven(case), ("S3",))


def test_trains_too_long_to_cross_run_one_after_the_other():
    case = crossing(600.0)
    found = nearest_plan(check_plan(case, plan_with(case, driven(crossing(300.0)).trains)))
    orders = {s: tuple(o.train for o in own) for s, own in found.plan.sections.items()}
    assert orders["East"] == orders["West"]
    assert check_plan(replace(case, orders=orders), found.plan).clean


def test_there_is_none_while_a_train_has_no_route():
    case = line_of_three()
    without = replace(case, journeys={t: case.journeys[t] for t in "AB"})
    broken = Finding(Kind.BROKEN_ROUTE, ("C",), "S2", "")
    with pytest.raises(NoSolutionError, match="cannot run its route"):
        nearest_plan(check_plan(without, untimed(case), [broken]))


@pytest.mark.parametrize("seed", range(10))
def test_it_validates_clean_after_any_change_of_times(seed):
    random = np.random.default_rng(seed)
    rule = "moving-block" if seed % 4 == 1 else "fixed-block"
    case = line_of_three(signalling={"rule": rule}) if seed % 2 else crossing(300.0)
    plan = driven(case)
    for train in case.journeys:
        pace, shift = random.uniform(0.6, 1.5), random.uniform(-60, 60)
        plan = retimed(case, plan, train, lambda t, a=pace, b=shift: round(a * t + b))
    before = check_plan(case, plan)
    after = check_plan(case, nearest_plan(before).plan)
    assert before.violation > 0
    assert (after.findings, after.violation) == ((), 0)
