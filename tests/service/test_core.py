"""The queue, and what an operator is told."""

import logging
import threading
from contextlib import contextmanager
from dataclasses import replace

import pytest

from corridor.live.changes import Changes
from corridor.model.errors import InputError
from corridor.model.plan import TrainState
from corridor.service import backlog
from corridor.service.posts import Fault, Post, Unavailable
from tests.service.serving import HEADS, SEVEN, service


def report(second, more=""):
    return Post(states=f"{HEADS}R1,07:02:{second:02},main,640,0\n{more}".encode())


@contextmanager
def busy(running):
    """Holds the planner's thread in revision 2, so that posts queue up."""
    held, free = threading.Event(), threading.Event()
    unsubscribe = running.subscribe(lambda _: (held.set(), free.wait()))
    running.submit(report(0))
    held.wait()
    unsubscribe()
    try:
        yield
    finally:
        free.set()


def test_queued_states_share_one_replan_and_keep_their_own_warnings(caplog):
    caplog.set_level(logging.INFO, "corridor.service")
    direct = Post(states=(TrainState("R1", SEVEN + 122.0, "main", 640.0),))
    posts = [report(1, "G2,soon,main,1,0"), report(3), Post(states=b"no table"), direct]
    with service() as running, busy(running):
        flawed, newest, bad, older = map(running.submit, posts)
    assert {one.result().revision.number for one in (flawed, newest, older)} == {3}
    assert running.published.reports["R1"].time == SEVEN + 123
    assert ["soon" in "".join(one.result().warnings) for one in (flawed, newest)] == [True, False]
    assert isinstance(bad.exception(), InputError)
    lines = [record.getMessage() for record in caplog.records]
    assert len(lines) == 5 and sum("revision=3 merged=3" in line for line in lines) == 3


def test_a_post_that_breaks_the_planner_spoils_no_other(monkeypatch):
    with service() as running:
        replan = running._planner.replan

        def brittle(plan, states, **options):
            if "G2" in repr(states):
                raise ZeroDivisionError
            return replan(plan, states, **options)

        monkeypatch.setattr(running._planner, "replan", brittle)
        with busy(running):
            posts = [report(1), report(2), report(3), report(4, "G2,07:02:04,main,8160,0")]
            *good, bad = map(running.submit, posts)
    assert all(one.result() for one in good) and isinstance(bad.exception(), Fault)
    assert running.published.reports["R1"].time == SEVEN + 123
    assert running.health().status == "failing"


def test_changes_keep_their_place_in_the_queue():
    posts = [report(1), Post(changes=Changes(cancelled=("nobody",))), report(2), report(3)]
    with service() as running, busy(running):
        first, change, *later = map(running.submit, posts)
    assert [one.result().revision.number for one in (first, *later)] == [3, 4, 4]
    assert isinstance(change.exception(), InputError) and running.health().status == "ok"


def test_a_full_queue_refuses(monkeypatch):
    monkeypatch.setattr(backlog, "MOST_POSTS", 1)
    with service() as running, busy(running):
        taken, surplus = running.submit(report(1)), running.submit(report(2))
    assert taken.result().revision.number == 3
    with pytest.raises(Unavailable, match="too many"):
        surplus.result()


def test_only_a_new_report_ends_staleness():
    with service(stale_after_s=1000) as running:
        running.submit(report(5)).result()
        assert running.health().status == "ok"
        running.published = replace(running.published, informed=running.published.informed - 1001)
        running.submit(report(5)).result()
        assert running.health().status == "stale"
        running.submit(report(6)).result()
        assert running.health().status == "ok"
        running.watch("broker", lambda: "lost")
        assert (running.health().status, running.health().problems) == (
            "failing",
            ("broker: lost",),
        )
