"""The railML timetable, read back by the railML reader."""

import os
from dataclasses import replace
from datetime import date

import pytest
from lxml import etree

from corridor.formats.railml import read_railml
from corridor.formats.railml_writer import NAMESPACE, render_timetable
from corridor.model.clock import Clock
from corridor.model.network import Network, StoppingPlace, Track
from tests import builders
from tests.solved import BERLIN, HOSTILE, solved, stopping

SEVEN = 7 * 3600.0


def written(instance, result):
    return render_timetable(instance, result.envelopes, result.trajectories)


@pytest.fixture
def read_back(tmp_path):
    def read(instance, result):
        (tmp_path / "t.railml").write_bytes(written(instance, result))
        railml = read_railml(tmp_path / "t.railml")
        assert not railml.defects
        return railml

    return read


def awkward():
    """Names that are no XML ids, or that collide; and a train that calls nowhere."""
    names = ["4711", "halt", "a b", "a_b", HOSTILE + "\x01"]
    through = replace(builders.journey("through", start_speed=10.0), stops=())
    return solved(through, *(stopping(n, SEVEN + 600 * k, HOSTILE) for k, n in enumerate(names)))


def test_the_reader_finds_the_optimal_times_also_past_midnight(read_back):
    instance, result = solved(stopping("RB1", 86300.0))
    start, halt, end = read_back(instance, result).timetable.services["RB1"].calls
    run = result.trajectories["RB1"]
    assert (start.arrival, start.departure, end.departure) == (None, 86300.0, None)
    assert (halt.ocp, halt.stops, halt.commercial, halt.min_dwell) == ("halt", True, True, 24.5)
    assert [halt.arrival, halt.departure, end.arrival] == pytest.approx(
        [run.arrival_at(3000), run.departure_from(3000), run.time[-1]], abs=1e-3, rel=0
    )


def test_windows_and_the_solved_timetable_have_scopes_of_their_own():
    root = etree.fromstring(written(*solved(stopping("RB1", SEVEN))))
    times = root.find(f".//{{{NAMESPACE}}}ocpTT").iterfind(f"{{{NAMESPACE}}}times")
    assert {one.get("scope"): one.get("departure") for one in times} == {
        "scheduled": "07:00:00",
        "earliest": "06:59:56.7",
        "latest": "07:00:08.6",
        "published": "07:00:00",
    }
    assert root.xpath("//@startDate") == ["2026-03-10"]


def test_durations_stay_true_when_the_clocks_change(read_back):
    instance, result = solved(stopping("RB1", 7100.0), clock=replace(BERLIN, day=date(2026, 3, 29)))
    start, _, end = read_back(instance, result).timetable.services["RB1"].calls
    assert (start.utc_offsets[1], end.utc_offsets[0]) == (3600, 7200)
    assert end.arrival - 3600 == pytest.approx(result.trajectories["RB1"].time[-1], abs=1e-3)


def test_stations_that_are_passed_get_a_passing_time(read_back):
    instance, result = solved(stopping("RB1", SEVEN), clock=Clock())
    places = (StoppingPlace("p", "halt", 3200), StoppingPlace("q", "mill", 1700))
    tracks = {"a": Track("a", 0, 3500, stopping_places=places), "b": Track("b", 0, 2720)}
    instance = replace(instance, network=Network(tracks, ocps={"mill": "Old Mill"}))
    railml = read_back(instance, result)
    _, mill, _, _ = railml.timetable.services["RB1"].calls
    assert (railml.network.ocps[mill.ocp], mill.stops) == ("Old Mill", False)
    assert mill.departure == pytest.approx(result.trajectories["RB1"].arrival_at(1500), abs=1e-3)


def test_any_name_survives(read_back):
    instance, result = awkward()
    railml = read_back(instance, result)
    services = railml.timetable.services
    expected = [train.replace("\x01", "\ufffd") for train in instance.journeys]
    assert [service.number for service in services.values()] == expected
    assert services["a_b"].number == "a_b"
    assert HOSTILE in railml.network.ocps.values()


@pytest.mark.skipif(
    "CORRIDOR_RAILML_XSD" not in os.environ, reason="CORRIDOR_RAILML_XSD is not set"
)
def test_the_file_is_valid_against_the_schema():
    schema = etree.XMLSchema(etree.parse(os.environ["CORRIDOR_RAILML_XSD"]))
    summer = solved(stopping("RB1", 7100.0), clock=replace(BERLIN, day=date(2026, 3, 29)))
    for case in (awkward(), summer, solved(stopping("RB1", 86300.0), clock=Clock())):
        root = etree.fromstring(written(*case))
        schema.assertValid(root)
    root.find(f".//{{{NAMESPACE}}}ocpTT").set("ocpRef", "nowhere")
    assert not schema.validate(root)
