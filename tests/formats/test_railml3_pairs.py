"""Two stations that their publisher gives in both railML 2.4 and 3.2.

Their running times differ where the files do:

- Only 3.2 gives a speed for the straight branch of a switch. Only 2.4 gives a switch a length.
- Where two ways merge, 3.2 gives the track beyond a speed. In 2.4 a train keeps that of its way.
- In 3.2 a gradient goes on to the buffer stops. The 2.4 file gives those tracks none.
- Only 2.4 has a curve, track without catenary, a planned siding, and a combined signal.
"""

import re
from itertools import pairwise

import pytest

from corridor.assembly.stretch import Stretch
from corridor.assembly.topology import Place, Topology, beyond
from corridor.formats.readers import read_contents
from corridor.pipeline.running import run
from tests.formats.files import changed

STRAIGHT = {
    "simplest": ("nr_42_0_70_1", "nr_28_0_42_1"),
    "simple-rtc": ("nr_3_1_19_0", "nr_11_1_27_0", "nr_23_1_34_0"),
}
"""The branches that have a speed only in version 3."""
MERGING = {"simplest": {("ne_28", "ne_45")}, "simple-rtc": {("ne_23", "ne_34")}}
"""Steps onto a track whose speed version 2 gives only for trains that come another way."""
RISING = '<gradientChanges><gradientChange pos="0" slope="2"/></gradientChanges>'


def ways(path):
    """Each way from one loose end to another, by all that lies along it."""
    contents = read_contents([path])
    contents.check()
    network = contents.network
    topology, found = Topology(network), {}
    linked = {Place(link.track, link.up, link.position) for link in network.links}

    def onward(place, legs):
        for link in topology.links_ahead(place):
            yield from onward(beyond(link), (*legs, place.leg_to(link.position)))
        end = topology.track_end(place)
        if place._replace(position=end) not in linked:
            yield (*legs, place.leg_to(end))

    for track in network.tracks.values():
        for start in (Place(track.id, True, track.begin), Place(track.id, False, track.end)):
            for legs in onward(start, ()) if start.turned() not in linked else ():
                found.setdefault(features(Stretch(topology, legs, 0.0)), legs)
    return found


def features(stretch):
    detectors = {
        one.distance(detector.position)
        for one in stretch.laid
        for detector in one.track.detectors
        if one.holds(detector.position)
    }
    return (
        stretch.legs[0].up,
        stretch.end,
        tuple(signal.position for signal in stretch.signals),
        frozenset(detectors),
        frozenset((at, place.kind) for own in stretch.places.values() for at, _, place in own),
        stretch.line((), 2.0).tunnels,
    )


def levelled(name, old, new):
    """The two texts with the same switch speeds, curves and gradients."""
    old = re.sub(r'(<(?:switch|crossing) [^>]*) length="[\d.]+"', r"\1", old)
    old = re.sub(r"<radiusChanges>.*?</radiusChanges>", "", old, flags=re.DOTALL)
    for track in ("tr9", "tr21", "tr25", "tr32", "tr146") if name == "simple-rtc" else ():
        old = re.sub(
            f'<track id="{track}"[^>]*>', rf"\g<0><trackElements>{RISING}</trackElements>", old
        )
    for branch in STRAIGHT[name]:
        new = re.sub(f'branchingSpeed="[^<]*(netRelationRef="{branch}")', r"\1", new)
    return old, new


@pytest.mark.parametrize(("name", "count"), [("simplest", 8), ("simple-rtc", 16)])
def test_both_versions_give_the_same_ways_and_running_times(shared, tmp_path, name, count):
    given = [shared / "data" / "railml3" / f"{name}-{version}.xml" for version in ("2.4", "3.2")]
    assert ways(given[0]).keys() == ways(given[1]).keys()

    train, paths = tmp_path / "train.xml", [tmp_path / path.name for path in given]
    train.write_text(changed('id="drive"', 'id="drive" powerType="diesel"'), encoding="utf-8")
    texts = levelled(name, *(path.read_text(encoding="utf-8") for path in given))
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text, encoding="utf-8")

    def seconds(path, legs):
        route = ",".join(leg.track for leg in legs) + (":up" if legs[0].up else ":down")
        return run(path, train, route=route).time_s

    old, new = map(ways, paths)
    assert len(new) == count
    for key, legs in new.items():
        times = seconds(paths[0], old[key]), seconds(paths[1], legs)
        if MERGING[name].isdisjoint(pairwise(leg.track for leg in legs)):
            assert times[1] == pytest.approx(times[0], abs=0.01), legs
        else:
            assert times[1] > times[0] + 1
