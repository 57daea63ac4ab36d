"""The fastest and the slowest run over a mesh, and every run that holds a speed between them.

All arrays hold kinetic energies (v²/2) at the nodes. A run is made in two sweeps: backwards for
the bounds from which the end can still be met, then forwards within them.
"""

from __future__ import annotations

import math

import numpy as np

from corridor.model.errors import NoSolutionError
from corridor.model.line import Line
from corridor.model.tolerances import START_SPEED
from corridor.model.units import KMH, Floats
from corridor.physics.course import Course, Mesh
from corridor.physics.forces import BRAKING, POWER, cell_at, cell_time, step, within_effort
from corridor.runtime.jit import compiled, kernel


@kernel
def braking_bound(train: Floats, cells: Floats, ceiling: Floats, out: Floats) -> None:
    """The highest kinetic energies from which service braking keeps the ceiling ahead."""
    out[-1] = ceiling[-1]
    for i in range(len(cells) - 1, -1, -1):
        out[i] = min(ceiling[i], step(train, cell_at(cells, i), BRAKING, max(out[i + 1], 0), -1.0))


@kernel
def power_bound(train: Floats, cells: Floats, floor: Floats, out: Floats) -> None:
    """The lowest kinetic energies from which full effort keeps the floor ahead."""
    out[-1] = floor[-1]
    for i in range(len(cells) - 1, -1, -1):
        cell, least = cell_at(cells, i), floor[i]
        if not within_effort(train, cell, least, out[i + 1]):
            least = max(least, step(train, cell, POWER, out[i + 1], -1.0))
        out[i] = least


@kernel
def hold(
    train: Floats,
    cells: Floats,
    lower: Floats,
    upper: Floats,
    entry: float,
    aim: float,
    out: Floats,
) -> float:
    """Run from `entry` as close to the kinetic energy `aim` as the bounds and the train allow.

    An infinite aim gives the fastest run, zero the slowest. Returns the running time without
    dwell, which is infinite if the train stalls.
    """
    out[0], time = entry, 0.0
    for i in range(len(cells)):
        cell = cell_at(cells, i)
        wanted = min(max(aim, lower[i + 1]), upper[i + 1])
        if wanted < out[i]:
            wanted = max(wanted, step(train, cell, BRAKING, out[i], 1.0))
        if not within_effort(train, cell, out[i], wanted):
            wanted = min(wanted, step(train, cell, POWER, out[i], 1.0))
        out[i + 1] = max(wanted, 0.0)
        if cell[0] > 0:
            time += cell_time(cell[0], out[i], out[i + 1])
    return time


@compiled
def node_times(position: Floats, kinetic: Floats) -> Floats:
    """Running time from the first node to each node, without dwell."""
    time = np.zeros(len(kinetic))
    for i in range(len(kinetic) - 1):
        length = position[i + 1] - position[i]
        time[i + 1] = time[i] + (
            cell_time(length, kinetic[i], kinetic[i + 1]) if length > 0 else 0.0
        )
    return time


def with_rests(mesh: Mesh, rests: list[float]) -> Mesh:
    """The mesh with a ceiling of zero at the nodes where the train stops."""
    ceiling, position = mesh.ceiling.copy(), mesh.position
    firsts, ends = position.searchsorted(rests), position.searchsorted(rests, side="right")
    for first, end in zip(firsts.tolist(), ends.tolist(), strict=True):
        ceiling[first:end] = 0.0
    return Mesh(position, ceiling, mesh.cells)


def fastest(course: Course, mesh: Mesh, entry: float, name: str) -> Floats:
    """Kinetic energies of the fastest run that starts with `entry`; a ceiling of zero is a stop.

    Raises NoSolutionError, naming the train `name`, if it cannot make the run at all.
    """
    upper, kinetic = np.empty_like(mesh.ceiling), np.empty_like(mesh.ceiling)
    braking_bound(course.packed, mesh.cells, mesh.ceiling, upper)
    runaway = np.flatnonzero((upper <= 0) & (mesh.ceiling > 0))
    if len(runaway):
        raise NoSolutionError(
            f"train {name}: the brakes cannot hold the speed on the falling gradient at "
            f"{mesh.position[runaway[-1]]:.0f} m",
            remedy="Give the train more brake force or less mass.",
        )
    hold(course.packed, mesh.cells, upper, upper, entry, math.inf, kinetic)
    if math.sqrt(2 * entry) > math.sqrt(2 * upper[0]) + START_SPEED:
        raise _too_fast(mesh, kinetic, name)
    kinetic[mesh.ceiling == 0] = 0.0
    stalled = np.flatnonzero((kinetic[1:] <= 0) & (mesh.ceiling[1:] > 0))
    if len(stalled):
        i = stalled[0]
        raise stall_error(name, course.line, mesh.position[i], bool(kinetic[i] == 0))
    return kinetic


def stall_error(
    name: str, line: Line, position: float, at_rest: bool, after: str = ""
) -> NoSolutionError:
    """For a train that gets no further than a position; `after` says why it stopped there."""
    what = f"train {name} {'cannot restart' if at_rest else 'stalls'} at {position:.0f} m{after}"
    if not (gap := line.power_gap(position + 1e-3)):
        return NoSolutionError(
            f"{what}: its tractive effort there does not overcome the resistance",
            remedy="Give it more effort or less mass, or do not stop or slow it there.",
        )
    return NoSolutionError(
        f"{what}: it is {gap}, and lacks the power to go on",
        remedy="Do not stop or slow it there, or give it a vehicle that needs no catenary.",
    )


def advisable_floor(fastest_kinetic: Floats, minimum_speed: float) -> Floats:
    """The lowest advisable kinetic energies: the minimum speed, except where even the fastest run
    is slow, as when it leaves or nears a stop; there, half the fastest run's."""
    return np.minimum(minimum_speed**2 / 2, fastest_kinetic / 2)


def slowest(
    course: Course,
    mesh: Mesh,
    fastest_kinetic: Floats,
    minimum_speed: float,
    floor: Floats | float = 0.0,
) -> Floats:
    """Kinetic energies of the slowest run that keeps the advisable floor and a further `floor`,
    from the start of the fastest run and through its stops."""
    floor = np.maximum(advisable_floor(fastest_kinetic, minimum_speed), floor)
    lower, kinetic = np.empty_like(fastest_kinetic), np.empty_like(fastest_kinetic)
    power_bound(course.packed, mesh.cells, floor, lower)
    hold(course.packed, mesh.cells, lower, fastest_kinetic, fastest_kinetic[0], 0.0, kinetic)
    return np.minimum(np.maximum(kinetic, floor), fastest_kinetic)


def _too_fast(mesh: Mesh, kinetic: Floats, name: str) -> NoSolutionError:
    over = np.flatnonzero(kinetic > mesh.ceiling + 1e-9)
    i = over[0] if len(over) else 0
    speed, limit = math.sqrt(2 * kinetic[i]), math.sqrt(2 * mesh.ceiling[i])
    target = "the stop" if limit == 0 else f"the limit of {limit / KMH:.0f} km/h"
    return NoSolutionError(
        f"train {name} starts too fast for {target} at {mesh.position[i]:.0f} m: under service "
        f"braking it gets there at {speed / KMH:.1f} km/h ({speed:.1f} m/s)",
        remedy="Check its speed and position at the start.",
    )
