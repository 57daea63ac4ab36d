"""A synthetic line with a junction J on a short spur, which leads only onto the wrong line."""

from dataclasses import replace

import pytest

from corridor.dispatch.plans import make_plan
from corridor.formats.instance import read_parts
from corridor.model.network import Link, StoppingPlace, Track
from corridor.model.timetable import Call
from tests.dispatch.lines import START, line, train, write

SPUR = 20.0


def with_spur(network):
    """The spur lies between the main line and the loop at B, whose main direction is down."""
    loop = replace(network.tracks["main_B"], main_up=False)
    place = StoppingPlace("J0", "J", SPUR / 2)
    spur = Track("spur", 0.0, SPUR, stopping_places=(place,))
    links = []
    for link in network.links:
        if link.to_track == "main_B" and link.up:
            links.append(replace(link, to_track="spur", to_position=0.0))
            links.append(Link("spur", True, SPUR, "main_B", True, loop.begin))
        elif link.track == "main_B" and not link.up:
            links.append(replace(link, track="spur", position=0.0))
            links.append(Link("main_B", False, loop.begin, "spur", False, SPUR))
        else:
            links.append(link)
    tracks = {**network.tracks, "main_B": loop, "spur": spur}
    return replace(network, tracks=tracks, links=tuple(links), ocps={**network.ocps, "J": "J"})


def planned(folder, *calls):
    parts = read_parts(write(folder, line([train("E", "AD")], "ABCD", "BC")), with_plan=False)
    own = (Call("A", departure=START), *calls, Call("C", False, track="main_C"), Call("D"))
    services = {"E": replace(parts.timetable.services["E"], calls=own)}
    timetable = replace(parts.timetable, services=services)
    parts = replace(parts, network=with_spur(parts.network), timetable=timetable)
    made = make_plan(parts.assembler(), parts.states, parts.clock)
    return made, {one.track for one in made.instance.journeys["E"].tracks}


def test_only_the_pass_that_leads_onto_the_wrong_line_gives_way(tmp_path):
    made, tracks = planned(tmp_path, Call("J", False, track="spur"))
    assert tracks == {"main", "main_C"}
    assert not made.wrong_line["E"]
    (told,) = made.warnings
    assert "does not pass J on track spur, as that leads over the wrong line (main_B)" in told


@pytest.mark.parametrize(
    "calls",
    [
        [Call("J", track="spur")],
        [Call("J", False, track="spur"), Call("B", False, track="main_B")],
    ],
    ids=["a stop", "the wrong line is named"],
)
def test_what_the_timetable_insists_on_is_kept_and_reported(tmp_path, calls):
    made, tracks = planned(tmp_path, *calls)
    assert "spur" in tracks
    assert [one.track for one in made.wrong_line["E"]] == ["main_B"]
    assert any("runs on the wrong line" in told for told in made.warnings)
