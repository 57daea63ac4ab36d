"""Brakes of 0.9 m/s² below 15 m/s and 0.3 m/s² above, against the kinematics of each step.

From 30 m/s they need (30² − 15²) / 0.6 + 15² / 1.8 = 1250 m, and 50 s + 16.7 s.
"""

import math
from dataclasses import replace

import pytest

from corridor.checking.validation.envelopes import check_envelopes
from corridor.checking.validation.plans import check_plan
from corridor.model.envelope import Envelope, Window
from tests.builders import instance, journey, train_type
from tests.checking.cases import causes, driven, kinds, retimed

STEPPED = train_type(deceleration=0.9, deceleration_steps=((15.0, 0.3),))
UNIFORM = train_type(deceleration=0.9)


def through(name, start, train, speed=30.0):
    return replace(journey(name, start, start_speed=speed, train=train), stops=())


def stopping(train):
    running = journey("A", start_speed=30.0, train=train)
    return instance(replace(running, stops=running.stops[1:]))


def test_a_plan_that_brakes_harder_than_the_upper_step_is_too_fast():
    def with_steps(time):
        """The plan has no time between 5,500 m, where uniform braking begins, and the stop."""
        if time > 5500 / 30:
            return 4750 / 30 + 50 + 15 / 0.9
        braked = max(30 * time - 4750, 0.0)
        return time - braked / 30 + (30 - math.sqrt(30**2 - 0.6 * braked)) / 0.3

    stepped, plan = stopping(STEPPED), driven(stopping(UNIFORM), resolution=1e-3)
    assert check_plan(stepped, retimed(stepped, plan, "A", with_steps)).clean
    (finding,) = causes(check_plan(stepped, plan))
    lost = (50 + 15 / 0.9 - 1250 / 30) - (30 / 0.9 - 500 / 30)
    assert finding.kind == "too-fast"
    assert finding.seconds == pytest.approx(lost, abs=0.2)


@pytest.mark.parametrize(("train", "braking"), [(UNIFORM, 500.0), (STEPPED, 1250.0)])
def test_the_least_headway_of_a_plan_has_the_braking_distance(train, braking):
    least = (braking + 1000 + train.length) / 30 + 15
    far = instance(through("A", 0.0, train), through("B", 300.0, train))
    plan = driven(far, resolution=1e-3)

    def found(gap):
        case = instance(through("A", 0.0, train), through("B", gap, train))
        return check_plan(case, retimed(case, plan, "B", lambda time: time - 300 + gap))

    assert found(least + 0.1).clean
    # Within the tolerance of its times a driver can slow a little, and so need the signal later.
    assert kinds(found(least - 15)) == {"overlap"}
    assert max(one.seconds for one in causes(found(least - 15))) <= 15.2


def steady(name, start, places):
    """At 20 m/s, from which the stepped brakes need 175 / 0.6 + 125 = 416.7 m."""
    windows = (Window(at, *[start + at / 20] * 3, 20.0, 20.0, 20.0, "S0") for at in places)
    return Envelope(name, tuple(windows))


@pytest.mark.parametrize(("before_signal", "clean"), [(420.0, True), (410.0, False)])
def test_a_window_holds_a_train_only_outside_its_braking_distance(before_signal, clean):
    signals = [1020.0 + 1000 * k for k in range(5)]
    leader = steady("A", 0.0, [0.0, 120.0, *(at + 100 for at in signals), 6000.0])
    follower = steady("B", 95.0, [0.0, *(at - before_signal for at in signals), 6000.0])
    case = instance(through("A", 0.0, STEPPED, 20.0), through("B", 95.0, STEPPED, 20.0))
    found = check_envelopes(case, {"A": leader, "B": follower})
    assert kinds(found) == (set() if clean else {"overlap"})


@pytest.mark.parametrize(("train", "lacking"), [(UNIFORM, None), (STEPPED, 250)])
def test_a_window_too_near_the_stop_for_the_brakes_is_a_dead_corner(train, lacking):
    at, arrival = 5000 / 30, 5000 / 30 + 70
    windows = (
        Window(0.0, 0.0, 0.0, 0.0, 30.0, 30.0, 30.0, "S0"),
        Window(5000.0, at, at, at, 30.0, 30.0, 30.0, "S5"),
        Window(6000.0, arrival, arrival, arrival, 0.0, 0.0, 0.0, "End"),
    )
    told = [
        f.message for f in check_envelopes(stopping(train), {"A": Envelope("A", windows)}).findings
    ]
    assert any(f"lacks {lacking} m to brake" in one for one in told) if lacking else not told
