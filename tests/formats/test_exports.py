"""Dates and zones for plans that lack them."""

from dataclasses import replace
from datetime import date

import pytest

from corridor.formats.exports import calendar_warnings, with_calendar
from corridor.model.clock import Clock
from corridor.model.errors import InputError
from tests import builders
from tests.solved import BERLIN

SEVEN = 7 * 3600.0
PLAIN = builders.instance(builders.journey("A", SEVEN))


@pytest.mark.parametrize(
    ("day", "zone", "expected"),
    [
        ("2026-03-10", "Europe/Zurich", "2026-03-10 06:00"),
        ("2026-03-29", "Europe/Zurich", "2026-03-29 05:00"),
        ("2026-03-10", "-03:30", "2026-03-10 10:30"),
    ],
)
def test_seven_on_the_wall_in_utc(day, zone, expected):
    clock = with_calendar(PLAIN, day, zone).clock
    assert f"{clock.utc(SEVEN):%Y-%m-%d %H:%M}" == expected
    assert clock.display(SEVEN) == "07:00:00"
    assert calendar_warnings(clock) == []


def test_what_is_missing_is_named():
    no_date, no_zone = calendar_warnings(with_calendar(PLAIN, None, None).clock)
    assert "--date" in no_date and "--zone" in no_zone
    assert calendar_warnings(with_calendar(PLAIN, "2026-03-10", None).clock) == [no_zone]


@pytest.mark.parametrize(
    ("clock", "day", "zone", "cause"),
    [
        (Clock(), "10.3.", None, "cannot read the date"),
        (Clock(), "2026-03-10", "Mars/Olympus", "no time zone"),
        (Clock(), "2026-03-10", "Europe", "no time zone"),
        (Clock(), None, "UTC", "needs a date"),
        (Clock(date(2026, 3, 10)), "2026-03-11", None, "date of its own"),
        (BERLIN, None, "UTC", "zone of its own"),
    ],
)
def test_refusals(clock, day, zone, cause):
    with pytest.raises(InputError, match=cause):
        with_calendar(replace(PLAIN, clock=clock), day, zone)
