"""SFERA messages, read back as a device would read them."""

import math
import os
import random
from dataclasses import replace
from datetime import UTC, date, datetime

import pytest
from lxml import etree

from corridor.formats.sfera.codes import read_codes
from corridor.formats.sfera.headers import Header
from corridor.formats.sfera.messages import sfera_messages
from corridor.formats.sfera.seconds import round_inwards
from corridor.model.envelope import Window
from corridor.model.errors import InputError
from corridor.model.journey import Stop
from corridor.model.line import Line
from corridor.model.network import Network
from tests import builders
from tests.solved import BERLIN, HOSTILE, solved, stopping

SEVEN = 7 * 3600.0
MIDNIGHT = datetime(2026, 3, 9, 23, tzinfo=UTC)


def export(instance, result, **options):
    header = Header("0085", "1185")
    return sfera_messages(instance, result.envelopes, result.trajectories, header, **options)


def parsed(*journeys, **options):
    instance, result = solved(*journeys, **options)
    return etree.fromstring(export(instance, result).by_train[journeys[0].id]), result


def seconds(stamp):
    return (datetime.strptime(stamp, "%Y-%m-%dT%H:%M:%S%z") - MIDNIGHT).total_seconds()


def along(root):
    """(distance at its start, reference, profile) of each segment, from the head at the start."""
    distance = -builders.REGIONAL.length
    for reference in root.iter("SegmentProfileReference"):
        (profile,) = root.xpath("//SegmentProfile[@SP_ID=$id]", id=reference.get("SP_ID"))
        yield distance, reference, profile
        distance += float(profile.get("SP_Length"))


def timing_points(root):
    for start, reference, profile in along(root):
        for constraint in reference.iter("TimingPointConstraints"):
            id = constraint.find(".//TP_ID_Reference").get("TP_ID")
            (point,) = profile.xpath(".//TimingPoint[@TP_ID=$id]", id=id)
            assert 0 <= float(point.get("location")) <= float(profile.get("SP_Length"))
            yield start + float(point.get("location")), constraint


def special_journeys():
    """Under way at both ends, with curves; reversing; and with names that look like markup."""
    curved = Line(((0.0, 30.0),), curves=((0.0, 0.0), (500.0, 800.4), (900.0, 1e6)))
    through = replace(builders.journey("through", SEVEN, line=curved, start_speed=15.0), stops=())
    back = Line(((0.0, 30.0),), reversals=((3000.0, Line(((0.0, 10.0),))),))
    turning = builders.journey(
        "turning", SEVEN + 900, line=back, stops=(Stop("Turn", 3000.0, min_dwell=60),)
    )
    return through, turning, stopping(HOSTILE + "\x01", SEVEN + 2400, HOSTILE + "\x01")


def test_every_window_is_sent_in_utc_with_all_its_whole_seconds_and_no_other():
    root, result = parsed(stopping("RB1", SEVEN))
    sent = []
    for position, point in timing_points(root):
        if stamp := point.get("TP_latestArrivalTime"):
            width = int(point.get("arrivalWindow").removeprefix("PT").removesuffix("S"))
            sent.append((position, seconds(stamp) - width, seconds(stamp)))
        for leaves in point.iter("StoppingPointDepartureDetails"):
            (last,) = point.xpath(".//*[@name='latestDepartureTime']/@value")
            sent.append((position, seconds(leaves.get("earliestDepartureTime")), seconds(last)))
            assert sent[-1][1] <= seconds(leaves.get("departureTime")) <= sent[-1][2]
    for (position, first, last), window in zip(sent, result.envelopes["RB1"].windows, strict=True):
        assert position == pytest.approx(window.position, abs=0.02)
        assert first - 1 < window.time_min <= first <= last <= window.time_max < last + 1


def test_stops_carry_the_timetable_and_the_dwell():
    root, _ = parsed(stopping("RB1", SEVEN))
    first, halt, last = root.xpath("//*[@TP_StopSkipPass='Stopping_Point']")
    assert first.get("TP_latestArrivalTime") is None
    assert halt.get("TP_PlannedLatestArrivalTime") == "2026-03-10T06:02:30Z"
    leaves = halt.find("StoppingPointDepartureDetails")
    assert leaves.get("plannedDepartureTime") == "2026-03-10T06:02:50Z"
    assert leaves.get("minimumDwellTime") == "PT25S"
    assert last.get("TP_Information") == "End_of_Journey"
    assert last.find("StoppingPointDepartureDetails") is None
    assert [e.text for e in root.find(".//OTN_ID")] == ["1185", "RB1", "2026-03-10"]


def test_a_stop_that_the_timetable_lacks_is_operational():
    instance, result = solved(stopping("RB1", SEVEN))
    journey = instance.journeys["RB1"]
    instance = replace(instance, journeys={"RB1": replace(journey, stops=journey.stops[::2])})
    root = etree.fromstring(export(instance, result).by_train["RB1"])
    assert root.xpath("//teltsi_TrainActivityType/text()") == ["0001", "0002", "0001"]


def test_segments_follow_the_tracks_with_their_limits_and_gradients():
    root, _ = parsed(stopping("RB1", SEVEN))
    (_, _, west), (start, _, east) = along(root)
    assert (west.get("SP_Name"), east.get("SP_Name"), start) == ("a", "b", 3300)
    limits = [(e.get("location"), e.get("SSP_Speed")) for e in east.find(".//StaticSpeedProfile")]
    assert limits == [(None, "108"), ("700", "72")]
    slopes = [tuple(e.attrib.values()) for e in east.find(".//Gradient")]
    assert slopes == [("5", "Uphill"), ("200", "10", "Downhill")]


def test_a_segment_keeps_its_id_exactly_as_long_as_its_content():
    def ids(journey):
        return parsed(journey)[0].xpath("//SegmentProfile/@SP_ID")

    west, east = ids(stopping("A", SEVEN))
    assert ids(stopping("B", SEVEN + 600)) == [west, east]
    renamed = ids(stopping("A", SEVEN, "Other"))
    assert renamed[0] != west and renamed[1] == east


def parameters(element):
    return {one.get("name"): one.get("value") for one in element.iter("NetworkSpecificParameter")}


def test_each_advice_has_a_whole_speed_that_can_be_shown_all_along():
    root, _ = parsed(stopping("RB1", SEVEN))
    shown = []
    for offset, reference, _ in along(root):
        for one in reference.iter("TemporaryConstraints"):
            assert one[0].get("reasonCode") == "fixedTime"
            assert not {"minAdvisedSpeed", "maxAdvisedSpeed"} & set(one[0].keys())
            start, end = (offset + float(one.get(f"{side}Location")) for side in ("start", "end"))
            shown.append((start, end, one[0].get("adviceType")[:5], int(one[0].get("speed"))))
    assert [row[2:] for row in shown[:2]] == [("Accel", 108), ("Const", 108)]
    braking = 30**2 / (2 * builders.REGIONAL.deceleration)
    assert shown[0][0] == 0 and shown[1][1] == pytest.approx(3000 - braking, abs=25)
    assert shown[2][0] == 3000 and shown[-1][2:] == ("Const", 72)
    assert all(0 < speed <= (108 if start < 3999 else 72) for start, _, _, speed in shown)


def test_speed_bounds_stand_at_their_points_and_must_be_honoured():
    instance, result = solved(stopping("RB1", SEVEN))
    messages = export(instance, result)
    root = etree.fromstring(messages.by_train["RB1"])
    sent = [own for _, point in timing_points(root) if "maxSpeed" in (own := parameters(point))]
    passing = [window for window in result.envelopes["RB1"].windows if window.vel_max > 0]
    for own, window in zip(sent, passing, strict=True):
        bounds = float(own["minSpeed"]) / 3.6, float(own["maxSpeed"]) / 3.6
        assert bounds == pytest.approx((window.vel_min, window.vel_max), abs=0.002)
    assert "maxSpeed" in messages.must_honour
    assert parameters(root)["mustHonour"].split() == list(messages.must_honour)
    assert any("speed bounds" in warning for warning in messages.warnings)


def test_time_only_envelopes_need_no_speeds():
    instance, result = solved(stopping("RB1", SEVEN))
    envelope = result.envelopes["RB1"]
    free = (replace(w, vel_min=0.0, vel_max=w.vel_max and math.inf) for w in envelope.windows)
    result = replace(result, envelopes={"RB1": replace(envelope, windows=tuple(free))})
    messages = export(instance, result)
    assert b"Passing_Point" in messages.by_train["RB1"]
    assert b"maxSpeed" not in messages.by_train["RB1"] and "arrivalWindow" in messages.must_honour
    assert not any("speed bounds" in warning for warning in messages.warnings)


def test_a_device_that_aims_at_one_time_gets_the_optimal_one():
    instance, result = solved(stopping("RB1", SEVEN))
    root = etree.fromstring(export(instance, result, single_times=True).by_train["RB1"])
    sent = sorted(map(seconds, root.xpath("//@TP_latestArrivalTime | //@departureTime")))
    assert sent == pytest.approx([w.time_opt for w in result.envelopes["RB1"].windows], abs=0.5)
    assert set(root.xpath("//@arrivalWindow")) == {"PT0S"}
    assert root.xpath("//@earliestDepartureTime") == root.xpath("//@departureTime")
    assert "routeTableDataRelevant" not in parameters(root)


def locations(root):
    """The code of each constrained point by its name, looked up as SBB's client does."""
    found = {}
    for id in root.xpath("//TP_ID_Reference/@TP_ID"):
        (point,) = root.xpath("//TimingPoint[@TP_ID=$id]", id=id)
        code = [part.text for part in point.find("TAF_TAP_LocationReference")]
        idents = root.xpath("//SP_Areas/TAF_TAP_Location/TAF_TAP_LocationIdent")
        ident = next(one for one in idents if [part.text for part in one[:2]] == code)
        assert ident[2].text == point.find("TP_Name").get("name") and 1 <= int(code[1]) <= 99999
        found[ident[2].text] = " ".join(code)
    return found


def test_every_point_has_its_own_id_and_location_and_all_have_minor_versions():
    instance, result = solved(stopping("RB1", SEVEN))
    messages = export(instance, result)
    root = etree.fromstring(messages.by_train["RB1"])
    codes = locations(root)
    assert len(set(codes.values())) == len(root.xpath("//TimingPoint")) > 5
    assert all(code.startswith("ZZ ") for code in codes.values())
    assert any("invented for stations (Halt)" in warning for warning in messages.warnings)
    assert all(one.get("SP_VersionMinor") for one in root.xpath("//*[@SP_ID]"))
    shown = root.xpath("//TAF_TAP_Location[not(.//*[@name='routeTableDataRelevant'])]")
    assert [one.findtext(".//teltsi_PrimaryLocationName") for one in shown] == ["Halt"]


def test_codes_come_from_the_side_file_or_else_the_infrastructure(tmp_path):
    instance, result = solved(stopping("RB1", SEVEN))
    instance = replace(instance, network=Network({}, location_codes={"halt": "CH03000"}))
    messages = export(instance, result)
    assert locations(etree.fromstring(messages.by_train["RB1"]))["Halt"] == "CH 3000"
    assert not any("for stations" in warning for warning in messages.warnings)
    (tmp_path / "locations.csv").write_text("Place;Code\nhalt;DE 17\nsig2;de00018\n")
    message = export(instance, result, codes=read_codes(tmp_path)).by_train["RB1"]
    codes = locations(etree.fromstring(message))
    assert (codes["Halt"], codes["sig2"]) == ("DE 17", "DE 18")


def test_a_brake_series_is_sent_only_if_it_is_given(tmp_path):
    instance, result = solved(stopping("RB1", SEVEN), stopping("RB2", SEVEN + 900))
    rows = "train,category,braked_weight_percent\nRB1,R,135\nRB3,A,80\n"
    (tmp_path / "brake_series.csv").write_text(rows)
    messages = export(instance, result, codes=read_codes(tmp_path))
    first, second = map(etree.fromstring, messages.by_train.values())
    (id,) = first.xpath("//TrainCharacteristicsRef/@TC_ID")
    (features,) = first.xpath("//TrainCharacteristics[@TC_ID=$id]/TC_Features", id=id)
    names = ("trainCategoryCode", "brakedWeightPercentage", "trainWeight", "trainMaxSpeed")
    assert [features.get(name) for name in names] == ["R", "135", "200", "144"]
    assert second.xpath("//TC_Features") and not second.xpath("//@brakedWeightPercentage")
    told = " ".join(messages.warnings)
    assert "no brake series is sent for RB2;" in told and "here: RB3" in told


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("locations.csv", "place,code\nA,8503000", ":2: '8503000' is not a location code"),
        ("locations.csv", "place,code\nA,CH1\nA,CH2", ":3: 'A' has two rows"),
        ("brake_series.csv", "train,category,braked_weight_percent\nA,R,1.35", ":2: 'R' with 1.35"),
    ],
)
def test_a_bad_side_file_is_refused(tmp_path, name, text, cause):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=name + cause):
        read_codes(tmp_path)


def test_a_window_is_called_narrow_exactly_if_it_holds_no_whole_second():
    generator = random.Random(1)
    for _ in range(2000):
        low = generator.randrange(0, 100_000) / 1000
        high = round(low + generator.randrange(0, 2500) / 1000, 3)
        window = Window(0, low, generator.uniform(low, high), high, 0, 0, 0)
        inside = [second for second in range(104) if low <= second <= high]
        whole, leaving = round_inwards(window), round_inwards(window, departure=True)
        if inside:
            assert (whole.earliest, whole.latest, whole.outside) == (inside[0], inside[-1], 0)
            assert whole.best in inside and whole == leaving
        else:
            assert 0 < abs(whole.outside) <= 0.5 and whole.earliest == whole.latest
            assert 0 < leaving.outside < 1 and leaving.best == pytest.approx(high + leaving.outside)


def test_narrow_windows_are_listed_and_marked_in_the_message():
    instance, result = solved(stopping("RB1", SEVEN), before=0.01, after=0.01)
    messages = export(instance, result)
    expected = [w for w in result.envelopes["RB1"].windows if int(w.time_min) == int(w.time_max)]
    assert [one.window for one in messages.narrow] == expected != []
    root = etree.fromstring(messages.by_train["RB1"])
    assert len(root.xpath("//*[contains(@name, 'OutsideWindowSeconds')]")) == len(expected)
    assert set(root.xpath("//@arrivalWindow")) == {"PT0S"}


def test_utc_runs_on_evenly_when_the_clocks_go_forward():
    clock = replace(BERLIN, day=date(2026, 3, 29))
    root, _ = parsed(stopping("RB1", 7200.0 - 100), clock=clock)
    assert root.xpath("//@departureTime")[0] == "2026-03-29T00:58:20Z"
    assert root.xpath("//@TP_PlannedLatestArrivalTime")[-1] == "2026-03-29T01:05:00Z"


def test_trains_under_way_reversing_and_oddly_named():
    messages = export(*solved(*special_journeys()))
    through, turning, odd = map(etree.fromstring, messages.by_train.values())
    assert set(through.xpath("//@TP_StopSkipPass")) == {"Passing_Point"}
    assert through.xpath("//@curveRadius") == ["0", "800", "0"]
    assert not through.xpath("//@TP_Information")
    assert turning.xpath("//@SSP_Speed") == ["108", "36"]
    assert "0005" in turning.xpath("//teltsi_TrainActivityType/text()")
    assert HOSTILE + "\ufffd" in odd.xpath("//TP_Name/@name")


def test_long_train_numbers_are_shortened_to_unique_ones_with_a_warning():
    names = ["north-12345678", "south-12345678", "12345678"]
    messages = export(*solved(*(stopping(n, SEVEN + 600 * k) for k, n in enumerate(names))))
    numbers = [etree.fromstring(m).find(".//OTN_ID")[1].text for m in messages.by_train.values()]
    assert len(set(numbers)) == 3 and max(map(len, numbers)) == 8 and numbers[2] == "12345678"
    (warning,) = (one for one in messages.warnings if "train number" in one)
    assert f"{names[0]} as {numbers[0]}, {names[1]} as {numbers[1]};" in warning


def test_a_bad_company_code_is_refused():
    with pytest.raises(InputError, match="'85' is not a company code"):
        Header("85")


@pytest.mark.skipif("CORRIDOR_SFERA_XSD" not in os.environ, reason="CORRIDOR_SFERA_XSD is not set")
@pytest.mark.parametrize("margin", [0.01, 5.0])
@pytest.mark.parametrize("single_times", [False, True])
def test_messages_are_valid_against_the_schema(margin, single_times):
    schema = etree.XMLSchema(etree.parse(os.environ["CORRIDOR_SFERA_XSD"]))
    made = solved(*special_journeys(), before=margin, after=margin)
    for message in export(*made, single_times=single_times).by_train.values():
        root = etree.fromstring(message)
        schema.assertValid(root)
        root.xpath("//*[@TP_latestArrivalTime]")[0].set("TP_latestArrivalTime", "06:00:00.5")
        assert not schema.validate(root)
