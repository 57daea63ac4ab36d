"""A train that enters at speed, and may wait outside."""

import pytest

from corridor.model.line import Line
from corridor.model.settings import Physics
from corridor.model.train import ForceLimit, TrainType
from corridor.physics.course import course_of
from corridor.physics.optimal import Bound, Condition, Task, least_energy

TRAIN = TrainType("unit", 200e3, 100.0, 20.0, 1.0, 0.5, (0, 0, 0), ForceLimit(((0.0, 100e3),)))
COURSE = course_of(TRAIN, Line(((0.0, 20.0),)), Physics())


def entering(*conditions, **more):
    task = Task("T", 0.0, 4000.0, 100.0, 20.0, conditions=conditions, enters=True, **more)
    found = least_energy(COURSE, task)
    assert found.converged
    assert (found.run.position[0], found.run.speed[0]) == (0.0, 20.0)
    assert found.missed.max(initial=0.0) < 0.005
    return found


def test_a_free_train_enters_at_once():
    run = entering().run
    assert run.time[[0, -1]] == pytest.approx([100.0, 300.0], abs=0.3)


@pytest.mark.parametrize("signal", [0.0, 150.0, 400.0])
def test_a_signal_within_the_braking_distance_holds_it_outside(signal):
    run = entering(Condition(Bound.RELEASE, signal, 500.0)).run
    assert run.time[[0, -1]] == pytest.approx([500.0, 700.0], abs=0.3)


def test_it_waits_outside_rather_than_crawl_to_a_far_signal():
    found = entering(Condition(Bound.RELEASE, 3400.0, 900.0))
    assert found.run.time[0] == pytest.approx(900.0 - 3000.0 / 20.0, abs=0.3)
    assert found.energy == pytest.approx(0.0, abs=1e4)


def test_it_spends_spare_time_at_its_stop():
    run = entering(Condition(Bound.EARLIEST, 2000.0, 900.0), dwells={2000.0: 30.0}).run
    assert run.time[0] == pytest.approx(100.0, abs=0.05)
    assert run.arrival_at(2000.0) == pytest.approx(220.0, abs=0.3)


def test_a_latest_time_at_the_start_speaks_of_the_entry():
    found = entering(Condition(Bound.LATEST, 0.0, 200.0), Condition(Bound.EARLIEST, 3000.0, 400.0))
    assert found.run.time[0] == pytest.approx(200.0, abs=0.05)
