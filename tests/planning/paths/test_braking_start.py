"""A plan made while a train is already braking for a closed signal."""

import math
from dataclasses import replace

import pytest

import corridor
from corridor.model.journey import SectionPass, Signal
from tests.builders import REGIONAL, instance, journey

MARGIN = 15.0


def approaching(signal, spare):
    """Service braking would stop A `spare` metres short of a signal that X keeps closed."""
    speed = math.sqrt(2 * REGIONAL.deceleration * (signal - spare))
    runner = journey(
        "A",
        5.0,
        due=500.0,
        end=3000.0,
        start_speed=speed,
        signals=(Signal("home", signal),),
        sections=(SectionPass("approach", -200.0, signal), SectionPass("S", signal, 3020.0)),
    )
    crossing = (SectionPass("siding", -200.0, 20.0), SectionPass("S", 20.0, 1020.0))
    blocker = journey("X", due=90.0, end=1000.0, sections=crossing)
    under_way = replace(runner, stops=runner.stops[1:])
    return instance(blocker, under_way, verification={"random_runs": 5})


@pytest.mark.parametrize("method", ["surrogate", "direct"])
@pytest.mark.parametrize(
    ("signal", "spare", "waits_at"),
    [
        (0.2, 0.0, 0.2),
        (1.7, 1.4, 1.7),
        (30.0, 0.0, 30.0),
        (150.0, 0.0, 150.0),
        (150.0, 1.0, 150.0),
        (150.0, 5.0, 148.0),
    ],
)
def test_it_waits_at_the_signal_and_the_plan_is_still_optimised(method, signal, spare, waits_at):
    result = corridor.solve(approaching(signal, spare), method=method)
    assert result.verified, result.problems
    assert not result.figures.notes
    run = result.trajectories["A"]
    assert run.speed_at(waits_at) == 0
    position, speed = run.state_at(result.trajectories["X"].time[-1] + MARGIN - 0.01)
    assert position + speed**2 / (2 * REGIONAL.deceleration) <= signal + 1e-6
    assert run.time[-1] == pytest.approx(500.0, abs=0.1)
