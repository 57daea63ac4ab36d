"""A journey cut at the borders of its sections, on a mesh fine enough to publish its times."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.tolerances import SAME_PLACE
from corridor.model.units import KMH
from corridor.physics import extremes
from corridor.physics.course import journey_course, subdivide
from corridor.surrogates.leg import Leg

_STEP, _MOST_CELLS, _LONGEST_CELL = 2.0, 2000, 20.0
"""A change of regime inside a cell is rounded off. At the peak of a fastest run that costs up to
the tractive effort over half a cell: 0.08 kWh for 300 kN. Long sections get longer cells."""


class Piece(NamedTuple):
    """One passage of a section or, with a stop inside it, the part before or after the stop."""

    section: str
    start: float
    end: float
    leg: Leg


def pieces_of(journey: Journey, settings: Settings) -> list[Piece]:
    """In running order. Each has the band of speeds that the whole journey leaves open there.

    Raises NoSolutionError if the train cannot make the journey even alone.
    """
    rests = [stop.position for stop in journey.stops]
    fixed = np.unique([0.0, journey.end, *rests])

    def placed(border: float) -> float:
        near = float(fixed[np.abs(fixed - border).argmin()])
        return border if 0 < border < journey.end and abs(near - border) > SAME_PLACE else near

    spans = [
        (passage.section, a, b)
        for passage in journey.sections
        for start, end in [(placed(passage.entry), placed(passage.exit))]
        for a, b in pairwise([start, *fixed[(fixed > start) & (fixed < end)].tolist(), end])
        if a < b
    ]
    cuts = np.union1d(fixed, [at for _, *ends in spans for at in ends])
    counts = np.minimum(np.ceil(np.diff(cuts) / _STEP), _MOST_CELLS)
    course = journey_course(journey, settings.physics)
    nodes = subdivide(cuts, _LONGEST_CELL, counts)
    mesh = course.mesh(course.grid(0.0, journey.end, _LONGEST_CELL, rests, nodes))
    entry = journey.start_speed**2 / 2
    fastest = extremes.fastest(course, extremes.with_rests(mesh, rests), entry, journey.id)
    slowest = extremes.slowest(course, mesh, fastest, settings.driving.minimum_speed_kmh * KMH)
    return [
        Piece(name, a, b, Leg(course.packed, mesh.cells[i:k], *band))
        for name, a, b in spans
        for i, k in [np.searchsorted(mesh.position, [a, b])]
        for band in [(slowest[i : k + 1], fastest[i : k + 1])]
    ]
