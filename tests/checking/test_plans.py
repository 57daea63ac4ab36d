from dataclasses import replace

import numpy as np
import pytest

from corridor.assembly.occupations import plan_of
from corridor.checking.validation.plans import check_plan
from corridor.model.journey import Connection, Stop
from corridor.model.line import Line
from corridor.model.plan import Occupation
from corridor.model.train import ForceLimit
from corridor.simulation.simulator import DeadlockError, Delay, Driver, simulate
from tests.builders import instance, journey, train_type
from tests.checking.cases import (
    HALT,
    causes,
    crossing,
    driven,
    kinds,
    line_of_three,
    only_cause,
    over,
    plan_with,
    retimed,
    untimed,
)

RULES = [{"rule": "fixed-block"}, {"rule": "moving-block"}]


def cruising(name, start):
    """At the line speed of 30 m/s from end to end."""
    return replace(journey(name, start, start_speed=30.0), stops=())


def each_alone(case):
    runs = {t: simulate(instance(j)).trajectories[t] for t, j in case.journeys.items()}
    return plan_of(case, runs, case.clock)


@pytest.mark.parametrize("seed", range(24))
def test_whatever_the_simulator_drives_is_clean(seed):
    random = np.random.default_rng(seed)
    case = crossing(300.0) if seed % 3 == 0 else line_of_three(signalling=RULES[seed % 2])
    drivers = {
        name: Driver(np.sort(random.uniform(0, one.end, 15)), random.choice([2.0, 9, 20, 40], 15))
        for name, one in case.journeys.items()
        if random.random() < 0.7
    }
    delays = [Delay(name, random.uniform(0, 100)) for name in case.journeys]
    plan = driven(case, drivers, random.choice([1.0, 0.1, 0.001]), delays=delays)
    found = check_plan(case, plan)
    assert (found.findings, found.violation) == ((), 0)


def test_too_fast_tells_the_seconds_and_the_measure_squares_them():
    case = instance(cruising("A", 0.0))
    plan = driven(case, resolution=0.001)
    found = check_plan(case, retimed(case, plan, "A", lambda t: t - 10 * (t > 190)))
    (finding,) = found.findings
    assert (finding.kind, finding.trains, finding.section) == ("too-fast", ("A",), "S6")
    assert finding.seconds == pytest.approx(10, abs=0.01)
    assert found.violation == pytest.approx((10 - 0.51) ** 2, rel=0.01)


def test_half_a_percent_too_fast_adds_up_although_no_section_shows_it():
    case = instance(replace(journey("A", end=30000.0, start_speed=30.0), stops=()))
    found = check_plan(case, retimed(case, driven(case), "A", lambda t: round(t * 0.995)))
    assert kinds(found) == {"too-fast"}


@pytest.mark.parametrize(("gap", "overlap"), [(76.7, None), (66.7, 10.0), (46.7, 30.0)])
def test_blocking_times_overlap_although_occupations_do_not(gap, overlap):
    # 1,000 m of section, 100 m of train and 750 m of braking at 30 m/s, and a margin of 15 s.
    assert pytest.approx(76.7, abs=0.05) == (1000 + 100 + 750) / 30 + 15
    case = instance(cruising("A", 0.0), cruising("B", gap))
    case = replace(case, orders=case.orders | dict.fromkeys(("S0", "S1", "S5", "S6"), ()))
    runs = {t: simulate(instance(j)).trajectories[t] for t, j in case.journeys.items()}
    whole = instance(*case.journeys.values())
    plan = plan_of(whole, runs, case.clock, 0.001)
    found = check_plan(case, plan)
    # Half a second of tolerance lets a driver brake for some four seconds and still keep the times.
    if overlap is None:
        assert found.clean
    else:
        (finding,) = found.findings
        assert (finding.kind, finding.trains) == ("overlap", ("A", "B"))
        assert finding.sections == ("S2", "S3", "S4")
        assert overlap - 5 < finding.seconds <= overlap + 0.1


def test_a_stop_that_the_times_leave_out_is_missing():
    case = instance(journey("A", stops=(HALT,)))
    finding = only_cause(case, driven(instance(journey("A"))))
    assert (finding.kind, finding.section) == ("missing-stop", "S3")
    assert "Halt" in finding.message


def test_a_dwell_that_is_cut_short():
    brief = instance(journey("A", stops=(replace(HALT, min_dwell=15.0),)))
    finding = only_cause(instance(journey("A", stops=(HALT,))), driven(brief))
    assert (finding.kind, finding.seconds) == ("short-dwell", pytest.approx(25, abs=1))


def test_a_departure_before_the_timetable():
    timed = instance(journey("A", stops=(replace(HALT, departure=400.0),)))
    assert only_cause(timed, driven(instance(journey("A", stops=(HALT,))))).kind == "too-early"


def test_a_wait_between_full_speed_and_full_speed_leaves_no_time_to_brake():
    case = instance(cruising("A", 0.0))
    found = check_plan(case, retimed(case, driven(case), "A", lambda t: t + 30 * (t > 102)))
    assert kinds(found) == {"too-fast"}
    assert "braking and accelerating" in found.findings[0].message


def test_a_train_under_way_cannot_dawdle_inside_its_braking_distance():
    case = instance(cruising("A", 0.0))
    assert "too-slow" in kinds(check_plan(case, retimed(case, driven(case), "A", lambda t: 9 * t)))


def test_a_train_that_starts_on_its_braking_curve_may_wait_at_the_signal():
    leader = journey("A", stops=(Stop("Halt", 1500.0, min_dwell=60.0),))
    late = cruising("B", 100.0)
    late = replace(late, start_speed=(2 * 0.6 * 1020.0) ** 0.5 * 0.999, line=Line(((0.0, 40.0),)))
    case = instance(leader, replace(late, signals=late.signals[1:]))
    plan = driven(case)
    rounded = replace(case.journeys["B"], start_speed=late.start_speed / 0.998)
    assert check_plan(replace(case, journeys={"A": leader, "B": rounded}), plan).clean


def test_a_connection_that_is_not_waited_for():
    feeder = over("F", [("X", 300), ("Y", 3000)], 200.0)
    case = instance(feeder, journey("A", stops=(HALT,)))
    linked = replace(case, connections=(Connection("F", feeder.end, "A", HALT.position, 60.0),))
    assert only_cause(linked, driven(case)).kind == "connection"
    assert check_plan(linked, driven(linked)).clean


def test_a_distant_signal_at_caution_is_a_note_and_no_finding():
    def announced(one):
        signals = [replace(s, distant=s.position - 1000) for s in one.signals]
        return replace(one, signals=tuple(signals))

    case = instance(announced(journey("A", stops=(HALT,))), announced(journey("B", 60.0)))
    found = check_plan(case, driven(case))
    assert found.clean
    assert {(note.kind, note.trains) for note in found.notes} == {("caution", ("A", "B"))}


def test_a_train_that_cannot_restart_is_a_finding():
    heavy = train_type(mass=2000e3, effort=ForceLimit(((0.0, 300e3),)))
    steep = Line(((0.0, 30.0),), ((0.0, 0.0), (2200.0, 0.02), (2700.0, 0.0)))
    case = instance(journey("A", train=heavy, line=steep, stops=(Stop("Hill", 2500.0),)))
    found = check_plan(case, untimed(case))
    assert (kinds(found), found.violation) == ({"cannot-run"}, None)


def test_a_train_that_enters_a_section_twice_is_not_in_its_own_way():
    route = [("A", 300), ("Neck", 200), ("Balloon", 2000), ("Neck", 200), ("B", 400)]
    case = instance(over("T", route), over("U", [(s.replace("B", "C"), m) for s, m in route], 300))
    assert check_plan(case, driven(case)).clean


@pytest.mark.parametrize("rule", RULES)
def test_two_600_m_trains_lock_in_a_500_m_loop(rule):
    case = replace(crossing(600.0), settings=instance(signalling=rule).settings)
    for plan in (each_alone(case), untimed(case)):
        found = check_plan(case, plan)
        too_long = {f.trains[0]: f.section for f in found.findings if f.kind == "too-long"}
        assert too_long == {"Up": "Main", "Down": "Loop"}
        (deadlock,) = (f for f in found.findings if f.kind == "deadlock")
        waits = {(wait.train, wait.section, wait.waits_for) for wait in deadlock.ring}
        assert waits == {("Up", "East", "Down"), ("Down", "West", "Up")}


def test_one_overlong_train_may_pass_a_train_that_fits():
    case = crossing(300.0)
    long = replace(case.journeys["Down"], train=train_type(length=600.0))
    case = replace(case, journeys={**case.journeys, "Down": long})
    assert check_plan(case, driven(case)).clean


def test_three_trains_wait_in_a_ring():
    places = {"A": "XY", "B": "YZ", "C": "ZX"}
    trains = [over(t, [(a, 300), (b, 900), (f"end {t}", 900)]) for t, (a, b) in places.items()]
    orders = {"X": ("A", "C"), "Y": ("B", "A"), "Z": ("C", "B")}
    case = replace(instance(*trains), orders=instance(*trains).orders | orders)
    finding = only_cause(case, untimed(case))
    waits = {(wait.train, wait.section, wait.waits_for) for wait in finding.ring}
    assert waits == {("A", "Y", "B"), ("B", "Z", "C"), ("C", "X", "A")}


@pytest.mark.parametrize("seed", range(30))
def test_deadlock_is_found_exactly_where_the_simulator_locks(seed):
    random = np.random.default_rng(seed)
    case = crossing(random.choice([300.0, 600.0]))
    orders = {s: tuple(map(str, random.permutation(order))) for s, order in case.orders.items()}
    case = replace(case, orders=orders)
    try:
        simulate(case)
    except DeadlockError:
        assert "deadlock" in kinds(check_plan(case, untimed(case)))
    else:
        assert check_plan(case, untimed(case)).clean


def test_a_plan_without_ends_still_shows_its_overlaps():
    case = instance(journey("A", stops=(HALT,)), journey("B", 90.0))
    for plan, expected in ((driven(case), set()), (each_alone(case), {"overlap"})):
        starts = {
            t: [Occupation(t, o.section, o.start) for o in own] for t, own in plan.trains.items()
        }
        assert kinds(check_plan(case, plan_with(case, starts))) == expected


def test_overlaps_where_trains_lock_are_knock_ons():
    case = line_of_three()
    swapped = replace(case, orders={**case.orders, "S3": ("B", "A", "C")})
    found = check_plan(swapped, plan_with(swapped, driven(case).trains))
    assert [finding.kind for finding in causes(found)] == ["deadlock"]
    assert found.violation > 0
