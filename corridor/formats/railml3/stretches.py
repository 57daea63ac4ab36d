"""What holds over a stretch of track: gradients, curves, tunnels, catenary and restrictions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from corridor.formats.railml.notes import label, within
from corridor.formats.railml3.elements import everywhere, refs
from corridor.formats.railml3.locations import Extent, Layout, pieces
from corridor.formats.xml import Node
from corridor.model.line import Steps
from corridor.model.network import Supply, Track, Tunnel
from corridor.model.tolerances import TRACK_END
from corridor.model.units import PERMILLE

_LONGEST_SEPARATION = 1000.0
"""A longer electrificationSection [m] has a separation somewhere, rather than being one."""
_SEPARATIONS = ("phaseSeparationSection", "systemSeparationSection")


class Stretches:
    def __init__(self, layout: Layout) -> None:
        self._layout, self._notes = layout, layout.notes
        geometry = "infrastructure/geometry"
        slopes = everywhere(layout.roots, f"{geometry}/gradientCurves/gradientCurve")
        bends = everywhere(layout.roots, f"{geometry}/horizontalCurves/horizontalCurve")
        tunnels = [
            node
            for node in layout.all("overCrossings/overCrossing", "underCrossings/underCrossing")
            if node.get("constructionType").lower() == "tunnel"
        ]
        wires = layout.all("electrifications/electrificationSection")
        areas = layout.all("restrictionAreas/restrictionArea")
        layout.note_taken_in_use([*slopes, *bends, *tunnels, *wires, *areas])
        systems = everywhere(layout.roots, "common/electrificationSystems/electrificationSystem")
        self._systems = {node.get("id"): node for node in systems}

        def of_type(*types: str) -> list[Node]:
            return [node for node in areas if node.get("type").lower() in types]

        neutral = of_type("lowerpantograph", "mainpowerswitchoff")
        neutral += self._notes.each(wires, self._if_neutral)
        self._slopes = layout.by_track(slopes, self._slope)
        self._radii = layout.by_track(bends, self._radius)
        self._tunnels = layout.by_track(tunnels, self._ends)
        self._supplies = layout.by_track(wires, self._supply)
        self._neutral = layout.by_track(neutral, self._ends)
        self._non_stopping = layout.by_track(of_type("nostopping"), self._ends)
        self._note_unknown_supply()

    def onto(self, track: Track) -> Track:
        name = track.id
        return replace(
            track,
            gradients=self._gradients(track),
            curves=self._curves(track),
            tunnels=tuple(Tunnel(*ends) for ends in sorted(self._tunnels.get(name, ()))),
            supplies=tuple(sorted(self._supplies.get(name, ()), key=lambda one: one.begin)),
            neutral_sections=tuple(sorted(self._neutral.get(name, ()))),
            non_stopping_areas=tuple(sorted(self._non_stopping.get(name, ()))),
        )

    def _ends(self, node: Node) -> Iterator[tuple[str, tuple[float, float]]]:
        return ((one.track, (one.low, one.high)) for one in self._layout.covered(node))

    def _slope(self, node: Node) -> Iterator[tuple[str, tuple[Extent, float | None]]]:
        """The mean rise along the location. One given for the reverse direction is turned."""
        slope = within(node, "gradient", -500, 500)
        change = within(node, "deltaGradient", -1000, 1000) or 0.0
        if slope is None:
            self._notes.assumed.append(
                f"{node.file}: a gradientCurve without a gradient has the mean of those beside it"
            )
        for one in self._layout.covered(node):
            up = one.ways[0] if len(one.ways) == 1 else one.forward
            if up is None and (slope or change):
                self._notes.assumed.append(
                    f"{node.source}: {label(node)} has no direction on its tracks and is not used"
                )
            elif slope is None:
                yield one.track, (one, None)
            else:
                yield one.track, (one, (slope + change / 2) * PERMILLE * (1 if up else -1) + 0.0)

    def _gradients(self, track: Track) -> Steps:
        """Of several curves in one place, the shortest is the most exact."""
        if track.id not in self._slopes:
            return ()
        rows: list[tuple[float, float | None]] = []
        for low, high, here in pieces(track, self._slopes[track.id]):
            if not here and high - low > TRACK_END:
                self._notes.assumed.append(
                    f"{track.source}: track {track.id} has no gradient from {low:g} to {high:g} m; "
                    "level is assumed"
                )
            if len({slope for _, slope in here}) > 1 and high - low > TRACK_END:
                self._notes.assumed.append(
                    f"{track.source}: gradients overlap on track {track.id}; the shorter holds"
                )
            shortest = min(here, key=lambda one: one[0].high - one[0].low, default=(None, 0.0))
            rows.append((low, shortest[1]))
        return tuple(
            (at, _mean(rows[max(k - 1, 0) : k + 2]) if slope is None else slope)
            for k, (at, slope) in enumerate(rows)
        )

    def _radius(self, node: Node) -> Iterator[tuple[str, tuple[Extent, float]]]:
        radius = node.number("radius")
        if radius is None and node.get("curveType").lower() != "straight":
            self._notes.assumed.append(
                f"{node.file}: a horizontalCurve without a radius is taken to be straight"
            )
        return ((one.track, (one, abs(radius or 0.0))) for one in self._layout.covered(node))

    def _curves(self, track: Track) -> Steps:
        laid = self._radii.get(track.id, [])
        return tuple(
            (low, min((radius for _, radius in here if radius), default=0.0))
            for low, _, here in (pieces(track, laid) if laid else ())
        )

    def _supply(self, node: Node) -> Iterator[tuple[str, Supply]]:
        wired = node.get("contactLineType").lower() != "none"
        systems = [self._systems.get(name) for name in refs(node, "electrificationSystemRef")]
        voltages = [within(one, "voltage", 0, 1e6) for one in systems if one and wired]
        voltage = voltages[0] or None if len(voltages) == 1 else None
        for track, ends in self._ends(node):
            yield track, Supply(*ends, wired, voltage=voltage)

    def _if_neutral(self, node: Node) -> Node | None:
        if node.flag("isInsulatedSection"):
            return node
        if not everywhere([node], *_SEPARATIONS):
            return None
        if sum(one.high - one.low for one in self._layout.extents(node)) <= _LONGEST_SEPARATION:
            return node
        self._notes.assumed.append(
            f"{node.source}: {label(node)} does not say where its separation lies; trains have "
            "power all along it"
        )
        return None

    def _note_unknown_supply(self) -> None:
        bare = [
            track
            for name, track in self._layout.tracks.items()
            if sum(s.end - s.begin for s in self._supplies.get(name, ())) < track.end - TRACK_END
        ]
        if bare and self._supplies:
            self._notes.assumed.append(
                f"{bare[0].source}: no electrificationSection covers all of {len(bare)} tracks, "
                f"such as {bare[0].id}; they are taken to have catenary"
            )


def _mean(rows: Sequence[tuple[float, float | None]]) -> float:
    known = [value for _, value in rows if value is not None]
    return sum(known) / len(known) if known else 0.0
