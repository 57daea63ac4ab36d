"""The ground side's dialogue, with a real planner and without a broker."""

from dataclasses import replace
from datetime import date
from queue import SimpleQueue

import pytest

from corridor.formats.sfera.headers import Header
from corridor.formats.sfera.trains import TrainNumber
from corridor.live.planner import Planner
from corridor.service.core import Service
from corridor.service.mqtt import ground as ground_module
from corridor.service.mqtt.editions import Style
from corridor.service.mqtt.ground import Ground
from corridor.service.mqtt.topics import Device
from tests.conftest import ROOT
from tests.service.mqtt import onboard
from tests.service.mqtt.onboard import HANDSHAKE, journey_request, message, outcome, status_report

LATE = onboard.seconds("2026-01-12T06:01:30Z")


class Bench:
    def __init__(self, partial=False):
        self.service = Service(Planner(ROOT / "instances" / "tiny", partial=partial))
        self.restart()

    def restart(self):
        self.jobs, self.sent = SimpleQueue(), {"G2B": [], "event": []}
        self.ground = Ground(self.service, Style(Header("0085", "1185")), self._send, self.jobs.put)
        return self

    def _send(self, device, kind, data):
        self.sent[kind].append((device, onboard.checked(data)))

    def tell(self, data, number="R1", company="1185", id="cab"):
        device = Device(company, TrainNumber(number, date(2026, 1, 12)), id)
        self.ground.receive(device, data)
        return device

    def ask(self, data, number="R1", **names):
        device = self.tell(data, number, **names)
        while not self.sent["G2B"]:
            self.jobs.get(timeout=600)()
        to, reply = self.sent["G2B"].pop()
        assert to == device
        return reply

    def unit(self, number):
        unit = onboard.Unit(number, lambda data: self.ask(data, number))
        unit.log_on()
        return unit


@pytest.fixture(scope="module")
def unchanged():
    bench = Bench()
    yield bench
    bench.service.close()


@pytest.fixture
def bench(unchanged):
    """Whatever a test sends here must leave the planner alone."""
    yield unchanged.restart()
    assert unchanged.service.published.number == 1 and not unchanged.sent["event"]


@pytest.fixture(params=[False, True], ids=["strict", "partial"])
def own_bench(request):
    bench = Bench(request.param)
    yield bench
    bench.service.close()


def test_a_session_runs_from_handshake_to_termination(bench):
    request = message(journey_request("R1"))
    refused = bench.ask(request)
    assert outcome(refused) == "50" and refused[0].get("correlation_ID").encode() in request
    unit = bench.unit("R1")
    assert unit.profile.get("JP_Status") == "Valid" and unit.train.get("trainLength") == "80"
    assert unit.ask(onboard.segment_request("other")).xpath("//@SP_Status") == ["Invalid"]
    assert unit.ask(onboard.TERMINATION).xpath("//@result") == ["OK"]
    assert outcome(bench.ask(request)) == "50"


def test_an_unknown_train_is_unavailable(bench):
    bench.ask(message(HANDSHAKE), "X9")
    assert bench.ask(message(journey_request("X9")), "X9").xpath("//@JP_Status") == ["Unavailable"]


@pytest.mark.parametrize(
    ("data", "company", "reason"),
    [
        (message(HANDSHAKE, version="3.00"), "1185", "SFERA version incompatible"),
        (message(HANDSHAKE.replace("Board", "Ground")), "1185", "Architecture not supported"),
        (message(HANDSHAKE, sender="2185"), "2185", "Company unauthorised"),
    ],
    ids=["version", "architecture", "company"],
)
def test_a_handshake_is_rejected_with_its_reason(bench, data, company, reason):
    assert outcome(bench.ask(data, company=company)).startswith(reason)
    assert outcome(bench.ask(message(onboard.TERMINATION, sender=company), company=company)) == "50"


def test_bad_messages_get_their_error_and_harm_nothing(bench):
    unit, other = bench.unit("R1"), bench.unit("G2")
    own, foreign = unit.starts[0][1], other.starts[0][1]
    good, request = status_report("R1", own, 80, 0), journey_request("R1")
    cases = {
        "2": [message(request, version="3.00")],
        "7": [message(request, recipient="0080")],
        "13": [
            b"",
            b"\xff\xfe\x00<",
            message(request)[:-9],
            b"<other/>",
            b'<!DOCTYPE a [<!ENTITY b "c">]>' + message(request),
            message(request) + b" " * 2**20,
            message(request).replace(b'message_ID="', b'message_ID="x'),
            message(request.replace("2026-01-12", "12 January")),
            message(good.replace("80.00", "NaN"), LATE),
            message(good, LATE).replace(b"30Z", b"30"),
        ],
        "46": [
            message(request, sender="2185"),
            message(journey_request("G2")),
            message(status_report("G2", own, 80, 0), LATE),
            message("<B2G_Request/>"),
        ],
        "48": [message('<B2G_Request><TC_Request TC_ID="other"/></B2G_Request>')],
        "53": [
            message(status_report("R1", foreign, 80, 0), LATE),
            message(status_report("R1", own, 1e5, 0), LATE),
            message(status_report("R1", own, 80, -5), LATE),
            message(status_report("R1", own, 500, 400), LATE),
            message(good.replace('speed="0.0"', ""), LATE),
            message(good, LATE - 60),
            message(good, LATE + 86400),
        ],
    }
    for code, messages in cases.items():
        assert [outcome(bench.ask(data)) for data in messages] == [code] * len(messages)
    assert unit.ask(request).xpath("//@JP_Version") == [unit.profile.get("JP_Version")]


def test_a_device_that_only_reads_cannot_report(bench):
    segment = bench.unit("R1").starts[0][1]
    bench.ask(message(HANDSHAKE.replace("DAS not connected to ATP", "Read-Only")), id="guest")
    report = message(status_report("R1", segment, 80, 0), LATE)
    assert outcome(bench.ask(report, id="guest")) == "46"


def test_sessions_are_bounded_and_those_of_running_trains_stay(bench, monkeypatch):
    monkeypatch.setattr(ground_module, "MOST_SESSIONS", 2)
    unit = bench.unit("R1")
    told = [outcome(bench.ask(message(HANDSHAKE), number)) for number in ("X9", "G2", "X8")]
    assert told[:2] == ["OK", "OK"] and told[2].startswith("Internal error")
    assert outcome(unit.ask(journey_request("R1"))) == "OK"


def test_reports_become_states_and_updates_use_the_known_segments(own_bench):
    bench = own_bench
    unit = bench.unit("R1")
    first = int(unit.profile.get("JP_Version"))
    unit.time, unit.place, unit.speed = LATE + 60, unit.place + 900, 20.0
    assert outcome(unit.report()) == "OK"
    state = bench.service.published.reports["R1"]
    assert (state.track, state.up, state.speed, state.time) == ("main", True, 20, 7 * 3600 + 150)
    assert state.position == pytest.approx(640 + 900, abs=0.01)
    ((_, event),) = bench.sent["event"]
    assert int(event.xpath("//@JP_Version")[0]) > first and not event.xpath("//SegmentProfile")
    known, places = set(unit.segments), {round(at) for at, _, _ in unit.points}
    unit.take(event)
    # A segment is fetched anew only for a timing point that has come or gone.
    moved = {at for at in places ^ {round(at) for at, _, _ in unit.points} if at > unit.place}
    assert len(set(unit.segments) - known) <= min(len(moved), 1)
    windows = bench.service.published.result.envelopes["R1"].windows[1:]
    ahead = [at - unit.place for at, _, _ in unit.points]
    assert ahead == pytest.approx(sorted({window.position for window in windows}), abs=0.05)
    unit.time, unit.speed = unit.time + 1, 100.0
    assert outcome(unit.report()) == "53"
    assert bench.service.published.reports["R1"] == state


def test_a_burst_of_reports_costs_two_replans_and_each_gets_a_reply():
    bench = Bench()
    segment = bench.unit("R1").starts[0][1]
    for k in range(6):
        bench.tell(message(status_report("R1", segment, 80, 0), LATE + k))
    while len(bench.sent["G2B"]) < 6:
        bench.jobs.get(timeout=600)()
    assert [outcome(reply) for _, reply in bench.sent["G2B"]] == ["48"] * 4 + ["OK"] * 2
    assert bench.service.published.number == 3
    assert bench.service.published.reports["R1"].time == 7 * 3600 + 95
    bench.service.close()


def test_an_envelope_that_is_gone_is_withdrawn(bench, monkeypatch):
    bench.unit("R1"), bench.unit("G2")
    last = bench.service.published
    result = replace(last.result, envelopes={"G2": last.result.envelopes["G2"]})
    monkeypatch.setattr(bench.service, "published", replace(last, result=result))
    bench.ground.update()
    device, event = bench.sent["event"].pop()
    assert device.train.number == "R1"
    assert event.xpath("//@JP_Status") == ["Overwrite"] and not event.xpath("//@SP_ID")
