"""The simulated driver, and the search against closed forms. All synthetic."""

import numpy as np
import pytest

from corridor.advice.advisor import Advisor
from corridor.advice.driver import Habits, SimulatedDriver
from corridor.advice.following import follow_advice
from corridor.advice.terms import Action, AdviceRules, State
from corridor.model.envelope import Envelope
from corridor.model.errors import InputError
from corridor.model.line import Line
from corridor.model.units import KMH
from corridor.physics.course import journey_course
from tests.advice.test_advisor import envelope, window
from tests.builders import instance, journey

SLOW_ZONE = Line(((0.0, 30.0), (3000.0, 50 * KMH), (3600.0, 30.0)))


def driven(habits, seed=0):
    case = instance(journey("A", line=SLOW_ZONE))
    course = journey_course(case.journeys["A"], case.settings.physics)
    driver = SimulatedDriver(Advisor(case, envelope()), course, habits, np.random.default_rng(seed))
    return driver.to_next_stop(State(0.0, 0.0, 0.0)), driver


def test_a_driver_without_faults_repeats_the_advised_run():
    run, driver = driven(Habits())
    plan = Advisor(instance(journey("A", line=SLOW_ZONE)), envelope()).advise(0, 0, 0).run
    assert driver.plans == 1
    assert run.arrival_at(plan.position) == pytest.approx(plan.time, abs=0.7)


@pytest.mark.parametrize("seed", range(3))
def test_a_poor_driver_starts_late_keeps_the_limits_and_is_led_back(seed):
    run, driver = driven(Habits(4.0, 3.0), seed)
    assert 2 <= run.time[0] <= 6
    assert driver.plans > 1
    assert run.speed_at(np.linspace(3000, 3600, 61)).max() <= 50 * KMH + 1e-6
    assert (run.position[-1], run.speed[-1]) == (6000, 0)
    assert run.time[-1] == pytest.approx(400, abs=10)


def test_a_reaction_time_misses_a_departure_window_without_width():
    case = instance(journey("A"))
    (followed,) = follow_advice(case, {"A": envelope()}, AdviceRules(), habits=Habits(2.0)).values()
    assert [miss.window.position for miss in followed.missed] == [0]
    assert 1 <= followed.missed[0].seconds <= 3


def test_habits_are_checked():
    with pytest.raises(InputError, match="the reaction time cannot be -1 s"):
        Habits(-1.0)


def test_windows_that_bound_only_the_time_are_kept():
    windows = envelope(420.0, window(2000, 120, 0.5), window(4000, 290, 0.5))
    (followed,) = follow_advice(instance(journey("A")), {"A": windows}, AdviceRules()).values()
    assert followed.advised.trajectory.arrival_at([2000, 4000]) == pytest.approx(
        [120, 290], abs=0.6
    )
    assert followed.missed == ()


@pytest.mark.parametrize("arrival", [88.0, 93.0, 101.0])
def test_a_short_hop_ends_its_acceleration_on_a_step_unless_allowed_otherwise(arrival):
    case = instance(journey("A", end=900.0))
    windows = Envelope("A", (window(0, 0, 0, 0, 0), window(900, arrival, 10, 0, 0)))
    strict = Advisor(case, windows).advise(0, 0, 0)
    for one in strict.instructions:
        if one.action == Action.ACCELERATE:
            assert one.end.speed / KMH == pytest.approx(5 * round(one.end.speed / KMH / 5))
    free = follow_advice(case, {"A": windows}, AdviceRules(coast_between_steps=True))["A"]
    assert free.advised.energy_kwh == pytest.approx(free.ideal.energy_kwh, rel=0.02)
    assert free.advised.trajectory.time[-1] == pytest.approx(arrival, abs=0.1)
