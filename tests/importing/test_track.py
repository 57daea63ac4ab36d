"""What becomes of the map."""

from itertools import pairwise

import pytest

from corridor.assembly.topology import Place, Topology
from corridor.model.errors import InputError
from corridor.model.line import value_at
from corridor.model.units import KMH
from tests.open_data import Map, degrees, feed, imported, plain_line

CORNERS = {"A": (-3000, 400), "B": (-3000, -400), "C": (3000, 400), "D": (3000, -400)}


def reachable(network):
    """The pairs of stations between which Corridor finds a way."""
    topology = Topology(network)
    return {
        "".join(sorted(place.ocp + other))
        for track in network.tracks.values()
        for place in track.stopping_places
        for other in topology.stations_ahead(Place(track.id, place.up, place.position))
        if other != place.ocp
    }


@pytest.mark.parametrize(
    ("tags", "ways"),
    [
        ({"railway": "railway_crossing"}, {"AD", "BC"}),
        ({"railway": "switch", "railway__switch": "double_slip"}, {"AC", "AD", "BC", "BD"}),
        (None, {"AD", "BC"}),
    ],
    ids=["crossing", "double slip", "bridge"],
)
def test_where_two_lines_cross(tmp_path, tags, ways):
    middle = [(0, 0)] if tags else []
    line = Map().way(CORNERS["A"], *middle, CORNERS["D"]).way(CORNERS["B"], *middle, CORNERS["C"])
    line.node((0, 0), **tags or {})
    trips = {a + b: f"{a} 08:00, {b} 08:10" for a, b in ("AB", "AC", "AD", "BC", "BD")}
    _, parts = imported(tmp_path, line, feed(tmp_path, trips, CORNERS))
    assert set(parts.timetable.services) == reachable(parts.network) == ways
    assert bool(parts.network.contacts) == (tags == {"railway": "railway_crossing"})


def test_no_train_turns_through_the_acute_angle_of_a_switch(tmp_path):
    line = Map().way(CORNERS["A"], (0, 0), CORNERS["D"]).way(CORNERS["C"], (0, 0))
    trips = {a + b: f"{a} 08:00, {b} 08:10" for a, b in ("AC", "AD", "CD")}
    made, parts = imported(tmp_path, line, feed(tmp_path, trips, CORNERS))
    assert set(parts.timetable.services) == reachable(parts.network) == {"AC", "AD"}
    assert any("no main-line track from C to D" in warning for warning in made.warnings)


def test_speeds_and_signals_hold_as_mapped_on_a_way_drawn_backwards(tmp_path):
    line = Map().way((-400, 0), (0, 0), (2000, 0), (4000, 0), maxspeed="50 mph")
    speeds = {"maxspeed__forward": "100", "maxspeed__backward": "140"}
    line.way((10_400, 0), (10_000, 0), (8000, 0), (7000, 0), (4000, 0), **speeds)
    line.signal((2000, 0), "backward").signal((7000, 0), "backward").signal((8000, 0), "forward")
    (track,) = imported(tmp_path, line)[1].network.tracks.values()
    assert track.end == pytest.approx(10_800, abs=0.5)
    limits = {(round(c.position), c.up): round(c.speed / KMH, 1) for c in track.speed_changes}
    assert limits == {(0, True): 80.5, (4400, True): 140, (10_800, False): 100, (4400, False): 80.5}
    mapped = [(round(s.position), s.up) for s in track.signals if "assumed" not in s.id]
    assert mapped == [(2400, False), (7400, True), (8400, False)]


@pytest.mark.parametrize(
    "tags", [{"service": "siding"}, {"railway": "tram"}, {"railway": "disused"}, {"disused": "yes"}]
)
def test_trains_take_no_short_cut_over_other_track(tmp_path, tags):
    line = Map().way((0, 0), (1000, 0), (5000, 3000), (9000, 0), (10_000, 0))
    line.way((1000, 0), (9000, 0), maxspeed="200", **tags)
    (track,) = imported(tmp_path, line)[1].network.tracks.values()
    assert track.end == pytest.approx(12_000, abs=1)


def test_a_line_without_signals_gets_blocks_that_are_named_as_assumed(tmp_path):
    made, parts = imported(tmp_path, plain_line())
    (track,) = parts.network.tracks.values()
    places = [signal.position for signal in track.signals]
    assert len(places) >= 5 and all(b - a < 2000.1 for a, b in pairwise(places))
    assert all(signal.id.startswith("assumed") for signal in track.signals)
    assert set(places) <= {detector.position for detector in track.detectors}
    assert f"{len(places)} main signals are assumed" in made.files["README.md"]
    assert "© OpenStreetMap contributors" in made.files["README.md"]
    assert "Synthetic Rail" in made.files["README.md"]


def test_a_train_stops_at_the_end_of_its_platform(tmp_path):
    line = plain_line().way((9900, 3), (10_150, 3), railway="platform")
    (track,) = imported(tmp_path, line)[1].network.tracks.values()
    places = {(p.kind, p.up): round(p.position) for p in track.stopping_places if p.ocp == "East"}
    origin = places["platform", False] - 9900
    assert places["stop post", True] == places["platform", True] == origin + 10_150


def test_heights_give_gradients_also_on_a_loop(tmp_path):
    line = Map().way((-600, 0), (0, 0), (1000, 0), (2000, 0), (10_000, 0), (10_600, 0))
    line.way((1000, 0), (1100, 5), (1900, 5), (2000, 0))
    rows = [(*degrees(x, 20), height) for x, height in ((0, "100"), (4000, "140"), (8000, "120"))]
    table = tmp_path / "heights.csv"
    table.write_text("Lat;Lon;Height_m\n" + "\n".join(map(";".join, rows)).replace(".", ","))
    main, loop = imported(tmp_path, line, heights=table)[1].network.tracks.values()
    slopes = [value_at(main.gradients, at) for at in (200, 1000, 2000, 6000, 9500)]
    assert slopes == pytest.approx([0, 0.01, 0.01, -0.005, 0], abs=1e-4)
    assert value_at(loop.gradients, 500) == pytest.approx(slopes[2], abs=1e-4)


def test_heights_far_from_the_track_are_refused(tmp_path):
    (tmp_path / "heights.csv").write_text("lat,lon,height_m\n10,0,5")
    with pytest.raises(InputError, match="swapped"):
        imported(tmp_path, plain_line(), heights=tmp_path / "heights.csv")


def test_a_siding_serves_only_as_the_last_way_out_of_a_station(tmp_path):
    def with_siding_at(x):
        line = Map().way((0, 0), (x, 0)).way((x, 0), (x + 200, 0), service="siding")
        return line.way((x + 200, 0), (10_000, 0)).stop((0, 0), "West")

    made, _ = imported(tmp_path, with_siding_at(500))
    assert any("a siding is used" in warning for warning in made.warnings)
    with pytest.raises(InputError, match="no main-line track from West to East"):
        imported(tmp_path, with_siding_at(5000))
