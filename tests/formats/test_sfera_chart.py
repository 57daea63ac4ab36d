"""Segments stay as they are while a train moves on, unless their line changes."""

from dataclasses import replace

import pytest

from corridor.assembly.passages import Passage
from corridor.formats.sfera.chart import Chart
from corridor.formats.sfera.codes import Codes, InventedCodes
from corridor.model.journey import TrackPass
from corridor.model.line import Line
from tests import builders


def journey(moved=0.0, slow=20.0):
    """12 km down one track, from `moved` metres on, with a lower limit from 9 km."""
    whole = builders.journey("A", end=12_000.0)
    return replace(
        whole,
        end=whole.end - moved,
        line=Line(((-100.0, 30.0), (9000.0 - moved, slow))),
        tracks=(TrackPass("a", False, -200.0, 12_020.0 - moved, 13_200.0 - moved),),
        signals=tuple(replace(s, position=s.position - moved) for s in whole.signals),
        sections=tuple(
            replace(s, entry=s.entry - moved, exit=s.exit - moved) for s in whole.sections
        ),
    )


def laid(chart, positions, moved=0.0, **changes):
    points = [Passage(at - moved, f"at {at}", None, None, None) for at in positions]
    legs = chart.lay(journey(moved, **changes), points, None)
    on_track = [leg.placed.segment.on_track(p.location) for leg in legs for _, p in leg.points]
    assert on_track == pytest.approx([13_000 - at for at in positions], abs=0.002)
    return [leg.id for leg in legs]


def test_only_a_new_place_or_a_new_limit_replaces_a_segment():
    chart = Chart("0085", Codes(), spare_points=True)
    first = laid(chart, [0, 4321, 12_000])
    assert len(first) == 3
    signal, clearing_point = 5020, 7120
    assert laid(chart, [4321, signal, clearing_point, 12_000], moved=777.7) == first
    assert laid(chart, [4321, 12_000], moved=3050) == first
    assert laid(chart, [4321, 12_000], moved=3500) == first[1:]
    other = laid(chart, [4444, 12_000], moved=3500)
    assert other[0] not in first and other[1] == first[2]
    slower = laid(chart, [4444, 12_000], moved=3500, slow=10.0)
    assert slower[0] == other[0] and slower[1] not in first


def test_the_segments_that_are_remembered_are_bounded():
    chart = Chart("0085", Codes())
    for k in range(230):
        last = laid(chart, [4000 + k, 12_000])
    assert len(chart.issued) < 210 and set(last) <= set(chart.issued)


def test_invented_codes_differ_even_where_their_digests_meet():
    codes = InventedCodes()
    assert len({codes.of(f"place {k * k}") for k in range(1500)}) == 1500
