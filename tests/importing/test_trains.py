"""What becomes of the timetable, and the way from the command to a verified result."""

import json
from datetime import date

import pytest
from typer.testing import CliRunner

import corridor
from corridor.cli.app import build_app
from corridor.cli.commands import import_
from corridor.model.errors import InputError
from tests.open_data import Map, feed, imported, plain_line

THREE = {"West": (0, 0), "Middle": (5000, 0), "East": (10_000, 0)}


def run(*arguments):
    done = CliRunner().invoke(build_app(), [*map(str, arguments), "--json"], catch_exceptions=False)
    return json.loads(done.stdout)


def command(osm, gtfs, day, out, *more):
    return run("import", "--osm", osm, "--gtfs", gtfs, "--date", day, "--out", out, *more)


def test_two_trains_cross_at_a_loop_of_an_unsignalled_line(tmp_path):
    line = Map().way((0, 0), (4600, 0), (5000, 0), (5400, 0), (10_000, 0), maxspeed="100")
    line.way((4600, 0), (4660, 5), (5000, 5), (5340, 5), (5400, 0), service="siding")
    line.stop((5000, 0), "Middle").stop((5000, 5), "Middle")
    trips = {
        "a": "West 08:00, Middle 08:06, East 08:12",
        "b": "East 08:00, Middle 08:06, West 08:12",
    }
    files = (line.write(tmp_path), feed(tmp_path, trips, THREE), "2026-03-10", tmp_path / "made")
    assert command(*files, "--from", "west", "--to", "East")["trains"] == 2
    assert run("plan", tmp_path / "made")["lateness_s"] == 0
    assert corridor.solve(corridor.load(tmp_path / "made")).verified
    (tmp_path / "made" / "corridor.toml").write_text("# mine")
    with pytest.raises(InputError, match="--force"):
        command(*files)
    assert (tmp_path / "made" / "corridor.toml").read_text() == "# mine"


def test_a_train_reverses_at_a_terminus(tmp_path):
    line = Map().way((0, 0), (4000, 0), (5000, 0)).way((4000, 0), (0, 2000))
    stations = {"West": (0, 0), "End": (5000, 0), "North": (0, 2000)}
    gtfs = feed(tmp_path, {"a": "West 08:00, End 08:08, North 08:16"}, stations)
    _, parts = imported(tmp_path, line, gtfs)
    assert [call.reverses for call in parts.timetable.services["a"].calls] == [False, True, False]
    planned = run("plan", tmp_path / "made")
    assert planned["lateness_s"] == 0
    assert not any("revers" in warning for warning in planned["warnings"])


@pytest.mark.parametrize(
    ("day", "trip", "hours"),
    [
        (date(2026, 3, 10), "West 24:01, East 24:11", [1 / 60, 24 + 1 / 60]),
        (date(2026, 3, 10), "West 23:57, East 24:07", [-3 / 60, 24 - 3 / 60]),
        (date(2026, 3, 10), "West 28:00, East 28:10", [4]),
        (date(2026, 3, 29), "West 08:00, East 08:10", [7]),
        (date(2026, 10, 25), "West 01:30, East 01:40", [2.5]),
        (date(2026, 10, 25), "West 02:30, East 02:40", [3.5]),
    ],
)
def test_trains_leave_at_their_true_time(tmp_path, day, trip, hours):
    imported(tmp_path, plain_line(), feed(tmp_path, {"a": trip}), day)
    planned = run("plan", tmp_path / "made")
    found = sorted(train["departure_s"] / 3600 for train in planned["trains"].values())
    assert found == pytest.approx(hours)
    assert planned["lateness_s"] == 0
    assert run("validate", tmp_path / "made")["findings"] == []


def test_a_name_decides_between_stations_that_are_near(tmp_path):
    line = Map().way((-600, 0), (0, 0), (9500, 0), (10_000, 0), (10_600, 0))
    line.stop((10_000, 0), "East Hauptbahnhof").stop((9500, 0), "Zoo")
    stops = ["stop_id,stop_name,stop_lat,stop_lon", "West,West,0,10", "East,East Hbf,0,10.086"]
    made, _ = imported(tmp_path, line, feed(tmp_path, stops=stops))
    assert "| East Hbf | East Hauptbahnhof | 427 m | name and place |" in made.files["README.md"]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("Eastt", "nearest names are East"),
        ("Twin", "2 stations are named 'Twin': x"),
        ("Far", "covers"),
    ],
)
def test_a_station_that_cannot_be_found_is_refused(tmp_path, name, message):
    stops = ["stop_id,stop_name,stop_lat,stop_lon", "West,West,0,10", "East,East,0,10.09"]
    stops += ["x,Twin,1,1", "y,Twin,2,2", "Far,Far,3,3"]
    gtfs = feed(tmp_path, {"a": "West 08:00, East 08:10, Far 09:00"}, stops=stops)
    with pytest.raises(InputError, match=message):
        imported(tmp_path, plain_line(), gtfs, ends=("West", name))


def test_the_settings_replace_a_vehicles_figures(tmp_path):
    imported(tmp_path, plain_line())
    before = run("plan", tmp_path / "made")["trains"]["a"]["final_arrival_s"]
    toml = tmp_path / "made" / "corridor.toml"
    lines = (
        line.removeprefix("# ") if "=" in line else line for line in toml.read_text().split("\n")
    )
    toml.write_text(text := "\n".join(lines))
    same = run("plan", tmp_path / "made", "--force")["trains"]["a"]["final_arrival_s"]
    toml.write_text(text.replace("mass_t = 300", "mass_t = 900"))
    heavy = run("plan", tmp_path / "made", "--force")["trains"]["a"]["final_arrival_s"]
    assert same == pytest.approx(before, abs=1) and heavy > before + 20


def test_without_the_extra_the_message_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setattr(import_, "find_spec", lambda name: None)
    with pytest.raises(InputError, match=r"pip install 'corridor\[import\]'"):
        command("a", "b", "2026-03-10", tmp_path)


def test_cologne_to_bonn_runs_a_little_quicker_than_published(shared, tmp_path):
    files = (shared / "data/osm/cologne-railway.osm.pbf", shared / "data/gtfs/db-2019")
    made = command(*files, "2019-03-12", tmp_path, "--from", "Köln Hbf", "--to", "Bonn Hbf")
    trains = run("plan", tmp_path)["trains"]
    assert made["trains"] == len(trains) == 48
    minutes = [
        (t["final_arrival_s"] - t["departure_s"] - t["held_s"]) / 60 for t in trains.values()
    ]
    assert 15 < min(minutes) <= max(minutes) < 19
