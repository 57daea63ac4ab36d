"""Brake data, losses and auxiliary power reach the train, from the settings and from railML.

All figures are synthetic.
"""

from dataclasses import replace

import pytest

from corridor.formats.instance import load
from corridor.model.coupling import braking_alike, couple
from corridor.model.errors import InputError
from corridor.model.etcs import EtcsBrakes
from corridor.model.losses import LossMap, LossTable
from tests.formats.files import before, changed, write

OWN = "[formations.regional]\n"
ETCS = "[formations.regional.etcs]\nemergency_ms2 = [[0, 1.2], [72, 1]]\nservice_ms2 = 0.9\n"
PULLING = "[formations.regional.traction_losses]\nspeeds_kmh = [0, 72]\n"
LOSSES = PULLING + "forces_kn = [0, 100]\nloss_kw = [[5, 50], [20, 200]]\n"
MAP = LossMap((0, 20), (0, 100e3), ((5e3, 50e3), (20e3, 200e3)))
DOUBLED = LossMap((0, 20), (0, 200e3), ((10e3, 100e3), (40e3, 400e3)))
TWO_UNITS = ('vehicleRef="unit"', 'vehicleRef="unit" vehicleCount="2"')
HELPER = (
    *before(
        "</vehicles>",
        '<vehicle id="helper" length="20" speed="144" bruttoWeight="80"><engine><propulsion '
        'maxTractEffort="50000" totalTractEfficiency="0.3"/></engine></vehicle>',
    ),
    *before("</trainOrder>", '<vehicleRef orderNumber="2" vehicleRef="helper"/>'),
)


@pytest.fixture
def loaded(tmp_path):
    return lambda *pairs, toml="": load(write(tmp_path, changed(*pairs), toml=toml))


@pytest.fixture
def train(loaded):
    return lambda *pairs, toml="": loaded(*pairs, toml=toml).journeys["R1"].train


def table(tag, units, rows, columns=()):
    named = " ".join(f'{k}ValueUnit="{u}"' for k, u in zip("xyz", units.split(), strict=False))
    heads = "".join(f'<columnHeader zValue="{z}"/>' for z in columns)
    lines = "".join(
        f'<valueLine xValue="{x}">'
        + "".join(f'<values yValue="{y}"/>' for y in ys)
        + "</valueLine>"
        for x, *ys in rows
    )
    return f"<{tag}><valueTable {named}>{heads}{lines}</valueTable></{tag}>"


def in_drive(text):
    return '"1.05"/>', f'"1.05">{text}</propulsion>'


def pulling(*arguments):
    return in_drive(table("tractiveVehicleEfficiency", *arguments))


def braking(*rows, units="km/h other:m/s2"):
    curve = table("decelerationTable", units, rows)
    return before("<trainResistance>", f"<trainBrakeOperation>{curve}</trainBrakeOperation>")


def unfollowed(instance):
    return [one for one in instance.warnings if "not followed" in one]


def test_settings_give_steps_of_deceleration_and_auxiliary_power(train):
    made = train(toml=OWN + "deceleration_ms2 = [[72, 0.5], [0, 0.8]]\nauxiliary_kw = 120")
    assert made.decelerations == ((0, 0.8), (20, 0.5)) and made.auxiliary_power == 120e3


def test_settings_give_etcs_data(train):
    more = "k_dry = 0.8\nkn_uphill_ms2 = 0\nservice_build_up_2_s = 0\ntraction_cut_off_s = 3"
    assert train(toml=ETCS + more).etcs == EtcsBrakes(
        ((0, 1.2), (20, 1)),
        ((0, 0.9),),
        k_dry=((0, 0.8),),
        service_build_up_2=0,
        traction_cut_off=3,
    )


def test_release_speed_and_overlap_reach_a_coupled_train(train):
    one = train(toml=ETCS + "release_speed_kmh = 18\noverlap_m = 200")
    both = couple([one, train(toml=ETCS + "overlap_m = 50")]).etcs
    assert (one.etcs.overlap, both.release_speed, both.overlap) == (200, 5, 50)


def test_settings_give_losses(train):
    feeding = "[formations.regional.regenerative_losses]\nspeeds_kmh = [0, 36]\n"
    made = train(toml=LOSSES + feeding + "efficiency = [0, 0.8]")
    assert made.losses == LossTable(MAP, LossMap.by_speed([(0, 0), (10, 0.8)]))


def test_different_drives_share_the_table_of_the_settings_by_their_force(train):
    units = train(*HELPER, toml=LOSSES).units
    assert [unit.losses.traction for unit in units] == [MAP.times(0.8), MAP.times(0.2)]


@pytest.mark.parametrize(
    ("toml", "line", "said"),
    [
        (OWN + "deceleration_ms2 = [[40, 0.8]]", 2, "add one for 0 km/h"),
        (OWN + "auxiliary_kw = -1", 2, "greater than or equal to 0"),
        (OWN + "k_dry = 0.8", 2, r"belongs under \[formations.ID.etcs\]"),
        (ETCS + "k_wet = 80", 4, "less than or equal to 1"),
        ("[formations.regional.etcs]\nservice_ms2 = 1", 1, "emergency_ms2 lacks a value"),
        (PULLING, 1, "either efficiency or loss_kw"),
        (PULLING + "efficiency = [0.8]", 1, "needs 2 rows"),
        (PULLING + "efficiency = [80, 90]", 1, "not between 0 and 1"),
        (PULLING + "efficiency = [0, 0.9]", 1, "at least 0.01"),
        (PULLING + "efficiency = [true, true]", 3, "valid number"),
        (PULLING + "forces_kn = [9, 1]\nloss_kw = [[1, 2], [3, 4]]", 1, "forces must rise"),
    ],
)
def test_bad_settings_are_refused_with_their_line(train, toml, line, said):
    with pytest.raises(InputError, match=said) as caught:
        train(toml=toml)
    assert caught.value.source.line == line


def test_a_constant_efficiency_replaces_the_curve_of_railml_but_not_a_table_beside_it(loaded):
    constant = OWN + "traction_efficiency = 0.7\n"
    replaced = loaded(*pulling("km/h 1", [(0, 0.9)]), toml=constant).journeys["R1"].train
    assert (replaced.losses, replaced.traction_efficiency) == (None, 0.7)
    assert any("no effect beside" in one for one in loaded(toml=constant + LOSSES).warnings)


def test_railml_gives_steps_of_deceleration(loaded):
    made = loaded(*braking((18, -0.9), (72, -0.7), (108, -0.7)))
    assert made.journeys["R1"].train.decelerations == ((0, 0.9), (20, 0.7))
    assert not unfollowed(made)


def test_the_weakest_vehicle_decides_at_each_speed(train):
    curve = table("decelerationTable", "m/s 1", [(0, 0.9), (20, 0.5)])
    own = f"<vehicleBrakes><vehicleBrakeOperation>{curve}</vehicleBrakeOperation></vehicleBrakes>"
    other = '<vehicleBrakes><vehicleBrake meanDeceleration="0.7"/></vehicleBrakes>'
    made = train(
        *before("</vehicle>", own),
        *HELPER,
        *before("</vehicle></vehicles>", other),
        *('<trainBrakes meanDeceleration="0.6"/>', ""),
    )
    assert made.decelerations == ((0, 0.7), (20, 0.5))


@pytest.mark.parametrize(
    ("curve", "expected"),
    [
        (("km/h %", [(0, 0), (36, 50), (72, 75)]), LossMap.by_speed([(10, 0.5), (20, 0.75)])),
        (("N 1", [(0, 0), (1, 0.5), (2, 0.8)]), LossMap((0,), (1, 2), ((0.5, 0.8),), True)),
        (("m/s W N", [(0, 5e3, 50e3), (20, 20e3, 200e3)], (0, 100e3)), MAP),
        (("other:kN other:kW km/h", [(100, 200, 50), (0, 20, 5)], (72, 0)), MAP),
    ],
)
def test_railml_gives_losses(loaded, curve, expected):
    made = loaded(*pulling(*curve))
    assert made.journeys["R1"].train.losses == LossTable(expected) and not unfollowed(made)


@pytest.mark.parametrize(
    ("change", "why"),
    [
        (pulling("A 1", [(0, 0.9)]), "xValueUnit is a"),
        (pulling("km/h 1", [(0, 90)]), "not between 0 and 1"),
        (pulling("km/h 1 N", [(0, 0.9, 0.8)], [5]), "one value for each columnHeader"),
        (in_drive("<brakeVehicleEfficiency/>"), "no valueTable"),
        (braking((0, 0.9), (72, 0)), "from 0.01 to 5"),
        (braking((0, 80), units="km/h %"), "yValueUnit is %"),
    ],
)
def test_a_curve_that_cannot_be_followed_is_named(loaded, change, why):
    made = loaded(*change)
    own = made.journeys["R1"].train
    assert why in unfollowed(made)[0] and (own.losses, own.decelerations) == (None, ((0, 0.6),))


def test_two_vehicles_lose_and_draw_twice_as_much(train):
    curve = table("tractiveVehicleEfficiency", "m/s W N", [(0, 5e3, 5e4), (20, 2e4, 2e5)], (0, 1e5))
    drive = in_drive(curve + '<auxiliarySupply power="30000"/>')
    made = train(
        *drive, *before("</vehicle>", '<wagon auxiliaryPowerConsumption="9000"/>'), *TWO_UNITS
    )
    assert made.losses == LossTable(DOUBLED) and made.auxiliary_power == 78e3


def test_coupled_units_keep_their_losses(train):
    lossy, plain = train(toml=OWN + "auxiliary_kw = 50\n" + LOSSES), train()
    twins, mixed = couple([lossy, lossy]), couple([lossy, plain])
    assert (twins.losses, twins.units, twins.auxiliary_power) == (LossTable(DOUBLED), (), 100e3)
    assert mixed.losses is None and [unit.losses for unit in mixed.units] == [LossTable(MAP), None]


def test_formations_together_brake_like_the_weakest(train):
    fitted = train(toml=OWN + "deceleration_ms2 = [[0, 1.1], [108, 0.4]]\n" + ETCS)
    slow = replace(fitted, etcs=EtcsBrakes(((0, 1.1),), ((0, 1),), emergency_build_up=9))
    assert couple([fitted, slow]).etcs == EtcsBrakes(
        ((0, 1.1), (20, 1)), ((0, 0.9),), emergency_build_up=9
    )
    for one in braking_alike([fitted, train()]):
        assert one.decelerations == ((0, 0.6), (30, 0.4))
        assert one.etcs.emergency == one.etcs.service == ((0, 0.6),)
