"""The ETCS curves against closed forms and OSRD's figures, and the driving that keeps to them."""

from dataclasses import replace

import numpy as np
import pytest

from corridor.formats.railjson.brakes import read_etcs_brakes
from corridor.model.errors import NoSolutionError
from corridor.model.etcs import EtcsBrakes
from corridor.model.line import Line
from corridor.model.settings import Physics
from corridor.model.units import KMH
from corridor.physics.course import course_of
from tests.builders import LEVEL, journey, train_type
from tests.physics.test_braking import flat_out

PLAIN = EtcsBrakes(((0.0, 1.25),), ((0.0, 0.8),), k_dry=((0.0, 0.8),))
"""Synthetic, with a safe deceleration of 1 m/s²."""
STEPPED = EtcsBrakes(
    emergency=((0.0, 1.0), (12.0, 1.3), (30.0, 0.9)),
    service=((0.0, 0.7), (17.0, 0.9)),
    normal_service=((0.0, 0.6), (33.0, 0.45)),
    k_wet=((0.0, 0.85),),
    kn_downhill=((0.0, 2.0),),
)


def course(brakes=PLAIN, line=LEVEL, **more):
    return course_of(train_type(etcs=brakes, **more), line, Physics())


def test_the_curves_before_an_end_of_authority_on_the_level():
    speed = 30 * KMH + np.array([0.0, 470 * KMH / 5])
    true = speed + np.array([2, 4]) * KMH
    ebi = 5000 - (true + 1) ** 2 / 2 - (true + 0.5) * 2.5
    sbd = 5000 - speed**2 / 1.6
    curves = course().supervision.curves(5000.0, speed=speed)
    assert curves.ebd == pytest.approx(5000 - speed**2 / 2)
    assert curves.ebi == pytest.approx(ebi)
    assert curves.sbi2 == pytest.approx(ebi - 2 * speed)
    assert curves.sbi1 == pytest.approx(sbd - 2 * speed)
    assert ebi[0] < sbd[0], "only the release speed frees the slow train of the emergency curve"
    assert curves.permitted == pytest.approx(np.array([sbd[0], min(sbd[1], ebi[1])]) - 6 * speed)
    assert curves.indication == pytest.approx(curves.permitted - 9 * speed)


def test_the_emergency_curve_passes_a_speed_decrease_above_its_limit():
    speed = np.array([20.0, 20 + 7.5 * KMH, 30.0])
    curves = course().supervision.curves(5000.0, 20.0, speed)
    assert curves.ebd == pytest.approx(5000 - (speed**2 - speed[1] ** 2) / 2)
    assert curves.sbd is None


def test_a_fall_counts_until_the_tail_has_left_it():
    line = replace(LEVEL, gradients=((0.0, -0.0102), (4700.0, 0.0)))
    curves = course(line=line).supervision.curves(5000.0, speed=np.array([20.0, 30.0]))
    assert curves.ebd == pytest.approx([4800.0, 4800 - 250 / (1 - 0.0981)])


def test_brakes_that_cannot_hold_on_a_fall_are_refused():
    with pytest.raises(NoSolutionError, match="-90 ‰ at 2000 m"):
        course(line=replace(LEVEL, gradients=((0.0, 0.0), (2000.0, -0.09), (3000.0, 0.0))))


@pytest.mark.parametrize(
    ("curve", "target", "target_kmh", "overlap", "kmh", "position"),
    [
        ("permitted", 21139, 0, 2000, 276.838, 15032.882),
        ("permitted", 21139, 0, 2000, 217.971, 18229.194),
        ("permitted", 41038, 0, 2000, 288, 34081.530),
        ("permitted", 41038, 0, 2000, 76.84, 40649.200),
        ("indication", 29294, 0, 2000, 288, 21467.192),
        ("indication", 41138, 0, 0, 288, 33461.530),
        ("indication", 41138, 0, 0, 222.444, 37313.980),
        ("indication", 41138, 0, 0, 40, 40827.738),
        ("indication", 41138, 0, 0, 39.999, 40892.587),
        ("indication", 41038, 0, 100, 159.411, 39005.481),
        ("indication", 41038, 0, 100, 60.014, 40617.604),
        ("indication", 47000, 0, 0, 112, 45762.292),
        ("indication", 41500, 142, 0, 142, 40824.370),
        ("indication", 45500, 112, 0, 112, 44948.022),
    ],
)
def test_the_curves_meet_the_figures_in_osrds_tests(
    shared, curve, target, target_kmh, overlap, kmh, position
):
    """From tests/tests/test_train_schedule.py of OSRD, which integrates in steps of time. An
    overlap of 2000 m stands for a stop without a supervised location."""
    brakes = read_etcs_brakes(shared / "data/osrd/etcs/etcs_level2_rolling_stock.json")
    slopes = {6: 3, 7: 6, 8: 3, 9: 0, 14: -3, 15: -6, 16: -3, 17: 0}
    gradients = (0.0, 0.0), *((12138.0 + 1000 * km, i / 1000) for km, i in slopes.items())
    line = Line(((0.0, 80.0),), gradients)
    own = course(replace(brakes, overlap=overlap), line, length=400.0, top_speed=80.0)
    curves = own.supervision.curves(target, target_kmh * KMH, np.array([kmh * KMH]))
    assert target - getattr(curves, curve)[0] == pytest.approx(target - position, rel=0.015)


def hilly(seed):
    rng = np.random.default_rng(seed)
    at = np.cumsum(rng.uniform(50, 900, 20)) - 900
    limits = np.arange(6) * 1500 + rng.uniform(0, 500, 6), rng.choice([12.0, 22.0, 31.0, 40.0], 6)
    return Line(
        tuple(zip(*limits, strict=True)), tuple(zip(at, rng.uniform(-0.02, 0.02, 20), strict=True))
    )


@pytest.mark.parametrize("seed", range(6))
def test_an_unhindered_train_is_clear_of_the_indication_curve(seed):
    own, rng = course(STEPPED, hilly(seed)), np.random.default_rng(seed)
    speed = rng.uniform(STEPPED.release_speed, own.supervision.top_speed, 300)
    signals = rng.uniform(0, 12000, (500, 1))
    indication = own.supervision.curves(signals, speed=speed).indication
    assert (own.braking.reach(indication, speed) >= signals).all()
    assert own.braking.deceleration(np.arange(50.0)).max() <= train_type().deceleration


def test_on_the_level_a_train_is_hindered_just_before_the_indication_curve():
    own, speed = course(deceleration=1.0), np.linspace(40 * KMH, 30.0, 50)
    indication = own.supervision.curves(5000.0, speed=speed).indication
    assert own.braking.reach(indication, speed) == pytest.approx(5004.0, abs=4.0)


@pytest.mark.parametrize("seed", range(6))
def test_the_fastest_run_stays_under_every_permitted_curve(seed):
    one = journey("T", end=10000.0, train=train_type(etcs=STEPPED), line=hilly(seed))
    own, run = flat_out(one)
    assert own.targets(one.end)
    for target, limit in [*own.targets(one.end), (one.end, 0.0)]:
        faster = (run.position <= target) & (run.speed > max(limit, STEPPED.release_speed) + 1e-6)
        permitted = own.supervision.curves(target, limit, run.speed[faster]).permitted
        assert (run.position[faster] <= permitted).all()
