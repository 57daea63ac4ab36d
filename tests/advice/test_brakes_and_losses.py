"""Advice with stepped brakes, auxiliary power and a table of losses. All synthetic."""

import pytest

import corridor
from corridor.advice.advisor import Advisor
from corridor.advice.following import follow_advice
from corridor.advice.terms import Action, AdviceRules
from corridor.model.envelope import Envelope, Window
from corridor.model.losses import LossMap, LossTable
from tests.builders import instance, journey, train_type

STEPPED = {"deceleration": 0.8, "deceleration_steps": ((15.0, 0.4),)}
LOSSES = LossTable(LossMap((0.0,), (0.0, 90e3, 180e3), ((20e3, 120e3, 400e3),)))


def advisor(arrival, **changes):
    places = (0.0, 0.0, 0.0), (6000.0, arrival, 60.0)
    windows = tuple(Window(at, t - width, t, t + width, 0.0, 0.0, 0.0) for at, t, width in places)
    return Advisor(instance(journey("A", train=train_type(**changes))), Envelope("A", windows))


def test_the_last_braking_follows_the_steps():
    last = advisor(270.0, **STEPPED).advise(0.0, 0.0, 0.0).instructions[-1]
    speed = last.start.speed
    assert last.action == Action.BRAKE
    assert speed > 20
    assert last.duration == pytest.approx((speed - 15) / 0.4 + 15 / 0.8, abs=1.0)
    assert last.end.time == pytest.approx(270.0, abs=0.05)


def test_the_alarm_is_raised_beyond_the_stepped_curve():
    distance = (900 - 225) / 0.8 + 225 / 1.6
    assert advisor(300.0, **STEPPED).advise(6000 - distance - 2, 30.0, 240.0).emergency is None
    advice = advisor(300.0, **STEPPED).advise(6000 - distance + 10, 30.0, 240.0)
    assert advice.emergency.service_speed == pytest.approx((2 * 0.8 * 10) ** 0.5)
    assert advice.instructions[0].duration == pytest.approx(30 / 2.0)


@pytest.mark.parametrize("changes", [{"auxiliary_power": 400e3}, {"losses": LOSSES}])
def test_what_time_costs_does_not_bring_the_train_in_early(changes):
    advice = advisor(600.0, **changes).advise(0.0, 0.0, 0.0)
    assert advice.run.time[-1] == pytest.approx(600.0, abs=0.05)
    assert advice.notes == ()


def test_drivers_who_follow_it_keep_their_windows():
    kind = train_type(**STEPPED, auxiliary_power=100e3, losses=LOSSES)
    case = instance(journey("A", due=330.0, train=kind), journey("B", 90.0, due=420.0, train=kind))
    result = corridor.solve(case, method="direct")
    followed = follow_advice(case, result.envelopes, AdviceRules()).values()
    assert result.verified
    assert [one.missed for one in followed] == [(), ()]
    assert 0.995 < sum(one.advised.energy_kwh for one in followed) / result.energy_kwh < 1.1
