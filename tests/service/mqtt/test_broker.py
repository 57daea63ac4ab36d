"""`corridor serve --mqtt` against a real Mosquitto."""

from contextlib import contextmanager
from queue import SimpleQueue
from threading import Event

import numpy as np
import pytest
from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion

import corridor
from corridor.model.errors import InputError
from corridor.service.mqtt import link
from corridor.service.mqtt.broker import Broker, Connection
from tests.service.mqtt import onboard
from tests.service.mqtt.mosquitto import (
    PASSWORD,
    Mosquitto,
    certificate,
    needs_mosquitto,
    wait_until,
)
from tests.service.serving import TINY, server

TOPIC = "test/90940/4/{}/1185/R1_2026-01-12/cab"
SLACK = 2.0
"""Seconds: advice and windows are rounded, and the unit does not correct its time."""


@pytest.fixture(scope="module")
def broker(tmp_path_factory):
    broker = Mosquitto(tmp_path_factory.mktemp("broker"))
    broker.start()
    yield broker
    broker.stop()


class Radio:
    """The unit's own connection."""

    def __init__(self, broker):
        self.replies, self.events, self.ready = SimpleQueue(), SimpleQueue(), Event()
        self.client = client = Client(CallbackAPIVersion.VERSION2, "cab")
        client.tls_set(str(broker.ca))
        client.username_pw_set("cab", PASSWORD)
        topics = [(TOPIC.format(kind), 2) for kind in ("G2B", "event")]
        client.on_connect = lambda *_: client.subscribe(topics)
        client.on_subscribe = lambda *_: self.ready.set()
        client.on_message = lambda _client, _data, one: (
            self.replies if "/G2B/" in one.topic else self.events
        ).put(one.payload)
        client.connect("127.0.0.1", broker.tls)
        client.loop_start()

    def ask(self, data):
        assert self.ready.wait(300)
        self.client.publish(TOPIC.format("B2G"), data, 2)
        reply = onboard.checked(self.replies.get(timeout=600))
        assert reply[0].get("correlation_ID", "").encode() in data
        return reply

    def update_after(self, profile):
        """Repeats of a known profile are passed over."""
        while True:
            event = onboard.checked(self.events.get(timeout=600))
            if int(event.xpath("//@JP_Version")[0]) > int(profile.get("JP_Version")):
                return event


@contextmanager
def ground_side(broker):
    options = ["--mqtt", f"mqtts://ground@127.0.0.1:{broker.tls}", "--mqtt-ca", broker.ca]
    options += ["--mqtt-prefix", "test/", "--manager", "0085", "--operator", "1185"]
    with server(*options, CORRIDOR_MQTT_PASSWORD=PASSWORD) as (client, process):
        yield client
        process.terminate()
        told = process.stderr.read()
    assert "Traceback" not in told and PASSWORD not in told


@needs_mosquitto
def test_a_unit_drives_by_the_messages_through_a_delay_and_a_broker_restart(broker):
    drive = corridor.load(TINY).journeys["R1"].train.effort

    def effort(speed):
        return min(np.interp(speed, *np.transpose(drive.table)), drive.power / max(speed, 0.1))

    with ground_side(broker) as http:
        radio = Radio(broker)
        try:
            unit = onboard.Unit("R1", radio.ask, effort)
            assert onboard.outcome(radio.ask(b"<not XML")) == "13"
            unit.log_on()
            planned = onboard.seconds(unit.profile.xpath(".//@departureTime")[0])

            unit.time = planned + 120
            assert onboard.outcome(unit.report()) == "OK"
            unit.take(radio.update_after(unit.profile))
            assert onboard.seconds(unit.profile.xpath(".//@departureTime")[0]) >= planned + 120
            unit.drive(until=unit.time + 60)
            assert unit.speed > 10 and onboard.outcome(unit.report()) == "OK"
            unit.take(radio.update_after(unit.profile))
            unit.drive()

            radio.ready.clear()
            broker.stop()
            wait_until(lambda: "connection was lost" in http.get("/health").text)
            broker.start()
            wait_until(lambda: "connection was lost" not in http.get("/health").text)

            unit.time += 150
            assert onboard.outcome(unit.report()) == "OK"
            unit.take(radio.update_after(unit.profile))
            unit.drive()
            assert unit.ask(onboard.TERMINATION).xpath("//@result") == ["OK"]
        finally:
            radio.client.disconnect()
            radio.client.loop_stop()
    assert len(unit.fetched) == 1
    assert len(unit.passed) > 3
    assert list(unit.passed.values())[-1][1].get("TP_Information") == "End_of_Journey"
    for time, point in unit.passed.values():
        latest = onboard.seconds(point.get("TP_latestArrivalTime"))
        assert latest - int(point.get("arrivalWindow")[2:-1]) - SLACK <= time <= latest + SLACK


def connect(url, ca=None, cert=None):
    connection = Connection(Broker.of(url, ca, cert), "test/#", lambda *_: None, lambda: None)
    connection.open()
    connection.close()
    return connection.trouble


@needs_mosquitto
def test_the_broker_and_the_ground_side_must_both_prove_who_they_are(broker, tmp_path, monkeypatch):
    monkeypatch.setenv("CORRIDOR_MQTT_PASSWORD", PASSWORD)
    secure, mutual = (f"mqtts://ground@127.0.0.1:{port}" for port in (broker.tls, broker.mutual))
    assert connect(f"mqtt://ground@127.0.0.1:{broker.plain}") is None
    assert connect(mutual, broker.ca, broker.client) is None
    with pytest.raises(InputError, match="cannot use the broker"):
        connect(mutual, broker.ca)
    for stranger in (certificate(tmp_path, "other"), None):
        with pytest.raises(InputError, match="certificate verify failed"):
            connect(secure, stranger)
    monkeypatch.setenv("CORRIDOR_MQTT_PASSWORD", "another")
    with pytest.raises(InputError, match="refuses us"):
        connect(secure, broker.ca)


@pytest.mark.parametrize(
    ("url", "options", "cause"),
    [
        ("mqtts://ground:secret@broker.invalid", {}, "password on the command line"),
        ("mqtt://ground@broker.invalid", {}, "need TLS"),
        ("mqtts://broker.invalid", {}, "without a user"),
        ("http://ground:secret@broker.invalid", {}, "not the address"),
        ("mqtt://broker.invalid:port", {}, "not the address"),
        ("mqtts://ground@broker.invalid", {"ca": TINY / "state.csv"}, "state.csv: cannot use"),
        ("mqtts://ground@broker.invalid", {"prefix": "a/#"}, "cannot hold"),
    ],
)
def test_bad_settings_are_refused_before_any_connection(monkeypatch, url, options, cause):
    monkeypatch.setenv("CORRIDOR_MQTT_PASSWORD", "secret")
    with pytest.raises(InputError, match=cause) as refused:
        link.Link.of(url, TINY, **options)
    assert "secret" not in str(refused.value)


def test_without_paho_the_extra_is_named(monkeypatch):
    monkeypatch.setattr(link, "find_spec", lambda name: None)
    with pytest.raises(InputError, match="extra `mqtt`"):
        link.Link.of("mqtt://broker.invalid", TINY)
