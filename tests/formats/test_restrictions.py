from datetime import date
from zoneinfo import ZoneInfo

import pytest

import corridor
from corridor.formats.inspection import inspect_file
from corridor.formats.restrictions import read_restrictions
from corridor.model.clock import Clock
from tests.restricted import HEADS, tiny

BERLIN = Clock(date(2026, 3, 28), ZoneInfo("Europe/Berlin"))


def read(tmp_path, text, clock=BERLIN):
    (tmp_path / "r.csv").write_text(text)
    (one,) = read_restrictions(tmp_path / "r.csv", clock)
    return one


def test_as_a_spreadsheet_saves_it(tmp_path):
    text = "Works\nTrack;From_m;To_m;Speed_kmh;Direction;Begin\na;250,5;100;36;UP;28.03.2026 07:00"
    one = read(tmp_path, text)
    assert (one.low, one.high, one.up, one.begin, one.end) == (100, 250.5, True, 25200, None)
    assert one.speed == pytest.approx(10)
    assert inspect_file(tmp_path / "r.csv").counts == {"restrictions": 1, "timed": 1}


def test_times_of_day_hold_each_night_also_when_the_clocks_change(tmp_path):
    one = read(tmp_path, f"{HEADS}\na,0,100,40,,22:00,05:00")
    holds = [one.holds(h * 3600, h * 3600 + 1, BERLIN) for h in (4.9, 5.1, 21.9, 22.1, 27.9, 28.1)]
    assert holds == [True, False, False, True, True, False]


def test_dated_times_stay_put_when_a_plan_counts_from_the_next_day(tmp_path):
    one = read(tmp_path, f"{HEADS}\na,0,100,40,,2026-03-28 23:00,2026-03-29 01:00")
    next_day = Clock(date(2026, 3, 29), BERLIN.zone)
    assert [one.holds(t, t + 1, next_day) for t in (3500, 3700, 84_000)] == [True, False, False]


def test_a_date_needs_a_plan_with_one(tmp_path):
    with pytest.raises(corridor.InputError, match="--date"):
        read(tmp_path, f"{HEADS}\na,0,100,40,,2026-03-28 23:00,", Clock())


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("mian,0,100,40,,,", "Did you mean main"),
        ("main,100,100,40,,,", "no length"),
        ("main,100,99999,40,,,", "off track main"),
        ("main,0,100,0,,,", "closed track"),
        ("main,0,100,40,left,,", "up, down or both"),
        ("main,0,100,40,,500,400", "does not end after"),
        ("main,0,100,40,,46034,46035", "spreadsheet"),
        ("main,0,100,40,,0.29,0.31", "spreadsheet"),
    ],
)
def test_a_bad_row_is_refused_with_its_line(tmp_path, row, message):
    with pytest.raises(corridor.InputError, match=rf"restrictions.csv:2: .*{message}"):
        corridor.load(tiny(tmp_path, row))
