"""Joins the service, the ground side and the broker."""

from __future__ import annotations

import logging
import os
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from corridor.formats.sfera.codes import read_codes
from corridor.formats.sfera.headers import NO_COMPANY, Header
from corridor.formats.sfera.requests import MAX_BYTES
from corridor.model.errors import InputError
from corridor.service.core import Service
from corridor.service.mqtt.editions import Style
from corridor.service.mqtt.ground import Ground
from corridor.service.mqtt.topics import Device, from_all_devices

if TYPE_CHECKING:
    from corridor.service.mqtt.broker import Broker

log = logging.getLogger("corridor.service.mqtt")
_MOST_UNREAD = 1000


@dataclass(frozen=True)
class Link:
    """Settings that have been checked."""

    broker: Broker
    prefix: str
    style: Style

    @classmethod
    def of(
        cls,
        url: str,
        folder: str | os.PathLike[str],
        *,
        prefix: str = "",
        ca: Path | None = None,
        cert: Path | None = None,
        manager: str = NO_COMPANY,
        operator: str = NO_COMPANY,
        single_times: bool = False,
        date: str | None = None,
        zone: str | None = None,
    ) -> Link:
        if not find_spec("paho"):
            raise InputError(
                "--mqtt needs paho-mqtt", remedy="Install Corridor with its extra `mqtt`."
            )
        from corridor.service.mqtt.broker import Broker

        if {"+", "#"} & set(prefix):
            raise InputError("a topic cannot hold + or #", remedy="Change --mqtt-prefix.")
        style = Style(Header(manager, operator), read_codes(Path(folder)), single_times, date, zone)
        return cls(Broker.of(url, ca, cert), prefix, style)

    @contextmanager
    def serving(self, service: Service) -> Iterator[None]:
        """Be the ground side for as long as the block runs."""
        from corridor.service.mqtt.broker import Connection

        thread, room = ThreadPoolExecutor(1, "sfera"), threading.Semaphore(_MOST_UNREAD)

        def later(job: Callable[[], None]) -> None:
            with suppress(RuntimeError):  # The thread has been shut down.
                thread.submit(_logged, job)

        def send(device: Device, kind: str, data: bytes) -> None:
            connection.publish(device.topic(kind, self.prefix), data)

        def read(device: Device, data: bytes) -> None:
            room.release()
            ground.receive(device, data)

        def receive(topic: str, data: bytes) -> None:
            if not (device := Device.of(topic, self.prefix)):
                log.warning("%r is not the topic of a device", topic[:200])
            elif room.acquire(blocking=False):
                later(partial(read, device, data[: MAX_BYTES + 1]))
            else:
                log.warning("too many messages wait; one from %r is dropped", topic)

        ground = Ground(service, self.style, send, later)
        resend = partial(later, partial(ground.update, again=True))
        connection = Connection(self.broker, from_all_devices(self.prefix), receive, resend)
        self._warn()
        with ExitStack() as stack:
            stack.callback(thread.shutdown, cancel_futures=True)
            stack.callback(service.subscribe(lambda _: later(ground.update)))
            connection.open()
            stack.callback(connection.close)
            service.watch("mqtt", lambda: connection.trouble)
            yield

    def _warn(self) -> None:
        for warning in self.style.codes.warnings:
            log.warning(warning)
        if self.style.header.manager == NO_COMPANY:
            log.warning("SFERA: without --manager, messages to any recipient are answered")
        if self.style.header.operator == NO_COMPANY:
            log.warning("SFERA: without --operator, any company may speak for any train")


def _logged(job: Callable[[], None]) -> None:
    try:
        job()
    except Exception:
        log.exception("the ground side failed")
