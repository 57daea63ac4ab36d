"""Laying trains along a route."""

from dataclasses import replace

import numpy as np
import pytest

from corridor.model.errors import InputError
from corridor.model.journey import SectionPass, Stop
from corridor.model.line import Line
from corridor.report.routes import Atlas
from tests import builders
from tests.solved import opposing, stopping


def on_other_track(journey, sections=None):
    moved = [
        replace(p, section=f"{p.section}b") if not sections or p.section in sections else p
        for p in journey.sections
    ]
    return replace(journey, sections=tuple(moved))


def laid(route, train, position):
    """(place on the route, whether on the route's own track)"""
    (one,) = [s for s in route.stretches[train] if s.positions[0] < position < s.positions[-1]]
    return pytest.approx(np.interp(position, one.positions, one.places)), one.shared


def test_an_opposing_train_runs_backwards_and_beside_the_route_in_a_loop():
    other = on_other_track(opposing("B", 0), {"S3"})
    route = Atlas(builders.instance(stopping("A", 0), other)).route("A")
    assert laid(route, "B", 1000) == (5000, True)
    assert laid(route, "B", 3500) == (2500, False)
    assert route.beside == {"S3b": (2020, 3020)}


def test_stations_place_a_train_on_the_other_track_of_a_double_line():
    atlas = Atlas(builders.instance(stopping("A", 0), on_other_track(opposing("B", 0))))
    assert laid(atlas.route("A"), "B", 1500) == (4500, False)
    assert [route.train for route in atlas.routes("B")] == ["B", "A"]


def test_a_train_on_another_line_gets_a_route_of_its_own():
    far = replace(on_other_track(builders.journey("B")), stops=(Stop("X", 0), Stop("Y", 6000)))
    first, second = Atlas(builders.instance(stopping("A", 0), far)).routes("A")
    assert (list(first.stretches), list(second.stretches)) == (["A"], ["B"])


def test_a_train_that_reverses_comes_back():
    borders = [("S1", 0, 1000), ("S2", 1000, 2600), ("S1", 2600, 3600)]
    shuttle = builders.journey(
        "B",
        end=3500.0,
        line=Line(((0.0, 30.0),), reversals=((1850.0, builders.LEVEL),)),
        sections=tuple(SectionPass(*border) for border in borders),
    )
    shuttle = replace(shuttle, stops=())
    route = Atlas(builders.instance(stopping("A", 0), shuttle)).route("A")
    assert laid(route, "B", 500) == (520, True)
    assert laid(route, "B", 3000) == (620, True)


def test_a_route_between_two_stations():
    atlas = Atlas(builders.instance(stopping("A", 0)))
    route = atlas.route("halt:END")
    assert (route.start, route.end) == (3000, 6000)
    with pytest.raises(InputError, match="neither a train nor two stations"):
        atlas.route("End:Nowhere")
