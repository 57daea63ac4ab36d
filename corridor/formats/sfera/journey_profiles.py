"""An envelope as SFERA's `JourneyProfile`.

A window of passing or arriving is `TP_latestArrivalTime`, with `arrivalWindow` before it. One of
departing is `earliestDepartureTime`, with the optimal `departureTime`. What SFERA has no attribute
for is in the parameter group `trainPathEnvelope`.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from lxml import etree

from corridor.assembly.passages import Passage, passages
from corridor.formats.exports import services_of
from corridor.formats.sfera import segment_profiles, trains
from corridor.formats.sfera.chart import Chart, Leg
from corridor.formats.sfera.headers import Header, stamp
from corridor.formats.sfera.seconds import WholeWindow, round_inwards
from corridor.formats.sfera.segment_profiles import add_parameters, add_zone
from corridor.formats.sfera.speeds import add_advice, advice_along
from corridor.formats.sfera.trains import TrainNumber, add_identification, train_characteristics
from corridor.formats.xml_writer import Element, add, decimal
from corridor.model.clock import whole_seconds
from corridor.model.envelope import Envelope, Window
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.tolerances import SAME_PLACE
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH
from corridor.physics.course import journey_course

_GROUP = "trainPathEnvelope"
_COMMERCIAL, _OPERATIONAL, _REVERSING = "0001", "0002", "0005"


@dataclass(frozen=True)
class NarrowWindow:
    """A window that holds no whole second. `second` is sent, which lies `outside` it [s]."""

    train: str
    place: str
    event: str
    window: Window
    second: int
    outside: float


def bounds_speed(envelope: Envelope) -> bool:
    """Whether it says how fast to pass a place. The speed at the start is a fact, not a bound."""
    return any(w.position > SAME_PLACE and _bounded(w) for w in envelope.windows)


def to_honour(envelopes: Iterable[Envelope], single_times: bool) -> list[str]:
    """The attributes and parameters that a device must keep for the promises to hold."""
    names = ["TP_latestArrivalTime", "departureTime"]
    if not single_times:
        names = [names[0], "arrivalWindow", "earliestDepartureTime", "latestDepartureTime"]
    return names + ["minSpeed", "maxSpeed"] * any(map(bounds_speed, envelopes))


def empty_profile(status: str, operator: str, number: TrainNumber) -> Element:
    profile = etree.Element("JourneyProfile", JP_Status=status)
    add_identification(profile, operator, number)
    return profile


@dataclass
class JourneyWriter:
    """Writes one profile, and keeps what it refers to and what had to be rounded."""

    instance: Instance
    journey: Journey
    number: TrainNumber
    header: Header
    chart: Chart
    single_times: bool = False
    legs: list[Leg] = field(default_factory=list)
    characteristics: dict[str, Element] = field(default_factory=dict)
    narrow: list[NarrowWindow] = field(default_factory=list)

    def profile(self, envelope: Envelope, run: Trajectory, ahead_only: bool = False) -> Element:
        """`ahead_only` leaves out the place at which a moving train was last seen."""
        journey = self.journey
        profile = empty_profile("Valid", self.header.operator, self.number)
        points = passages(journey, envelope)
        seen = points[0].position < SAME_PLACE and not (points[0].stop or journey.enters)
        if ahead_only and seen:
            points = points[1:] or points
        self.legs = self.chart.lay(journey, points, self.instance.network)
        advice = advice_along(journey_course(journey, self.instance.settings.physics), run)
        for leg in self.legs:
            reference = add(
                profile,
                "SegmentProfileReference",
                SP_ID=leg.id,
                SP_Direction="Nominal",
                **segment_profiles.VERSION,
            )
            add_zone(reference, self.header.manager)
            for passage, point in leg.points:
                self._constraints(reference, passage, leg.placed.segment.point_id(point))
            add_advice(reference, leg.placed, advice)
            self._formations(reference, leg)
        group = add(add(profile, "General_JP_Information"), "General_JP_Information_NSP")
        honour = {"mustHonour": " ".join(to_honour([envelope], self.single_times))}
        add_parameters(group, self.header.manager, _GROUP, honour)
        return profile

    def _formations(self, reference: Element, leg: Leg) -> None:
        """A train's own brake series holds only if its formation never changes."""
        journey, known = self.journey, self.chart.codes.brake_series
        stages = [(self.legs[0].placed.start, journey.train), *journey.changes]
        service = self._service_names()
        for at, train in stages:
            if leg is next((one for one in self.legs if at < one.placed.end), None):
                series = next(filter(None, map(known.get, (*service, train.name))), None)
                described = train_characteristics(train, self.header.operator, series)
                id = described.get("TC_ID", "")
                self.characteristics[id] = described
                location = leg.placed.location(at)
                element = add(
                    reference,
                    "TrainCharacteristicsRef",
                    TC_ID=id,
                    location=location,
                    **trains.VERSION,
                )
                add(element, "TC_RU_ID", self.header.operator)

    def _service_names(self) -> tuple[str, ...]:
        service = services_of(self.instance).get(self.journey.id)
        if self.journey.changes or (service and service.changes):
            return ()
        return (service.id, service.number) if service else (self.journey.id,)

    def _constraints(self, reference: Element, point: Passage, id: str) -> None:
        stop, extras = point.stop, dict[str, str]()
        element = add(
            reference,
            "TimingPointConstraints",
            TP_StopSkipPass="Stopping_Point" if stop else "Passing_Point",
            TP_alignment="Front",
            TP_Information="End_of_Journey" if self._ends(point) else None,
            TP_PlannedLatestArrivalTime=self._planned(stop.arrival) if stop else None,
        )
        add(add(element, "TimingPointReference"), "TP_ID_Reference", TP_ID=id)
        if stop:
            information = add(element, "StoppingPointInformation")
            activities = [_COMMERCIAL if stop.commercial else _OPERATIONAL]
            if any(abs(at - stop.position) < SAME_PLACE for at, _ in self.journey.line.reversals):
                activities.append(_REVERSING)
            for activity in activities:
                add(add(information, "StopType"), "teltsi_TrainActivityType", activity)
        if window := point.arrival:
            whole = self._whole(point, "arrival", window, extras)
            element.set("TP_latestArrivalTime", self._stamp(whole.latest))
            element.set("arrivalWindow", f"PT{whole.latest - whole.earliest}S")
            extras["optimalArrivalTime"] = self._stamp(whole.best)
            if _bounded(window):
                extras["minSpeed"] = decimal(window.vel_min / KMH, 2)
                if window.vel_max < math.inf:
                    extras["maxSpeed"] = decimal(window.vel_max / KMH, 2)
        if stop and point.departure:
            whole = self._whole(point, "departure", point.departure, extras)
            dwells = stop.min_dwell > 0 and point.arrival
            add(
                element,
                "StoppingPointDepartureDetails",
                departureTime=self._stamp(whole.best),
                earliestDepartureTime=self._stamp(whole.earliest),
                plannedDepartureTime=self._planned(stop.departure),
                minimumDwellTime=f"PT{math.ceil(stop.min_dwell)}S" if dwells else None,
            )
            extras["latestDepartureTime"] = self._stamp(whole.latest)
        add_parameters(
            add(element, "TimingPointConstraints_NSPs"), self.header.manager, _GROUP, extras
        )

    def _ends(self, point: Passage) -> bool:
        """An envelope that ends in front of a signal is not the end of the journey."""
        return bool(
            point.stop and not point.departure and (point.stop.commercial or point.stop.ocp)
        )

    def _whole(
        self, point: Passage, event: str, window: Window, extras: dict[str, str]
    ) -> WholeWindow:
        """Round a window, and keep in `extras` what SFERA has no attribute for."""
        whole = round_inwards(window, departure=event == "departure")
        if window.reason:
            extras[f"{event}BoundBy"] = window.reason
        if whole.outside:
            extras[f"{event}OutsideWindowSeconds"] = decimal(whole.outside, 3)
            kind = event if point.stop else "pass"
            self.narrow.append(
                NarrowWindow(self.journey.id, point.name, kind, window, whole.best, whole.outside)
            )
        return (
            replace(whole, earliest=whole.best, latest=whole.best) if self.single_times else whole
        )

    def _planned(self, time: float | None) -> str | None:
        return None if time is None else self._stamp(whole_seconds(time))

    def _stamp(self, second: int) -> str:
        return stamp(self.instance.clock.utc(second))


def _bounded(window: Window) -> bool:
    return window.vel_min > 0 or 0 < window.vel_max < math.inf
