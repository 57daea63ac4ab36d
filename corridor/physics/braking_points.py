"""Where a train that runs at its limit has to begin braking."""

from __future__ import annotations

import numpy as np

from corridor.model.units import Floats
from corridor.physics import extremes
from corridor.physics.course import Course, Mesh

_NEAR_NODE = 0.1


def braking_points(course: Course, mesh: Mesh) -> Floats:
    """The positions inside cells at which a service braking curve leaves the speed limit.

    Without a node there, a run brakes gently over the whole cell, and a weak regenerative brake is
    credited for all of its length.
    """
    upper = np.empty_like(mesh.ceiling)
    extremes.braking_bound(course.packed, mesh.cells, mesh.ceiling, upper)
    start, end, speed = mesh.position[:-1], mesh.position[1:], np.sqrt(2 * upper.clip(min=0))
    at = end - course.braking.distance(speed[:-1], speed[1:])
    leaves = (upper[:-1] == mesh.ceiling[:-1]) & (at > start + _NEAR_NODE) & (at < end - _NEAR_NODE)
    return at[leaves]
