"""The segments that one train has been given, so that a new plan can refer to them again.

An update cannot carry segments. A journey is therefore laid on the known ones wherever they
describe its line and have its timing points, also after the train has moved on.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from corridor.assembly.passages import Passage
from corridor.assembly.starts import AT_THE_STOP
from corridor.formats.sfera.codes import Codes, InventedCodes
from corridor.formats.sfera.segment_profiles import segment_profile
from corridor.formats.sfera.segments import Placed, Segment, TimingPoint, segments_of
from corridor.formats.xml_writer import Element
from corridor.model.journey import Journey
from corridor.model.network import Network
from corridor.model.tolerances import SAME_PLACE

_REMEMBERED = 200
"""Segments that are out of use, and that a device may still ask for or report from."""


class Issued(NamedTuple):
    segment: Segment
    profile: Element
    lasting: tuple[TimingPoint, ...]
    """The points that it had at first. Later editions keep them."""


class Leg(NamedTuple):
    """A segment of a journey, with the timing point of each of its passages."""

    id: str
    placed: Placed
    points: list[tuple[Passage, TimingPoint]]


@dataclass
class Chart:
    manager: str
    codes: Codes
    show_all: bool = False
    spare_points: bool = False
    """Whether segments also get timing points where later plans are likely to have windows."""
    issued: dict[str, Issued] = field(default_factory=dict)
    """By `SP_ID`, the last used last."""
    invented: InventedCodes = field(default_factory=InventedCodes)

    def lay(
        self, journey: Journey, points: Sequence[Passage], network: Network | None
    ) -> list[Leg]:
        """What lies on a border belongs to the segment that ends there."""
        cut = segments_of(journey, max(journey.end, points[-1].position))
        ends = [one.end + SAME_PLACE for one in cut]
        spare = _likely_places(journey) if self.spare_points else []
        legs = []
        for k, fresh in enumerate(cut):
            own = [point for point in points if bisect_left(ends, point.position) == k]
            likely = [point for point in spare if bisect_left(ends, point.position) == k]
            known = self._known(fresh, k == 0, k == len(cut) - 1)
            leg = next(filter(None, (_leg(id, placed, own) for id, placed in known)), None)
            if leg is None and known:
                id, placed = known[0]
                leg = self._issue(placed, self.issued[id].lasting, own, [], journey, network)
            elif leg is None:
                leg = self._issue(fresh, None, own, likely, journey, network)
            self.issued[leg.id] = self.issued.pop(leg.id)
            legs.append(leg)
        for id in list(self.issued)[: -_REMEMBERED - len(legs)]:
            del self.issued[id]
        return legs

    def _known(self, fresh: Placed, first: bool, last: bool) -> list[tuple[str, Placed]]:
        """The issued segments that describe the same line, the last used first."""
        return [
            (id, Placed(fresh.start - offset, one.segment))
            for id, one in reversed(self.issued.items())
            if (offset := fresh.segment.offset_in(one.segment, first, last)) is not None
        ]

    def _issue(
        self,
        placed: Placed,
        lasting: tuple[TimingPoint, ...] | None,
        own: Sequence[Passage],
        likely: Sequence[Passage],
        journey: Journey,
        network: Network | None,
    ) -> Leg:
        points = list(lasting or ())
        for passage in (*own, *likely):
            if not _point_at(points, placed.start, passage):
                points.append(self._point(placed, passage, journey, network))
        segment = replace(placed.segment, points=tuple(sorted(points)))
        profile = segment_profile(segment, self.manager, self.show_all)
        id = profile.get("SP_ID", "")
        self.issued[id] = Issued(segment, profile, segment.points if lasting is None else lasting)
        leg = _leg(id, Placed(placed.start, segment), own)
        assert leg
        return leg

    def _point(
        self, placed: Placed, passage: Passage, journey: Journey, network: Network | None
    ) -> TimingPoint:
        location = min(passage.position - placed.start, placed.segment.length)
        name = passage.name or f"{placed.segment.on_track(location):.0f} m"
        ocp = passage.stop.ocp if passage.stop else ""
        if not ocp and network and journey.last_pass and journey.last_pass.name == name:
            ocp = next((id for id, called in network.ocps.items() if called == name), "")
        code = self.codes.location(network, ocp, name) or self.invented.of(ocp or name)
        return TimingPoint(location, name, code, ocp)


def _leg(id: str, placed: Placed, passages: Sequence[Passage]) -> Leg | None:
    """None if the segment lacks a timing point."""
    pairs = []
    for passage in passages:
        if not (point := _point_at(placed.segment.points, placed.start, passage)):
            return None
        pairs.append((passage, point))
    return Leg(id, placed, pairs)


def _point_at(points: Sequence[TimingPoint], start: float, passage: Passage) -> TimingPoint | None:
    """A train that stands a little off its station's point departs from that point."""
    ocp = passage.stop.ocp if passage.stop else ""
    reach = AT_THE_STOP if ocp and not passage.arrival else SAME_PLACE

    def distance(point: TimingPoint) -> float:
        return abs(start + point.location - passage.position)

    near = (p for p in points if distance(p) <= (reach if p.ocp == ocp else SAME_PLACE))
    return min(near, key=distance, default=None)


def _likely_places(journey: Journey) -> list[Passage]:
    """Signals, and the places where the head enters a section or the tail leaves one."""
    places = [(one.entry, one.section) for one in journey.sections]
    places += [(one.position, one.id) for one in journey.signals]
    places += [
        (journey.clearing_point(one.exit), f"{one.section} clear") for one in journey.sections
    ]
    return [Passage(at, name, None, None, None) for at, name in places if 0 < at <= journey.end]
