import csv
import json
from dataclasses import replace

import numpy as np
import pytest

from corridor.checking.blocking import (
    PARTS,
    blocking_times,
    busiest_pieces,
    capacity_use,
    period_of,
    whole_section,
)
from corridor.model.trajectory import Trajectory
from corridor.signalling.headways import HELD_AT_START, headways
from tests.builders import instance, journey

SPEED = 30.0
BRAKING_TIME = SPEED**2 / (2 * 0.6) / SPEED


def through(name, start, distant=None):
    made = journey(name, start, stops=(), start_speed=SPEED)
    signals = [replace(s, distant=s.position - distant if distant else None) for s in made.signals]
    return replace(made, stops=(), signals=tuple(signals))


def steady(start):
    position = np.linspace(0.0, 6000.0, 61)
    return Trajectory(start + position / SPEED, position, np.full(61, SPEED))


def on(section, times, train="A"):
    return next(b for b in times if (b.train, b.section) == (train, section))


def test_under_cab_signalling_the_approach_is_the_braking_distance():
    case = instance(through("A", 0.0, distant=1000.0), signalling={"system": "cab"})
    blocking = on("S3", blocking_times(case, {"A": steady(0.0)}))
    parts = [getattr(blocking, part) for part in PARTS]
    assert parts == pytest.approx([6, 0, BRAKING_TIME, 1000 / SPEED, 100 / SPEED, 3, 6])
    assert blocking.spans()["running"] == pytest.approx((2020 / SPEED, 3020 / SPEED))


def test_under_lineside_signalling_it_begins_at_the_sighting_point():
    case = instance(through("A", 0.0, distant=1000.0), signalling={"sighting_s": 9})
    blocking = on("S3", blocking_times(case, {"A": steady(0.0)}))
    assert (blocking.sighting, blocking.approach) == pytest.approx((9, 1000 / SPEED))
    assert blocking.start == pytest.approx(1020 / SPEED - 9 - 6)


def test_a_distant_signal_inside_the_braking_distance_does_not_shorten_the_approach():
    case = instance(through("A", 0.0, distant=300.0))
    blocking = on("S3", blocking_times(case, {"A": steady(0.0)}))
    assert (blocking.sighting, blocking.approach) == pytest.approx((0, BRAKING_TIME))


def test_the_gap_between_blocking_times_is_the_slack_of_the_headway():
    case = instance(through("A", 0.0), through("B", 100.0))
    runs = {"A": steady(0.0), "B": steady(100.0)}
    times = blocking_times(case, runs)
    for h in (h for h in headways(case) if h.signal != HELD_AT_START):
        free = runs["A"].arrival_at(h.clearing_point) + h.margin
        gap = on(h.section, times, "B").start - on(h.section, times).end
        assert gap == pytest.approx(runs["B"].release_time(h.signal, 0.6) - free)


def test_capacity_use_is_blocking_time_over_the_period():
    case = instance(through("A", 0.0), through("B", 600.0))
    times = blocking_times(case, {"A": steady(0.0), "B": steady(600.0)})
    use = next(u for u in capacity_use(times, (0.0, 3600.0)) if u.section == "S3")
    each = 6 + BRAKING_TIME + 1100 / SPEED + 3
    assert (use.trains, use.occupation, use.buffer) == pytest.approx((2, 2 * each, 12))
    assert use.percent == pytest.approx(100 * 2 * (each + 6) / 3600)
    assert period_of(times) == pytest.approx((-6, 809))


def test_capacity_use_never_exceeds_the_period():
    case = instance(through("A", 0.0), through("B", 1.0))
    times = blocking_times(case, {"A": steady(0.0), "B": steady(1.0)})
    assert capacity_use(times, (70.0, 80.0))[0].percent == pytest.approx(100)


def test_under_moving_block_each_piece_is_blocked_for_its_own_length_only():
    case = instance(through("A", 0.0), signalling={"rule": "moving-block"})
    times = blocking_times(case, {"A": steady(0.0)})
    parts = [getattr(on("S3~7", times), part) for part in PARTS]
    assert parts == pytest.approx([6, 0, BRAKING_TIME, 50 / SPEED, 100 / SPEED, 3, 6])
    uses = busiest_pieces(capacity_use(times), case.orders)
    assert sorted(whole_section(use.section, case.orders) for use in uses) == sorted(case.orders)


def test_the_command_reports_what_its_blocking_times_add_up_to(cli, shared, tmp_path):
    folder, table = shared / "instances/single-track", tmp_path / "parts.csv"
    options = "--between", "07:00-08:00", "--section", "TDS005", "--csv", table
    summary = json.loads(cli("capacity", folder, *options, "--json").stdout)
    rows = list(csv.DictReader(table.read_text().splitlines()))
    blocked = sum(float(row[f"{part}_s"]) for row in rows for part in PARTS)
    (use,) = summary["sections"]
    assert (use["trains"], len(rows), summary["period_s"]) == (4, 4, [25200, 28800])
    assert use["percent"] == pytest.approx(100 * blocked / 3600, abs=0.02)
