import zipfile
from datetime import UTC, date, datetime

import pytest

from corridor.formats.gtfs import read_gtfs
from corridor.model.errors import InputError
from tests.open_data import DAY, feed


def departures(path, day=DAY):
    trips = read_gtfs(path, day, []).trips
    moments = (datetime.fromtimestamp(trip.stops[0].departure, UTC) for trip in trips)
    return sorted(f"{moment:%d %H:%M}" for moment in moments)


def zipped(home, inside=""):
    with zipfile.ZipFile(home.parent / "feed.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for file in home.iterdir():
            archive.write(file, inside + file.name)
    return home.parent / "feed.zip"


def test_times_beyond_midnight_fall_on_their_true_day(tmp_path):
    path = feed(tmp_path, {"a": "West 24:01, East 24:11", "b": "West 58:53, East 59:03"})
    assert departures(path) == ["09 23:01", "10 09:53", "10 23:01", "11 09:53", "12 09:53"]


@pytest.mark.parametrize(
    ("day", "utc"),
    [(date(2026, 3, 29), ["28 23:00", "29 06:00"]), (date(2026, 10, 25), ["25 00:00", "25 07:00"])],
)
def test_times_count_from_noon_less_twelve_hours_in_the_agencys_zone(tmp_path, day, utc):
    stops = [
        "stop_id,stop_name,stop_lat,stop_lon,stop_timezone",
        "West,West,0,10,Europe/London",
        "East,East,0,10.1,",
    ]
    trips = {"a": "West 01:00, East 01:10", "b": "West 08:00, East 08:10"}
    assert departures(feed(tmp_path, trips, stops=stops), day) == utc


def test_frequencies_give_a_train_at_each_interval(tmp_path):
    rows = ["trip_id,start_time,end_time,headway_secs", "a,06:00:00,07:00:00,1200"]
    assert departures(feed(tmp_path, frequencies=rows)) == ["10 05:00", "10 05:20", "10 05:40"]


def test_only_rail_is_read_and_platforms_are_one_station(tmp_path):
    path = feed(
        tmp_path,
        {"a": "w1 08:00, East 08:10", "b": "w2 09:00, East 09:10", "c": "w1 10:00, East 10:10"},
        routes=["route_id,route_type", "r,2", "q,117", "bus,3"],
        stops=[
            "stop_id,stop_name,stop_lat,stop_lon,parent_station",
            *("w1,Platform 1,0,10,W", "w2,Platform 2,0,10,W", "W,West,0,10,", "East,East,0,10.1,"),
        ],
    )
    (path / "trips.txt").write_text("route_id,service_id,trip_id\nr,s,a\nq,s,b\nbus,s,c")
    read = read_gtfs(path, DAY, [])
    assert [(t.id, t.stops[0].station.name) for t in read.trips] == [("a", "West"), ("b", "West")]
    assert "1 routes of type 3" in read.ignored


def test_a_day_without_service_names_the_feeds_dates(tmp_path):
    path = feed(tmp_path, calendar_dates=["service_id,date,exception_type", "s,20260310,2"])
    for day in (DAY, date(2030, 1, 1)):
        with pytest.raises(InputError, match="from 2026-01-01 to 2026-12-31"):
            read_gtfs(path, day, [])


def test_a_feed_from_a_spreadsheet_or_in_a_zip_reads_the_same(tmp_path):
    path = feed(tmp_path)
    clean = read_gtfs(path, DAY, []).trips
    for file in list(path.iterdir()):
        text = file.read_text().replace(",", ";").replace(".", ",").replace("08:00:00", "8:00")
        head, _, rest = text.replace("20260101", "01.01.2026").partition("\n")
        file.with_suffix(".CSV").write_text(f"Export\n\n{head.upper()}\n{rest}", encoding="utf-16")
        file.unlink()
    assert read_gtfs(path, DAY, []).trips == clean
    assert read_gtfs(zipped(path, "gtfs/"), DAY, []).trips == clean


def test_a_zip_that_unpacks_too_large_is_refused(tmp_path):
    path = feed(tmp_path, stop_times=["trip_id" + " " * 20 * 2**20])
    with pytest.raises(InputError, match=r"stop_times.txt: the file unpacks to 20 MiB, over the"):
        read_gtfs(zipped(path), DAY, [])


@pytest.mark.parametrize(
    ("table", "old", "new", "message"),
    [
        ("stop_times", "08:10:00", "8h10", "stop_times.txt:3: arrival_time is '8h10'. Write"),
        ("stop_times", "East", "Est", "stop_times.txt:3: stops.txt has no stop Est"),
        ("calendar", "20261231", "12/31/26", "calendar.txt:2: end_date is '12/31/26'. Write"),
        ("agency", "Berlin", "Berln", "agency.txt:2: .* Did you mean Europe/Berlin"),
        ("stops", "West,0.0", "West,95.0", "stops.txt:2: stop_lat is '95"),
        ("routes", "106", "3", "routes.txt: no route is a railway"),
    ],
)
def test_a_fault_is_named_with_its_place(tmp_path, table, old, new, message):
    file = feed(tmp_path) / f"{table}.txt"
    file.write_text(file.read_text().replace(old, new))
    with pytest.raises(InputError, match=message):
        read_gtfs(file.parent, DAY, [])
