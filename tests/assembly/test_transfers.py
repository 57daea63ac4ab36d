"""Turnarounds, joins, splits and connections. The line is sketched in `running`."""

import pytest

from corridor.assembly.occupations import plan_of
from corridor.checking.verification.collisions import collisions
from corridor.model.timetable import FormationChange, Transfer
from corridor.signalling.headways import order_faults
from corridor.simulation.simulator import simulate
from tests.assembly.running import EAST, assemble, attempt, service, state, stop

IN = service("IN", stop("A", None, 1000), stop("M", 1240))
OUT = service("OUT", stop("M", None, 2000), stop("B", 2300))
X = service("X", stop("A", None, 1300), stop("N", 1700))
TURN = (Transfer("IN", "M", "OUT", "M", 300, kind="turnaround"),)
ROUTES = {"IN": "S0 S1 S2", "OUT": "S2 S3 S4", "X": "S0 S1 S2 S3"}


def turning(order, *states, **more):
    routes = {train: ROUTES[train] for train in order.split()}
    return attempt([IN, OUT, X], routes, states, transfers=TURN, **more)


def driven(instance):
    assert not order_faults(instance)
    runs = {train: run.trajectory for train, run in simulate(instance).runs.items()}
    assert not collisions(instance, runs)
    return runs


def test_the_later_train_waits_for_its_vehicles_and_others_for_it():
    instance, faults = turning("IN OUT X", state("IN", 1900, 500))
    assert (faults, instance.journeys["IN"].forms) == ([], "OUT")
    runs = driven(instance)
    assert runs["OUT"].departure_from(0.0) == pytest.approx(1900 + 210 + 300, abs=1)
    assert runs["X"].arrival_at(1600.0) > runs["OUT"].departure_from(0.0)


@pytest.mark.parametrize(
    ("order", "states"),
    [
        ("IN X OUT", []),
        ("IN X", []),
        ("IN X OUT", [state("IN", 1250, 3900)]),
        ("X OUT", [state("IN", 1250, 3900)]),
        ("IN X", [state("IN", 1250, 3900)]),
        ("X", [state("IN", 1250, 3900)]),
    ],
)
def test_no_train_gets_between_the_two_however_little_of_them_is_planned(order, states):
    instance, faults = turning(order, *states)
    assert any("X" in fault.trains for fault in (*faults, *order_faults(instance)))


@pytest.mark.parametrize("states", [[], [state("IN", 1240, 3900)]])
def test_vehicles_that_have_arrived_hold_the_platform_since_then(states):
    instance, faults = turning("OUT X", *states)
    made = instance.journeys["OUT"]
    assert (faults, made.start, made.start_time) == ([], "on the line", 1240)
    assert driven(instance)["OUT"].departure_from(0.0) == 2000


def test_vehicles_that_the_plan_does_not_bring_are_named():
    instance, faults = turning("OUT", state("IN", 1100, 1500, 72))
    assert not faults
    assert "does not bring there" in " ".join(instance.warnings)


def test_arrived_vehicles_hold_their_platform_though_the_later_train_leaves_from_another():
    later = service("OUT", stop("N", None, 2000), stop("B"))
    link = (Transfer("IN", "M", "OUT", "N", 0, kind="turnaround"),)
    routes = {"OUT": "S3 S4", "X": ROUTES["X"]}
    _, (fault,) = attempt([IN, later, X], routes, [state("IN", 1250, 3900)], transfers=link)
    assert fault.trains == ("IN", "X")


def test_a_written_plan_has_a_standing_train_on_its_section_from_the_start():
    instance, _ = turning("OUT", state("IN", 1240, 3900))
    first, second, _ = plan_of(instance, driven(instance), instance.clock).trains["OUT"]
    assert (first.start, second.start) == (1240, 2000 + 20)


def test_the_turnaround_time_counts_from_a_late_arrival():
    instance, _ = turning("IN OUT", state("IN", 1900, 3900), starts={"IN": 1850})
    assert instance.journeys["OUT"].stops[0].departure == 1850 + 300


def test_vehicles_that_have_left_again_hold_nothing_at_the_platform():
    instance, faults = turning("OUT X", state("IN", 1250, 3900), state("OUT", 2100, 5000, 72))
    assert not faults
    driven(instance)


@pytest.mark.parametrize(
    "states", [[], [state("F", 1250, 3900)], [state("F", 1700, 3900), state("R", 1700, 3800)]]
)
def test_a_train_waits_for_the_one_that_joins_it(states):
    calls = stop("A", None, 1000), stop("M", 1240, 1300), stop("B")
    front = service("F", *calls, changes=(FormationChange(1, ("unit", "unit")),))
    rear = service("R", stop("A", None, 1400), stop("M"))
    join = (Transfer("R", "M", "F", "M", 0, kind="join"),)
    instance = assemble([front, rear], {"F": EAST, "R": "S0 S1 S2"}, states, transfers=join)
    made = instance.journeys["F"]
    assert made.train_at(made.end).length == 200
    assert driven(instance)["F"].departure_from(made.stops[-2].position) >= 1400 + 210 - 1e-6


@pytest.mark.parametrize("states", [[], [state("F", 1250, 3900)], [state("F", 1310, 3950, 18)]])
def test_a_part_that_is_split_off_leaves_after_the_other(states):
    calls = stop("A", None, 1000), stop("M", 1240, 1300), stop("B")
    whole = service("F", *calls, formation="long", changes=(FormationChange(1, ("unit",)),))
    part = service("S", stop("M", None, 1300), stop("N"))
    split = (Transfer("F", "M", "S", "M", 0, kind="split"),)
    instance = assemble([whole, part], {"F": EAST, "S": "S2 S3"}, states, transfers=split)
    assert (instance.journeys["F"].forms, instance.journeys["S"].start) == ("", "on the line")
    assert driven(instance)["S"].departure_from(0.0) > 1320


@pytest.mark.parametrize(("late", "kept"), [(0, True), (90, True), (200, False)])
def test_a_connection_is_given_up_beyond_its_longest_time(late, kept):
    feeder = service("G", stop("N", None, 1130), stop("B", 1250))
    train = service("T", stop("A", None, 1000), stop("M", 1210, 1240), stop("N"))
    link = (Transfer("G", "B", "T", "M", 20, longest=120),)
    routes = {"G": "S3 S4", "T": "S0 S1 S2 S3"}
    instance = assemble([feeder, train], routes, [state("G", 1130 + late, 5900)], transfers=link)
    leaves = driven(instance)["T"].departure_from(3400.0)
    assert leaves == pytest.approx(1270 + late if kept else 1240, abs=1)
    assert ("given up" in " ".join(instance.warnings)) != kept
