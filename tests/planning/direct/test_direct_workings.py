"""The direct method with trains that enter, stand on the line, change or mix their units."""

import signal
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pytest

from corridor.model.journey import SectionPass, TimedPass
from corridor.model.profile import Profile
from corridor.physics.course import journey_course
from corridor.physics.optimal import Bound, Condition, Task, least_energy
from corridor.planning import ipopt
from corridor.planning.direct import solve_direct
from tests.builders import instance, journey
from tests.physics.test_formations import LIGHT, LINE, MIXED, changing, moving

MARGIN = 15.0


def runs_of(*journeys):
    paths = solve_direct(instance(*journeys), Profile(), None)
    assert paths.notes == ()
    return paths.runs


def through(name, start, due=None):
    last = None if due is None else TimedPass("Edge", 3517.0, due)
    made = journey(name, start, end=4000.0, train=LIGHT, line=LINE, start_speed=20.0)
    return replace(made, stops=(), start="edge", last_pass=last)


def test_an_entering_train_is_held_outside_until_it_can_follow():
    runs = runs_of(through("A", 0.0, 175.85), through("B", 1.0, 176.85))
    assert runs["A"].time[0] == pytest.approx(0.0, abs=0.05)
    assert runs["B"].speed[0] == 20.0
    assert runs["B"].time[0] >= (1020.0 + 100.0) / 20.0 + MARGIN - 0.01
    assert runs["B"].arrival_at(3517.0) <= 175.85 + (1000.0 + 100.0 + 400.0) / 20.0 + MARGIN + 0.3


def test_a_through_train_is_due_at_its_last_pass():
    slow = replace(through("A", 0.0, 178.0), train=replace(LIGHT, davis=(8e3, 0.0, 0.0)))
    assert runs_of(slow)["A"].arrival_at(3517.0) == pytest.approx(178.0, abs=0.02)


def test_a_train_clears_a_section_before_another_is_there():
    ahead = journey("A", due=900.0, end=4000.0)
    there = SectionPass("S1", -500.0, 20.0), SectionPass("Siding", 20.0, 1020.0)
    standing = journey("B", 100.0, due=400.0, end=1000.0, sections=there)
    standing = replace(standing, start="on the line")
    cleared = 1020.0 + ahead.train.length
    assert runs_of(ahead)["A"].arrival_at(cleared) > 110.0
    assert runs_of(ahead, standing)["A"].arrival_at(cleared) <= 100.01


@pytest.mark.parametrize(
    "made",
    [changing(due=700.0), changing(replace(MIXED, davis=(2e3, 0.0, 8.0)), due=700.0), moving(23.0)],
    ids=["heavier", "mixed units", "overspeed"],
)
def test_it_finds_the_energy_of_the_interior_point_method(made):
    made = replace(made, stops=(*made.stops[:-1], replace(made.stops[-1], arrival=700.0)))
    course = journey_course(made, instance().settings.physics)
    stops, due = {s.position: 0.0 for s in made.stops}, [Condition(Bound.LATEST, made.end, 700.0)]
    task = Task("T", 0.0, made.end, 0.0, made.start_speed, stops, conditions=due)
    energy = course.energy(runs_of(made)["T"])[-1]
    assert energy == pytest.approx(least_energy(course, task).energy, rel=3e-3, abs=2e4)


def test_ctrl_c_ends_a_solve(monkeypatch):
    """The signal arrives while IPOPT evaluates the cost."""
    import casadi

    class Interrupting(casadi.Callback):
        def eval(self, arguments):
            signal.raise_signal(signal.SIGINT)
            return [0.0]

    interrupting = Interrupting()
    interrupting.construct("interrupting", {"enable_fd": True})
    program = ipopt.NonlinearProgram()
    x = program.variable("x", np.ones(1))
    program.rows("x", x, lower=0.0)
    with pytest.raises(KeyboardInterrupt):
        program.solve(x**2 + interrupting(x), None)


def test_a_swallowed_ctrl_c_is_raised_again():
    before = signal.getsignal(signal.SIGINT)
    with pytest.raises(KeyboardInterrupt), ipopt.interruptible(), suppress(KeyboardInterrupt):
        signal.raise_signal(signal.SIGINT)
    assert signal.getsignal(signal.SIGINT) is before
