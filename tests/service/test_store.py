"""What is acknowledged comes back, and a file that does not fit is left alone."""

import random
import shutil
import sqlite3
import threading
import zlib
from contextlib import closing, suppress

import httpx
import pytest

from corridor.model.errors import InputError
from tests.service.serving import SEVEN, TINY, XML, client_of, server, service, state

READINGS = ("/envelopes", "/summary", "/states", "/restrictions")
SLOW = {"restrictions": [{"track": "main", "from_m": 2000, "to_m": 2500, "speed_kmh": 40}]}


def readings(client):
    return [client.get(route).json() for route in READINGS]


def query(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        return database.execute(statement).fetchall()


@pytest.mark.parametrize("partial", [False, True])
def test_a_restart_answers_as_before_and_plans_on_alike(tmp_path, partial):
    path, copy = tmp_path / "a.db", tmp_path / "b.db"
    with service(path, partial=partial) as running:
        client = client_of(running)
        plan = (TINY / "rttp.xml").read_bytes()
        client.post("/plan", content=plan, headers=XML).raise_for_status()
        client.post("/changes", json=SLOW).raise_for_status()
        answer = client.post("/states", json=state(5)).json()
        before = readings(client)
        shutil.copy(path, copy)
        unbroken = client.post("/states", json=state(9)).json()
    with service(copy, partial=partial) as running:
        client = client_of(running)
        assert readings(client) == before and before[-1]["restrictions"]
        assert client.get("/revisions/4").json() == answer
        again = client.post("/states", json=state(9)).json()
    assert again["revision"] == unbroken["revision"] == 5
    for train, windows in unbroken["envelopes"].items():
        assert again["envelopes"][train] == [pytest.approx(one, abs=0.01) for one in windows]
    posts = query(copy, "SELECT revision, kind, body FROM posts")
    assert [row[:2] for row in posts] == [(2, "plan"), (3, "changes"), (4, "states"), (5, "states")]
    assert zlib.decompress(posts[0][2]) == plan
    assert query(copy, "SELECT time FROM states WHERE train = 'R1'") == [(SEVEN + 129,)]


def test_a_killed_service_keeps_all_that_it_acknowledged(tmp_path):
    options, seconds, last = ("--partial", "--store", tmp_path / "s.db"), iter(range(60)), None
    for life in range(3):
        with server(*options) as (client, process):
            if last:
                second, answer = last
                assert client.get(f"/revisions/{answer['revision']}").json() == answer
                times = {
                    one["train"]: one["time"] for one in client.get("/states").json()["states"]
                }
                assert times["R1"] >= SEVEN + 120 + second
            with suppress(httpx.TransportError):
                for count in range(20 if life < 2 else 0):
                    if count == 2:
                        threading.Timer(random.Random(life).uniform(0, 0.2), process.kill).start()
                    second = next(seconds)
                    last = second, client.post("/states", json=state(second)).json()
            process.kill()
    assert last[1]["revision"] >= 5


def test_a_post_that_cannot_be_stored_changes_nothing(tmp_path):
    path = tmp_path / "s.db"
    with service(path) as running:
        client = client_of(running)
        before = readings(client)
        refusing = "BEFORE INSERT ON posts BEGIN SELECT RAISE(FAIL, 'disk is full'); END"
        query(path, f"CREATE TRIGGER full {refusing}")
        answer = client.post("/states", json=state(30))
        assert answer.status_code == 503 and "disk is full" in answer.json()["error"]
        assert readings(client) == before and query(path, "SELECT number FROM revisions") == [(1,)]
        assert client.get("/health?strict=1").status_code == 503
        query(path, "DROP TRIGGER full")
        assert client.post("/states", json=state(10)).json()["revision"] == 2
        assert running.published.reports["R1"].time == SEVEN + 130
        assert client.get("/health?strict=1").json()["status"] == "ok"


def test_history_is_limited_but_the_last_revision_stays(tmp_path):
    path = tmp_path / "s.db"
    with service(path, history=0) as running:
        client = client_of(running)
        for second in range(3):
            client.post("/states", json=state(second))
        assert [client.get(f"/revisions/{k}").status_code for k in (3, 4)] == [404, 200]
    assert query(path, "SELECT revision FROM posts") == [(4,)]


@pytest.fixture(scope="module")
def good(tmp_path_factory):
    path = tmp_path_factory.mktemp("store") / "s.db"
    with service(path):
        return path


def flip_a_bit_of_the_memory(path):
    ((content,),) = query(path, "SELECT content FROM memory")
    data = bytearray(path.read_bytes())
    data[data.rindex(content[-40:-20])] ^= 1
    path.write_bytes(data)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: query(path, "PRAGMA user_version = 2"), "schema version 2"),
        (lambda path: query(path, "PRAGMA application_id = 0"), "another program's"),
        (lambda path: query(path, "DELETE FROM memory"), "damaged"),
        (lambda path: path.write_text("x"), "not a store"),
        (lambda path: path.write_bytes(path.read_bytes()[:9000]), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:50]), "damaged"),
        (flip_a_bit_of_the_memory, "damaged"),
    ],
)
def test_a_store_that_cannot_be_used_is_refused_and_not_harmed(good, tmp_path, spoil, message):
    path = tmp_path / "s.db"
    shutil.copy(good, path)
    spoil(path)
    before = path.read_bytes()
    with pytest.raises(InputError, match=message), service(path):
        pass
    assert path.read_bytes() == before


def test_a_store_belongs_to_one_instance_and_one_service(good, tmp_path):
    folder, before = tmp_path / "moved", good.read_bytes()
    shutil.copytree(TINY, folder)
    (folder / "notes.txt").write_text("Other files do not count.")
    with service(good, folder=folder), pytest.raises(InputError, match="another service"):
        service(good).__enter__()
    with pytest.raises(InputError, match="differs in --partial"), service(good, partial=False):
        pass
    (folder / "corridor.toml").write_text("[signalling]\nbuffer_s = 33\n")
    with (
        pytest.raises(InputError, match=r"differs in corridor\.toml"),
        service(good, folder=folder),
    ):
        pass
    with pytest.raises(InputError, match="not a file"), service(tmp_path):
        pass
    assert good.read_bytes() == before
