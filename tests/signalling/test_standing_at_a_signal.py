"""A heavy train stands centimetres before a signal at danger, and is in a hurry."""

from dataclasses import replace

import pytest

import corridor
from corridor.model.journey import Stop
from tests.builders import instance, journey, train_type

UNIFORM = train_type(mass=1e6)
STEPPED = train_type(mass=1e6, deceleration_steps=((8.0, 0.3), (15.0, 0.7)))


def at_its_start(gap, train):
    waiting, by = journey("B", 0.0, 200.0, train=train), 20.0 - gap
    first, *rest = (replace(s, entry=s.entry - by, exit=s.exit - by) for s in waiting.sections)
    signals = tuple(replace(s, position=s.position - by) for s in waiting.signals)
    sections = (replace(first, section="loop"), *rest)
    waiting = replace(waiting, start="on the line", signals=signals, sections=sections)
    return journey("A", 0.0, 200.0), waiting


def at_a_stop(gap, train):
    ahead = journey("A", 0.0, 600.0, stops=(Stop("H", 2800.0, 150.0, 400.0, 30.0),))
    halt = Stop("G", 2020.0 - gap, 250.0, 280.0, 30.0)
    return ahead, journey("B", 100.0, 400.0, train=train, stops=(halt,))


@pytest.mark.parametrize("standing", [at_its_start, at_a_stop])
@pytest.mark.parametrize(("gap", "train"), [(0.019, UNIFORM), (0.3, STEPPED)])
def test_its_departure_window_opens_when_the_signal_clears(standing, gap, train):
    result = corridor.solve(instance(*standing(gap, train), verification={"random_runs": 10}))
    assert result.verified, result.problems
    assert not result.figures.notes
