"""Midnight, summer time, and times as they are displayed."""

import pytest

from corridor.formats.instance import load
from corridor.model.clock import Clock, display_duration
from tests.formats.files import HEAD, SEVEN, changed, rttp, write


def timetable(*times):
    old = ("07:00:00", "07:04:00", "07:05:00", "07:09:00")
    return changed(*(text for pair in zip(old, times, strict=True) for text in pair))


def times_of(instance):
    stops = instance.journeys["R1"].stops
    return stops[0].departure, stops[1].arrival, stops[1].departure, stops[2].arrival


@pytest.mark.parametrize("last", ["00:03:00", '00:03:00" arrivalDay="1', "24:03:00"])
def test_a_train_runs_across_midnight(tmp_path, last):
    railml = timetable("23:58:00", "23:59:50", "00:00:30", last)
    instance = load(write(tmp_path, railml, rttp("2026-03-10 23:58:00 MEZ")))
    first, *_, arrival = times_of(instance)
    assert arrival - first == 300
    assert instance.clock.stamp(arrival) == "2026-03-11 00:03:00.0 MEZ"
    assert instance.clock.display(arrival) == "00:03:00+1d"


def test_a_plan_after_midnight_meets_a_train_that_set_out_the_day_before(tmp_path):
    railml = timetable("23:58:00", "00:02:00", "00:03:00", "00:07:00")
    instance = load(write(tmp_path, railml, rttp("2026-03-11 00:00:10 MEZ")))
    assert times_of(instance) == (-120, 120, 180, 420)


@pytest.mark.parametrize(
    ("start", "times", "toml"),
    [
        ("2026-03-29 01:57:00 MEZ", ("01:57:00", "03:01:00", "03:02:00", "03:06:00"), ""),
        ("2026-10-25 02:57:00 MESZ", ("02:57:00", "02:01:00", "02:02:00", "02:06:00"), ""),
        (
            "2026-10-25T02:57:00+02:00",
            ("02:57:00+02:00", "02:01:00+01:00", "02:02:00+01:00", "02:06:00+01:00"),
            "",
        ),
        (
            "2026-03-29T00:57:00Z",
            ("00:57:00", "02:01:00", "02:02:00", "02:06:00"),
            '[time]\nzone = "Europe/London"',
        ),
    ],
)
def test_durations_stay_true_across_a_change_of_the_clocks(tmp_path, start, times, toml):
    instance = load(write(tmp_path, timetable(*times), rttp(start), toml=toml))
    begin = instance.journeys["R1"].start_time
    assert [time - begin for time in times_of(instance)] == [0, 240, 300, 540]


def test_a_state_after_midnight_needs_no_date(tmp_path):
    railml = timetable("23:58:00", "00:02:00", "00:03:00", "00:07:00")
    state = HEAD + "R1,00:00:30,line,2000,50\n"
    instance = load(write(tmp_path, railml, rttp("2026-03-10 23:58:00 MEZ"), state=state))
    assert instance.journeys["R1"].start_time == 86_430


def test_a_plan_in_utc_asks_for_the_zone_of_the_timetable(tmp_path):
    (warning,) = load(write(tmp_path, plan=rttp("2026-03-10T06:00:00Z"))).warnings
    assert "[time] zone" in warning


def test_a_plan_in_plain_seconds_keeps_them(tmp_path):
    instance = load(write(tmp_path, plan=rttp("25210")))
    assert (instance.clock, instance.journeys["R1"].start_time) == (Clock(), SEVEN + 10)
    assert times_of(instance)[0] == SEVEN


@pytest.mark.parametrize("fractions", [(0, 0), (0.49, -0.49), (-0.5, 0.49)])
def test_displayed_times_and_dwell_agree(fractions):
    arrival, departure = 33155 + fractions[0], 33565 + fractions[1]
    assert (Clock().display(arrival), Clock().display(departure)) == ("09:12:35", "09:19:25")
    assert display_duration(arrival, departure) == "6:50"
