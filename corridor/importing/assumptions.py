"""What is assumed where open data says nothing. docs/open-data.md states the same rules."""

from __future__ import annotations

from corridor.formats.osm.tags import Tags
from corridor.formats.stock_writer import Stock
from corridor.model.units import KMH

BLOCK = 2000.0
"""The longest assumed block [m]."""
SIGNALLED_WITHIN = 2500.0
"""No signal is assumed this near [m] to a mapped main signal for the same direction."""
CLEAR_OF_SWITCH = 50.0
"""How far [m] from a switch an assumed signal or detector stands."""
MIN_DWELL = 60
"""A late train stops for its published dwell, but no longer than this [s]."""
STEEPEST = 0.06
"""A gradient from a table of heights is cut to this."""

HIGH_SPEED = Stock("generic_high_speed", 200, 440, 300, 290, 8000, 1.05, 0.5, (3600, 90, 6.5))
INTERCITY = Stock("generic_intercity", 280, 560, 200, 290, 6000, 1.07, 0.5, (6500, 110, 9.0))
REGIONAL = Stock("generic_regional", 140, 300, 160, 260, 4000, 1.07, 0.7, (3400, 60, 6.0))
SUBURBAN = Stock("generic_suburban", 135, 250, 140, 280, 4400, 1.07, 0.8, (2800, 50, 5.5))
"""Round figures of our own, typical of their kind. None is a real vehicle."""

_BY_TYPE = {101: HIGH_SPEED, 109: SUBURBAN}
_BY_TYPE |= dict.fromkeys((102, 103, 104, 105, 114), INTERCITY)
_BY_TYPE |= dict.fromkeys((106, 107, 108, 116), REGIONAL)


def assumed_vehicle(route_type: int, spacing: float) -> Stock:
    """By GTFS route type. Where that only says "rail", by the mean distance [m] between stops.

    >>> assumed_vehicle(109, 9e3).id, assumed_vehicle(2, 40e3).id
    ('generic_suburban', 'generic_intercity')
    """
    by_spacing = INTERCITY if spacing >= 15_000 else REGIONAL if spacing >= 3000 else SUBURBAN
    return _BY_TYPE.get(route_type, by_spacing)


def assumed_speed(tags: Tags) -> float:
    """The limit [m/s] on a track that has none mapped, and no neighbour to take it from."""
    if tags.get("service"):
        return 40 * KMH
    return (120 if tags.get("usage") == "main" else 80) * KMH
