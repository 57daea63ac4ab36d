"""Seeded random traffic: never two trains in a section, never a hang, physics respected."""

from dataclasses import replace
from itertools import combinations, pairwise

import numpy as np
import pytest

from corridor.simulation.simulator import DeadlockError, Delay, Driver, Simulator, simulate
from tests.simulation.railways import assert_drivable, gaps, in_order_of, random_traffic

SEEDS = range(25)
MARGIN = 15.0


def assert_sound(traffic, simulation):
    for train, journey in traffic.journeys.items():
        assert_drivable(journey, simulation.runs[train].trajectory)
    assert all(gap >= MARGIN - 1e-3 for *_, gap in gaps(traffic, simulation))
    assert not simulation.passed_at_danger


def random_driver(rng, journey):
    places = np.sort(rng.uniform(0, journey.end, rng.integers(1, 30)))
    halts = [(rng.uniform(1, journey.end), rng.uniform(0, 900)) for _ in range(rng.integers(2))]
    return Driver(places, rng.uniform(2, 45, len(places)), tuple(halts))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_fixed_order_is_kept_by_any_drivers_under_any_delays(seed):
    traffic, rng = random_traffic(seed), np.random.default_rng(seed)
    drivers = {train: random_driver(rng, j) for train, j in traffic.journeys.items()}
    delays = [Delay(train, rng.uniform(0, 300)) for train in traffic.journeys]
    simulation = simulate(traffic, drivers, delays=delays)
    assert_sound(traffic, simulation)
    assert in_order_of(traffic, simulation).orders == traffic.orders


@pytest.mark.parametrize("seed", SEEDS)
def test_first_come_first_served_gets_all_trains_through_a_single_track(seed):
    traffic = random_traffic(seed)
    assert_sound(traffic, simulate(traffic, order="fcfs"))


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_first_come_first_served_equals_its_own_order_when_that_is_fixed(seed):
    traffic = random_traffic(seed, eastbound=1.0)
    served = simulate(traffic, order="fcfs")
    fixed = simulate(in_order_of(traffic, served))
    assert fixed.final_arrival_s == pytest.approx(served.final_arrival_s, abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_hold_ends_the_moment_its_section_is_free(seed):
    traffic = random_traffic(seed)
    simulation = simulate(traffic)
    assert simulation.holds
    for hold in simulation.holds:
        leader = traffic.journeys[hold.waited_for]
        passage = next(s for s in leader.sections if s.section == hold.section)
        cleared = simulation.runs[leader.id].trajectory.arrival_at(
            min(passage.exit + leader.train.length, leader.end)
        )
        assert hold.end == pytest.approx(cleared + MARGIN, abs=1e-3)


def test_shuffled_orders_end_soundly_or_in_a_true_ring():
    rings = 0
    for seed in range(60):
        traffic, rng = random_traffic(seed), np.random.default_rng(seed)
        orders = dict(traffic.orders)
        section = list(orders)[rng.integers(len(orders))]
        orders[section] = tuple(map(str, rng.permutation(orders[section])))
        traffic = replace(traffic, orders=orders)
        try:
            assert_sound(traffic, simulate(traffic))
        except DeadlockError as error:
            rings += 1
            for wait, following in pairwise((*error.ring, error.ring[0])):
                order = orders[wait.section]
                assert wait.waits_for == following.train
                assert order.index(wait.waits_for) == order.index(wait.train) - 1
    assert 10 < rings < 60


@pytest.mark.parametrize("order", ["fixed", "fcfs"])
@pytest.mark.parametrize("seed", SEEDS[:10])
def test_under_moving_block_no_train_can_reach_another(seed, order):
    traffic = random_traffic(seed, rule="moving-block")
    simulation = simulate(traffic, order=order)
    times = np.arange(0, max(simulation.final_arrival_s.values()), 0.5)
    needs = {}
    for train, journey in traffic.journeys.items():
        run = simulation.runs[train].trajectory
        assert_drivable(journey, run)
        head, speed = run.state_at(times)
        there = (times > run.time[0]) & (times < run.time[-1])
        for passage in journey.sections:
            ends = [head - journey.train.length, head + speed**2 / (2 * journey.train.deceleration)]
            ends = np.clip(ends, passage.entry, passage.exit) - passage.entry
            if "west" in journey.sections[0].section:
                ends = passage.exit - passage.entry - ends[::-1]
            needs.setdefault(passage.section, []).append(ends * there)
    for stretches in needs.values():
        for one, other in combinations(stretches, 2):
            assert (np.minimum(one[1], other[1]) - np.maximum(one[0], other[0]) < 1e-3).all()


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_drivers_who_repeat_a_run_get_the_same_run_unhindered(seed):
    simulator = Simulator(random_traffic(seed))
    first = simulator.run()
    again = simulator.run({t: Driver.following(run) for t, run in first.trajectories.items()})
    assert again.final_arrival_s == pytest.approx(first.final_arrival_s, abs=0.05)
    assert again.energy_kwh == pytest.approx(first.energy_kwh, rel=1e-3)
    assert all(hold.duration < 0.05 for hold in again.holds)
    assert simulator.run().final_arrival_s == first.final_arrival_s
