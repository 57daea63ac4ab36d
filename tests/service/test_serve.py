"""`corridor serve`, against a real server process on a free loopback port."""

import json
import re
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

from corridor.formats.tpe import read_tpe
from corridor.service.server import listen
from tests.conftest import ROOT
from tests.service.serving import TINY, TOKEN, XML, server, state


@pytest.fixture(scope="module")
def client():
    with server("--max-body-mb", "0.1") as (opened, _):
        yield opened


def test_it_listens_on_loopback_and_describes_itself(client):
    assert client.base_url.host == "127.0.0.1"
    assert client.get("/health").json()["status"] == "ok"
    assert "openapi.json" in client.get("/docs").text
    documented = set(re.findall(r"`(?:GET|POST) (/[\w/]+)", (ROOT / "docs/service.md").read_text()))
    paths = client.get("/openapi.json").json()["paths"]
    described = {re.sub(r"{(\w+)}", lambda name: name[1].upper(), path) for path in paths}
    assert described == documented - {"/live", "/docs"}


def test_connections_send_small_answers_at_once():
    with listen("127.0.0.1", 0) as listener:
        caller = socket.create_connection(listener.getsockname())
        with caller, listener.accept()[0] as accepted:
            assert accepted.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)


def test_envelopes_come_as_json_and_as_xml(client, tmp_path):
    every = client.get("/envelopes").json()["envelopes"]
    assert every.keys() == {"R1", "G2"}
    assert client.get("/envelopes/G2").json()["envelopes"] == {"G2": every["G2"]}
    (tmp_path / "tpe.xml").write_bytes(client.get("/envelopes/G2?format=xml&essential=1").content)
    times = [w.time_max for w in read_tpe(tmp_path / "tpe.xml")["G2"].windows]
    assert times == pytest.approx([w["time_max"] for w in every["G2"] if w["essential"]], abs=1e-3)
    assert client.get("/envelopes/nobody").status_code == 404


def test_a_plan_and_states_give_new_envelopes(client):
    revision = client.get("/health").json()["revision"]
    planned = client.post(
        "/plan?deadline_s=200", content=(TINY / "rttp.xml").read_bytes(), headers=XML
    )
    assert planned.json()["revision"] == revision + 1
    assert planned.json()["summary"]["quality"]["finished"]
    table = "train;time;track;position_m;speed_kmh\nR1;07:03:00;main;640;0\n"
    posted = client.post("/states", content=table, headers={"Content-Type": "text/csv"}).json()
    assert posted["envelopes"]["R1"][0]["time_min"] == pytest.approx(7 * 3600 + 180)
    assert client.get("/envelopes").json()["envelopes"] == posted["envelopes"]
    assert client.get("/summary").json() == posted["summary"]


def test_concurrent_posts_never_mix(client):
    with ThreadPoolExecutor(8) as pool:
        answers = list(pool.map(lambda k: client.post("/states", json=state(k)).json(), range(8)))
    for k, answer in enumerate(answers):
        assert answer["envelopes"]["R1"][0]["time_min"] == pytest.approx(7 * 3600 + 120 + k)
    assert len({answer["revision"] for answer in answers}) == 8
    last = max(answers, key=lambda answer: answer["revision"])
    assert client.get("/envelopes").json()["envelopes"] == last["envelopes"]


@pytest.mark.parametrize(
    ("route", "request_", "status"),
    [
        ("/plan", {"content": b"<rTTP><broken", "headers": XML}, 400),
        ("/plan", {"content": b" " * 200_000, "headers": XML}, 413),
        ("/plan", {"content": [b" " * 50_000] * 4, "headers": XML}, 413),
        ("/plan", {"content": b"<rTTP/>", "headers": {"Content-Type": "text/plain"}}, 415),
        ("/plan?deadline_s=-1", {"content": b"<rTTP/>", "headers": XML}, 400),
        ("/states", {"json": [{"train": "R1"}]}, 400),
        ("/states", {"json": [{**state(0)[0], "position_m": 4000, "speed_kmh": 300}]}, 422),
        ("/states", {"json": state(0), "headers": {"Host": "elsewhere.example"}}, 403),
    ],
)
def test_a_refused_post_leaves_the_last_good_envelopes(client, route, request_, status):
    before = client.get("/envelopes").json()
    answer = client.post(route, **request_)
    assert answer.status_code == status and answer.json()["error"]
    assert client.get("/envelopes").json() == before


def test_beyond_loopback_it_does_not_start_without_a_token(cli):
    done = cli("serve", TINY, "--host", "0.0.0.0", "--port", "0")
    assert done.returncode == 2 and "token is required" in done.stderr


def test_with_a_token_only_health_is_open():
    with server(CORRIDOR_TOKEN=TOKEN) as (client, _):
        assert client.get("/health").status_code == 200
        for headers in ({}, {"Authorization": "Bearer wrong"}, {"Authorization": f"Basic {TOKEN}"}):
            assert client.get("/envelopes", headers=headers).status_code == 401
            assert client.post("/states", json=state(0), headers=headers).status_code == 401
        answer = client.post("/states", json=state(0), headers={"Authorization": f"Bearer {TOKEN}"})
        assert answer.json()["revision"] == 2


def test_each_new_revision_is_an_event(client):
    revision = client.get("/health").json()["revision"]
    with client.stream("GET", "/events?limit=3") as stream:
        lines = (line for line in stream.iter_lines() if line.startswith("data: "))
        events = [next(lines)]
        for second in (40, 41):
            client.post("/states", json=state(second)).raise_for_status()
        events += lines
    numbers = [json.loads(line.removeprefix("data: "))["revision"] for line in events]
    assert numbers == [revision, revision + 1, revision + 2]
