"""A slice of benchmarks/closed_loop.py. On `tiny`, G2 enters the loop as soon as R1 lets it."""

from importlib import import_module

import pytest

import corridor
from corridor.simulation.simulator import Delay
from tests.conftest import ROOT

TINY = ROOT / "instances" / "tiny"
CLEARED = 258.0
"""Seconds from G2's start until R1 is planned to have left the single track."""


@pytest.fixture
def drive(monkeypatch):
    """Gives the posts of a span, all holds, and those between trains inside their envelopes."""
    monkeypatch.syspath_prepend(ROOT / "benchmarks")
    loop, judge = import_module("loop_world"), import_module("loop_holds")

    def drive(delay, seed, first=30.0, last=1e4, settings=None):
        planner, instance = corridor.Planner(TINY, partial=True), corridor.load(TINY)
        world = loop.disturbed(instance.with_settings(settings or {}), [delay])
        start = instance.journeys["G2"].start_time
        span = start + first - loop.PERIOD, start + last + 1
        planner.replan()
        steps = list(loop.closed_loop(planner, world, seed, *span))
        assert steps and all(step.result.verified and not step.result.withheld for step in steps)
        holds = [hold for step in steps for hold in judge.holds(step)]
        inside = [hold for step in steps for hold in judge.held_inside(step, world.settings)]
        return steps, holds, inside

    return drive


@pytest.mark.parametrize(
    ("delay", "seed"), [(Delay("R1", 173), 5), (Delay("R1", 83), 17), (Delay("G2", 133), 7)]
)
def test_no_train_is_held_while_both_are_inside_their_envelopes(drive, delay, seed):
    steps, _, inside = drive(delay, seed)
    assert not inside
    assert steps[-1].seen.lateness_s > delay.seconds / 2


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_a_leader_may_have_left_a_section_later_than_it_seemed(drive, seed):
    post = CLEARED + 2 + seed
    assert not drive(Delay("R1", 0.9), seed, post, post)[2]


def test_a_hold_that_the_envelopes_do_not_foresee_is_found(drive):
    slower = {"signalling": {"setup_s": 16}}
    _, holds, inside = drive(Delay("R1", 0.0), 1, CLEARED + 3, CLEARED + 3, slower)
    assert [(hold.train, hold.waited_for) for hold in inside] == [("G2", "R1")]
    assert inside == holds


def test_a_leader_that_just_misses_a_window_costs_its_follower_only_seconds(drive):
    steps = drive(Delay("G2", 1.0), 2, 42.0, CLEARED)[0]
    assert steps[-1].result.figures.trains["G2"].lateness_s < 5
