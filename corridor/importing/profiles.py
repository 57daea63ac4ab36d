"""Speed limits and gradients along the tracks."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array, csgraph
from scipy.sparse.linalg import spsolve

from corridor.formats.osm.tags import incline, speed_limit
from corridor.formats.places import Height
from corridor.importing.assumptions import STEEPEST, assumed_speed
from corridor.importing.graph import LONGEST_EDGE, TrackGraph, foot
from corridor.importing.tracks import LaidTrack, Layout

HEIGHT_WITHIN = 150.0
"""A height counts for the tracks that pass this near [m]."""
HEIGHTS_APART = 200.0
"""Of heights nearer to each other than this [m] along a track, the nearest to the track counts."""
_LOOP = 1000.0
"""A loop weighs so much less than its line, and so follows it."""


class Limit(NamedTuple):
    begin: float
    end: float
    speed: float
    assumed: bool


def limits(graph: TrackGraph, track: LaidTrack, up: bool) -> list[Limit]:
    """By rising position. A gap in a running line takes the lower of its neighbours' limits."""
    tags = [graph.way(arc).tags for arc in track.arcs]
    mapped = [speed_limit(t, (arc % 2 == 0) == up) for t, arc in zip(tags, track.arcs, strict=True)]
    before = list(accumulate(mapped, _latest))
    after = list(accumulate(mapped[::-1], _latest))[::-1]

    def limit(k: int) -> tuple[float, bool]:
        around = [] if "service" in tags[k] else list(filter(None, (before[k], after[k])))
        return mapped[k] or min(around, default=assumed_speed(tags[k])), not mapped[k]

    runs = ((key, list(own)) for key, own in groupby(range(len(tags)), key=limit))
    return [Limit(track.positions[own[0]], track.positions[own[-1] + 1], *key) for key, own in runs]


def _latest(last: float | None, own: float | None) -> float | None:
    return own or last


def take_inclines(layout: Layout) -> float:
    """Gradients as the ways are tagged, and level elsewhere. Gives the length [m] that has one."""
    graph, tagged = layout.graph, 0.0
    for track in layout.tracks:
        for at, arc in zip(track.positions, track.arcs, strict=False):
            rise = incline(graph.way(arc).tags)
            rise = rise if rise is None or abs(rise) <= 0.5 else None
            tagged += 0.0 if rise is None else graph.length(arc)
            slope = (rise or 0.0) * (-1 if arc % 2 else 1)
            if not track.gradients or track.gradients[-1][1] != slope:
                track.gradients.append((at, slope))
    return tagged


def take_heights(layout: Layout, heights: Sequence[Height]) -> tuple[int, int]:
    """Gradients that are constant from each height to the next, also through switches, and level
    beyond the last. Gives how many heights count, and how many gradients were too steep."""
    anchors = _anchors(layout, heights)
    index: dict[object, int] = {}
    rows, known = [], {}
    for track in layout.tracks:
        ends = (0, len(track.arcs))
        own: dict[float, object] = {
            at: node
            for k, (at, node) in enumerate(zip(track.positions, track.nodes, strict=True))
            if k in ends or len(layout.legs[node]) > 2
        }
        for at, k in anchors[track]:
            known[index.setdefault(own.setdefault(at, (track, at)), len(index))] = heights[k].metres
        marks = [(at, index.setdefault(own[at], len(index))) for at in sorted(own)]
        rows += [(track, begin, end - begin, a, b) for (begin, a), (end, b) in pairwise(marks)]
    line_at = {node: track for track in layout.tracks for node in track.nodes[1:-1]}
    loops = {t for t in layout.tracks if line_at.get(t.nodes[0], 0) is line_at.get(t.nodes[-1], 1)}
    links = [(length * (_LOOP if track in loops else 1), a, b) for track, _, length, a, b in rows]
    level = _interpolated(len(index), links, known)
    steep = 0
    for track, begin, length, a, b in rows:
        slope = round((level[b] - level[a]) / length, 5)
        steep += abs(slope) > STEEPEST
        slope = min(max(slope, -STEEPEST), STEEPEST)
        if not track.gradients or track.gradients[-1][1] != slope:
            track.gradients.append((begin, slope))
    return len({k for own_anchors in anchors.values() for _, k in own_anchors}), steep


def _anchors(layout: Layout, heights: Sequence[Height]) -> dict[LaidTrack, list[tuple[float, int]]]:
    """For each track, positions and the index of the height there. A height beyond the end of a
    branch is left to the track that it branches from."""
    graph = layout.graph
    points = np.column_stack(graph.project(*np.array(heights)[:, :2].T))
    points[~np.isfinite(points)] = 1e9
    near: dict[LaidTrack, list[tuple[float, float, int]]] = {track: [] for track in layout.tracks}
    for k, nodes in enumerate(graph.tree.query_ball_point(points, HEIGHT_WITHIN + LONGEST_EDGE)):
        arcs = [arc for node in nodes for arc in layout.legs.get(node, ())]
        tails, heads = [graph.tail(arc) for arc in arcs], [graph.head(arc) for arc in arcs]
        share, distance = foot(points[k], graph.xy[tails], graph.xy[heads])
        seen = set()
        for j in np.argsort(distance)[: int((distance <= HEIGHT_WITHIN).sum())]:
            track, start, up = layout.start_of(arcs[j])
            at = start + float(share[j]) * graph.length(arcs[j]) * (1 if up else -1)
            at = 0.0 if at < 1 else track.length if at > track.length - 1 else round(at, 2)
            if track not in seen and not (at in (0, track.length) and (at > 0) in track.joined):
                near[track].append((float(distance[j]), at, k))
            seen.add(track)
    found: dict[LaidTrack, list[tuple[float, int]]] = {}
    for track, own in near.items():
        kept = found[track] = []
        for _, at, k in sorted(own):
            j = bisect_left(kept, (at, k))
            if all(abs(at - other) >= HEIGHTS_APART for other, _ in kept[max(j - 1, 0) : j + 1]):
                kept.insert(j, (at, k))
    return found


def _interpolated(
    size: int, links: Sequence[tuple[float, int, int]], known: dict[int, float]
) -> list[float]:
    """The heights that make the sum of rise² / length least: linear along plain track."""
    lengths, a, b = map(np.array, zip(*links, strict=True))
    weights = coo_array((1 / lengths, (a, b)), shape=(size, size)).tocsr()
    weights += weights.T
    level = np.zeros(size)
    level[list(known)] = list(known.values())
    parts = csgraph.connected_components(weights)[1]
    free = np.isin(parts, parts[list(known)])
    free[list(known)] = False
    if free.any():
        rows = csgraph.laplacian(weights).tocsr()[free]
        level[free] = spsolve(rows[:, free].tocsc(), -(rows @ level))
    return level.tolist()
