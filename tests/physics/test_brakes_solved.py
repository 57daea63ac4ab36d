"""Instances with stepped and with ETCS brakes are solved, and hold against random drivers."""

from dataclasses import replace

import numpy as np
import pytest

import corridor
from corridor.model.journey import Stop
from corridor.model.line import Line
from corridor.physics.course import journey_course
from tests.builders import instance, journey, train_type
from tests.physics.test_etcs import STEPPED

LINE = Line(((0.0, 33.0), (4200.0, 22.0)), ((0.0, 0.004), (1500.0, -0.008), (3200.0, 0.0)))
TRAINS = {
    "falling": train_type(deceleration=0.9, deceleration_steps=((12.0, 0.6), (24.0, 0.35))),
    "rising": train_type(deceleration=0.3, deceleration_steps=((15.0, 0.8),)),
    "etcs": train_type(etcs=STEPPED),
}


@pytest.fixture(scope="module", params=TRAINS)
def solved(request):
    """A fast train catches up with one that calls on the way."""
    own = {"train": TRAINS[request.param], "line": LINE}
    halt = Stop("Halt", 3010.0, 210.0, 260.0, 30.0)
    leader = journey("A", 0.0, 520.0, stops=(halt,), **own)
    follower = journey("B", 100.0, 560.0, **own)
    follower = replace(follower, end=4800.0, stops=(follower.stops[0], Stop("D", 4800.0, 480.0)))
    made = instance(leader, follower, verification={"random_runs": 1000})
    return made, corridor.solve(made)


def test_it_is_verified(solved):
    assert solved[1].verified, solved[1].problems
    assert not solved[1].figures.notes, "it needs no second try on finer cells"


def test_the_follower_has_a_window_clear_of_each_signal_until_its_section_is_free(solved):
    """The envelope's promise, from the ETCS curves or by integrating the steps."""
    made, result = solved
    leader, follower = made.journeys.values()
    supervision = journey_course(follower, made.settings.physics).supervision

    def last_place(signal, speed):
        if supervision and speed > STEPPED.release_speed:
            return supervision.curves(signal, speed=np.array([speed])).indication[0]
        speeds = (np.arange(20000) + 0.5) * speed / 20000
        begins, rates = np.transpose(follower.train.decelerations)
        return signal - speed * np.mean(speeds / rates[np.searchsorted(begins, speeds) - 1])

    for section in follower.sections[1:6]:
        cleared = leader.clearing_point(section.exit) - 0.02
        left = next(w.time_max for w in result.envelopes["A"].windows if w.position >= cleared)
        since = max(
            w.time_min
            for w in result.envelopes["B"].windows
            if w.position <= last_place(section.entry, w.vel_max) + 0.1
        )
        assert since >= left + made.settings.signalling.margin - 0.05, section
