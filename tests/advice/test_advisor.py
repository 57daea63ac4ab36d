"""Advice for one train, on a synthetic line."""

import math
from dataclasses import replace
from itertools import pairwise

import pytest

import corridor
from corridor.advice import moves
from corridor.advice.advisor import Advisor
from corridor.advice.arrival import change_time, on_time
from corridor.advice.orders import ON_REACHING, Order, carry_out
from corridor.advice.route import Route
from corridor.advice.terms import Action, AdviceRules, State
from corridor.model.envelope import Envelope, Window
from corridor.model.errors import InputError
from corridor.model.journey import Stop
from corridor.model.line import Line
from corridor.model.units import KMH
from tests.builders import LEVEL, instance, journey, train_type

STEADY = (Action.HOLD, Action.COAST)


def window(position, time, width, slowest=0.0, fastest=math.inf):
    return Window(position, time - width, time, time + width, slowest, math.nan, fastest)


def envelope(arrival=400.0, *between):
    return Envelope("A", (window(0, 0, 0, 0, 0), *between, window(6000, arrival, 10, 0, 0)))


def advisor(windows=None, rules=None, **changes):
    return Advisor(instance(journey("A", **changes)), windows or envelope(), rules)


def on_run(advice, position):
    return position, float(advice.run.speed_at(position)), float(advice.run.arrival_at(position))


def test_voelkers_change_comes_after_42_2_seconds():
    """His change takes no time, so this train brakes at once."""
    before, after = 70 * KMH, 60 * KMH
    assert change_time(1541, 85.42, before, after) == pytest.approx(42.2, abs=0.05)
    made = journey("A", end=1541.0, start_speed=before, train=train_type(deceleration=50.0))
    made = replace(made, stops=())
    route = Route(
        made, Envelope("A", (window(1541, 85.42, 5),)), instance().settings, AdviceRules()
    )
    stretch = route.stretch(State(0.0, before, 0.0))
    stretch = replace(stretch, mesh=stretch.course.mesh(stretch.course.grid(0, 1541, 1.0)))
    orders = [
        Order(0.0, moves.HOLD, before**2 / 2),
        Order(1207.67, moves.BRAKE, after**2 / 2),
        Order(ON_REACHING, moves.HOLD, after**2 / 2),
    ]
    early = carry_out(stretch, orders)
    assert early.run.time[-1] == pytest.approx(85.42 - 3.31, abs=0.02)
    exact = on_time(stretch, early, 85.42, lambda drive: True)
    assert exact.instructions[0].duration == pytest.approx(42.2, abs=0.1)
    assert exact.run.time[-1] == pytest.approx(85.42, abs=0.01)


@pytest.mark.parametrize("step", [5, 10, 20])
@pytest.mark.parametrize("arrival", [300.0, 400.0, 555.5])
def test_steps_least_time_and_exact_arrival(step, arrival):
    hills = Line(LEVEL.limits, ((0.0, 0.0), (1500.0, 0.008), (2500.0, -0.008), (3500.0, 0.0)))
    rules = AdviceRules(step, least_time_s=30)
    advice = advisor(envelope(arrival), rules, line=hills).advise(0, 0, 0)
    assert advice.notes == ()
    # In this one case the last hundredths of a second would cost 9 % more energy.
    within = 0.1 if (step, arrival) == (20, 555.5) else 0.02
    assert advice.instructions[-1].end.time == pytest.approx(arrival, abs=within)
    for one in advice.instructions:
        steps = one.speed / KMH / step
        assert one.action == Action.COAST or one.speed == 30 or steps == pytest.approx(round(steps))
        assert one.action not in STEADY or one.duration >= 30
    for one, following in pairwise(advice.instructions):
        assert one.end == following.start
        assert one.action in STEADY or following.action in STEADY


def test_the_limit_on_changes_is_kept_or_named():
    hills = Line(LEVEL.limits, tuple((800.0 * k, 0.012 * (-1) ** k) for k in range(8)))
    free, few, none = (
        advisor(envelope(340), AdviceRules(most_changes=most), line=hills).advise(0, 0, 0)
        for most in (30, 2, 0)
    )
    assert len(free.instructions) > 3
    assert len(few.instructions) == 3
    assert "needs 2 changes; the limit is 0" in none.notes[0]


def test_a_window_on_the_way_is_met():
    advice = advisor(envelope(400, window(3000, 240, 2, 12, 14))).advise(0, 0, 0)
    assert advice.run.arrival_at(3000) == pytest.approx(240, abs=2.05)
    assert 11.95 <= advice.run.speed_at(3000) <= 14.05


def test_a_narrow_window_gets_finer_steps_and_a_note():
    windows = (window(at, 20 + at / 15.3, 100, 15.2, 15.4) for at in range(1000, 5000, 250))
    advice = advisor(envelope(430, *windows), AdviceRules(10)).advise(0, 0, 0)
    assert advice.notes == ("the windows need steps of 5 km/h",)
    assert advice.run.speed_at(2600) == pytest.approx(55 * KMH, abs=0.1)


def test_advice_stands_while_it_is_followed_and_changes_when_the_train_strays():
    driver = advisor()
    first = driver.advise(0, 0, 0)
    later = driver.advise(*on_run(first, 2000))
    assert not later.replanned
    assert later.instructions == first.instructions[-len(later.instructions) :]
    position, speed, time = on_run(first, 2500)
    strayed = driver.advise(position, speed, time + 25)
    assert strayed.replanned
    assert strayed.left_envelope is None
    assert strayed.instructions[-1].end.time == pytest.approx(400, abs=0.02)


def test_a_new_envelope_or_route_is_planned_anew():
    driver = advisor()
    advice = driver.advise(0, 0, 0)
    driver.update(envelope=envelope())
    assert not driver.advise(*on_run(advice, 900)).replanned
    driver.update(envelope=envelope(450))
    advice = driver.advise(*on_run(advice, 1000))
    assert advice.instructions[-1].end.time == pytest.approx(450, abs=0.02)
    loop = Line(((0.0, 30.0), (4000.0, 40 * KMH), (4500.0, 30.0)))
    driver.update(instance=instance(journey("A", line=loop)))
    advice = driver.advise(*on_run(advice, 1100))
    assert advice.replanned
    assert advice.run.speed_at([4000, 4600]).max() <= 40 * KMH + 1e-6


def test_a_train_that_cannot_make_its_window_has_left_the_envelope():
    """At the limit until it brakes: 2,250 m at 30 m/s, then 50 s."""
    advice = advisor().advise(3000, 30, 300)
    assert advice.left_envelope.seconds == pytest.approx(300 + 75 + 50 - 410, abs=0.1)
    assert [one.action for one in advice.instructions] == [Action.HOLD, Action.BRAKE]


def test_a_train_that_passed_a_window_too_early_has_left_the_envelope():
    windows = envelope(400, window(3000, 200, 5))
    assert advisor(windows).advise(3030, 15, 150).left_envelope.seconds == pytest.approx(-46)
    assert advisor(windows).advise(3030, 15, 200).left_envelope is None


def test_a_section_entry_corrects_this_and_later_positions():
    driver = advisor()
    assert driver.advise(2100, 15, 150, entered=("S3", 140)).state.position == pytest.approx(2170)
    assert driver.advise(2400, 15, 170).state.position == pytest.approx(2470)


def test_the_correction_allows_for_a_change_of_speed_since_the_entry():
    driver = advisor()
    driver.advise(1950, 10, 130)
    advice = driver.advise(2250, 20, 150, entered=("S3", 140))
    assert advice.state.position == pytest.approx(2020 + 17.5 * 10)


def test_an_old_entry_corrects_nothing():
    advice = advisor().advise(3500, 15, 240, entered=("S3", 140))
    assert advice.state.position == 3500
    assert "too long ago" in advice.notes[0]


@pytest.mark.parametrize(("room", "holds", "speed"), [(500, True, 0), (300, False, 20)])
def test_emergency_braking_with_the_speed_at_the_danger_point(room, holds, speed):
    fast = advisor(line=Line(((0.0, 40.0),)), train=train_type(deceleration=0.5))
    advice = fast.advise(6000 - room, 40, 380)
    assert advice.instructions[0].action == Action.EMERGENCY_BRAKE
    assert advice.instructions[0].end.position == pytest.approx(6000 - room + 400)
    assert advice.emergency.holds == holds
    assert advice.emergency.service_speed == pytest.approx(math.sqrt(1600 - room))
    assert advice.emergency.emergency_speed == pytest.approx(speed)


def test_a_lower_limit_and_a_closed_signal_are_targets_too():
    slow = Line(((0.0, 30.0), (3000.0, 10.0)))
    assert advisor(line=slow).advise(2700, 30, 150).emergency.target == "the limit of 36 km/h"
    assert advisor().advise(2900, 20, 190, closed_signal="sig4").emergency.position == 3020
    in_time = advisor().advise(2000, 16, 130, closed_signal="sig4")
    assert in_time.emergency is None
    assert (in_time.instructions[-1].end.position, in_time.instructions[-1].speed) == (3020, 0)
    waiting = advisor().advise(3020, 0, 230, closed_signal="sig4")
    assert [one.action for one in waiting.instructions] == [Action.WAIT]


def test_a_train_above_the_limit_is_told_to_brake():
    advice = advisor().advise(1000, 35, 60)
    assert advice.instructions[0].action == Action.BRAKE
    assert "above the speed limit of 108 km/h" in advice.notes[0]


def test_at_a_stop_the_train_waits_for_its_departure_and_its_dwell():
    halt = Stop("Halt", 3000.0, arrival=200.0, departure=240.0, min_dwell=30.0)
    case = instance(journey("A", due=450.0, stops=(halt,)))
    windows = corridor.solve(case).envelopes["A"]
    for arrival, departure in ((200, 240), (215, 245)):
        driver = Advisor(case, windows)
        driver.advise(2980, 3, arrival - 10)
        wait, go, *_ = driver.advise(2995, 0, arrival).instructions
        assert (wait.action, go.action) == (Action.WAIT, Action.ACCELERATE)
        assert wait.end.time == pytest.approx(departure, abs=0.01)
        assert driver.advise(2999, 2.6, departure + 3).emergency is None
    assert driver.advise(6000, 0, 450).instructions == ()


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda: advisor().advise(7000, 0, 0), "cannot be at 7000 m"),
        (lambda: advisor().advise(0, -1, 0), "the speed cannot be"),
        (lambda: advisor().advise(math.nan, 0, 0), "must be finite"),
        (lambda: advisor().advise(10, 1, 5, entered=("Z", 0)), "not on the route"),
        (lambda: advisor().advise(10, 1, 5, entered=("S1", 9)), "4 s after now"),
        (lambda: advisor().advise(10, 1, 5, closed_signal="Z"), "passes no signal Z"),
        (lambda: advisor(replace(envelope(), train="B")), "the plan does not have"),
        (lambda: advisor(envelope(400, window(math.nan, 9, 1))), "lacks positions"),
        (lambda: AdviceRules(speed_step_kmh=0), "the speed step cannot be 0"),
    ],
)
def test_bad_questions_are_refused(ask, cause):
    with pytest.raises(InputError, match=cause):
        ask()
