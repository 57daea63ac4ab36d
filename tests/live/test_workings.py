"""Noisy reports of trains that turn round, connect, and enter or leave at an edge."""

import pytest

import corridor
from corridor.formats.instance import Parts
from corridor.live import planner as planners
from corridor.model.timetable import Transfer
from corridor.simulation.simulator import Delay, simulate
from tests.assembly.running import EAST, FORMATIONS, assemble, passes, service, stop
from tests.live.feeds import noisy_posts, state_at

IN = service("IN", stop("A", None, 1000), stop("M", 1240))
OUT = service("OUT", stop("M", None, 1450), stop("B", 1700))
THROUGH = service("X", passes("West", 1500), passes("East", 1950))


def planner_of(instance, monkeypatch):
    own = instance.network, instance.timetable, FORMATIONS, instance.sections, instance.plan
    parts = Parts("line", *own, {}, instance.settings, instance.clock, None, ())
    monkeypatch.setattr(planners, "read_parts", lambda *_, **__: parts)
    planner = corridor.Planner("line", partial=True)
    assert planner.replan().verified
    return planner


@pytest.mark.parametrize("kind", ["turnaround", "connection"])
def test_a_train_waits_for_its_late_feeder_also_after_that_has_finished(kind, monkeypatch):
    instance = assemble(
        [IN, OUT, THROUGH],
        {"IN": "S0 S1 S2", "OUT": "S2 S3 S4", "X": EAST},
        transfers=(Transfer("IN", "M", "OUT", "M", 150, kind=kind),),
    )
    planner = planner_of(instance, monkeypatch)
    runs = simulate(instance, delays=[Delay("IN", 200.0)]).trajectories
    arrival, leaves = runs["IN"].time[-1], runs["OUT"].time[0]
    for post in noisy_posts(instance.journeys, runs, seed=1):
        result = planner.replan(states=[report for _, report in post])
        assert result.verified and not result.withheld, (planner.now, result.withheld)
        if arrival + 40 < (planner.now or 0.0) < leaves:
            assert "IN" not in result.envelopes
            assert arrival + 149 < result.envelopes["OUT"].windows[0].time_min < arrival + 190
    assert not result.envelopes


@pytest.mark.parametrize("later", [-0.01, 3.0])
def test_a_train_that_last_reports_at_the_edge_leaves(later, monkeypatch):
    planner = planner_of(assemble([THROUGH], {"X": EAST}), monkeypatch)
    journey, run = planner.instance.journeys["X"], planner.result.trajectories["X"]
    planner.replan(states=[state_at(journey, journey.end - 9, run.time[-1] + later, run.speed[-1])])
    result = planner.replan(now=planner.now + 600)
    assert not (result.envelopes or result.withheld or result.figures.silent)
    assert not any("end of its journey" in one for one in result.figures.warnings)
