"""Stepped and ETCS braking, losses and auxiliary power against closed forms.

The stepped train gains speed at 0.5 m/s². From 30 m/s it brakes at 0.25 m/s² down to 20 m/s
(40 s, 1,000 m), and then at 1 m/s² (20 s, 200 m).
"""

from dataclasses import replace

import numpy as np
import pytest

from corridor.checking.verification.verdict import verify
from corridor.model.envelope import Envelope, Window
from corridor.model.etcs import EtcsBrakes
from corridor.model.journey import Stop
from corridor.model.line import Line
from corridor.model.losses import LossMap, LossTable
from corridor.physics.course import journey_course
from corridor.physics.energy import along
from corridor.simulation.simulator import simulate
from tests.builders import instance, journey
from tests.simulation.railways import IDEAL, gaps, random_traffic

STEPPED = replace(IDEAL, deceleration=1.0, deceleration_steps=((20.0, 0.25),))
KINETIC_KWH = 200e3 * 30**2 / 2 / 3.6e6
FREED_AFTER = np.sqrt(2 * 120 / 0.5) + 15
"""Seconds from when the leader of `behind_a_standing_train` departs until its section is free."""


def close(seconds):
    return pytest.approx(seconds, abs=0.05)


def behind_a_standing_train(train, free):
    """B starts at 200 s. Its signal at 3,020 m clears at the time `free`."""
    halt = Stop("Halt", 4000.0, departure=free - FREED_AFTER)
    leader = journey("A", train=IDEAL, stops=(halt,))
    leader = replace(leader, end=4240.0, stops=(*leader.stops[:-1], Stop("End", 4240.0)))
    return instance(leader, journey("B", 200.0, train=train))


def with_trains(traffic, **changes):
    journeys = {
        n: replace(j, train=replace(j.train, **changes)) for n, j in traffic.journeys.items()
    }
    return replace(traffic, journeys=journeys)


class TestSteppedBraking:
    def test_to_a_stop(self):
        run = simulate(instance(journey("A", train=STEPPED))).runs["A"]
        assert run.final_arrival_s == close(60 + (6000 - 900 - 1200) / 30 + 60)
        assert run.trajectory.speed_at([4800, 5800]) == pytest.approx([30, 20])
        assert run.energy_kwh == pytest.approx(KINETIC_KWH)

    def test_to_a_lower_limit(self):
        line = Line(limits=((0.0, 30.0), (4007.0, 10.0)))
        run = simulate(instance(journey("A", train=STEPPED, line=line))).runs["A"]
        assert run.trajectory.arrival_at(4007) == close(60 + (4007 - 900 - 1150) / 30 + 50)

    @pytest.mark.parametrize(("held", "speed"), [(20, 25), (40, 20), (50, 10), (59, 1), (90, 0)])
    def test_for_a_signal(self, held, speed):
        begins = 200 + 60 + (3020 - 1200 - 900) / 30
        hold = simulate(behind_a_standing_train(STEPPED, begins + held)).runs["B"].holds[0]
        assert (hold.signal, hold.start, hold.duration) == (3020, close(begins), close(held))
        assert (hold.speed, hold.stopped) == (close(speed), speed == 0)

    @pytest.mark.parametrize("rule", ["fixed-block", "moving-block"])
    @pytest.mark.parametrize("seed", range(6))
    def test_in_random_traffic_keeps_the_steps_and_the_headways(self, seed, rule):
        low, high = (0.8, 0.3) if seed % 2 else (0.3, 0.8)
        traffic = random_traffic(seed, eastbound=1.0, rule=rule)
        traffic = with_trains(traffic, deceleration=low, deceleration_steps=((12.0, high),))
        simulation = simulate(traffic, order="fcfs")
        assert simulation.holds
        for run in simulation.trajectories.values():
            below = np.minimum(run.speed, 12.0) ** 2
            stops_at = run.position + below / (2 * low) + (run.speed**2 - below) / (2 * high)
            assert (np.maximum.accumulate(stops_at) - stops_at).max() < 0.01
        if rule == "fixed-block":
            assert min(gap for *_, gap in gaps(traffic, simulation)) > 15 - 0.01


def verdict_on(traffic, runs):
    """With windows that allow anything, so that only the paths are judged."""
    anything = Window(0.0, 0.0, 0.0, np.inf, 0.0, 0.0, np.inf)
    return verify(traffic, runs, {name: Envelope(name, (anything,)) for name in runs})


@pytest.mark.parametrize(("upper_step", "verified"), [(0.2, True), (0.25, True), (0.26, False)])
def test_verification_finds_braking_beyond_a_step(upper_step, verified):
    driven = replace(STEPPED, deceleration_steps=((20.0, upper_step),))
    runs = simulate(instance(journey("A", train=driven))).trajectories
    verdict = verdict_on(instance(journey("A", train=STEPPED)), runs)
    assert verdict.verified == verified
    assert verified or "train A brakes harder than its 0.25 m/s²" in verdict.problems[0]


class TestEtcs:
    BRAKES = EtcsBrakes(emergency=((0.0, 1.2), (20.0, 1.0)), service=((0.0, 0.8),))

    @pytest.mark.parametrize("seed", range(4))
    def test_a_held_train_stays_clear_of_the_indication_curve(self, seed):
        traffic = with_trains(random_traffic(seed, eastbound=1.0), etcs=self.BRAKES)
        simulation, rows = simulate(traffic, order="fcfs"), 0
        for hold in simulation.holds:
            run = simulation.runs[hold.train].trajectory
            course = journey_course(traffic.journeys[hold.train], traffic.settings.physics)
            supervised = (run.time <= hold.end) & (run.speed > self.BRAKES.release_speed)
            if supervised.any():
                curves = course.supervision.curves(hold.signal, speed=run.speed[supervised])
                assert (run.position[supervised] <= curves.indication).all()
                rows += supervised.sum()
        assert rows > 0

    def test_verification_finds_a_path_that_meets_the_indication_curve(self):
        """At 30 m/s the indication comes at least 30² / 1.6 + 15 × 30 = 1,012 m before a signal.
        This one clears when the train is 950 m away, which service braking would allow."""
        supervised = replace(IDEAL, etcs=self.BRAKES)
        follower = journey("B", 200.0, train=supervised)
        path = simulate(instance(follower)).trajectories["B"]
        free = float(path.arrival_at(3020 - 950))

        def problems(train):
            traffic = behind_a_standing_train(train, free)
            return verdict_on(traffic, {**simulate(traffic).trajectories, "B": path}).problems

        assert not any("S4" in problem for problem in problems(IDEAL))
        assert any("B is held" in one and "S4" in one for one in problems(supervised))


def test_a_table_of_losses_counts_under_way_only():
    """The drive loses 36 kW whenever the train moves, and 360 kW more at its full force."""
    table = LossTable(LossMap((0.0,), (0.0, 100e3), ((36e3, 396e3),)))
    halt = Stop("Halt", 3000.0, min_dwell=30.0)
    traffic = instance(journey("A", train=replace(IDEAL, losses=table), stops=(halt,)))
    assert simulate(traffic).energy_kwh == close(2 * KINETIC_KWH + 0.01 * 320 + 0.1 * 120)


class TestAuxiliaryPower:
    HEATED = replace(IDEAL, auxiliary_power=360e3)
    """0.1 kWh in each second."""

    def test_does_not_count_the_wait_for_departure(self):
        first = journey("A", 500.0, train=IDEAL, sections=journey("A").sections[:1])
        run = simulate(instance(first, journey("B", train=self.HEATED))).runs["B"]
        assert run.trajectory.time[0] > 500
        assert run.energy_kwh == close(KINETIC_KWH + 0.1 * 260)

    def test_counts_the_dwell(self):
        alone = journey("A", 70.0, train=self.HEATED, stops=(Stop("Halt", 3000.0, min_dwell=30.0),))
        assert simulate(instance(alone)).energy_kwh == close(2 * KINETIC_KWH + 0.1 * 350)

    def test_counts_the_wait_at_a_signal(self):
        run = simulate(behind_a_standing_train(self.HEATED, 900.0)).runs["B"]
        (hold,) = run.holds
        arrival = hold.end + 120 + (6000 - 3020 - 1800) / 30
        assert hold.stopped and run.final_arrival_s == close(arrival)
        assert run.energy_kwh == close(2 * KINETIC_KWH + 0.1 * (arrival - 200))

    @pytest.mark.parametrize("seed", range(4))
    def test_in_random_traffic_agrees_with_the_energy_model(self, seed):
        traffic = with_trains(random_traffic(seed), auxiliary_power=150e3)
        for name, run in simulate(traffic, order="fcfs").runs.items():
            course = journey_course(traffic.journeys[name], traffic.settings.physics)
            cells = course.mesh(run.trajectory.position).cells
            expected = along(course.packed, cells, run.trajectory)
            assert run.energy == pytest.approx(expected, abs=0.05 * 3.6e6)
