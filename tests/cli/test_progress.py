"""Progress, and the end of long work on Ctrl-C."""

import signal
import sys
import threading
import time

import pytest
import typer

from corridor.cli.progress import interruptible, progress
from corridor.pipeline.solving import solve
from corridor.planning.workspace import Step
from corridor.runtime import parallel
from tests.builders import instance, journey


def test_the_callback_gets_strings_with_rounds_and_trains():
    told = []
    solve(instance(journey("A", due=600.0), journey("B", 100.0, due=420.0)), progress=told.append)
    assert all(isinstance(message, str) for message in told)
    assert "Paths, round 2: 0 of 2 trains settled" in told


def test_a_terminal_gets_a_bar(monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    with progress() as say:
        say(Step("Paths, round 3", 40, 95))
    shown = capsys.readouterr().err
    assert "round 3: 40 of 95 trains" in shown and "━" in shown


def test_an_interrupt_ends_with_130_whatever_a_library_makes_of_it(capsys):
    with pytest.raises(typer.Exit) as ended, interruptible():
        try:
            signal.raise_signal(signal.SIGINT)
        except KeyboardInterrupt:
            raise SystemError("returned a result with an exception set") from None
    assert ended.value.exit_code == 130
    assert capsys.readouterr().err == "Interrupted.\n"


def test_an_interrupt_stops_the_work_on_the_threads(monkeypatch):
    monkeypatch.setattr(parallel, "cores", lambda: 2)
    finished, under_way = [], threading.Event()

    def work(item):
        if item == 0:
            under_way.wait(10)
            raise KeyboardInterrupt
        under_way.set()
        for _ in range(500):
            parallel.check_stop()
            time.sleep(0.01)
        finished.append(item)

    with pytest.raises(KeyboardInterrupt):
        parallel.thread_map(work, range(4))
    assert finished == []
