import math
from dataclasses import replace

import numpy as np
import pytest

from corridor.checking.validation.envelopes import check_envelopes
from corridor.checking.validation.sketches import sketches
from corridor.model.envelope import Envelope, Window
from corridor.model.journey import Stop
from corridor.model.trajectory import Trajectory
from tests.builders import instance, journey
from tests.checking.cases import kinds

PLACES = (0.0, 1020.0, 2020.0, 3020.0, 4020.0, 5020.0, 6000.0)


def steady(name, start):
    """At 20 m/s, where the limit is 30 m/s, with windows of ±2 s and ±1 m/s after the start."""
    windows = [Window(0.0, start, start, start, 20.0, 20.0, 20.0, "S0")]
    for k, at in enumerate(PLACES[1:], 2):
        time = start + at / 20
        windows.append(Window(at, time - 2, time, time + 2, 19.0, 20.0, 21.0, f"S{k}"))
    return replace(journey(name, start, start_speed=20.0), stops=()), Envelope(name, (*windows,))


def alone(k=None, **changes):
    train, envelope = steady("A", 0.0)
    windows = [replace(w, **changes) if i == k else w for i, w in enumerate(envelope.windows)]
    return check_envelopes(instance(train), {"A": Envelope("A", (*windows,))})


def pair(gap, change=lambda window: window):
    (a, first), (b, second) = steady("A", 0.0), steady("B", gap)
    case = instance(a, b)
    own = {e.train: replace(e, windows=tuple(map(change, e.windows))) for e in (first, second)}
    return check_envelopes(case, own)


def test_sound_envelopes_pass():
    assert alone().clean
    assert pair(200.0).clean


def test_windows_that_allow_a_conflict():
    # A may clear S3 as late as its window at 4,020 m closes: 203 s, and then 15 s of margin.
    # B can stop in front of S3 up to its window at 1,020 m, which opens 49 s after its start.
    assert pair(169.0).clean
    (finding,) = pair(160.0).findings
    assert (finding.kind, finding.trains) == ("overlap", ("A", "B"))
    assert ("S3" in finding.sections, finding.seconds) == (True, pytest.approx(9))


@pytest.mark.parametrize(
    ("changes", "kind", "words"),
    [
        ({"time_max": 140.0}, "dead-corner", "late at full effort"),
        ({"vel_max": 31.0}, "over-limit", "108.0 km/h"),
        ({"time_opt": 110.0}, "bad-window", "time_min ≤ time_opt"),
        ({"vel_min": 22.0}, "bad-window", "vel_min above"),
        ({"position": 500.0}, "bad-window", "behind the one before"),
        ({"time_max": 1.7e9}, "bad-window", "since midnight"),
        ({"position": 7000.0}, "bad-window", "off the route"),
        ({"position": math.nan, "position_id": "S31"}, "bad-window", "is called 'S31'"),
    ],
)
def test_one_damaged_window(changes, kind, words):
    (finding,) = alone(2, **changes).findings
    assert finding.kind == kind
    assert words in finding.message


def test_a_corner_that_is_too_early_or_too_fast_for_a_close_window():
    train, envelope = steady("A", 0.0)
    start, at, *rest = envelope.windows
    close = replace(at, position=1040.0, time_min=50.0, time_opt=52.0, time_max=54.1, vel_max=21.0)
    for window, words in (
        (close, None),
        (replace(close, time_min=51.9), "early, even braking"),
        (replace(close, vel_max=20.0), "m to brake"),
    ):
        found = check_envelopes(instance(train), {"A": Envelope("A", (start, at, window, *rest))})
        assert [words in f.message for f in found.findings] == [True] * bool(words)


def test_optimal_times_that_no_run_keeps():
    found = alone(2, time_min=70.0, time_opt=75.0)
    assert "no-path" in kinds(found)


def test_optimal_times_off_the_given_trajectory():
    train, envelope = steady("A", 0.0)
    for start, expected in ((0.0, set()), (1.5, {"no-path"})):
        run = Trajectory(np.array([start, start + 300]), np.array([0, 6000.0]), np.full(2, 20.0))
        assert kinds(check_envelopes(instance(train), {"A": envelope}, {"A": run})) == expected


@pytest.mark.parametrize(
    ("departure", "expected"),
    [
        ((400.0, 400.0, 410.0, 0.0), set()),
        ((380.0, 400.0, 410.0, 0.0), {"too-early"}),
        ((400.0, 400.0, 402.0, 0.0), {"dead-corner"}),
        ((400.0, 400.0, 410.0, 5.0), {"missing-stop"}),
    ],
)
def test_a_stop(departure, expected):
    halt = Stop("Halt", 3000.0, departure=400.0, min_dwell=60.0)
    windows = (
        Window(0.0, 0.0, 0.0, 10.0, 0.0, 0.0, 0.0),
        Window(3000.0, 300.0, 320.0, 345.0, 0.0, 0.0, 0.0),
        Window(3000.0, *departure[:3], 0.0, 0.0, departure[3]),
        Window(6000.0, 600.0, 620.0, 640.0, 0.0, 0.0, 0.0),
    )
    case = instance(journey("A", stops=(halt,)))
    assert kinds(check_envelopes(case, {"A": Envelope("A", windows)})) == expected


def test_windows_are_placed_by_their_ids():
    train, envelope = steady("A", 0.0)
    names = ("anything", "S2", "sig3", "S4_up", "S4+1000", "S6", "S6+980")
    unplaced = [
        replace(window, position=math.nan, position_id=name)
        for window, name in zip(envelope.windows, names, strict=True)
    ]
    found = check_envelopes(instance(train), {"A": Envelope("A", (*unplaced,))})
    assert tuple(window.position for window in found.envelopes["A"].windows) == PLACES
    assert found.clean
    assert "no position" in found.warnings[0]


def test_windows_without_speed_bounds_are_time_only_and_so_have_no_corners():
    def opened(least):
        return lambda w: replace(w, vel_min=least, vel_opt=math.nan, vel_max=math.inf)

    assert not pair(400.0, opened(0.0)).findings
    found = pair(400.0, opened(0.1))
    assert [(f.kind, f.trains) for f in found.findings] == [("dead-corner", (t,)) for t in "AB"]


def test_a_train_without_an_envelope_and_an_envelope_without_a_train():
    (train, _), (_, other) = steady("A", 0.0), steady("X", 0.0)
    found = check_envelopes(instance(train), {"X": other})
    expected = {("unknown-train", ("X",)), ("missing-envelope", ("A",))}
    assert {(finding.kind, finding.trains) for finding in found.findings} == expected


def test_the_run_that_is_drawn_passes_the_windows():
    times = sketches(alone())["A"].arrival_at(PLACES)
    assert times == pytest.approx([at / 20 for at in PLACES], abs=0.05)
