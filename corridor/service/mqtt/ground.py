"""The dialogue with each device. It knows nothing of the broker, and runs on one thread."""

from __future__ import annotations

import logging
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass, replace
from functools import partial

from corridor.formats.sfera import replies
from corridor.formats.sfera.headers import NO_COMPANY
from corridor.formats.sfera.requests import (
    DataRequest,
    ErrorCode,
    Handshake,
    Message,
    Mode,
    Refusal,
    StatusReport,
    Termination,
)
from corridor.formats.text import quote
from corridor.formats.xml_writer import Element, serialise
from corridor.model.errors import CorridorError, InputError
from corridor.model.plan import TrainState
from corridor.model.tolerances import TRACK_END
from corridor.service.core import Service
from corridor.service.mqtt.editions import Editions, Style
from corridor.service.mqtt.topics import Device
from corridor.service.posts import Fault, Post, Receipt, Unavailable

log = logging.getLogger("corridor.service.mqtt")
MOST_SESSIONS = 10_000
_FAR_OFF = 6 * 3600.0
"""A report this far [s] outside its train's run comes from a clock that is wrong."""
_ONLOOKING = ("Read-Only", "Inactive")
_ARCHITECTURE = "BoardAdviceCalculation"

Send = Callable[[Device, str, bytes], None]
"""Publish to a device's topic of the kind `G2B` or `event`."""
Later = Callable[[Callable[[], None]], None]
"""Have a function called on the thread of the ground side. Any thread may ask."""


@dataclass
class _Session:
    drives: bool
    connected: bool
    """False for a device that wants no updates."""
    version: int | None = None
    """That of the journey profile which it was sent last; None until it asks for one."""


@dataclass(frozen=True)
class _Report:
    device: Device
    message: str | None
    state: TrainState


class Ground:
    def __init__(self, service: Service, style: Style, send: Send, later: Later) -> None:
        self._service, self._header, self._send, self._later = service, style.header, send, later
        self._editions = Editions(service.published, style)
        self._sessions: dict[Device, _Session] = {}
        self._planning: dict[str, _Report] = {}
        self._waiting: dict[str, _Report] = {}
        """Each train has at most one report with the planner, and its newest waits here."""

    def receive(self, device: Device, data: bytes) -> None:
        """Answer a message. One that is refused changes nothing."""
        id = None
        try:
            self.update()
            message = Message.parse(data)
            id = message.id
            answer = None if message.is_reply else self._answer(device, message)
        except InputError as error:
            code = error.code if isinstance(error, Refusal) else ErrorCode.SCHEMA
            answer = self._refuse(device, code, error.cause)
        except Exception:
            log.exception("could not answer %r", device.topic("B2G", ""))
            answer = replies.error(ErrorCode.UNAVAILABLE, "an internal error")
        if answer is not None:
            self._post(device, "Reply", answer, id)

    def update(self, again: bool = False) -> None:
        """Send each device its journey profile if that has changed, or in any case `again`."""
        revision = self._service.published
        if revision is not self._editions.revision:
            self._editions.take(revision)
            self._editions.keep_only({device[:2] for device in self._sessions})
        elif not again:
            return
        for device, session in self._sessions.items():
            if session.connected and session.version is not None:
                try:
                    self._update(device, session, again)
                except Exception:
                    log.exception("could not update %r", device.topic("event", ""))

    def _update(self, device: Device, session: _Session, again: bool) -> None:
        version = self._editions.of(device.company, device.train).version
        if version and (again or version != session.version):
            profile = self._editions.profile(device.company, device.train, update=True)
            self._post(device, "Event", replies.payload("Event", [profile]))
            session.version = version

    def _answer(self, device: Device, message: Message) -> Element | None:
        content = message.content
        if message.version.partition(".")[0] != "4":
            if isinstance(content, Handshake):
                return replies.rejection("SFERA version incompatible")
            raise Refusal(
                ErrorCode.VERSION, f"SFERA {quote(message.version)} is not spoken, only 4"
            )
        if self._header.manager not in (NO_COMPANY, message.recipient):
            raise Refusal(ErrorCode.RECIPIENT, f"this is {self._header.manager}")
        if message.sender != device.company or message.trains - {device[:2]}:
            raise Refusal(ErrorCode.NOT_ALLOWED, "a device speaks only for the train of its topic")
        if isinstance(content, Handshake):
            return self._shake_hands(device, content.modes)
        if device not in self._sessions:
            raise Refusal(ErrorCode.NO_HANDSHAKE, "begin with a handshake")
        if isinstance(content, DataRequest):
            return self._data(device, content)
        if isinstance(content, Termination):
            del self._sessions[device]
            return replies.success()
        if isinstance(content, StatusReport):
            self._queue(_Report(device, message.id, self._state(device, content)))
        return None

    def _shake_hands(self, device: Device, offered: tuple[Mode, ...]) -> Element:
        if self._header.operator not in (NO_COMPANY, device.company):
            return replies.rejection("Company unauthorised to access the data regarding this train")
        modes = [mode for mode in offered if mode.architecture == _ARCHITECTURE]
        if not modes:
            return replies.rejection("Architecture not supported")
        modes = [mode for mode in modes if mode.connectivity == "Connected"] or [
            mode for mode in modes if mode.connectivity == "Standalone"
        ]
        if not modes:
            return replies.rejection("Connectivity not supported")
        if device not in self._sessions and not self._make_room():
            return replies.rejection(
                "Internal error while processing the request, unable to proceed"
            )
        drives = any(mode.driving not in _ONLOOKING for mode in modes)
        version = self._sessions[device].version if device in self._sessions else None
        self._sessions[device] = _Session(drives, modes[0].connectivity == "Connected", version)
        return replies.acknowledgement(modes[0])

    def _make_room(self) -> bool:
        """Devices often vanish without a word. The oldest whose train is in no plan gives way."""
        if len(self._sessions) >= MOST_SESSIONS:
            idle = next((one for one in self._sessions if not self._editions.runs(one.train)), None)
            if idle is None:
                log.warning("%d sessions are open, so no more are taken", MOST_SESSIONS)
                return False
            del self._sessions[idle]
            self._editions.keep_only({device[:2] for device in self._sessions})
        return True

    def _data(self, device: Device, request: DataRequest) -> Element:
        edition = self._editions.of(device.company, device.train)
        if unknown := [id for id in request.characteristics if id not in edition.characteristics]:
            raise Refusal(ErrorCode.UNAVAILABLE, f"this train has no TC_ID {quote(unknown[0])}")
        parts, issued = [], edition.chart.issued
        if request.journey:
            parts.append(self._editions.profile(device.company, device.train, update=False))
            self._sessions[device].version = edition.version
        parts += [
            issued[id].profile
            if id in issued
            else replies.unknown_segment(id, self._header.manager)
            for id in request.segments
        ]
        parts += [edition.characteristics[id] for id in request.characteristics]
        return replies.payload("Reply", parts)

    def _state(self, device: Device, report: StatusReport) -> TrainState:
        if not self._sessions[device].drives:
            raise Refusal(ErrorCode.NOT_ALLOWED, "a device that only reads cannot report")
        edition, instance = self._editions.of(device.company, device.train), self._editions.instance
        if report.segment not in edition.chart.issued:
            raise Refusal(ErrorCode.INCONSISTENT, "this train was not given that segment")
        segment = edition.chart.issued[report.segment].segment
        if not -TRACK_END <= report.location <= segment.length + TRACK_END:
            raise Refusal(ErrorCode.INCONSISTENT, f"the segment is {segment.length:.0f} m long")
        train, time = edition.train, instance.clock.seconds(report.time)
        begin, end = edition.span
        if not begin - _FAR_OFF <= time <= end + _FAR_OFF:
            raise Refusal(
                ErrorCode.INCONSISTENT, "the timestamp is hours away from this train's run"
            )
        queued = [one[train].state for one in (self._planning, self._waiting) if train in one]
        taken = self._editions.revision.reports.get(train)
        if any(state and time < state.time for state in (*queued, taken)):
            raise Refusal(ErrorCode.INCONSISTENT, "a later state of this train is known")
        position = segment.on_track(min(max(report.location, 0.0), segment.length))
        return TrainState(train, time, segment.track, position, report.speed, up=segment.up)

    def _queue(self, report: _Report) -> None:
        train = report.state.train
        if train not in self._planning:
            future = self._service.submit(Post(states=(report.state,), sender="mqtt"))
            self._planning[train] = report
            future.add_done_callback(lambda _: self._later(partial(self._planned, report, future)))
            return
        if overtaken := self._waiting.get(train):
            answer = replies.error(ErrorCode.UNAVAILABLE, "a newer report took its place")
            self._post(overtaken.device, "Reply", answer, overtaken.message)
        self._waiting[train] = report

    def _planned(self, report: _Report, future: Future[Receipt]) -> None:
        """The update goes first, so a device that has its reply has the new profile."""
        train = report.state.train
        del self._planning[train]
        try:
            receipt = future.result()
            self.update()
            _check_taken(report.state, receipt)
            answer = replies.success()
        except (Unavailable, Fault) as error:
            answer = self._refuse(report.device, ErrorCode.UNAVAILABLE, error.cause)
        except CorridorError as error:
            answer = self._refuse(report.device, ErrorCode.INCONSISTENT, error.cause)
        except Exception:
            log.exception("could not plan with the report of train %r", train)
            answer = replies.error(ErrorCode.UNAVAILABLE, "an internal error")
        self._post(report.device, "Reply", answer, report.message)
        if train in self._waiting:
            self._queue(self._waiting.pop(train))

    def _refuse(self, device: Device, code: ErrorCode, cause: str) -> Element:
        log.warning("error %d for %r: %r", code, device.topic("B2G", ""), cause)
        return replies.error(code, cause)

    def _post(
        self, device: Device, kind: str, content: Element, answers: str | None = None
    ) -> None:
        root = replace(self._header, operator=device.company).message(kind, device.id, answers)
        root.append(content)
        self._send(device, "G2B" if kind == "Reply" else "event", serialise(root))


def _check_taken(state: TrainState, receipt: Receipt) -> None:
    """A planner that works on with part of its input skips a bad report with a warning."""
    taken = receipt.revision.reports.get(state.train)
    if taken is None or (taken.time <= state.time and taken != state):
        own = (warning for warning in receipt.warnings if f"train {state.train} " in warning)
        raise InputError(next(own, "the planner has skipped the report"))
