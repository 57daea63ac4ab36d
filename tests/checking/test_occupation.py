"""Trains that stand, enter, turn round and change their length."""

from dataclasses import replace

import pytest

from corridor.checking.blocking import blocking_times
from corridor.checking.validation.envelopes import check_envelopes
from corridor.checking.validation.placing import placed
from corridor.checking.validation.plans import check_plan
from corridor.model.envelope import Envelope, Window
from corridor.model.journey import SectionPass, Signal, Stop, TimedPass
from corridor.model.settings import Physics
from corridor.simulation.simulator import simulate
from tests.builders import instance, journey, train_type
from tests.checking.cases import causes, driven, only_cause, plan_with, retimed, untimed
from tests.checking.test_envelopes import steady


def on_s3(name, start, departure, **changes):
    """From 2,900 m of the builders' line, which is in S3, to 6,000 m."""
    whole = journey(name)
    return replace(
        whole,
        start_time=start,
        end=3100.0,
        stops=(Stop("Middle", 0.0, departure=departure), Stop("End", 3100.0)),
        sections=tuple(
            SectionPass(p.section, p.entry - 2900, p.exit - 2900) for p in whole.sections[3:]
        ),
        signals=tuple(Signal(s.id, s.position - 2900) for s in whole.signals[3:]),
        **changes,
    )


def standing(start, departure=900.0):
    return replace(on_s3("Wait", start, departure), start="on the line")


def entering(name, start):
    return replace(steady(name, start)[0], start="edge")


def alone_plans(case):
    """Each train as if no other were there."""
    own = {t: driven(instance(replace(j, forms=""))).trains[t] for t, j in case.journeys.items()}
    return plan_with(case, own)


def test_no_train_comes_before_one_that_stands_there():
    case = instance(journey("Thru"), standing(0.0))
    for plan in (alone_plans(case), untimed(case)):
        finding = only_cause(case, plan)
        assert (finding.kind, finding.trains, finding.section) == (
            "overlap",
            ("Thru", "Wait"),
            "S3",
        )
    at_its_origin = instance(journey("Thru"), on_s3("Wait", 0.0, 900.0))
    assert check_plan(at_its_origin, alone_plans(at_its_origin)).clean


def test_the_train_before_must_be_gone_when_one_is_reported_on_the_line():
    gone = float(simulate(instance(journey("Thru"))).trajectories["Thru"].arrival_at(3120.0))
    case = instance(journey("Thru"), standing(gone + 2))
    assert check_plan(case, alone_plans(case)).clean
    case = instance(journey("Thru"), standing(gone - 10))
    finding = only_cause(case, alone_plans(case))
    assert (finding.kind, finding.seconds) == ("overlap", pytest.approx(10, abs=1.5))
    assert "there from its start" in finding.message


def test_a_plan_may_have_a_train_occupy_its_platform_before_it_departs():
    case = instance(on_s3("T", 0.0, 300.0))
    plan = driven(case)
    first, *rest = plan.trains["T"]
    assert check_plan(case, plan_with(case, {"T": [replace(first, start=0.0), *rest]})).clean
    assert only_cause(case, retimed(case, plan, "T", lambda t: t - 30)).kind == "too-early"


def test_a_train_may_enter_later_but_not_sooner_nor_into_a_held_section():
    case = instance(entering("A", 0.0), entering("B", 10.0))
    plan = alone_plans(case)
    assert {(f.kind, f.trains) for f in check_plan(case, plan).findings} == {
        ("overlap", ("A", "B"))
    }
    held = retimed(case, plan, "B", lambda t: t + 200)
    assert check_plan(case, held).clean
    assert not check_plan(case, retimed(case, held, "A", lambda t: t - 20)).clean


def entry_windows(name, start, opens=-2.0):
    first, *rest = steady(name, start)[1].windows
    return Envelope(name, (replace(first, time_min=start + opens, time_max=start + 2), *rest))


def test_the_window_of_an_entry_is_a_range_from_the_earliest_entry_on():
    case = instance(entering("A", 0.0))
    assert check_envelopes(case, {"A": entry_windows("A", 100.0)}).clean
    (finding,) = check_envelopes(case, {"A": entry_windows("A", 0.0)}).findings
    assert (finding.kind, finding.seconds) == ("too-early", pytest.approx(2))
    inside = instance(steady("A", 0.0)[0])
    assert not check_envelopes(inside, {"A": entry_windows("A", 100.0)}).clean


@pytest.mark.parametrize(("start", "clean"), [(204.0, True), (195.0, False)])
def test_windows_must_clear_the_way_by_the_start_of_a_standing_train(start, clean):
    # A may clear S3 as late as its window at 4,020 m closes, at 203 s.
    leader, windows = steady("A", 0.0)
    leaves = Envelope("Wait", (Window(0.0, 900.0, 900.0, 900.0, 0.0, 0.0, 0.0, "Middle"),))
    found = check_envelopes(instance(leader, standing(start)), {"A": windows, "Wait": leaves})
    assert [f.section for f in found.findings] == ([] if clean else ["S3"])


def working():
    """In ends in S3, and goes on from there as Out."""
    return journey("In", end=2900.0, forms="Out"), on_s3("Out", 900.0, 900.0)


def test_a_platform_is_held_through_a_turnaround():
    arrives, leaves = working()
    case = instance(arrives, journey("X", 300.0), leaves)
    found = causes(check_plan(case, alone_plans(case)))
    assert [(f.kind, f.trains, f.section) for f in found] == [("overlap", ("X", "In", "Out"), "S3")]
    case = instance(arrives, leaves, journey("X", 300.0))
    plan = alone_plans(case)
    assert ("Out", "X") in {f.trains for f in check_plan(case, plan).findings}
    assert check_plan(case, retimed(case, plan, "X", lambda t: t + 800)).clean


def test_blocking_times_cover_the_stand_at_the_start_and_in_a_turnaround():
    def on_platform(case):
        runs = {
            t: simulate(instance(replace(j, forms=""))).trajectories[t]
            for t, j in case.journeys.items()
        }
        return {b.train: b for b in blocking_times(case, runs) if b.section == "S3"}

    assert on_platform(instance(standing(100.0)))["Wait"].start == 100.0
    assert on_platform(instance(on_s3("Wait", 100.0, 900.0)))["Wait"].start > 880.0
    turning = on_platform(instance(*working()))
    assert turning["In"].end == pytest.approx(turning["Out"].end)


def test_a_train_that_grows_clears_its_sections_later():
    halt = Stop("Halt", 2900.0, min_dwell=60.0)
    grows = journey("A", stops=(halt,), changes=((2900.0, train_type(length=600.0)),))
    case = instance(grows)
    short = instance(replace(grows, changes=()))
    as_short, run = driven(short), simulate(short).trajectories["A"]
    later = [
        replace(o, end=float(int(run.arrival_at(p.exit + 600)))) if p.exit > 2900 else o
        for p, o in zip(grows.sections, as_short.trains["A"], strict=True)
    ]
    assert check_plan(case, plan_with(case, {"A": later})).clean
    assert not check_plan(case, as_short).clean


@pytest.mark.parametrize(("length", "block"), [(100.0, 200.0), (200.0, 200.0), (200.0, 300.0)])
def test_a_head_may_stand_exactly_on_a_clearing_point(length, block):
    """Under moving block, with trains as long as whole pieces."""
    halt = Stop("Halt", 2420.0 + length, min_dwell=400.0)
    alike = {"train": train_type(length=length), "block": block, "end": 3500.0}
    trains = [journey(f"T{k}", 40.0 * k, stops=(halt,) * (k == 0), **alike) for k in range(6)]
    case = instance(*trains, signalling={"rule": "moving-block", "moving_block_step_m": 100.0})
    assert check_plan(case, driven(case)).findings == ()


def test_ids_in_whole_metres_are_placed_finely_near_a_standstill():
    train = journey("A", stops=(Stop("Halt", 2500.0),), last_pass=TimedPass("Junction", 4e3, 0.0))
    nan = float("nan")

    def window(name, time, speed, **more):
        return Window(nan, time, time, time, speed, speed, speed, name, **more)

    windows = (
        window("Start", 0.0, 0.0),
        window("Halt", 200.0, 0.0),
        window("Halt", 230.0, 0.0),
        window("S3+480", 231.0, 0.6),
        window("sig4", 300.0, 0.0, non_commercial_stop=True),
        window("S3+999", 302.0, 1.2),
        window("Junction", 380.0, 20.0),
    )
    at = [w.position for w in placed(windows, train, None, Physics())]
    assert at == pytest.approx([0.0, 2500.0, 2500.0, 2500.3, 3018.0, 3019.2, 4000.0])


def test_a_section_under_the_tail_is_held_although_the_plan_omits_it():
    waits = replace(standing(0.0), train=train_type(length=1000.0))
    tail = SectionPass("S2", -1880.0, -880.0)
    case = instance(replace(waits, sections=(tail, *waits.sections)), journey("T", end=1900.0))
    plan = alone_plans(case)
    listed = plan_with(
        replace(case, orders={**case.orders, "S2": ("T",)}),
        {**plan.trains, "Wait": plan.trains["Wait"][1:]},
    )
    finding = only_cause(case, listed)
    assert (finding.kind, finding.trains, finding.section) == ("overlap", ("Wait", "T"), "S2")


def test_a_train_a_little_over_the_limit_may_brake_down_to_it():
    case = instance(replace(steady("A", 0.0)[0], start_speed=30.4))
    assert check_plan(case, driven(case)).clean
