"""Advice for trains that enter at an edge or change their formation."""

import math
from dataclasses import replace

import pytest

from corridor.advice.advisor import Advisor
from corridor.advice.terms import Action
from corridor.model.envelope import Envelope, Window
from tests.builders import instance, journey
from tests.physics.test_formations import changing


def window(position, time, width, slowest, fastest):
    return Window(position, time - width, time, time + width, slowest, math.nan, fastest)


def entering():
    made = journey("A", start_speed=25.0)
    made = replace(made, stops=made.stops[1:], start="edge")
    windows = window(0.0, 100.0, 20.0, 25.0, 25.0), window(6000.0, 400.0, 10.0, 0.0, 0.0)
    return Advisor(instance(made), Envelope("A", windows))


@pytest.mark.parametrize(("speed", "time"), [(25.0, 0.0), (0.0, 90.0)])
def test_a_train_outside_is_told_to_wait_for_its_entry(speed, time):
    advice = entering().advise(0.0, speed, time)
    assert advice.instructions[0].action == Action.WAIT
    assert (advice.run.time[0], advice.run.speed[0]) == (100.0, 25.0)
    assert advice.run.time[-1] == pytest.approx(400.0, abs=0.5)
    assert advice.left_envelope is None


def test_a_train_that_enters_inside_its_window_goes_on():
    advice = entering().advise(0.0, 25.0, 85.0)
    assert advice.run.time[0] == 85.0
    assert advice.left_envelope is None


def test_a_closed_signal_at_the_edge_holds_a_train_outside():
    advice = entering().advise(0.0, 25.0, 0.0, closed_signal="sig1")
    assert [one.action for one in advice.instructions] == [Action.WAIT]
    assert advice.emergency is None


def test_advice_after_a_change_is_for_the_new_formation():
    places = (0.0, 0.0), (4000.0, 260.0), (4000.0, 300.0), (8000.0, 640.0)
    windows = tuple(window(at, time, 10.0, 0.0, 0.0) for at, time in places)
    advice = Advisor(instance(changing()), Envelope("T", windows)).advise(4000.0, 0.0, 300.0)
    first = next(one for one in advice.instructions if one.action != Action.WAIT)
    assert first.end.speed / first.duration == pytest.approx(100e3 / 800e3, rel=0.02)
    assert advice.run.time[-1] == pytest.approx(640.0, abs=0.5)
