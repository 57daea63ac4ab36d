"""A simulated on-board unit. It shares no code with the ground side, and knows only messages."""

import math
import os
import uuid
from bisect import bisect_right
from datetime import UTC, datetime
from functools import cache

from lxml import etree

COMPANY, MANAGER, DAY = "1185", "0085", "2026-01-12"
HANDSHAKE = (
    '<DAS_HandshakeRequest statusReportsEnabled="true"><DAS_OperatingModesSupported '
    'DAS_drivingMode="DAS not connected to ATP" DAS_architecture="BoardAdviceCalculation" '
    'DAS_connectivity="Connected"/></DAS_HandshakeRequest>'
)
TERMINATION = "<B2G_EventPayload><SessionTermination/></B2G_EventPayload>"
ZONE = f"<SP_Zone><IM_ID>{MANAGER}</IM_ID></SP_Zone>"


@cache
def _schema():
    path = os.environ.get("CORRIDOR_SFERA_XSD")
    return path and etree.XMLSchema(etree.parse(path))


def checked(data):
    """The root of a message, validated if the schema is at hand."""
    root = etree.fromstring(data)
    if _schema():
        _schema().assertValid(root)
    return root


def seconds(stamp):
    return datetime.fromisoformat(stamp).timestamp()


def message(body, time=0.0, sender=COMPANY, recipient=MANAGER, version="4.00"):
    kind = "Event" if body.startswith("<B2G_EventPayload") else "Request"
    stamp = f"{datetime.fromtimestamp(time, UTC):%Y-%m-%dT%H:%M:%S}Z"
    return (
        f'<SFERA_B2G_{kind}Message><MessageHeader SFERA_version="{version}" '
        f'message_ID="{uuid.uuid4()}" timestamp="{stamp}" sourceDevice="cab">'
        f"<Sender>{sender}</Sender><Recipient>{recipient}</Recipient></MessageHeader>"
        f"{body}</SFERA_B2G_{kind}Message>"
    ).encode()


def identification(number):
    return (
        f"<TrainIdentification><OTN_ID><teltsi_Company>{COMPANY}</teltsi_Company>"
        f"<teltsi_OperationalTrainNumber>{number}</teltsi_OperationalTrainNumber>"
        f"<teltsi_StartDate>{DAY}</teltsi_StartDate></OTN_ID></TrainIdentification>"
    )


def journey_request(number):
    return f"<B2G_Request><JP_Request>{identification(number)}</JP_Request></B2G_Request>"


def segment_request(*ids):
    each = "".join(f'<SP_Request SP_ID="{id}">{ZONE}</SP_Request>' for id in ids)
    return f"<B2G_Request>{each}</B2G_Request>"


def status_report(number, segment, location, kmh):
    return (
        f"<B2G_EventPayload><B2G_StatusReport>{identification(number)}"
        f'<PositionSpeed SP_ID="{segment}" location="{location:.2f}" speed="{kmh:.1f}">{ZONE}'
        "</PositionSpeed></B2G_StatusReport></B2G_EventPayload>"
    )


def outcome(reply):
    """The error code, the reason of a rejection, or OK."""
    return next(iter(reply.xpath("//@errorCode | //HandshakeRejectReason/text()")), "OK")


class Unit:
    """Drives by the advice. `ask` sends a message and returns the reply; `effort` gives the force
    [N] that the vehicle has at a speed [m/s]."""

    STEP = 0.05

    def __init__(self, number, ask, effort=None):
        self.number, self._ask, self._effort = number, ask, effort
        self.segments, self.fetched = {}, []
        self.time = self.speed = 0.0
        self.place = None
        """The head's distance along the segments of the journey profile."""
        self.passed = {}
        """By timing point, (arrival, its constraints as they were then)."""

    def ask(self, body):
        data = message(body, self.time)
        checked(data)
        return self._ask(data)

    def log_on(self):
        assert self.ask(HANDSHAKE).find(".//DAS_OperatingModeSelected") is not None
        self.take(self.ask(journey_request(self.number)))

    def take(self, root):
        """Go over to a journey profile, and fetch what it refers to and the unit lacks."""
        self.profile = root.find(".//JourneyProfile")
        references = self.profile.findall("SegmentProfileReference")
        if lacking := [
            one.get("SP_ID") for one in references if one.get("SP_ID") not in self.segments
        ]:
            self.fetched.append(lacking)
            for segment in self.ask(segment_request(*lacking)).iter("SegmentProfile"):
                assert segment.get("SP_Status") == "Valid"
                self.segments[segment.get("SP_ID")] = segment
        (id,) = self.profile.xpath(".//TrainCharacteristicsRef/@TC_ID")
        request = f'<TC_Request TC_ID="{id}"><TC_RU_ID>{COMPANY}</TC_RU_ID></TC_Request>'
        self.train = self.ask(f"<B2G_Request>{request}</B2G_Request>").find(".//TC_Features")
        to_go = None if self.place is None else self.length - self.place
        self._lay(references)
        self.place = self.points[0][0] if to_go is None else self.length - to_go

    def _lay(self, references):
        self.starts, self.points, self.advice, self.slopes, start = [], [], [], [], 0.0
        for reference in references:
            segment = self.segments[reference.get("SP_ID")]
            self.starts.append((start, reference.get("SP_ID")))
            for point in reference.iter("TimingPointConstraints"):
                id = point.find(".//TP_ID_Reference").get("TP_ID")
                (location,) = segment.xpath(".//TimingPoint[@TP_ID=$id]/@location", id=id)
                self.points.append((start + float(location), id, point))
            for one in reference.iter("TemporaryConstraints"):
                ends = (start + float(one.get(f"{side}Location")) for side in ("start", "end"))
                self.advice.append(
                    (*ends, one[0].get("adviceType"), int(one[0].get("speed")) / 3.6)
                )
            for one in segment.find(".//Gradient"):
                sign = 1 if one.get("gradientDirection") == "Uphill" else -1
                slope = sign * float(one.get("gradientValue")) / 1000
                self.slopes.append((start + float(one.get("location", 0)), slope))
            start += float(segment.get("SP_Length"))
        self.length = start

    def report(self):
        start, id = self.starts[bisect_right(self.starts, (self.place, "")) - 1]
        return self.ask(status_report(self.number, id, self.place - start, 3.6 * self.speed))

    def drive(self, until=math.inf):
        """Up to a time, or to the next stop."""
        if self.speed == 0:
            _, _, here = min(self.points, key=lambda point: abs(point[0] - self.place))
            (leaves,) = here.xpath("*/@departureTime")
            self.time = max(self.time, seconds(leaves))
        ahead = [point for point in self.points if point[0] > self.place + 1]
        stop = next(at for at, _, one in ahead if one.get("TP_StopSkipPass") == "Stopping_Point")
        while self.time < until - self.STEP / 2 and self.place < stop:
            braking = math.sqrt(
                2 * float(self.train.get("comfortableBraking")) * (stop - self.place)
            )
            self.speed = min(self.speed + self._acceleration() * self.STEP, braking)
            self.place = min(self.place + self.speed * self.STEP, stop)
            self.time += self.STEP
            while ahead and ahead[0][0] <= self.place:
                _, id, constraints = ahead.pop(0)
                self.passed[id] = self.time, constraints
        self.speed, self.time = self.speed * (self.place < stop), round(self.time)

    def _acceleration(self):
        a, b, c = (float(self.train.get(f"rolloutCoefficient{k}")) for k in "ABC")
        mass, speed = 1000 * float(self.train.get("trainWeight")), self.speed
        middle = self.place - float(self.train.get("trainLength")) / 2
        slope = next((s for at, s in reversed(self.slopes) if at <= middle), 0.0)
        inertia = mass * float(self.train.get("rotatingMassFactor"))
        rolling = -(a + b * speed + c * speed**2 + 9.81 * mass * slope) / inertia
        now = (one for one in self.advice if one[0] - 0.1 <= self.place < one[1])
        _, _, kind, target = next(now, (0, 0, "CoastingAdvice", 0))
        if kind == "CoastingAdvice":
            return rolling
        most = rolling + self._effort(speed) / inertia
        return min(
            max((target - speed) / self.STEP, -float(self.train.get("comfortableBraking"))), most
        )
