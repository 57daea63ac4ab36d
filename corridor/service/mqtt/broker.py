"""The connection to the broker: its address, TLS, credentials, and coming back after a loss."""

from __future__ import annotations

import logging
import os
import secrets
import ssl
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote, urlsplit

from paho.mqtt.client import Client, MQTTMessage
from paho.mqtt.enums import CallbackAPIVersion, MQTTErrorCode
from paho.mqtt.reasoncodes import ReasonCode

from corridor.model.errors import InputError, Source
from corridor.service.guards import is_loopback

log = logging.getLogger("corridor.service.mqtt")
PASSWORD = "CORRIDOR_MQTT_PASSWORD"
_PORTS = {"mqtt": 1883, "mqtts": 8883, "ws": 80, "wss": 443}
_QOS = 2
_KEEP_ALIVE_S, _PATIENCE_S, _LONGEST_PAUSE_S = 20, 15, 8
_MOST_UNSENT = 20_000


@dataclass(frozen=True)
class Broker:
    host: str
    port: int
    websocket_path: str | None = None
    tls: ssl.SSLContext | None = None
    user: str | None = None
    password: str | None = field(default=None, repr=False)

    @classmethod
    def of(cls, url: str, ca: Path | None = None, cert: Path | None = None) -> Broker:
        """The password comes from the environment. No error repeats the URL, which may hold one."""
        try:
            parts = urlsplit(url)
            host, port = parts.hostname, parts.port or _PORTS[parts.scheme]
            if not host or parts.scheme not in _PORTS or not host.encode("idna"):
                raise ValueError
        except (ValueError, KeyError):
            raise InputError(
                "--mqtt is not the address of a broker",
                remedy="Write mqtt://, mqtts://, ws:// or wss://, then [user@]host[:port].",
            ) from None
        if parts.password is not None:
            raise InputError(
                "other users can see a password on the command line",
                remedy=f"Take it out of the URL and set {PASSWORD}.",
            )
        secure, websocket = parts.scheme in ("mqtts", "wss"), parts.scheme in ("ws", "wss")
        user, password = unquote(parts.username or "") or None, os.environ.get(PASSWORD) or None
        if parts.path.strip("/") and not websocket:
            raise InputError("an MQTT address has no path", remedy="Use --mqtt-prefix for topics.")
        if password and not user:
            raise InputError(
                f"{PASSWORD} is set without a user", remedy="Write user@ before the host."
            )
        if not secure and (ca or cert or (password and not is_loopback(host))):
            raise InputError(
                "certificates, and a password for another machine, need TLS",
                remedy="Write mqtts:// or wss://.",
            )
        path = (parts.path or "/mqtt") if websocket else None
        return cls(host, port, path, _tls(ca, cert) if secure else None, user, password)

    def __str__(self) -> str:
        return f"{self.host}, port {self.port}"


def _tls(ca: Path | None, cert: Path | None) -> ssl.SSLContext:
    """The broker's certificate and name are always checked."""
    file = ca
    try:
        context = ssl.create_default_context(cafile=ca)
        if file := cert:
            context.load_cert_chain(file, password="")
    except OSError as error:
        raise InputError(
            f"cannot use the file: {error.strerror}",
            Source(str(file)),
            "Give a PEM file. That of --mqtt-cert also holds the key, not encrypted.",
        ) from None
    return context


class Connection:
    """Listens on one topic filter. The callbacks run on its own thread and must be quick."""

    def __init__(
        self,
        broker: Broker,
        topics: str,
        on_message: Callable[[str, bytes], None],
        on_return: Callable[[], None],
    ) -> None:
        self._broker, self._topics = broker, topics
        self._on_message, self._on_return = on_message, on_return
        self._first: Future[str | None] = Future()
        self.trouble: str | None = "not yet connected"
        self._client = client = Client(
            CallbackAPIVersion.VERSION2,
            f"corridor{secrets.token_hex(7)}",
            transport="websockets" if broker.websocket_path else "tcp",
        )
        if broker.websocket_path:
            client.ws_set_options(broker.websocket_path)
        if broker.tls:
            client.tls_set_context(broker.tls)
        client.username_pw_set(broker.user, broker.password)
        client.reconnect_delay_set(1, _LONGEST_PAUSE_S)
        client.max_queued_messages_set(_MOST_UNSENT)
        client.enable_logger(logging.getLogger("paho"))
        client.suppress_exceptions = True
        client.on_connect = lambda _client, _data, _flags, reason, _more: self._connected(reason)
        client.on_subscribe = lambda _client, _data, _id, reasons, _more: self._subscribed(
            reasons[0]
        )
        client.on_disconnect = lambda *_: self._fail(self.trouble or "the connection was lost")
        client.on_message = lambda _client, _data, message: self._received(message)

    def open(self) -> None:
        """The first attempt must succeed, as a failure then is most likely a wrong setting."""
        try:
            self.trouble = "it closed the connection"
            self._client.connect(self._broker.host, self._broker.port, _KEEP_ALIVE_S)
            self._client.loop_start()
            trouble = self._first.result(_PATIENCE_S)
        except OSError as error:
            trouble = str(error) or "it does not answer"
        if trouble:
            self.close()
            raise InputError(
                f"cannot use the broker at {self._broker}: {trouble}",
                remedy=f"Check the address, the certificates, the user and {PASSWORD}.",
            )

    def close(self) -> None:
        self._client.on_disconnect = None
        self._client.disconnect()
        self._client.loop_stop()

    def publish(self, topic: str, data: bytes) -> None:
        """While the broker is away, messages wait for its return."""
        if self._client.publish(topic, data, _QOS).rc == MQTTErrorCode.MQTT_ERR_QUEUE_SIZE:
            log.warning("too many messages wait for the broker; one to %r is dropped", topic)

    def _connected(self, reason: ReasonCode) -> None:
        if reason.is_failure:
            self._fail(f"it refuses us ({reason})")
        else:
            self._client.subscribe(self._topics, _QOS)

    def _subscribed(self, reason: ReasonCode) -> None:
        if reason.is_failure:
            self._fail(f"it does not let us listen on {self._topics}")
            return
        self.trouble = None
        log.info("SFERA: listening on %s at %s", self._topics, self._broker)
        if self._first.done():
            self._on_return()
        else:
            self._first.set_result(None)

    def _fail(self, trouble: str) -> None:
        if not self._first.done():
            self._first.set_result(trouble)
        elif trouble != self.trouble:
            log.warning("the broker at %s: %s; trying again", self._broker, trouble)
        self.trouble = trouble

    def _received(self, message: MQTTMessage) -> None:
        """What the broker has retained is old, and was answered when it was new."""
        if not message.retain:
            self._on_message(message.topic, bytes(message.payload))
