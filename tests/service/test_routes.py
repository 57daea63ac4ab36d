"""The routes for operators, with `--partial`."""

import math

import pytest
from prometheus_client.parser import text_string_to_metric_families

from corridor.model.envelope import Envelope, Window
from corridor.service.live_diagram import LiveDiagram
from corridor.service.messages import envelopes_of
from tests.service.serving import SEVEN, TOKEN, client_of, service, state


@pytest.fixture
def running():
    with service() as opened:
        yield opened


def test_a_bad_row_is_skipped_and_the_others_are_taken(running):
    client = client_of(running)
    rows = [{"train": "G2"}, 7, {**state(9)[0], "train": "G2", "speed_kmh": -3}, *state(9)]
    answer = client.post("/states", json=rows).json()
    assert answer["revision"] == 2 and answer["envelopes"]["R1"][0]["time_min"] >= SEVEN + 129
    for hint in ("[0, 'time']", "[1]", "-3 km/h"):
        assert any(hint in warning for warning in answer["warnings"])
    last = {one["train"]: one for one in client.get("/states").json()["states"]}
    assert (last["R1"]["time_of_day"], last["G2"]["time_of_day"]) == ("07:02:09", "06:59:30")
    assert client.post("/states", json={"not": "a list"}).status_code == 400
    samples = {
        (one.name, *sorted(one.labels.values())): one.value
        for family in text_string_to_metric_families(client.get("/metrics").text)
        for one in family.samples
    }
    assert samples["corridor_posts_total", "accepted", "states"] == 1
    assert samples["corridor_posts_total", "refused", "states"] == 1
    assert samples[("corridor_revision",)] == 2


def test_each_kind_of_change_reaches_the_envelopes(running):
    client = client_of(running)

    def change(**changes):
        return client.post("/changes", json=changes).raise_for_status().json()["envelopes"]

    def arrival(envelopes):
        return envelopes["R1"][-1]["time_opt"]

    before = client.get("/envelopes").json()["envelopes"]
    slow = {"id": "works", "track": "main", "from_m": 1000, "to_m": 3000, "speed_kmh": 20}
    assert arrival(change(restrictions=[slow])) > arrival(before) + 60
    assert [one["id"] for one in client.get("/restrictions").json()["restrictions"]] == ["works"]
    assert change(lifted=["works"], cancelled=["G2"]).keys() == {"R1"}
    later = change(retimed=[{"train": "R1", "shift_s": 300}])
    assert later["R1"][0]["time_min"] >= before["R1"][0]["time_min"] + 200
    for bad in ({"cancelled": ["nobody"]}, {"closed": []}, {"restrictions": [{"track": "main"}]}):
        assert client.post("/changes", json=bad).status_code == 400
    assert client.get("/health").json()["revision"] == 4


def test_every_route_but_health_and_the_description_is_guarded(running):
    with_token, without = client_of(running, TOKEN, 100), client_of(running, None, 100)
    paths = {**without.get("/openapi.json").json()["paths"], "/live": ["get"], "/": ["get"]}
    del paths["/health"]
    for path, methods in paths.items():
        address = path.format(train="R1", number=1)
        for method in methods:
            assert with_token.request(method, address).status_code == 401
            foreign = {"Host": "elsewhere.example"}
            assert without.request(method, address, headers=foreign).status_code == 403
    assert without.put("/states").headers["Allow"] == "POST, GET"
    assert "R1" not in with_token.get("/live").text + with_token.get("/health").text
    assert without.post("/changes", json={"cancelled": ["G2"] * 50}).status_code == 413
    assert without.post("/changes", data={"cancelled": "G2"}).status_code == 415


def test_a_report_is_drawn_where_and_when_it_was_made(running):
    row = {"train": "R1", "time": "07:03:00", "track": "main", "position_m": 1640, "speed_kmh": 60}
    client_of(running).post("/states", json=[row]).raise_for_status()
    diagram = LiveDiagram(running.first_instance)
    drawn = diagram.draw(running.published, 0)
    start = running.first_instance.states[diagram.routes[0].train].position
    (dots,) = (layer for layer in drawn.layers if layer.kind == "marks" and len(layer.x))
    assert dots.x[dots.y == SEVEN + 180] == pytest.approx([abs(1640 - start) / 1000])


def test_no_upper_speed_is_written_as_minus_one():
    window = Window(100.0, 1.0, 2.0, 3.0, 0.0, 10.0, math.inf)
    assert envelopes_of(1, {"T": Envelope("T", (window,))}).envelopes["T"][0].vel_max == -1
