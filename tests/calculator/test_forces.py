"""Each part of the force model, in the calculator and in `corridor.solve`.

`Oracle` states the physics again, for a mass point, without any of the package's code.
"""

from dataclasses import dataclass, replace

import numpy as np
import pytest

import corridor
from corridor.calculator.flat_out import drive
from corridor.calculator.integrators import RungeKutta
from corridor.calculator.trip import Trip
from corridor.model.journey import Stop
from corridor.model.line import Line
from corridor.model.settings import Physics
from corridor.model.train import ForceLimit, TrainType
from corridor.physics.balance import balance_of
from corridor.physics.course import Course
from tests.builders import LEVEL, REGIONAL, instance, journey, train_type
from tests.calculator.support import LOCOMOTIVE, railml_file, run, stock_file, track_file

END = 6000.0


def stepped(steps, at, outside):
    position, value = np.transpose(steps or ((0.0, outside),))
    return value[np.maximum(np.searchsorted(position, at, side="right") - 1, 0)]


def limited(limit, speed):
    return np.minimum(np.interp(speed, *np.transpose(limit.table)), limit.power / speed)


@dataclass(frozen=True)
class Oracle:
    train: TrainType = REGIONAL
    line: Line = LEVEL
    wind_kmh: float = 0.0
    adhesion: float = 1.0

    @property
    def physics(self):
        return Physics(
            mass_model="point", head_wind_kmh=self.wind_kmh, adhesion_factor=self.adhesion
        )

    def powered(self, at):
        inside = [(start < at) & (at < end) for start, end in self.line.neutral_sections]
        return ~np.any(inside, axis=0)

    def resistance(self, at, speed):
        a, b, c = self.train.davis
        radius = stepped(self.line.curves, at, 0.0)
        curve = np.select([radius >= 300, radius > 0], [0.65 / (radius - 55), 0.5 / (radius - 30)])
        air = c * stepped(self.line.tunnels, at, 1.0) * (speed + self.wind_kmh / 3.6) ** 2
        return a + b * speed + air + self.train.mass * 9.81 * curve

    def drag(self, at, speed):
        slope = stepped(self.line.gradients, at, 0.0)
        return self.resistance(at, speed) + self.train.mass * 9.81 * slope

    def effort(self, at, speed):
        grip = (0.161 + 7.5 / (3.6 * speed + 44)) * 9.81 * (self.train.adhesive_mass or np.inf)
        return self.powered(at) * np.minimum(
            limited(self.train.effort, speed), self.adhesion * grip
        )

    def brake(self, at, speed):
        service = self.inertia * self.train.deceleration - self.drag(at, speed)
        return (
            np.minimum(service, limited(self.train.brake, speed)) if self.train.brake else service
        )

    @property
    def inertia(self):
        return self.train.mass * self.train.rotation_factor

    def along(self, trajectory):
        """Middle, length, mean speed and force at the wheel, between each two rows."""
        moving = np.diff(trajectory.position) > 1e-6
        length, level = np.diff(trajectory.position)[moving], trajectory.speed**2 / 2
        at = trajectory.position[:-1][moving] + length / 2
        speed = np.sqrt(level[:-1] + level[1:])[moving]
        return (
            at,
            length,
            speed,
            self.inertia * np.diff(level)[moving] / length + self.drag(at, speed),
        )

    def energy_kwh(self, trajectory):
        at, length, speed, force = self.along(trajectory)
        electric = self.train.regenerative_brake
        back = np.minimum((-force).clip(min=0), limited(electric, speed) if electric else np.inf)
        back *= self.powered(at) * self.train.regenerative_efficiency
        return (force.clip(min=0) / self.train.traction_efficiency - back) @ length / 3.6e6

    def overdrawn(self, trajectory):
        """The most [N] by which a run needs more effort or brake force than there is."""
        at, _, speed, force = self.along(trajectory)
        return max((force - self.effort(at, speed)).max(), (-force - self.brake(at, speed)).max())


ELECTRIC = train_type(regenerative_efficiency=0.8)
ELECTRIC_BRAKE = ForceLimit(((0.0, 60e3),), 0.9e6)
FADING = ForceLimit(((0.0, 120e3), (30.0, 60e3)))
CURVES = ((0.0, 0.0), (1000.0, 250.0), (2000.0, 600.0), (4000.0, 0.0))
TUNNEL = ((0.0, 1.0), (1000.0, 2.5), (4000.0, 1.0))
NEUTRAL = ((300.0, 700.0), (5500.0, 5800.0))
PLAIN = Oracle()
EFFECTS = {
    "curves": Oracle(line=replace(LEVEL, curves=CURVES)),
    "head wind": Oracle(wind_kmh=50.0),
    "tunnel": Oracle(line=replace(LEVEL, tunnels=TUNNEL)),
    "adhesion": Oracle(train_type(adhesive_mass=60e3), adhesion=0.7),
    "neutral sections": Oracle(ELECTRIC, replace(LEVEL, neutral_sections=NEUTRAL)),
    "brake force": Oracle(train_type(brake=FADING)),
    "regeneration": Oracle(replace(ELECTRIC, regenerative_brake=ELECTRIC_BRAKE)),
    "efficiency": Oracle(train_type(traction_efficiency=0.8)),
}
ALL_AT_ONCE = Oracle(
    replace(
        ELECTRIC,
        adhesive_mass=60e3,
        brake=FADING,
        regenerative_brake=ELECTRIC_BRAKE,
        traction_efficiency=0.8,
    ),
    Line(
        ((0.0, 30.0), (3000.0, 20.0)),
        ((0.0, 0.008), (2500.0, -0.015), (4500.0, 0.004)),
        CURVES,
        TUNNEL,
        NEUTRAL,
    ),
    wind_kmh=30.0,
    adhesion=0.7,
)


def without(name):
    return Oracle(ELECTRIC) if name == "neutral sections" else PLAIN


def flat_out(oracle, trip=None, saw_tooth=0.0):
    course = Course(oracle.train, oracle.line, oracle.physics)
    return course, drive(course, trip or Trip(0.0, END), RungeKutta(), saw_tooth)


def shows(effect, lacking, trajectory):
    """Whether a run could not have come from the model that lacks the effect."""
    energies = effect.energy_kwh(trajectory), lacking.energy_kwh(trajectory)
    return abs(energies[0] / energies[1] - 1) > 0.02


@pytest.mark.parametrize("name", EFFECTS)
def test_the_fastest_run_uses_exactly_the_forces_that_there_are(name):
    oracle = EFFECTS[name]
    course, driven = flat_out(oracle)
    at, _, speed, force = oracle.along(driven.run)
    for regime, expected in (
        ("accelerate", oracle.effort(at, speed)),
        ("brake", -oracle.brake(at, speed)),
        ("hold", oracle.drag(at, speed)),
    ):
        own = driven.regimes == regime
        assert own.any()
        assert force[own] == pytest.approx(expected[own], rel=2e-3)
    energy = course.energy(driven.run)[-1] / 3.6e6
    assert energy == pytest.approx(oracle.energy_kwh(driven.run), rel=1e-6)
    plain = flat_out(without(name))[1].run
    assert oracle.overdrawn(plain) > 5e3 or shows(oracle, without(name), plain)


@pytest.mark.parametrize("saw_tooth", [0.0, 2.0])
def test_the_energy_balance_closes(saw_tooth):
    """Each term is found on its own, from the regimes and the line, not from the accelerations."""
    oracle = ALL_AT_ONCE
    course, driven = flat_out(oracle, Trip(0.0, END, 5.0, 8.0), saw_tooth)
    at, length, speed, _ = oracle.along(driven.run)
    force = np.select(
        [driven.regimes == regime for regime in ("accelerate", "brake", "hold")],
        [oracle.effort(at, speed), -oracle.brake(at, speed), oracle.drag(at, speed)],
    )
    traction, brakes = force.clip(min=0) @ length, -force.clip(max=0) @ length
    resistance = oracle.resistance(at, speed) @ length
    height = 200e3 * 9.81 * (2500 * 0.008 - 2000 * 0.015 + 1500 * 0.004)
    kinetic = 210e3 * (8**2 - 5**2) / 2
    assert traction == pytest.approx(resistance + height + brakes + kinetic, rel=1e-4)
    told = balance_of(course, driven.run)
    assert (told.traction, told.resistance, told.height, told.brakes, told.kinetic) == (
        pytest.approx((traction, resistance, height, brakes, kinetic), rel=1e-4)
    )
    assert told.drawn == pytest.approx(traction / 0.8, rel=1e-4)
    assert (told.drawn - told.fed_back) / 3.6e6 == pytest.approx(oracle.energy_kwh(driven.run))


def test_the_command_sets_wind_and_adhesion(tmp_path):
    files = track_file(tmp_path, limits=((0, 72),)), stock_file(tmp_path, wagons=0)
    still, windy = (run(*files, "--head-wind-kmh", v)["regimes"][1] for v in (0, 36))
    forces = [3.6e6 * p["energy_kwh"] / (p["to_m"] - p["from_m"]) for p in (still, windy)]
    air = 0.006 * 80e3 * 9.80665 / (100 / 3.6) ** 2
    assert forces[1] - forces[0] == pytest.approx(air * (30**2 - 20**2), rel=1e-4)
    dry, wet = (run(*files, "--adhesion-factor", factor)["time_s"] for factor in (1, 0.3))
    assert run(*files)["time_s"] < dry < wet - 5


def test_tunnels_and_neutral_sections_come_from_railml(tmp_path):
    file = railml_file(tmp_path, neutral=(100, 200))
    diesel = run(file, stock_file(tmp_path, locomotive=LOCOMOTIVE | {"power_type": "diesel"}))
    electric = run(file, stock_file(tmp_path))
    assert [found["regimes"][1]["regime"] for found in (diesel, electric)] == ["hold", "coast"]
    options = [("--tunnel-factor", 1), (), ("--tunnel-factor", 2)]
    none, usual, twice = (run(file, file, *o)["balance_kwh"]["resistance"] for o in options)
    assert twice - none == pytest.approx(2 * (usual - none), rel=1e-3)
    assert twice > 1.05 * none


def solved(oracle, due, method):
    train = journey("A", due=due, train=oracle.train, line=oracle.line)
    result = corridor.solve(instance(train, physics=oracle.physics.model_dump()), method=method)
    assert result.verified
    return result.trajectories["A"], result.energy_kwh


@pytest.mark.parametrize("method", ["surrogate", "direct"])
@pytest.mark.parametrize("name", EFFECTS)
def test_solve_honours(name, method):
    oracle, due = EFFECTS[name], 290.0
    trajectory, energy = solved(oracle, due, method)
    assert trajectory.time[-1] == pytest.approx(due, abs=0.5)
    assert oracle.overdrawn(trajectory) < 2e3
    assert energy == pytest.approx(oracle.energy_kwh(trajectory), rel=5e-3)
    plain, _ = solved(without(name), due, method)
    assert oracle.overdrawn(plain) > 5e3 or shows(oracle, without(name), plain)


@pytest.mark.parametrize("method", ["surrogate", "direct"])
def test_the_planner_does_not_stop_a_heavy_train_on_a_ramp(method):
    """Flat out, the follower would be held at the signal at 3,020 m, where it cannot restart."""
    ramp = Line(((0.0, 20.0),), ((0.0, 0.0), (2700.0, 0.02), (3200.0, 0.0)))
    heavy = train_type(mass=2000e3, effort=ForceLimit(((0.0, 300e3),)), deceleration=0.3)
    leader = journey("A", due=800.0, line=ramp, stops=(Stop("Halt", 3800.0, min_dwell=300.0),))
    follower = journey("ore", start=150.0, due=1000.0, line=ramp, train=heavy)
    assert not Course(heavy, ramp, Physics()).can_restart(3020.0)
    result = corridor.solve(instance(leader, follower), method=method)
    ore = result.trajectories["ore"]
    assert result.verified
    assert ore.arrival_at(3020.0) > result.trajectories["A"].departure_from(3800.0)
    assert ore.speed[(ore.position > 2700) & (ore.position < 3300)].min() > 0.5


def test_solve_restarts_a_train_100_m_past_a_neutral_section():
    oracle = Oracle(line=replace(LEVEL, neutral_sections=((2700.0, 2900.0),)))
    halt = Stop("Halt", 3000.0, arrival=220.0, departure=250.0, min_dwell=30.0)
    train = journey("A", due=450.0, line=oracle.line, stops=(halt,))
    result = corridor.solve(instance(train, physics=oracle.physics.model_dump()))
    assert (result.verified, result.lateness_s) == (True, pytest.approx(0, abs=0.1))
    assert oracle.overdrawn(result.trajectories["A"]) < 2e3
