"""What railML says of speeds, power and vehicles is followed, or named in a warning.

The train of `files.RAILML` is 200 m long and starts with its head at 400 m of its track.
"""

import math

import numpy as np
import pytest

from corridor.formats.instance import load
from corridor.formats.railml import read_railml
from corridor.formats.run_files import read_train
from corridor.model.errors import InputError
from corridor.model.line import Limit, lowest_of, value_at
from corridor.model.settings import Physics
from corridor.model.train import Consist
from corridor.physics.course import journey_course
from tests.formats.files import before, changed, write

DIESEL = before("power=", 'powerType="diesel" ')
DISABLED = '<states><state disabled="true"/></states>'
HELPER = (
    '<vehicle id="helper" length="20" speed="144" bruttoWeight="80"><engine><propulsion '
    'powerType="diesel" maxTractEffort="50000" totalTractEfficiency="0.3"/></engine></vehicle>'
)


@pytest.fixture
def journey(tmp_path):
    return lambda *pairs, **files: load(write(tmp_path, changed(*pairs), **files)).journeys["R1"]


@pytest.fixture
def read(tmp_path):
    return lambda *pairs: read_railml(write(tmp_path, changed(*pairs)) / "railml.xml")


def speeds(*rows):
    return before(
        "</speedChanges>",
        "".join(f'<speedChange pos="{at}" dir="up" vMax="{v}" {more}/>' for at, v, more in rows),
    )


def wires(*rows):
    changes = "".join(f'<electrificationChange pos="{at}" {more}/>' for at, more in rows)
    return before("</trackElements>", f"<electrificationChanges>{changes}</electrificationChanges>")


def profiles(**influence):
    listed = "".join(f'<speedProfile id="{k}" influence="{v}"/>' for k, v in influence.items())
    return before("</infrastructure>", f"<speedProfiles>{listed}</speedProfiles>")


def held(made):
    """The limits by the head's position on the track, up to the loop."""
    rows = made.line.limits_for_head(made.train.length)
    return [(at + 400, speed) for at, speed in rows if 0 < at < 2100]


def force(limit, speed):
    return min(np.interp(speed, *np.transpose(limit.table)), limit.power / speed)


@pytest.mark.parametrize(
    ("falls", "rises", "begin", "end"),
    [
        ("", "", 1000, 1350),
        ("", "headOfTrain", 1000, 1150),
        ("", "midOfTrain", 1000, 1250),
        ("midOfTrain", "endOfTrain", 1100, 1350),
        ("endOfTrain", "", 1200, 1350),
    ],
)
@pytest.mark.parametrize("overlaid", [False, True])
def test_a_limit_counts_for_the_part_of_the_train_that_it_names(
    journey, falls, rises, begin, end, overlaid
):
    profile = 'profileRef="works"' if overlaid else ""
    made = journey(
        *profiles(works="decreasing"),
        *speeds(
            (1000, 36, f'trainRelation="{falls}" {profile}'),
            (1150, "end", f'trainRelation="{rises}" {profile}'),
        ),
    )
    assert held(made) == [(begin, 10), (end, 30)]
    limit = journey_course(made, Physics()).limit_at(np.array([-1, 1]) + end - 400)
    assert limit.tolist() == [10, 30]


def test_a_limit_hidden_under_one_for_the_head_still_holds_for_the_tail(journey):
    made = journey(
        *profiles(works="decreasing"),
        *speeds(
            (900, 72, ""),
            (1000, 36, 'profileRef="works"'),
            (1100, 108, ""),
            (1150, "end", 'profileRef="works" trainRelation="headOfTrain"'),
        ),
    )
    assert held(made) == [(900, 20), (1000, 10), (1150, 20), (1300, 30)]


def test_a_speed_signal_says_for_which_part_its_change_counts(journey):
    board = '<speed kind="execution" trainRelation="headOfTrain"><speedChangeRef ref="x"/></speed>'
    made = journey(
        *speeds((1000, 36, ""), (1150, 108, 'id="x"')),
        *before("</signals>", f'<signal pos="1150" dir="up">{board}</signal>'),
    )
    assert held(made) == [(1000, 10), (1150, 30)]


@pytest.mark.parametrize("seed", range(5))
def test_the_lowest_limit_agrees_with_a_search_at_each_position(seed):
    random = np.random.default_rng(seed)
    limits = [
        Limit(*np.sort(random.uniform(0, 1000, 2)), random.uniform(5, 40), *random.random(2))
        for _ in range(8)
    ]
    steps = lowest_of(limits, 150)
    for head in random.uniform(-50, 1200, 200):
        on = [v for a, b, v, p, q in limits if head - 150 * p >= a and head - 150 * q < b]
        assert value_at(steps, head) == min(on, default=math.inf)


@pytest.mark.parametrize("speed", [0, 108])
def test_a_mandatory_stop_brings_the_head_to_rest(journey, speed):
    made = journey(*speeds((1000, speed, 'mandatoryStop="true"')))
    (begin, crawl), onward = held(made)
    assert (begin, onward) == (pytest.approx(1000, abs=0.1), (1000, 30))
    assert crawl < 0.05


def test_a_formation_names_its_category_and_its_profiles(journey):
    by_category = speeds((1000, 72, 'etcsTrainCategory="1"'), (1000, 90, 'etcsTrainCategory="2"'))
    second = ('id="regional"', 'id="regional" etcsTrainCategory="2"')
    assert held(journey(*by_category, *second)) == [(1000, 25)]
    made = journey(
        *profiles(tilt="increasing", works="decreasing"),
        *speeds((800, 126, 'profileRef="tilt"'), (1500, 36, 'profileRef="works"')),
        *before("</formation>", '<speedProfileRef ref="tilt"/>'),
    )
    assert held(made) == [(1000, 35), (1500, 10)]


def test_a_branch_limit_holds_over_the_length_of_its_switch(journey):
    made = journey(
        'orientation="outgoing"', 'orientation="outgoing" maxSpeed="36"',
        'orientation="incoming"', 'orientation="incoming" maxSpeed="18"',
        'id="w1"', 'id="w1" length="40"', 'id="w2"', 'id="w2" length="30"',
    )  # fmt: skip
    assert made.line.limits[1:] == ((2100, 10), (2140, 15), (3070, 5), (3100, 30))


def test_the_catenary_limits_the_speed_of_electric_trains_only(journey):
    slow = wires((1000, 'type="overhead" vMax="36"'), (1500, 'type="overhead"'))
    assert held(journey(*slow)) == [(1000, 10), (1700, 30)]
    assert held(journey(*slow, *DIESEL)) == []


def test_missing_catenary_lasts_to_the_next_change_and_into_a_branch(journey, read):
    gap = wires((1000, 'type="none"'), (1500, 'type="overhead"'))
    line = journey(*gap).line
    assert line.neutral_sections == line.unwired == ((600, 1100),)
    assert (line.power_gap(700), line.power_gap(1200)) == ("on track without catenary", "")
    assert journey(*gap, *DIESEL).line.neutral_sections == ()
    onward = wires((2000, 'type="none"'))
    assert journey(*onward).line.power_gap(2600) == "on track without catenary"
    assert any("track loop begins without" in warning for warning in read(*onward).warnings)
    down = wires((1500, 'dir="down" type="none"'), (1000, 'dir="down" type="overhead"'))
    assert journey(*down).line.unwired == ((600, 1100),)


def test_the_settings_say_whether_a_formation_needs_catenary(tmp_path):
    def run(stated):
        text = changed(*wires((1000, 'type="none"')), 'formationRef="regional"', 'formationRef="x"')
        toml = "[formations.x]\nmass_t=90\nlength_m=50\ntop_speed_kmh=90\npower_kw=900\n"
        made = load(write(tmp_path, text, toml=toml + stated))
        warned = any("whether it is electric" in warning for warning in made.warnings)
        return bool(made.journeys["R1"].line.neutral_sections), warned

    assert run("") == (False, True)
    assert run("electric=true") == (True, False)
    assert run("electric=false") == (False, False)


def test_a_group_of_attributes_gives_speed_and_catenary(journey):
    made = journey(
        '<speedChange id="v3" pos="0" dir="up" vMax="54"/>', "",
        'track id="loop"', 'track id="loop" infraAttrGroupRef="yard"',
        *before("<tracks>", '<infraAttrGroups><infraAttributes id="yard"><electrification '
                'type="none"/><speeds><speed vMax="18"/></speeds></infraAttributes>'
                "</infraAttrGroups>"),
    )  # fmt: skip
    assert (made.line.unwired, made.line.limits[1]) == (((2100, 3100),), (2100, 5))


def test_another_voltage_is_named(tmp_path):
    def warnings(volts):
        text = changed(*wires((0, f'voltage="{volts}"')), *before("power=", 'voltage="15000" '))
        return [one for one in load(write(tmp_path, text)).warnings if " V " in one]

    assert (len(warnings(3000)), warnings(15000)) == (1, [])


def test_a_route_over_closed_track_is_refused(journey):
    def closed(begin, end):
        state = f'<state status="closed"><from pos="{begin}"/><to pos="{end}"/></state>'
        return before("<trackTopology>", f"<states>{state}</states>")

    assert journey(*closed(2700, 3300)) == journey()
    with pytest.raises(InputError, match="track line, which is out of use"):
        journey(*closed(1000, 1100))


@pytest.mark.parametrize("inside", [DISABLED, '<validForMovements kind="shunting"/>'])
def test_no_train_stops_at_a_post_that_is_not_for_trains(journey, inside):
    post = f'<stopPost pos="850" dir="up" ocpRef="B">{inside}</stopPost>'
    assert journey(*before('<stopPost id="pB"', post)) == journey()


@pytest.mark.parametrize(
    ("attribute", "inside", "fits"),
    [
        ('wagonCount="2"', "", True),
        ('wagonCount="1"', "", False),
        ('axleCount="12"', "", True),
        ('axleCount="8"', "", False),
        ("", '<validForMovements kind="freightTrains"/>', False),
    ],
)
def test_a_stop_post_is_for_the_trains_that_it_names(journey, attribute, inside, fits):
    at = 500 if fits else 850
    post = f'<stopPost pos="{at}" dir="up" ocpRef="B" {attribute}>{inside}</stopPost>'
    car = 'length="25" bruttoWeight="40" vehicleCategory="coach" numberNonDrivenAxles="4"'
    made = journey(
        *before('<stopPost id="pB"', post),
        *before("bruttoWeight=", 'numberDrivenAxles="4" '),
        *before("</vehicles>", f'<vehicle id="car" {car}/>'),
        *before("</trainOrder>", '<vehicleRef orderNumber="2" vehicleRef="car" vehicleCount="2"/>'),
    )
    assert made.train.consist == Consist(250, 2, 12, False)
    assert made.stops[1].position == 2100 + (500 if fits else 800)


def test_a_platform_edge_serves_its_direction_and_its_parents_station(read):
    edges = (
        '<platformEdges><platformEdge id="e" pos="1000" length="100" dir="up" ocpRef="B"/>'
        '<platformEdge pos="1200" length="100" dir="down" parentPlatformEdgeRef="e"/>'
        "</platformEdges>"
    )
    places = read(*before("</trackElements>", edges)).network.tracks["line"].stopping_places
    assert [(p.position, p.up) for p in places if p.ocp == "B"] == [(1100, True), (1200, False)]


@pytest.mark.parametrize("stated", ["", 'length="200" bruttoWeight="300"'])
def test_formation_count_multiplies_the_formation(journey, stated):
    train = journey('id="regional"', f'id="regional" formationCount="3" {stated}').train
    assert (train.length, train.mass, force(train.effort, 30)) == (600, 900e3, 300e3)
    assert train.davis == pytest.approx((9000, 150, 18))


@pytest.mark.parametrize(
    "change",
    [
        before("power=", 'forwardSpeed="72" '),
        (*before("power=", 'reverseSpeed="72" '),
         *before("formationRef=", 'orientationReversed="true" ')),
        (*before("</vehicles>", '<vehicle id="car" length="9" bruttoWeight="9" towingSpeed="72"/>'),
         *before("</trainOrder>", '<vehicleRef orderNumber="2" vehicleRef="car"/>')),
        before("</vehicle>", '<loadLimitMatrix chassisSpeed="72"/>'),
        (*before("bruttoWeight=", 'tareWeight="250" '),
         *before("</vehicle>", '<loadLimitMatrix><loadLimit maxSpeed="72"><lineClassification '
                 'payLoad="60"/></loadLimit><loadLimit maxSpeed="120"><lineClassification '
                 'payLoad="40"/></loadLimit></loadLimitMatrix>')),
        ('speed="144"', 'vehicleFamilyRef="kin"',
         *before("</vehicles>", '<vehicle id="kin" speed="72"/>')),
        ('speed="144"', 'speed="72"', *before("formationRef=", 'speed="160" ')),
    ],
)  # fmt: skip
def test_every_speed_of_a_vehicle_limits_its_train(journey, change):
    assert journey(*change).train.top_speed == 20


def test_brake_power_alone_limits_the_regenerative_brake(journey):
    train = journey(*before("power=", 'totalBrakeEfficiency="0.8" maxBrakePower="600000" ')).train
    for speed in (0.7, 3.3, 27.5):
        assert force(train.regenerative_brake, speed) == pytest.approx(6e5 / speed, rel=1e-3)


def test_power_caps_a_table_that_ends_early_and_without_power_there_is_a_warning(tmp_path):
    rows = "".join(f'<valueLine xValue="{v}"><values yValue="2e5"/></valueLine>' for v in (0, 15))
    table = f'<valueTable xValueUnit="m/s" yValueUnit="N">{rows}</valueTable>'
    short = ('"1.05"/>', f'"1.05"><tractiveEffort>{table}</tractiveEffort></propulsion>')
    train = load(write(tmp_path, changed(*short))).journeys["R1"].train
    assert force(train.effort, 30) == 100e3
    warnings = load(write(tmp_path, changed(*short, 'power="3000000"', ""))).warnings
    assert any("no tractive effort above 54 km/h" in warning for warning in warnings)


@pytest.mark.parametrize("coupled", [False, True])
def test_without_catenary_only_the_diesel_unit_pulls(journey, coupled):
    ref = '<vehicleRef orderNumber="2" vehicleRef="helper"/>'
    as_a_part = (
        *before("</formations>", f'<formation id="f"><trainOrder>{ref}</trainOrder></formation>'),
        *before("</trainParts>", '<trainPart id="p"><formationTT formationRef="f"/></trainPart>'),
        *before("</trainPartSequence>", '<trainPartRef ref="p"/>'),
    )
    made = journey(
        *wires((1000, 'type="none"'), (1500, 'type="overhead"')),
        *before("</vehicles>", HELPER),
        *(as_a_part if coupled else before("</trainOrder>", ref)),
    )
    train = made.train
    assert made.line.unwired == ((600, 1100),)
    assert (force(train.effort, 10), force(train.off_wire_effort, 10)) == (250e3, 50e3)
    assert [unit.traction_efficiency for unit in train.units] == [1, 0.3]


def test_a_bi_mode_unit_starts_its_engine_only_without_catenary(journey):
    engine = '<propulsion powerType="diesel" maxTractEffort="90000" power="600000"/>'
    train = journey(*before("<propulsion", engine)).train
    assert force(train.effort, 10) == 200e3
    assert force(train.off_wire_effort, 10) == pytest.approx(60e3)


def test_a_lone_driven_vehicle_is_a_train(tmp_path):
    (tmp_path / "a.xml").write_text(f"<rollingstock><vehicles>{HELPER}</vehicles></rollingstock>")
    (tmp_path / "a.yaml").write_text(
        "vehicles:\n- {id: car, vehicle_type: freight, length: 12, mass: 20}\n"
        "- {id: helper, vehicle_type: traction unit, length: 20, mass: 80}\n"
    )
    for name in ("a.xml", "a.yaml"):
        train = read_train(tmp_path / name, []).train
        assert (train.name, train.mass, train.length) == ("helper", 80e3, 20)


@pytest.mark.parametrize(
    ("change", "word"),
    [
        (('type="main"/>', f'type="main">{DISABLED}</signal>'), "<signal> has states"),
        (before("<trackTopology>", '<states><state disabled="1" startTime="01:00:00"/></states>'),
         "<track> has states"),
        (before("</trackElements>", '<trackConditions><trackCondition pos="9" length="9" '
                'type="noRegenerativeBrake"/></trackConditions>'), "noRegenerativeBrake"),
        (before("</infrastructure>", '<speedProfiles><speedProfile id="p" maxAxleLoad="16"/>'
                "</speedProfiles>"), "maxAxleLoad"),
        (('"1.05"/>', '"1.05"><auxiliarySupply powerBraking="9"/></propulsion>'), "powerBraking"),
        (('"1.05"/>', '"1.05"><gear meanEfficiency="0.9"/></propulsion>'), "gear/meanEfficiency"),
        (before("</engine>", "<energyStorage/>"), "energyStorage"),
    ],
)  # fmt: skip
def test_what_is_not_followed_is_named_once_with_its_line(read, change, word):
    (added,) = set(read(*change).warnings) - set(read().warnings)
    assert word in added
    assert added.split("railml.xml:")[1][0].isdigit()


def test_what_changes_nothing_gives_no_warning(read):
    harmless = read(
        *before("</vehicle>", '<wagon auxiliaryPowerConsumption="0.0"/>'),
        *before("<trackTopology>", '<states><state status="operational"/></states>'),
        *before("</trackElements>", '<levelCrossings><levelCrossing pos="9"/></levelCrossings>'),
    )
    assert harmless.warnings == read().warnings
