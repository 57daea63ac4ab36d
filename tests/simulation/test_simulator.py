"""The simulator against closed forms. The ideal train takes 60 s and 900 m to or from 30 m/s."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest

from corridor.model.errors import InputError, NoSolutionError
from corridor.model.journey import Connection, Stop
from corridor.model.line import Line
from corridor.model.train import ForceLimit
from corridor.simulation.simulator import DeadlockError, Delay, Driver, Simulator, simulate
from tests.builders import LEVEL, instance, journey, train_type
from tests.simulation.railways import IDEAL, gaps, over, random_traffic, single_track

ALONE = 260.0
"""Seconds for the 6,000 m of `ideal`."""
MARGIN = 15.0
HALT = Stop("Halt", 3000.0, min_dwell=30.0)


def ideal(name, start=0.0, **changes):
    return journey(name, start, **{"train": IDEAL, **changes})


def close(seconds):
    return pytest.approx(seconds, abs=0.05)


def standing_until(time):
    """Stands with its tail in S3 (2,020 to 3,020 m), and clears it √(2 × 120 / 0.5) s later."""
    return ideal("A", stops=(Stop("Halt", 3000.0, departure=time),))


CLEARING = np.sqrt(2 * 120 / 0.5)


def test_one_train_keeps_the_closed_form():
    run = simulate(instance(ideal("A", 100.0, due=350.0))).runs["A"]
    assert run.final_arrival_s == close(100 + ALONE)
    assert run.lateness_s == close(10)
    assert run.energy_kwh == pytest.approx(200e3 * 30**2 / 2 / 3.6e6)


def test_no_trains_and_no_sections_are_no_trouble():
    assert simulate(instance()).runs == {}
    free = instance(ideal("A", sections=(), signals=()))
    assert simulate(free).final_arrival_s == {"A": close(ALONE)}


@pytest.mark.parametrize(("timetable", "leaves"), [(None, 190.0), (170.0, 190.0), (400.0, 400.0)])
def test_a_train_keeps_both_dwell_and_timetable(timetable, leaves):
    traffic = instance(ideal("A", stops=(replace(HALT, departure=timetable),)))
    call = simulate(traffic).runs["A"].calls[1]
    assert (call.arrival, call.departure) == (close(160), close(leaves))


def test_a_follower_stops_at_the_signal_until_the_section_is_free():
    hold = simulate(instance(standing_until(600), ideal("B", 200.0))).holds[0]
    assert (hold.train, hold.signal, hold.section, hold.waited_for) == ("B", 2020, "S3", "A")
    assert hold.start == close(200 + 60 + (2020 - 1800) / 30)
    assert hold.end == close(600 + CLEARING + MARGIN)
    assert hold.stopped


def test_a_signal_that_clears_on_the_braking_curve_is_passed_without_a_stop():
    brakes = 200 + 60 + (2020 - 1800) / 30
    leader = standing_until(brakes + 20 - CLEARING - MARGIN)
    hold = simulate(instance(leader, ideal("B", 200.0))).holds[0]
    assert (hold.duration, hold.speed, hold.stopped) == (close(20), close(30 - 0.5 * 20), False)


def test_a_train_at_its_start_occupies_nothing():
    simulation = simulate(instance(ideal("A", 100.0), ideal("B", 0.0)))
    assert simulation.final_arrival_s["A"] == close(100 + ALONE)
    assert simulation.runs["B"].trajectory.time[0] == close(100 + CLEARING + MARGIN)


def test_a_train_may_start_and_leave_at_speed():
    through = replace(ideal("A"), start_speed=30.0, stops=())
    run = simulate(instance(through)).runs["A"]
    assert (run.final_arrival_s, run.trajectory.speed[-1], run.energy_kwh) == (close(200), 30, 0)


class TestOrder:
    def merging(self, first, second):
        return instance(
            *(
                over(
                    name, [(f"{name} yard", 200.0), (f"{name} line", 3000.0), ("trunk", 3000.0)], t
                )
                for name, t in (("A", first), ("B", second))
            )
        )

    @pytest.mark.parametrize(("order", "first"), [("fixed", "A"), ("fcfs", "B")])
    def test_a_late_train_keeps_its_turn_only_in_a_fixed_order(self, order, first):
        arrivals = simulate(self.merging(1.0, 0.0), order=order).final_arrival_s
        assert min(arrivals, key=arrivals.get) == first

    def test_waiting_trains_go_in_the_order_in_which_they_came(self):
        trains = ideal("first"), ideal("C", 3.0), ideal("A", 1.0), ideal("B", 2.0)
        arrivals = simulate(instance(*trains), order="fcfs").final_arrival_s
        assert sorted(arrivals, key=arrivals.get) == ["first", "A", "B", "C"]

    def test_opposing_trains_cross_in_the_loop_and_not_at_a_block_signal(self):
        traffic = instance(over("E", single_track(True)), over("W", single_track(False), 100.0))
        (hold,) = simulate(traffic, order="fcfs").holds
        assert (hold.train, hold.signal, hold.waited_for) == ("E", 20 + 3000 + 700, "W")

    def test_a_jam_around_a_full_loop_is_avoided_and_named(self):
        traffic = instance(
            *(
                over(f"{side}{k}", single_track(side == "E"), 100.0 * k)
                for side in "EW"
                for k in (0, 1)
            )
        )
        simulation = simulate(traffic, order="fcfs")
        (ring,) = simulation.avoided
        assert {wait.train for wait in ring} == {"E0", "E1", "W0", "W1"}
        assert min(gap for *_, gap in gaps(traffic, simulation)) == close(MARGIN)

    def test_an_unknown_order_is_refused(self):
        with pytest.raises(InputError, match="fixed or fcfs"):
            simulate(instance(ideal("A")), order="random")


class TestConnections:
    def trains(self, *connections, feeder_start=100.0):
        feeder = ideal("feeder", feeder_start, stops=(HALT,), sections=())
        return replace(instance(feeder, ideal("A", stops=(HALT,))), connections=connections)

    def test_a_train_waits_for_its_late_feeder(self):
        traffic = self.trains(Connection("feeder", 3000.0, "A", 3000.0, 45.0, "Halt"))
        run = simulate(traffic, delays=[Delay("feeder", 50.0)]).runs["A"]
        assert run.calls[1].departure == close(150 + 160 + 45)
        assert (run.holds[0].section, run.signal_stops) == ("connection Halt", 0)

    def test_two_trains_may_wait_for_each_other(self):
        both = [
            Connection(a, 3000.0, b, 3000.0, 45.0) for a, b in (("feeder", "A"), ("A", "feeder"))
        ]
        runs = simulate(self.trains(*both, feeder_start=0.0)).runs
        assert [run.calls[1].departure for run in runs.values()] == [close(205), close(205)]

    def test_a_feeder_stuck_behind_the_waiting_train_is_a_deadlock(self):
        traffic = instance(ideal("A", stops=(HALT,)), ideal("feeder", stops=(HALT,)))
        link = Connection("feeder", 3000.0, "A", 3000.0, 45.0, "Halt")
        with pytest.raises(DeadlockError, match=r"A waits .* feeder \(connection Halt\)") as caught:
            simulate(replace(traffic, connections=(link,)))
        assert pickle.loads(pickle.dumps(caught.value)).ring == caught.value.ring


class TestDelays:
    @pytest.mark.parametrize("stop", [None, "Start", "Halt"])
    def test_a_delay_carries_through_to_the_end(self, stop):
        traffic = instance(ideal("A", stops=(HALT,)))
        late = simulate(traffic, delays=[Delay("A", 40.0, stop), Delay("A", 2.0, stop)])
        assert late.final_arrival_s["A"] == close(160 + 30 + 160 + 42)

    @pytest.mark.parametrize(
        ("delay", "message"),
        [
            (Delay("X", 1.0), "no train 'X'"),
            (Delay("A", -1.0), "cannot be delayed"),
            (Delay("A", float("nan")), "cannot be delayed"),
            (Delay("A", 1.0, "End"), "Its departures are: Start"),
        ],
    )
    def test_a_senseless_delay_is_refused(self, delay, message):
        with pytest.raises(InputError, match=message):
            simulate(instance(ideal("A")), delays=[delay])


class TestSignalling:
    def with_distants(self, start, **signalling):
        """The distant for S3 stands at 920 m, where a train from rest is after 60⅔ s."""
        follower = ideal("B", start)
        signals = [replace(s, distant=s.position - 1100) for s in follower.signals]
        traffic = instance(standing_until(300), replace(follower, signals=(*signals,)))
        settings = instance(signalling=signalling).settings
        return [
            c for c in simulate(replace(traffic, settings=settings)).cautions if c.signal == 2020
        ]

    def test_a_distant_at_caution_hinders_a_train_that_need_not_brake(self):
        free = 300 + CLEARING + MARGIN
        (seen,) = self.with_distants(free - 62, sighting_s=0)
        assert (seen.waited_for, seen.early) == ("A", close(62 - 60 - 20 / 30))

    def test_the_sighting_time_moves_the_point_back(self):
        start = 300 + CLEARING + MARGIN - 60
        assert not self.with_distants(start, sighting_s=0)
        (seen,) = self.with_distants(start, sighting_s=6)
        assert seen.time == close(start + np.sqrt(2 * (920 - 6 * 30) / 0.5))

    def test_cab_signalling_knows_no_distants(self):
        assert not self.with_distants(200.0, system="cab")

    def test_under_moving_block_a_train_closes_up_to_the_tail_ahead(self):
        traffic = instance(
            standing_until(600), ideal("B", 200.0), signalling={"rule": "moving-block"}
        )
        position, speed = simulate(traffic).runs["B"].trajectory.state_at(600.0)
        assert speed == 0 and 2900 - 50 <= position <= 2900

    def test_a_start_too_close_to_a_closed_signal_is_reported(self):
        rushing = replace(ideal("B", 40.0), start_speed=30.0, stops=(Stop("End", 6000.0),))
        seen = simulate(instance(ideal("A"), rushing)).passed_at_danger
        assert [(one.train, one.section, one.waited_for) for one in seen] == [("B", "S1", "A")]


class TestForces:
    HEAVY = train_type(mass=2000e3, deceleration=0.3, effort=ForceLimit(((0.0, 300e3),)))
    RAMP = Line(LEVEL.limits, gradients=((0.0, 0.0), (1800.0, 0.02), (2200.0, 0.0)))

    def test_a_heavy_train_takes_a_ramp_at_speed_but_cannot_restart_on_it(self):
        heavy = journey("B", 200.0, train=self.HEAVY, line=self.RAMP)
        assert simulate(instance(heavy)).final_arrival_s["B"] < 900
        traffic = instance(standing_until(900), heavy)
        eager = Driver(np.array([0.0]), np.array([30.0]))
        with pytest.raises(NoSolutionError, match="B cannot restart at 2020 m after stopping at a"):
            simulate(traffic, {"B": eager})
        seen = simulate(traffic)
        assert (seen.held_back[0].train, seen.held_back[0].signal) == ("B", 2020.0)
        run = seen.runs["B"].trajectory
        assert run.departure_from(seen.held_back[-1].waits_at) > 900
        assert run.speed[(run.position > 1800) & (run.position < 2300)].min() > 0

    def test_a_signal_in_a_neutral_section_strands_a_train_that_cannot_wait_before(self):
        follower = journey("B", 200.0, line=replace(LEVEL, neutral_sections=((10.0, 2100.0),)))
        follower = replace(follower, start_speed=25.0, stops=follower.stops[1:])
        with pytest.raises(NoSolutionError, match=r"cannot restart at 2020 m .* neutral section"):
            simulate(instance(standing_until(900), follower))

    def test_a_train_coasts_through_a_neutral_section_and_restarts_beyond_it(self):
        line = replace(LEVEL, neutral_sections=((400.0, 2900.0),))
        run = simulate(instance(ideal("A", line=line, stops=(HALT,)))).runs["A"]
        assert run.calls[1].arrival == close(40 + 2200 / 20 + 40)
        assert run.final_arrival_s == close(190 + 30 + 160)

    def test_a_fading_brake_lengthens_the_braking_curves(self):
        fading = replace(IDEAL, brake=ForceLimit(((0.0, 100e3), (30.0, 50e3))))
        simulation = simulate(instance(standing_until(600), ideal("B", 200.0, train=fading)))
        run = simulation.runs["B"].trajectory
        assert (np.diff(run.speed) >= -0.25 * np.diff(run.time) - 1e-6).all()
        assert run.state_at(600.0) == (2020, 0)

    def test_brakes_that_cannot_hold_a_descent_are_named(self):
        weak = train_type(mass=1000e3, brake=ForceLimit(((0.0, 200e3),)))
        descent = Line(LEVEL.limits, gradients=((0.0, -0.03),))
        with pytest.raises(NoSolutionError, match="A: the brakes cannot hold the speed"):
            simulate(instance(journey("A", train=weak, line=descent)))

    def test_a_start_too_fast_for_the_stop_gives_the_speed_there(self):
        stops, line = (Stop("End", 500.0),), Line(((0.0, 40.0),))
        rushing = replace(ideal("A", end=500.0), start_speed=40.0, stops=stops, line=line)
        with pytest.raises(NoSolutionError, match=r"\(33\.2 m/s\)"):
            simulate(instance(rushing))

    def test_efficiencies_count(self):
        electric = replace(IDEAL, traction_efficiency=0.8, regenerative_efficiency=0.5)
        energy = simulate(instance(ideal("A", train=electric))).energy_kwh
        assert energy == pytest.approx(25 / 0.8 - 25 * 0.5)

    def test_after_a_reversal_the_line_of_the_way_back_applies(self):
        there_and_back = replace(LEVEL, reversals=((3000.0, Line(((0.0, 10.0),))),))
        run = simulate(instance(ideal("A", line=there_and_back))).runs["A"]
        assert run.final_arrival_s == close(160 + 20 + 2800 / 10 + 20)


class TestDrivers:
    def test_a_driver_holds_a_speed_and_waits_where_asked(self):
        driver = Driver(np.array([0.0]), np.array([10.0]), ((0.0, 50.0), (2500.0, 400.0)))
        run = simulate(instance(ideal("A")), {"A": driver}).trajectories["A"]
        assert run.arrival_at(2500.0) == close(50 + 20 + 2300 / 10 + 20)
        assert run.time[-1] == close(400 + 20 + 3300 / 10 + 20)

    def test_no_driver_can_break_the_limit(self):
        driver = Driver(np.array([0.0]), np.array([99.0]))
        assert simulate(instance(ideal("A")), {"A": driver}).final_arrival_s["A"] == close(ALONE)

    @pytest.mark.parametrize(
        ("position", "speed", "message"),
        [
            ([0.0, 100.0], [10.0, 0.0], "never leaves 100 m"),
            ([100.0, 0.0], [10.0, 10.0], "positions that fall"),
            ([0.0, 100.0], [10.0, np.nan], "one speed"),
        ],
    )
    def test_a_senseless_driver_is_refused(self, position, speed, message):
        with pytest.raises(InputError, match=message):
            simulate(instance(ideal("A")), {"A": Driver(np.array(position), np.array(speed))})

    def test_threads_may_share_a_simulator(self):
        simulator = Simulator(random_traffic(3))

        def arrivals(k):
            driver = Driver(np.array([0.0, 100.0 * k]), np.array([30.0, 5.0 + k]))
            return simulator.run({"T0": driver}).final_arrival_s

        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(arrivals, range(1, 17))) == list(map(arrivals, range(1, 17)))


def test_flat_out_restarts_from_the_signal_although_a_slow_approach_would_be_sooner():
    leader = replace(standing_until(600), end=3200.0)
    leader = replace(leader, stops=(*leader.stops[:-1], Stop("End", 3200.0)))
    traffic = instance(leader, ideal("B", 200.0))
    flat_out = simulate(traffic).runs["B"]
    free = flat_out.holds[-1].end
    assert flat_out.final_arrival_s == close(free + 120 + (6000 - 2020 - 1800) / 30)
    # From a wait 450 m back, it meets the braking curve at 15 m/s just as the signal clears.
    patient = Driver(departures=((2020.0 - 450, free - 30),))
    assert simulate(traffic, {"B": patient}).final_arrival_s["B"] == close(
        flat_out.final_arrival_s - 15
    )
