"""One message for each train: its journey profile, then the segment profiles that it names."""

from __future__ import annotations

import math
import re
import uuid
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime

from lxml import etree

from corridor.assembly.passages import Passage, passages
from corridor.formats.exports import services_of
from corridor.formats.sfera.seconds import WholeWindow, round_inwards
from corridor.formats.sfera.segments import point_id, segment_profile, segments_of
from corridor.formats.sfera.speeds import add_advice, advice_along
from corridor.formats.xml_writer import Element, add, decimal, serialise
from corridor.model.clock import Clock, whole_seconds
from corridor.model.envelope import Envelope, Window
from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.timetable import Service
from corridor.model.tolerances import SAME_PLACE
from corridor.model.trajectory import Trajectory
from corridor.physics.course import journey_course

NO_COMPANY = "0000"
_NUMBER_LENGTH = 8
_COMMERCIAL, _OPERATIONAL, _REVERSING = "0001", "0002", "0005"


@dataclass(frozen=True)
class Header:
    """Who sends to whom, by their UIC company codes, and which edition of the journey this is."""

    manager: str = NO_COMPANY
    operator: str = NO_COMPANY
    version: int = 1

    def __post_init__(self) -> None:
        for code in (self.manager, self.operator):
            if not re.fullmatch("[0-9A-Z]{4}", code):
                raise InputError(
                    f"{code!r} is not a company code",
                    remedy="Give four digits or capital letters, such as 0085.",
                )


@dataclass(frozen=True)
class NarrowWindow:
    """A window that holds no whole second. `second` is sent, which lies `outside` it [s]."""

    train: str
    place: str
    event: str
    window: Window
    second: int
    outside: float


@dataclass(frozen=True)
class Messages:
    by_train: Mapping[str, bytes]
    narrow: tuple[NarrowWindow, ...]
    warnings: tuple[str, ...]


def sfera_messages(
    instance: Instance,
    envelopes: Mapping[str, Envelope],
    runs: Mapping[str, Trajectory],
    header: Header,
) -> Messages:
    """A ground-to-board reply for each of the envelopes."""
    services = services_of(instance)
    wanted = {t: (services[t].number if t in services else "") or t for t in instance.journeys}
    numbers, told = _train_numbers(wanted), []
    if changed := [f"{t} as {numbers[t]}" for t in envelopes if numbers[t] != wanted[t]]:
        told.append(
            f"SFERA: a train number must be unique and at most {_NUMBER_LENGTH} characters long, "
            f"so these are sent: {', '.join(changed)}; give the trains such a trainNumber"
        )
    if NO_COMPANY in (header.manager, header.operator):
        told.append(f"SFERA: {NO_COMPANY} stands for the company codes that were not given")
    writer = _Writer(instance, header, services)
    by_train = {
        train: writer.message(instance.journeys[train], numbers[train], envelope, runs[train])
        for train, envelope in envelopes.items()
    }
    return Messages(by_train, tuple(writer.narrow), tuple(told))


def _train_numbers(wanted: Mapping[str, str]) -> dict[str, str]:
    """For each train a number of its own that SFERA can hold. Final digits survive a cut."""
    numbers, taken = {}, set()
    for train in sorted(wanted, key=lambda train: len(wanted[train]) > _NUMBER_LENGTH):
        whole = wanted[train]
        short = whole[-_NUMBER_LENGTH:] if whole[-1:].isdigit() else whole[:_NUMBER_LENGTH]
        number, count = short, 1
        while number in taken:
            count += 1
            number = f"{short[: _NUMBER_LENGTH - 1 - len(str(count))]}-{count}"
        taken.add(number)
        numbers[train] = number
    return numbers


@dataclass
class _Writer:
    instance: Instance
    header: Header
    services: Mapping[str, Service]
    narrow: list[NarrowWindow] = field(default_factory=list)

    def message(self, journey: Journey, number: str, envelope: Envelope, run: Trajectory) -> bytes:
        root = etree.Element("SFERA_G2B_ReplyMessage")
        self._head(root)
        payload = add(root, "G2B_ReplyPayload")
        profile = add(payload, "JourneyProfile", JP_Status="Valid", JP_Version=self.header.version)
        self._identify(profile, journey, number)
        points = passages(journey, envelope)
        advice = advice_along(journey_course(journey, self.instance.settings.physics), run, points)
        described = {}
        for segment in segments_of(journey, max(journey.end, points[-1].position)):
            own = [point for point in points if segment.holds(point.position)]
            line = segment_profile(segment, journey, own, self.header.manager)
            described[line.get("SP_ID")] = line
            reference = add(
                profile,
                "SegmentProfileReference",
                SP_ID=line.get("SP_ID"),
                SP_VersionMajor=line.get("SP_VersionMajor"),
                SP_Direction="Nominal",
            )
            add(add(reference, "SP_Zone"), "IM_ID", self.header.manager)
            for k, point in enumerate(own):
                self._constraints(reference, journey, point, point_id(k))
            add_advice(reference, segment, advice)
        payload.extend(described.values())
        return serialise(root)

    def _head(self, root: Element) -> None:
        head = add(
            root,
            "MessageHeader",
            SFERA_version="4.00",
            message_ID=uuid.uuid4(),
            timestamp=_stamp(datetime.now(UTC)),
            sourceDevice="corridor",
        )
        add(head, "Sender", self.header.manager)
        add(head, "Recipient", self.header.operator)

    def _identify(self, profile: Element, journey: Journey, number: str) -> None:
        train = add(add(profile, "TrainIdentification"), "OTN_ID")
        add(train, "teltsi_Company", self.header.operator)
        add(train, "teltsi_OperationalTrainNumber", number)
        timed = [stop.departure for stop in journey.stops if stop.departure is not None]
        day = self.instance.clock.local(min([journey.start_time, *timed])).date()
        service = self.services.get(journey.id)
        day = service.day if service and service.day else day
        add(train, "teltsi_StartDate", day.isoformat())

    def _constraints(self, reference: Element, journey: Journey, point: Passage, id: str) -> None:
        clock, stop, extras = self.instance.clock, point.stop, dict[str, str]()
        element = add(
            reference,
            "TimingPointConstraints",
            TP_StopSkipPass="Stopping_Point" if stop else "Passing_Point",
            TP_alignment="Front",
            TP_Information="End_of_Journey" if stop and not point.departure else None,
            TP_PlannedLatestArrivalTime=_planned(clock, stop.arrival) if stop else None,
        )
        add(add(element, "TimingPointReference"), "TP_ID_Reference", TP_ID=id)
        if stop:
            information = add(element, "StoppingPointInformation")
            activities = [_COMMERCIAL if stop.commercial else _OPERATIONAL]
            if any(abs(at - stop.position) < SAME_PLACE for at, _ in journey.line.reversals):
                activities.append(_REVERSING)
            for activity in activities:
                add(add(information, "StopType"), "teltsi_TrainActivityType", activity)
        if point.arrival:
            whole = self._whole(journey, point, "arrival", point.arrival, extras)
            element.set("TP_latestArrivalTime", _stamp(clock.utc(whole.latest)))
            element.set("arrivalWindow", f"PT{whole.latest - whole.earliest}S")
            extras["optimalArrivalTime"] = _stamp(clock.utc(whole.best))
        if stop and point.departure:
            whole = self._whole(journey, point, "departure", point.departure, extras)
            dwells = stop.min_dwell > 0 and point.arrival
            add(
                element,
                "StoppingPointDepartureDetails",
                departureTime=_stamp(clock.utc(whole.best)),
                earliestDepartureTime=_stamp(clock.utc(whole.earliest)),
                plannedDepartureTime=_planned(clock, stop.departure),
                minimumDwellTime=f"PT{math.ceil(stop.min_dwell)}S" if dwells else None,
            )
            extras["latestDepartureTime"] = _stamp(clock.utc(whole.latest))
        self._parameters(element, extras)

    def _whole(
        self, journey: Journey, point: Passage, event: str, window: Window, extras: dict[str, str]
    ) -> WholeWindow:
        """Round a window, and keep in `extras` what SFERA has no attribute for."""
        whole = round_inwards(window, departure=event == "departure")
        if window.reason:
            extras[f"{event}BoundBy"] = window.reason
        if whole.outside:
            extras[f"{event}OutsideWindowSeconds"] = decimal(whole.outside, 3)
            kind = event if point.stop else "pass"
            self.narrow.append(
                NarrowWindow(journey.id, point.name, kind, window, whole.best, whole.outside)
            )
        return whole

    def _parameters(self, element: Element, extras: Mapping[str, str]) -> None:
        group = add(element, "TimingPointConstraints_NSPs")
        add(group, "teltsi_Company", self.header.manager)
        add(group, "NSP_GroupName", "trainPathEnvelope")
        for name, value in extras.items():
            add(group, "NetworkSpecificParameter", name=name, value=value)


def _planned(clock: Clock, time: float | None) -> str | None:
    return None if time is None else _stamp(clock.utc(whole_seconds(time)))


def _stamp(moment: datetime) -> str:
    return f"{moment.replace(tzinfo=None).isoformat(timespec='seconds')}Z"
