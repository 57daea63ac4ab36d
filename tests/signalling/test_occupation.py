"""Who holds which track. The ideal train gains and loses 0.5 m/s each second, up to 30 m/s."""

from dataclasses import replace

import pytest

from corridor.model.journey import Connection, Stop, TimedPass
from corridor.signalling.headways import HELD_AT_START, headways, order_faults
from corridor.simulation.outcome import DeadlockError, OrderError
from corridor.simulation.simulator import Driver, simulate
from tests.builders import instance
from tests.simulation.railways import IDEAL, over

LINE = [("A", 700.0), ("B", 2000.0), ("C", 700.0), ("D", 2000.0), ("E", 700.0)]
NO_MARGIN = {"setup_s": 0.0, "release_s": 0.0, "buffer_s": 0.0}
MARGIN = NO_MARGIN | {"setup_s": 10.0}
CLEARS = (2 * 120 / 0.5) ** 0.5
"""Seconds from rest until the tail has passed a border 20 m ahead of the head."""
both_orders = pytest.mark.parametrize("order", ["fixed", "fcfs"])


def train(name, route, start=0.0, **changes):
    return replace(over(name, route, start, IDEAL), **changes)


def standing(since=0.0, until=600.0):
    made = train("WAIT", LINE[2:], until)
    return replace(made, start="on the line", start_time=since)


def entering(name, time=0.0):
    made = train(name, LINE, time)
    return replace(made, start="edge", start_speed=30.0, stops=made.stops[1:])


def waited(simulation, name):
    return simulation.runs[name].holds[0].end


class TestStanding:
    def test_a_train_ordered_before_one_that_stands_there_is_a_fault(self):
        traffic = instance(train("THRU", LINE), standing())
        (fault,) = order_faults(traffic)
        assert (fault.kind, fault.trains, fault.section) == ("overlap", ("THRU", "WAIT"), "C")
        with pytest.raises(OrderError, match="Put WAIT first"):
            simulate(traffic)

    @both_orders
    def test_the_next_train_waits_until_it_has_gone(self, order):
        traffic = instance(standing(), train("THRU", LINE), signalling=MARGIN)
        assert waited(simulate(traffic, order=order), "THRU") == pytest.approx(610 + CLEARS)

    @pytest.mark.parametrize(("since", "conflict"), [(120.0, True), (130.0, False)])
    def test_a_later_state_is_a_deadline_without_margin(self, since, conflict):
        """THRU's tail leaves C after 60 + (2820 - 900) / 30 = 124 s."""
        traffic = instance(train("THRU", LINE), standing(since), signalling=MARGIN)
        assert [h.margin for h in headways(traffic) if h.signal == HELD_AT_START] == [0.0]
        early = [seen.early for seen in simulate(traffic).passed_at_danger]
        assert early == ([pytest.approx(4.0, abs=0.01)] if conflict else [])
        first_come = simulate(traffic, order="fcfs")
        assert not first_come.passed_at_danger
        assert bool(first_come.runs["THRU"].holds) == conflict

    def test_two_trains_cannot_start_on_one_section(self):
        (fault,) = order_faults(instance(standing(), replace(standing(), id="TWIN")))
        assert "WAIT and TWIN are both on section C" in fault.message

    def test_a_train_at_its_first_stop_holds_nothing(self):
        traffic = instance(train("THRU", LINE), train("LATER", LINE[2:], 600.0))
        assert not order_faults(traffic) and not simulate(traffic).holds


class TestEntering:
    @both_orders
    def test_it_waits_outside_for_all_it_cannot_stop_at_and_enters_at_speed(self, order):
        traffic = instance(entering("ONE"), entering("TWO", 1.0), signalling=MARGIN)
        seen = simulate(traffic, order=order)
        run = seen.runs["TWO"].trajectory
        assert (run.time[0], run.speed[0]) == (pytest.approx(2120 / 30 + 10), 30.0)
        assert not seen.passed_at_danger and seen.signal_stops == 0

    def test_a_driver_chooses_the_entry_and_the_last_pass_counts_as_late(self):
        through = replace(entering("T"), last_pass=TimedPass("C", 3000.0, 110.0))
        seen = simulate(instance(through), {"T": Driver(departures=((0.0, 25.0),))})
        assert seen.lateness_s == pytest.approx(25 + 3000 / 30 - 110)


class TestHandovers:
    IN = train("IN", LINE[:3], forms="OUT")
    OUT = train("OUT", LINE[2:], 900.0)
    X = train("X", LINE, 200.0)

    @both_orders
    def test_the_track_stays_held_until_the_later_train_has_left(self, order):
        seen = simulate(instance(self.IN, self.OUT, self.X, signalling=MARGIN), order=order)
        assert waited(seen, "X") == pytest.approx(910 + CLEARS)

    @both_orders
    def test_there_is_no_margin_between_the_two(self, order):
        ready = train("OUT", LINE[2:])
        seen = simulate(instance(self.IN, ready, signalling=MARGIN), order=order)
        assert seen.runs["OUT"].trajectory.time[0] == pytest.approx(seen.final_arrival_s["IN"])

    def test_no_train_fits_between_them(self):
        (fault,) = order_faults(instance(self.IN, self.X, self.OUT))
        assert (fault.trains, fault.section) == (("X", "IN", "OUT"), "C")

    @both_orders
    def test_vehicles_for_a_train_outside_the_plan_stay_for_good(self, order):
        with pytest.raises(DeadlockError, match="not in the plan"):
            simulate(instance(self.IN, self.X), order=order)
        assert not order_faults(instance(self.X, self.IN))

    @both_orders
    @pytest.mark.parametrize("first", ["F", "R"])
    def test_to_join_the_second_arrives_after_the_first_stands(self, first, order):
        starts = {"F": 5.0, "R": 5.0, first: 0.0}
        front = over("F", LINE, starts["F"], IDEAL, calls="C")
        rear = train("R", LINE[:3], starts["R"], forms="F")
        pair = sorted((front, rear), key=lambda one: one.start_time)
        link = Connection("R", rear.end, "F", rear.end, 120.0, kind="join")
        traffic = replace(instance(*pair, self.X, signalling=MARGIN), connections=(link,))
        seen = simulate(traffic, order=order)
        runs = [seen.runs[one.id].trajectory for one in pair]
        assert runs[1].release_time(2020.0, 0.5) >= runs[0].arrival_at(rear.end)
        leaves = seen.runs["F"].trajectory.departure_from(rear.end)
        assert leaves >= seen.final_arrival_s["R"] + 120 - 1e-6
        assert seen.runs["X"].trajectory.release_time(2020.0, 0.5) >= leaves + CLEARS + 10 - 1e-3

    @both_orders
    def test_parts_that_leave_the_same_way_go_one_after_the_other(self, order):
        whole = over("A", LINE, 0.0, IDEAL, calls="C")
        part = train("B", LINE[2:3], 160.0, end=10.0)
        part = replace(part, stops=(part.stops[0], Stop("further on", 10.0)))
        whole = replace(
            whole, stops=(whole.stops[0], Stop("C", 2700.0, None, 155.0), whole.stops[2])
        )
        link = Connection("A", 2700.0, "B", 0.0, 0.0, kind="split")
        traffic = replace(instance(whole, part, signalling=MARGIN), connections=(link,))
        assert waited(simulate(traffic, order=order), "B") == pytest.approx(155 + CLEARS + 10)
