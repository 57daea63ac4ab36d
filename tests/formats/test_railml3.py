# ruff: noqa: E501
from dataclasses import replace
from datetime import date

import pytest

import corridor
from corridor.assembly.stretch import Stretch
from corridor.assembly.topology import Topology
from corridor.formats.inspection import inspect_file
from corridor.formats.instance import read_parts
from corridor.formats.railml3 import itineraries
from corridor.formats.readers import read_contents
from corridor.model.clock import Clock
from corridor.model.errors import InputError
from corridor.model.horizon import Horizon
from corridor.model.network import Leg
from corridor.pipeline.running import run
from tests.formats import files
from tests.formats.files import SEVEN, before, line_of, rttp, write
from tests.formats.files3 import BY_LOOP, HEAD, INFRASTRUCTURE, RAILML3, TRAINS, along, spot

UP = (Leg("west", True, 0, 2500), Leg("main", True, 0, 1000), Leg("east", False, 2500, 0))
DOWN = tuple(Leg(one.track, not one.up, one.exit, one.entry) for one in reversed(UP))
LOOP = (UP[0], Leg("loop", True, 0, 1000), UP[2])
FUNCTIONAL = "</functionalInfrastructure>"


def changed(*pairs):
    return files.changed(*pairs, text=RAILML3)


@pytest.fixture
def read(tmp_path):
    def read(*pairs, day=None):
        (tmp_path / "x.xml").write_text(changed(*pairs), encoding="utf-8")
        found = read_contents([tmp_path / "x.xml"], Horizon(Clock(day)))
        found.check()
        return found

    return read


def line(found, legs, profiles=()):
    return Stretch(Topology(found.network), legs, 0.0).line(profiles, 2.0)


def limits(*arguments):
    return [(at, round(speed * 3.6)) for at, speed in line(*arguments).limits]


def says(found, words):
    return any(words in warning for warning in found.warnings)


def section(kmh, location, inner="", attributes=""):
    text = f'<speedSection id="v9" maxSpeed="{kmh}" {attributes}>{location}{inner}</speedSection>'
    return before("</speeds>", text)


def profile(influence):
    listed = f'<speedProfiles><speedProfile id="p" influence="{influence}"/></speedProfiles>'
    return before("</common>", listed)


def folder(path, name, *arguments, **options):
    (path / name).mkdir()
    return write(path / name, *arguments, **options)


def test_it_gives_the_journey_of_the_same_instance_in_railml_2(tmp_path):
    old = corridor.load(folder(tmp_path, "2")).journeys["R1"]
    instance = corridor.load(folder(tmp_path, "3", RAILML3, rttp(R1=BY_LOOP), sections=""))
    new = instance.journeys["R1"]
    assert (new.train, new.stops, new.signals) == (old.train, old.stops, old.signals)
    assert [one.section for one in new.sections] == [f"tvd{one.section}" for one in old.sections]
    assert [replace(one, section="") for one in new.sections] == [
        replace(one, section="") for one in old.sections
    ]
    assert new.line.gradients == old.line.gradients
    assert new.line.limits[:2] == old.line.limits[:2]
    assert [one for one in instance.warnings if "taken along the location" not in one] == []


def test_it_is_planned_validated_and_solved(tmp_path, cli):
    write(tmp_path, RAILML3, plan="", sections="")
    assert cli("plan", tmp_path, "--date", "2026-03-10").returncode == 0
    instance = corridor.load(tmp_path)
    assert "tvdLoop" in instance.orders
    assert not corridor.validate(instance).findings
    assert corridor.solve(instance).verified


def test_the_calculator_follows_the_straight_way(tmp_path):
    path = write(tmp_path, RAILML3) / "railml.xml"
    warnings = []
    run(path, path, warn=warnings.extend)
    assert any("the route is west,main,east" in one for one in warnings)


def test_inspect_counts_it(tmp_path):
    found = inspect_file(write(tmp_path, RAILML3) / "railml.xml")
    assert (found.format, found.details["version"]) == ("railML", "3.2")
    wanted = {"tracks": 4, "signals": 6, "detectors": 8, "sections": 8, "trains": 1, "stops": 3}
    assert wanted.items() <= found.counts.items()


def test_a_timetable_in_version_2_may_name_its_tracks(tmp_path):
    old = files.changed('ocpRef="B" ocpType', 'ocpRef="B" trackRef="platform2" ocpType')
    write(tmp_path, f"<railml>{old[old.index('<rollingstock') :]}", sections="", plan="")
    (tmp_path / "line.xml").write_text(f"{HEAD}{INFRASTRUCTURE}</railML>", encoding="utf-8")
    parts = read_parts(tmp_path, with_plan=False)
    assert [call.track for call in parts.timetable.services["R1"].calls] == ["", "loop", ""]
    assert (list(parts.formations), len(parts.sections)) == (["regional"], 8)


def test_its_timetable_may_stand_beside_infrastructure_in_version_2(tmp_path):
    write(tmp_path, files.RAILML[: files.RAILML.index("<rollingstock")] + "</railml>")
    (tmp_path / "trains.xml").write_text(f"{HEAD}{TRAINS}</railML>")
    assert corridor.load(tmp_path).journeys["R1"].stops[-1].name == "Cap"


def test_tracks_in_two_versions_are_refused(tmp_path):
    (write(tmp_path) / "new.xml").write_text(RAILML3, encoding="utf-8")
    with pytest.raises(InputError, match="tracks in another format too"):
        corridor.load(tmp_path)


def test_speeds_hold_in_their_direction_and_the_lowest_counts(read):
    found = read(*section(40, along("normal", "main 900 1000", "east 2500 2300")))
    assert limits(found, UP) == [(0, 108), (3400, 40), (3700, 108)]
    assert limits(found, DOWN) == [(0, 90)]


def test_a_speed_without_direction_holds_both_ways_unless_the_other_has_its_own(read):
    bare = section(40, along("", "main 0 100"))
    assert limits(read(*bare), DOWN) == [(0, 90)]
    general = 'maxSpeed="90"><linearLocation applicationDirection='
    found = read(*bare, f'{general}"reverse"', f'{general}"both"')
    assert limits(found, DOWN) == [(0, 90), (3400, 40), (3500, 90)]
    assert says(found, "taken to hold both ways")


def test_a_profile_ends_with_its_section_at_the_end_of_a_track(read):
    named = '<validForSpeedProfile ref="p"/>'
    lower = read(*profile("decreasing"), *section(40, along("normal", "west 2000 2500"), named))
    assert limits(lower, UP) == [(0, 108), (2000, 40), (2500, 108)]
    higher = read(*profile("increasing"), *section(140, along("normal", "west"), named))
    assert limits(higher, UP) == [(0, 108)]
    assert limits(higher, UP, ("p",)) == [(0, 140), (2500, 108)]


def test_a_temporary_speed_binds_a_train_with_a_higher_profile(read):
    found = read(
        *profile("increasing"),
        *section(140, along("normal", "west"), '<validForSpeedProfile ref="p"/>'),
        *section(20, along("both", "west 100 200"), "", 'isTemporary="true"'),
    )
    assert limits(found, UP, ("p",)) == [(0, 140), (100, 20), (200, 140), (2500, 108)]


def test_a_switch_has_a_speed_for_branching_and_one_for_joining(read):
    found = read("<rightBranch", '<rightBranch branchingSpeed="30" joiningSpeed="45" length="40"')
    assert limits(found, LOOP)[:3] == [(0, 108), (2500, 30), (2540, 54)]
    back = (DOWN[0], Leg("loop", False, 1000, 0), DOWN[2])
    assert limits(found, back) == [(0, 90), (3460, 45), (3500, 90)]


def test_a_relation_may_be_for_one_direction(read):
    found = read('"west1loop0" navigability="Both"', '"west1loop0" navigability="AB"')
    pairs = {(link.track, link.to_track) for link in found.network.links}
    assert ("west", "loop") in pairs
    assert not {("loop", "west"), ("main", "loop")} & pairs


def test_a_gradient_rises_along_its_location(read):
    found = read(along("both", "west 1000 2000"), along("both", "east 2000 1000"))
    assert found.network.tracks["east"].gradients[1] == (1000, pytest.approx(-0.0045))
    assert line(found, UP).gradients[1] == (4000, pytest.approx(0.0045))
    assert says(found, "no gradient from 1000 to 2000 m")


@pytest.mark.parametrize(
    "location",
    [
        '<spotLocation netElementRef="west" intrinsicCoord="0.2"/>',
        '<spotLocation netElementRef="west"><linearCoordinate positioningSystemRef="km" measure="12"/></spotLocation>',
        '<spotLocation netElementRef="all"><linearCoordinate positioningSystemRef="km" measure="12"/></spotLocation>',
    ],
)
def test_a_place_may_be_a_share_or_a_mileage(read, location):
    marks = "".join(
        f'<intrinsicCoordinate intrinsicCoord="{share}"><linearCoordinate '
        f'positioningSystemRef="km" measure="{km}"/></intrinsicCoordinate>'
        for share, km in ((0, 12.5), (1, 10))
    )
    parts = '<elementPart ref="west"/><elementPart ref="main"/><elementPart ref="all"/>'
    found = read(
        *before(
            "</netElement>", f"<associatedPositioningSystem>{marks}</associatedPositioningSystem>"
        ),
        *before(
            "</netElements>",
            f'<netElement id="all"><elementCollectionUnordered>{parts}</elementCollectionUnordered></netElement>',
        ),
        f'"d1">{spot("west", 500)}',
        f'"d1">{location}',
    )
    assert found.network.tracks["west"].detectors[0].position == 500
    assert "all" not in found.network.tracks


def test_catenary_tunnels_curves_and_restrictions(read):
    found = read(
        *before(
            FUNCTIONAL,
            f'<electrifications><electrificationSection id="e" contactLineType="none">{along("both", "main")}</electrificationSection></electrifications>'
            f'<overCrossings><overCrossing id="t" constructionType="tunnel">{along("both", "east 0 500")}</overCrossing></overCrossings>'
            f'<restrictionAreas><restrictionArea id="r" type="lowerPantograph">{along("both", "west 10 90")}</restrictionArea></restrictionAreas>',
        ),
        *before(
            "</geometry>",
            f'<horizontalCurves><horizontalCurve id="c" radius="-300">{along("both", "main 0 200")}</horizontalCurve></horizontalCurves>',
        ),
    )
    own = line(found, UP)
    assert own.neutral_sections == ((10, 90), (2500, 3500))
    assert (own.tunnels[1], own.curves[1:]) == ((5500, 2.0), ((2500, 300), (2700, 0)))


@pytest.mark.parametrize(
    ("function", "kinds"), [("distant", ["distant"]), ("shunting", []), ("exit", ["main"])]
)
def test_the_interlocking_says_what_a_signal_is(read, function, kinds):
    found = read('"s6il" function="block"', f'"s6il" function="{function}"')
    assert [one.kind for one in found.network.tracks["loop"].signals] == kinds


def test_a_stretch_without_a_fitting_tvd_section_gets_a_numbered_one(read):
    found = read('Traindetector ref="d4"', 'Traindetector ref="d9"')
    assert "tvdBC" not in found.sections
    assert set(found.sections["S001"].borders) == {"d3", "d4"}
    assert says(found, "border d9")


def test_the_ways_over_a_crossing_lie_in_one_section(read):
    crossing = (
        f'<crossings><crossing id="x">{spot("main", 500)}{spot("loop", 500)}</crossing></crossings>'
    )
    found = read(*before(FUNCTIONAL, crossing))
    assert found.network.crossings == ("x",)
    assert says(found, "sections tvdMain and tvdLoop cover the same track")


def test_what_is_out_of_use_is_left_out(read):
    states = "".join(
        f'<elementState refersToElement="{name}" value="closed"/>' for name in ("platform2", "pB")
    )
    listed = f"<infrastructureStates><infrastructureState>{states}</infrastructureState></infrastructureStates>"
    loop = read(*before("</infrastructure>", listed)).network.tracks["loop"]
    assert (loop.closed, loop.stopping_places) == (((0, 1000),), ())


def test_a_train_runs_on_the_days_of_its_validity(read):
    assert list(read(day=date(2026, 3, 11)).timetable.services) == ["R1"]
    assert "does not run" in read(day=date(2026, 3, 12)).timetable.not_running["101"]
    weekly = (
        '<bitmaskValidity fromDate="2026-03-09" bitmask="0110"/>',
        '<operatingDayValidity pattern="0001000"/>',
    )
    assert list(read(*weekly, day=date(2026, 3, 12)).timetable.services) == ["R1"]


def test_offsets_add_up_and_ranges_share_their_call(read):
    ranges = (
        '<range baseItineraryRef="base" sequenceNumber="2" start="atB" offset="PT2M"/>'
        '<range baseItineraryRef="base" sequenceNumber="1" end="atB"/>'
    )
    found = read('<range baseItineraryRef="base"/>', ranges, 'id="R1a"', 'id="R1a" offset="-PT1H"')
    calls, six = found.timetable.services["R1"].calls, SEVEN - 3600
    times = [(call.arrival, call.departure) for call in calls]
    assert times == [(None, six), (six + 240, six + 420), (six + 660, None)]


def test_a_part_goes_on_as_the_next_train(read):
    train = TRAINS[TRAINS.index("<operationalTrain id") : TRAINS.index("</operationalTrains>")]
    second = train.replace("R1", "R2").replace("part1", "part2").replace('"way"', '"on"')
    found = read(
        '<range baseItineraryRef="base"/></itinerary>',
        '<range baseItineraryRef="base" end="atB"/></itinerary><itinerary id="on">'
        '<range baseItineraryRef="base" start="atB" offset="PT9M"/></itinerary>',
        'id="part1"',
        'id="part1" next="part2"',
        *before("</operationalTrains>", second),
    )
    assert list(found.timetable.services) == ["R1", "R2"]
    assert [(t.feeder, t.train, t.kind) for t in found.timetable.transfers] == [
        ("R1", "R2", "turnaround")
    ]


def test_coupled_parts_and_activities(read):
    part = '<operationalTrainSectionPart id="p2"><formationInformation formationRef="regional"/></operationalTrainSectionPart>'
    found = read(
        *before("</operationalTrainSection>", part),
        *before("</stop>", '<activities><activityTrainReverse minDuration="PT50S"/></activities>'),
    )
    service = found.timetable.services["R1"]
    assert service.formations == ("regional", "regional")
    assert (service.calls[1].reverses, service.calls[1].min_dwell) == (True, 50)


def test_a_formation_may_state_its_own_traction_and_resistance(read):
    own = (
        '<trainEngine><tractionMode mode="diesel"><tractionData><info tractivePower="1e6" '
        'maxTractiveEffort="9e4"/></tractionData></tractionMode></trainEngine><trainResistance>'
        '<daviesFormulaFactors constantFactorA="2000" squareSpeedDependentFactorC="0.5"/>'
        "</trainResistance>"
    )
    found = read(*before("<trainBrakes", own)).formations["regional"]
    assert (found.power, found.effort, found.electric) == (1e6, ((0, 9e4),), False)
    assert found.davis == pytest.approx((2000, 0, 0.5 * 3.6**2))


def test_the_resistance_of_vehicles_is_summed(read):
    table = TRAINS[TRAINS.index("<trainResistance>") : TRAINS.index("</formation>")]
    found = read(
        table,
        '<trainOrder orderNumber="2" vehicleRef="unit"/>',
        *before("</vehicle>", table.replace("trainResistance", "drivingResistance")),
    ).formations["regional"]
    assert (found.mass, found.davis) == (600e3, pytest.approx((6000, 100, 12)))


@pytest.mark.parametrize(
    ("pair", "words"),
    [
        (
            before("</stop>", "<activityTripDependency/>"),
            "<activityTripDependency> is not followed",
        ),
        (before("</timetable>", "<connections/>"), "<connections> is not followed"),
        (before("<signalsIL>", "<overlaps><overlap/></overlaps>"), "has overlap"),
        (section(20, along("both", "main"), '<isValid to="2020-01-01"/>'), "holds on all days"),
        (section(20, ""), "no linearLocation on a track"),
        (('version="3.2"', 'version="3.3"'), "railML 3.3 is read by"),
        ((spot("east", 0), spot("east", 50)), "goes on behind bufferStop"),
    ],
)
def test_what_is_not_followed_is_named(read, pair, words):
    assert says(read(*pair), words)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('id="main" length="1000"', 'id="main"', "netElement main has no length"),
        ('navigability="None"', 'navigability="maybe"', "navigability is maybe"),
        ('gradient="4.5"', 'gradient="steep"', "not a number"),
        ('maxSpeed="54"', 'maxSpeed="-54"', "maxSpeed of <speedSection> is -54"),
        ('"loop" pos="800"', '"loop" pos="1800"', "stoppingPlace pB is at 1800 m, off track"),
        ('"loop" pos="800"', '"lop" pos="800"', "no netElement lop"),
        ('"loop" pos="800"', '"loop"', "place of stoppingPlace pB"),
        ('vehicleRef="unit"', 'vehicleRef="loco"', "no vehicle loco"),
        ('tractivePower="3000000"', 'tractivePower="-1"', "tractivePower of <info> is -1"),
        ('itineraryRef="way"', 'itineraryRef="w"', "no itinerary w"),
        ('Ref="base"/>', 'Ref="base" end="atD"/>', "atD, is not on its itinerary"),
        ('"07:04:00"', '"07:64:00"', "not a time"),
        ('bitmask="0110"', 'bitmask="0x"', "bitmask is '0x'"),
    ],
)
def test_a_defect_is_refused_with_its_line(read, old, new, words):
    with pytest.raises(InputError, match=words) as raised:
        read(old, new)
    assert raised.value.source.line == line_of(RAILML3, old)
    assert raised.value.remedy


def test_too_many_calls_are_refused(read, monkeypatch):
    monkeypatch.setattr(itineraries, "MAX_CALLS", 2)
    with pytest.raises(InputError, match="calls in all"):
        read()
