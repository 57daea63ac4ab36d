"""railML as the standard allows it."""

import math
from dataclasses import replace

import pytest

from corridor.assembly import Place, Topology
from corridor.assembly.stretch import Stretch
from corridor.formats.instance import load
from corridor.formats.railml import read_railml
from corridor.model.errors import InputError
from corridor.model.network import Leg
from corridor.model.train import ForceLimit
from tests.formats.files import RAILML, before, changed, line_of, write

STOP_POST = '<stopPosts><stopPost id="pB" pos="800" dir="up" ocpRef="B"/></stopPosts>'
LOOP_SPEEDS = '<speedChanges><speedChange id="v3"'
PROFILES = before(
    "</infrastructure>",
    '<speedProfiles><speedProfile id="tilt" influence="increasing"/>'
    '<speedProfile id="works" influence="decreasing"/></speedProfiles>',
)


@pytest.fixture
def journey(tmp_path):
    return lambda *pairs, **files: load(write(tmp_path, changed(*pairs), **files)).journeys["R1"]


def speeds(*rows):
    return before(
        "</speedChanges>",
        "".join(f'<speedChange pos="{at}" dir="up" vMax="{v}" {more}/>' for at, v, more in rows),
    )


@pytest.mark.parametrize(
    "namespace",
    ["", *(f'xmlns="http://www.railml.org/schemas/{y}"' for y in (2011, 2013, 2016, 2021))],
)
def test_every_namespace_reads_the_same(journey, namespace):
    assert journey('xmlns="https://www.railml.org/schemas/2018"', namespace) == journey()


def test_several_files_are_told_by_their_root_elements(journey, tmp_path):
    whole = journey()
    write(tmp_path, railml="")
    for name, tag in (
        ("a.railml", "infrastructure"),
        ("b.XML", "rollingstock"),
        ("c", "timetable"),
    ):
        part = RAILML[RAILML.index(f"<{tag} ") : RAILML.index(f"</{tag}>")] + f"</{tag}>"
        (tmp_path / name).write_text(f"<!-- <rTTP> -->{part}", encoding="utf-8")
    (tmp_path / "notes.xml").write_text("<notes>")
    (tmp_path / "picture.png").write_bytes(b"\x89PNG\0\0")
    assert load(str(tmp_path)).journeys["R1"] == whole


@pytest.mark.parametrize("end", ["end", "999.9"])
@pytest.mark.parametrize("profile", ['profileRef="works"', ""])
def test_the_end_of_a_restriction_brings_back_the_line_speed(journey, end, profile):
    made = journey(*PROFILES, *speeds((1000, 36, profile), (1400, end, profile)))
    assert made.line.limits[:4] == ((-200, 30), (600, 10), (1000, 30), (2100, 15))


def test_a_raising_profile_holds_only_for_trains_that_name_it(journey):
    tilt = (
        *PROFILES,
        *speeds((1000, 126, 'profileRef="tilt"'), (2000, "end", 'profileRef="tilt"')),
    )
    assert journey(*tilt).line == journey().line
    named = journey(*tilt, *before("</trainPartSequence>", '<speedProfileRef ref="tilt"/>'))
    assert named.line.limits[:3] == ((-200, 30), (600, 35), (1600, 30))


def test_of_speeds_for_several_categories_the_lowest_holds(journey):
    made = journey(
        *speeds((1000, 72, 'etcsTrainCategory="1"'), (1000, 90, 'etcsTrainCategory="2"'))
    )
    assert made.line.limits[:2] == ((-200, 30), (600, 20))


def test_a_speed_holds_on_into_a_track_that_has_none_and_a_branch_has_its_own(journey):
    bare = ('<speedChange id="v3" pos="0" dir="up" vMax="54"/>', "")
    assert journey(*bare).line.limits == ((-200, 30),)
    made = journey(*bare, 'orientation="outgoing"', 'orientation="outgoing" maxSpeed="36"')
    assert made.line.limits == ((-200, 30), (2100, 10), (2101, 30))


def test_speeds_without_a_direction_hold_for_the_same_stretch_both_ways(tmp_path):
    railml = changed(
        'pos="0" dir="up" vMax="108"/>', 'pos="0" vMax="108"/><speedChange pos="900" vMax="36"/>',
        'pos="6000" dir="down" vMax="90"', 'pos="1200" dir="both" vMax="end"',
    )  # fmt: skip
    topology = Topology(read_railml(write(tmp_path, railml) / "railml.xml").network)
    up, down = (
        Stretch(topology, (leg,), 0).line((), 1).limits
        for leg in (Leg("line", True, 0, 6000), Leg("line", False, 6000, 0))
    )
    assert up == ((0, 30), (900, 10), (1200, 30))
    assert down == ((0, 30), (4800, 10), (5100, 30))


def test_gradients_for_the_down_direction_alone_are_turned_round(journey):
    turned = journey(
        'pos="0" slope="0"', 'pos="1000" dir="down" slope="0"',
        'pos="1000" slope="4.5"', 'pos="2000" dir="down" slope="-4.5"',
        'pos="2000" slope="0"', 'pos="6000" dir="down" slope="0"',
    )  # fmt: skip
    assert turned.line == journey().line


def test_curves_tunnels_and_neutral_sections(journey):
    elements = before(
        "</trackElements>",
        '<radiusChanges><radiusChange pos="700" radius="-600"/><radiusChange pos="900" radius="0"/>'
        '</radiusChanges><tunnels><tunnel pos="1000" length="300"/></tunnels><trackConditions>'
        '<trackCondition pos="1500" length="50" type="mainPowerSwitchOff"/>'
        '<trackCondition pos="1700" length="50" type="radioHole"/></trackConditions>'
        '<electrificationChanges><electrificationChange pos="4000" isolatedSection="true"/>'
        '<electrificationChange pos="4030"/></electrificationChanges>',
    )
    line = journey(*elements).line
    assert line.curves == ((-200, 0), (300, 600), (500, 0))
    assert line.tunnels[1:] == ((600, 1.5), (900, 1))
    assert line.neutral_sections == ((1100, 1150), (3600, 3630))
    diesel = journey(
        *elements,
        *before("power=", 'powerType="diesel" '),
        *("<trainResistance>", '<trainResistance tunnelFactor="2">'),
    ).line
    assert (diesel.neutral_sections, diesel.tunnels[1]) == ((), (600, 2))


@pytest.mark.parametrize(
    ("mark", "element", "head"),
    [
        (
            "</trackTopology>\n<trackElements>\n" + LOOP_SPEEDS,
            '<crossSections><crossSection pos="500" ocpRef="B"/></crossSections>',
            600,
        ),
        (
            "</trackTopology>\n<trackElements>\n" + LOOP_SPEEDS,
            '<crossSections><crossSection pos="850" ocpRef="B"/></crossSections>',
            900,
        ),
        (
            LOOP_SPEEDS,
            '<platformEdges><platformEdge pos="400" length="250" ocpRef="B"/></platformEdges>',
            650,
        ),
        (
            '<signals><signal id="s6"',
            '<stopPosts><stopPost pos="500" dir="up" ocpRef="B" trainLength="100"/>'
            '<stopPost pos="600" dir="up" ocpRef="B" trainLength="210"/>'
            '<stopPost pos="800" dir="up" ocpRef="B" trainLength="400"/></stopPosts>',
            600,
        ),
    ],
)
def test_stops_by_station_centre_platform_and_train_length(journey, mark, element, head):
    assert journey(STOP_POST, "", *before(mark, element)).stops[1].position == 2100 + head


def test_stops_may_come_from_a_table(journey):
    stops = "ocp,track,position_m,direction\nBro,loop,800,up\nB,loop,200,down\n"
    assert journey(STOP_POST, "", stops=stops) == journey()
    with pytest.raises(InputError, match=r"stops\.csv:2: .* off track loop"):
        journey(stops="ocp,track,position_m\nB,loop,1800\n")


def test_a_stop_just_beyond_the_end_of_its_track_is_accepted(tmp_path):
    path = tmp_path / "short.xml"
    path.write_text(
        '<infrastructure><tracks><track id="t"><trackTopology><trackBegin pos="0"/>'
        '<trackEnd pos="282.9867"/></trackTopology><ocsElements><stopPosts>'
        '<stopPost pos="282.99" ocpRef="A"/></stopPosts></ocsElements></track></tracks>'
        "</infrastructure>"
    )
    read = read_railml(path)
    assert (read.defects, read.flaws) == ((), ())
    assert read.network.tracks["t"].stopping_places[0].position == 282.9867


def test_a_signal_just_beyond_its_detector_guards_that_section(journey):
    assert journey('"s2" pos="2400"', '"s2" pos="2400.4"') == journey()


@pytest.mark.parametrize(("kind", "slips"), [("simpleCrossing", 0), ("doubleSwitchCrossing", 1)])
def test_a_crossing_leads_across_and_a_slip_also_round_the_corner(tmp_path, kind, slips):
    def track(name, begin="", end="", inside=""):
        return (
            f'<track id="{name}"><trackTopology><trackBegin pos="0">{begin}</trackBegin>'
            f'<trackEnd pos="100">{end}</trackEnd>{inside}</trackTopology></track>'
        )

    crossing = (
        f'<connections><crossing id="x" pos="50" type="{kind}">'
        '<connection id="1" ref="2" orientation="incoming"/>'
        '<connection id="3" ref="4" orientation="outgoing"/></crossing></connections>'
    )
    tracks = track("main", inside=crossing) + track("south", end='<connection id="2" ref="1"/>')
    tracks += track("north", begin='<connection id="4" ref="3"/>')
    (tmp_path / "x.xml").write_text(f"<infrastructure><tracks>{tracks}</tracks></infrastructure>")
    topology, start = Topology(read_railml(tmp_path / "x.xml").network), Place("south", True, 0)
    onward = {link.to_track for link in topology.links_ahead(start)}
    assert onward == ({"north", "main"} if slips else {"north"})


def test_a_formation_is_summed_from_its_vehicles(journey):
    train = journey(
        *before("</vehicles>", '<vehicle id="car" length="25" speed="108" tareWeight="40" '
                'nettoWeight="10"><wagon additionalRotationMass="1"/></vehicle>'),
        *before("</trainOrder>", '<vehicleRef orderNumber="2" vehicleRef="car" vehicleCount="2"/>'),
        *before("power=", 'totalTractEfficiency="0.85" totalBrakeEfficiency="0.7" '
                'maxBrakeEffort="100000" maxBrakePower="2000000" '),
        *before("bruttoWeight=", 'bruttoAdhesionWeight="80" '),
    ).train  # fmt: skip
    assert (train.mass, train.length, train.top_speed) == (400e3, 250, 30)
    assert train.rotation_factor == pytest.approx((300 * 1.05 + 100 * 1.02) / 400)
    assert train.vehicles == ((200, 300e3), (25, 50e3), (25, 50e3))
    assert train.davis == pytest.approx((3000, 50, 6))
    assert train.effort == ForceLimit(((0, 200e3),), 3e6)
    assert (train.traction_efficiency, train.regenerative_efficiency) == (0.85, 0.7)
    assert train.adhesive_mass == 80e3
    braking = dict(train.regenerative_brake.table)
    assert (braking[10], braking[40]) == (100e3, 50e3)


def test_the_timetable_and_the_settings_override_a_formation(journey):
    plain = journey().train
    loaded = journey('formationRef="regional"', 'formationRef="regional" weight="350" speed="72"')
    assert loaded.train == replace(plain, mass=350e3, top_speed=20)
    toml = "[formations.regional]\ndavis_n = [1, 2, 3]\nbrake_kn = [[0, 200], [72, 100]]"
    brake = ForceLimit(((0, 200e3), (20, 100e3)), math.inf)
    assert journey(toml=toml).train == replace(plain, davis=(1, 2, 3), brake=brake)
    with pytest.raises(InputError, match="Did you mean regional"):
        journey(toml="[formations.regonal]\npower_kw = 100")


def test_coupled_parts_run_as_one_train(journey):
    train = journey(
        *before(
            "</trainParts>", '<trainPart id="p2"><formationTT formationRef="regional"/></trainPart>'
        ),
        *before("</trainPartSequence>", '<trainPartRef ref="p2"/>'),
    ).train
    assert (train.mass, train.length, dict(train.effort.table)[20]) == (600e3, 400, 300e3)


def test_a_train_of_two_parts_has_one_call_where_they_meet(journey):
    halves = journey(
        ' departure="07:05:00"/>',
        '/></ocpTT></ocpsTT></trainPart><trainPart id="part2"><ocpsTT>'
        '<ocpTT ocpRef="B" ocpType="stop"><times scope="scheduled" departure="07:05:00"/>',
        *before(
            "</train>",
            '<trainPartSequence sequence="2"><trainPartRef ref="part2"/></trainPartSequence>',
        ),
        *before(
            "</trains>",
            '<train id="ad" type="commercial"><trainPartSequence>'
            '<trainPartRef ref="part1"/></trainPartSequence></train>',
        ),
    )
    assert halves == journey()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('slope="4.5"', 'slope="steep"', "'steep', which is not a number"),
        ('vMax="54"', 'vMax="-54"', "vMax of <speedChange> is -54"),
        ('"s3" pos="3400"', '"s3" pos="6400"', "signal s3 is at 6400 m, off track line"),
        ('vehicleRef="unit"', 'vehicleRef="loco"', "no vehicle loco"),
        ('<trainPartRef ref="part1"', '<trainPartRef ref="p9"', "no trainPart p9"),
        ('"PT30S"', '"half a minute"', "not a duration"),
        ('"07:04:00"', '"07:64:00"', "not a time"),
        ('version="2.4"', 'version="3.1"', "this is railML 3.1"),
    ],
)
def test_a_defect_is_refused_with_its_line(journey, old, new, words):
    with pytest.raises(InputError, match=words) as raised:
        journey(old, new)
    assert raised.value.source.line == line_of(RAILML, old)
    assert raised.value.remedy


def test_a_formation_that_lacks_what_has_no_default_says_how_to_add_it(journey):
    with pytest.raises(InputError, match=r'has no mass.*mass_t under \[formations."regional"\]'):
        journey(' bruttoWeight="300"', "")
