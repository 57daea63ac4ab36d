"""Where trains stop: stopping places, platform edges and the centres of operational points.

A stop belongs to the operational point that owns it, else to the one whose area it lies in, else to
the nearest on its track.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from corridor.formats.railml.notes import label, within
from corridor.formats.railml.stopping import meant_for_freight, part_of
from corridor.formats.railml3.elements import name_of, refs
from corridor.formats.railml3.equipment import SIGNALS
from corridor.formats.railml3.locations import Extent, Layout
from corridor.formats.xml import Node
from corridor.model.network import StoppingPlace

Placed = Iterator[tuple[str, StoppingPlace]]
_OWNED = ("Platform", "Track", "Signal", "StoppingPlace", "InfrastructureElement")


class Stations:
    def __init__(self, layout: Layout) -> None:
        self._layout, self._notes = layout, layout.notes
        points = layout.all("operationalPoints/operationalPoint")
        platforms = layout.all("platforms/platform", "platformEdges/platformEdge")
        self.names = {node.get("id"): name_of(node) or node.get("id") for node in points}
        self._owners = self._read_owners(points, platforms)
        self._areas = layout.by_track(points, self._area)
        for track, own in layout.by_track(layout.all("tracks/track"), self._owned_track).items():
            self._areas.setdefault(track, []).extend(own)
        self._near = layout.by_track(points, self._surroundings)
        self.places: dict[str, list[StoppingPlace]] = defaultdict(list)
        for nodes, read in (
            (points, self._centre),
            (_edges(platforms), self._platform),
            (layout.all("stoppingPlaces/stoppingPlace"), self._stop_post),
        ):
            usable = [node for node in nodes if layout.in_use(node.get("id"))]
            for track, found in layout.by_track(usable, read).items():
                self.places[track] += found

    def _read_owners(self, points: Iterable[Node], platforms: Iterable[Node]) -> dict[str, str]:
        """By id, what an element belongs to: a station, or something that belongs to one."""
        owners: dict[str, str] = {}
        for node in self._layout.all(SIGNALS):
            posts = refs(node, "isStopPost/refersToStoppingPlace")
            owners |= dict.fromkeys(posts, node.get("id"))
        for node in platforms:
            if node.get("belongsToParent"):
                owners[node.get("id")] = node.get("belongsToParent")
            owners |= dict.fromkeys(refs(node, "ownsPlatformEdge"), node.get("id"))
        for node in points:
            owned = refs(node, *(f"opEquipment/owns{word}" for word in _OWNED))
            owners |= dict.fromkeys(owned, node.get("id"))
        return owners

    def _owner(self, name: str) -> str:
        seen = set()
        while name not in self.names and name in self._owners and name not in seen:
            seen.add(name)
            name = self._owners[name]
        return name if name in self.names else ""

    def _area(self, node: Node) -> Iterator[tuple[str, tuple[Extent, str]]]:
        return ((one.track, (one, node.get("id"))) for one in self._layout.extents(node))

    def _surroundings(self, node: Node) -> Iterator[tuple[str, str]]:
        return ((one.track, node.get("id")) for one in self._layout.around(node))

    def _owned_track(self, node: Node) -> Iterator[tuple[str, tuple[Extent, str]]]:
        ocp = self._owner(node.get("id"))
        return ((one.track, (one, ocp)) for one in (self._layout.extents(node) if ocp else ()))

    def _station(self, node: Node, owned: Iterable[str], track: str, position: float) -> str:
        """The one that owns an element, else whose area it lies in, else the nearest that has a
        place on its track."""
        areas = self._areas.get(track, ())
        inside = {ocp for one, ocp in areas if one.low <= position <= one.high}
        if found := next(filter(None, map(self._owner, owned)), ""):
            return found
        if len(inside) == 1:
            return inside.pop()
        places = [p for p in self.places[track] if p.ocp in inside or not inside]
        nearest = min(places, key=lambda one: abs(one.position - position), default=None)
        around = set(self._near.get(track, ()))
        found = nearest.ocp if nearest else around.pop() if len(around) == 1 else ""
        self._notes.assumed.append(
            f"{node.source}: {label(node)} belongs to no operationalPoint"
            + (f"; it is taken for a part of {self.names[found]}" if found else " and is not used")
        )
        return found

    def _centre(self, node: Node) -> Placed:
        ocp = node.get("id")
        for spot in self._layout.spots(node):
            name = f"{ocp} on {spot.track}"
            yield spot.track, StoppingPlace(name, ocp, spot.position, None, "station centre", 0.5)

    def _platform(self, node: Node) -> Placed:
        """The head stops at the far end. An edge serves both directions."""
        extents, name = self._layout.covered(node), node.require("id")
        for one in extents:
            ocp = self._station(node, [name], one.track, (one.low + one.high) / 2)
            for at, up in ((one.high, True), (one.low, False)) if ocp else ():
                yield one.track, StoppingPlace(name, ocp, at, up, "platform")

    def _stop_post(self, node: Node) -> Placed:
        kinds = {one.get("type").lower() for one in node.all("validForTrainMovement")}
        edges = [*node.get("platformEdgeRef").split(), *refs(node, "allowsUsageOfPlatformEdge")]
        if kinds == {"shunting"} or (edges and not any(map(self._layout.in_use, edges))):
            return
        name = node.require("id")
        for spot in self._layout.placed(node):
            if ocp := self._station(node, [name, *edges], spot.track, spot.position):
                place = StoppingPlace(
                    name,
                    ocp,
                    spot.position,
                    spot.ways[0] if len(spot.ways) == 1 else None,
                    alignment=part_of(node) or 0.0,
                    train_length=within(node, "trainLength", 0, 1e5) or math.inf,
                    wagons=within(node, "wagonCount", 0, 1e5) or math.inf,
                    axles=within(node, "axleCount", 0, 1e5) or math.inf,
                    freight=meant_for_freight(kinds),
                )
                yield spot.track, place


def _edges(platforms: Iterable[Node]) -> list[Node]:
    """In 3.1 an edge is a platform that lies along a track and owns no edges."""
    return [
        node
        for node in platforms
        if node.tag == "platformedge"
        or (node.first("linearLocation") and not node.first("ownsPlatformEdge"))
    ]
