"""Synthetic railways for the simulator's tests, and checks that use none of its code."""

from dataclasses import replace
from itertools import accumulate, pairwise

import numpy as np

from corridor.model.journey import Journey, SectionPass, Signal, Stop
from corridor.model.line import Line
from corridor.model.train import ForceLimit
from corridor.physics.braking import service_braking
from tests.builders import LEVEL, REGIONAL, instance, train_type

SHORT_OF_SIGNAL = 20.0
IDEAL = train_type(
    name="ideal",
    rotation_factor=1.0,
    deceleration=0.5,
    davis=(0.0, 0.0, 0.0),
    effort=ForceLimit(((0.0, 100e3),)),
)
"""Gains and loses speed at exactly 0.5 m/s² on the level."""
FREIGHT = train_type(
    name="freight",
    mass=1200e3,
    length=450.0,
    top_speed=25.0,
    deceleration=0.3,
    davis=(15e3, 100.0, 40.0),
    effort=ForceLimit(((0.0, 300e3),), power=4e6),
)


def over(name, route, start=0.0, train=REGIONAL, line=LEVEL, calls=()):
    """From rest to rest over (section, length), each with a signal at its entry. The train stands
    20 m short of the end of the first and the last section, and of those in `calls`."""
    borders = [*accumulate((length for _, length in route), initial=SHORT_OF_SIGNAL - route[0][1])]
    sections = [SectionPass(s, *at) for (s, _), at in zip(route, pairwise(borders), strict=True)]
    end = borders[-1] - SHORT_OF_SIGNAL
    stops = [
        Stop(s.section, s.exit - SHORT_OF_SIGNAL, min_dwell=30.0)
        for s in sections[1:-1]
        if s.section in calls
    ]
    return Journey(
        name,
        train,
        line,
        start,
        0.0,
        end,
        (Stop(route[0][0], 0.0, departure=start), *stops, Stop(route[-1][0], end)),
        tuple(Signal(f"before {s.section}", s.entry) for s in sections[1:]),
        tuple(sections),
    )


def single_track(eastbound, loops=(700.0,), blocks=(1500.0, 1500.0)):
    """A route between two termini. Each direction has its own track in every station."""
    side = "east" if eastbound else "west"
    route = [(f"A {side}", 700.0)]
    for k, loop in enumerate([*loops, 700.0]):
        route += [(f"line {k}.{i}", length) for i, length in enumerate(blocks)]
        route.append((f"{chr(ord('B') + k)} {side}", loop))
    return route if eastbound else route[::-1]


def random_traffic(seed, eastbound=0.6, **signalling):
    """Three to seven trains of three kinds, both ways over a hilly single track with loops."""
    rng = np.random.default_rng(seed)
    loops = rng.uniform(600, 900, rng.integers(1, 4))
    blocks = rng.uniform(60, 1500, rng.integers(1, 4))
    journeys = []
    for k in range(rng.integers(3, 8)):
        route = single_track(rng.random() < eastbound, loops, blocks)
        places = np.sort(rng.uniform(0, sum(length for _, length in route), (2, 6)))
        line = Line(
            limits=tuple(zip(places[0], rng.uniform(8, 40, 6), strict=True)),
            gradients=tuple(zip(places[1], rng.uniform(-0.015, 0.015, 6), strict=True)),
        )
        train = (REGIONAL, FREIGHT, IDEAL)[rng.integers(3)]
        calls = [section for section, _ in route if "line" not in section and rng.random() < 0.4]
        journeys.append(over(f"T{k}", route, 60.0 * rng.integers(12), train, line, calls))
    return instance(*journeys, signalling=signalling)


def in_order_of(traffic, simulation):
    """The instance with the order in which the simulated trains took each section."""

    def entered(train, section):
        passage = next(s for s in traffic.journeys[train].sections if s.section == section)
        return simulation.runs[train].trajectory.departure_from(passage.entry)

    orders = {
        section: tuple(sorted(trains, key=lambda train: entered(train, section)))
        for section, trains in traffic.orders.items()
    }
    return replace(traffic, orders=orders)


def blocking_times(journey, run):
    """For each section pass: from when the train can no longer stop in front of it, until its
    tail has left it."""
    for passage in journey.sections:
        start = service_braking(journey.train).release_time(run, max(passage.entry, 0.0))
        end = run.arrival_at(min(passage.exit + journey.train.length, journey.end))
        yield passage.section, float(start), float(end)


def gaps(traffic, simulation):
    """(section, leader, follower, seconds from one's blocking time to the other's)."""
    uses = sorted(
        (section, start, end, train)
        for train, journey in traffic.journeys.items()
        for section, start, end in blocking_times(journey, simulation.runs[train].trajectory)
    )
    return [
        (first[0], first[3], second[3], second[1] - first[2])
        for first, second in pairwise(uses)
        if first[0] == second[0] and first[3] != second[3]
    ]


def assert_drivable(journey, run):
    """Kinematics, traction, braking, limits and stops, for constant effort or power."""
    train, line = journey.train, journey.line
    seconds, metres, gain = np.diff(run.time), np.diff(run.position), np.diff(run.speed)
    mean = run.speed[:-1] + gain / 2
    assert (seconds >= 0).all() and (metres >= 0).all() and (metres <= 25.001).all()
    np.testing.assert_allclose(mean * seconds, metres, atol=1e-4)
    assert (gain >= -train.deceleration * seconds - 1e-3).all()

    at, slope = np.array(line.gradients or ((0.0, 0.0),)).T
    under = (run.position[:-1] + metres / 2)[:, None] - np.linspace(0, train.length, 200)
    rise = slope[np.maximum(np.searchsorted(at, under) - 1, 0)].mean(axis=1)
    drag = np.polyval(train.davis[::-1], mean) + train.mass * 9.81 * rise
    slowest = np.maximum(np.minimum(run.speed[:-1], run.speed[1:]), 1e-9)
    effort = np.minimum(train.effort.table[0][1], train.effort.power / slowest)
    most = (effort - drag) / (train.mass * train.rotation_factor)
    assert (gain <= (most + 0.02) * seconds + 1e-6)[metres > 0].all()

    at, limit = np.array(line.limits).T
    for behind in np.linspace(0.01, train.length - 0.01, 10):
        allowed = limit[np.maximum(np.searchsorted(at, run.position - behind) - 1, 0)]
        assert (run.speed <= np.minimum(allowed, train.top_speed) + 1e-6).all()

    assert run.time[0] >= journey.start_time and run.position[-1] == journey.end
    for stop in journey.stops:
        assert run.speed_at(stop.position) == 0
        stay = run.departure_from(stop.position) - run.arrival_at(stop.position)
        assert stay >= stop.min_dwell - 1e-6
