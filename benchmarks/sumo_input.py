"""An instance as SUMO's plain XML: the same tracks, limits, gradients, signals, trains and stops.

SUMO takes the gradient at a train's head, and frees a block the moment its tail has left it.
"""

from __future__ import annotations

import xml.etree.ElementTree as ET
from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.journey import Journey, TrackPass
from corridor.model.line import Steps
from corridor.model.train import TrainType
from corridor.signalling.headways import headways

Place = tuple[str, float]
"""A track, and a position on it to the decimetre."""


class Piece(NamedTuple):
    """One of SUMO's edges, from `start` to `end` of a train's path."""

    tail: Place
    head: Place
    start: float
    end: float

    @property
    def id(self) -> str:
        return f"{self.tail[0]}_{self.tail[1]}"


def write_input(instance: Instance, folder: Path) -> None:
    """Write nodes.xml, edges.xml, connections.xml, trains.xml and orders.xml."""
    routes = _routes(instance)
    nodes = DisjointSet(place for route in routes.values() for p in route for place in p[:2])
    for route in routes.values():
        for before, after in pairwise(route):
            nodes.merge(before.head, after.tail)
    names = {place: "{}_{}".format(*nodes[place]) for place in nodes}
    files = {
        **_network(instance, routes, names),
        "trains": _trains(instance, routes),
        "orders": _orders(instance, routes, names),
    }
    for name, root in files.items():
        ET.ElementTree(root).write(folder / f"{name}.xml")


def _routes(instance: Instance) -> dict[str, list[Piece]]:
    """Tracks are cut at signals, changes of limit and wherever a train joins or leaves them."""
    cuts, directions = defaultdict(set), {}
    for journey in instance.journeys.values():
        places = [s.position for s in journey.signals] + [at for at, _ in journey.line.limits]
        for run in journey.tracks:
            if directions.setdefault(run.track, run.up) != run.up:
                raise InputError(
                    f"track {run.track} is used in both directions",
                    remedy="Give this benchmark a line with one direction on each track.",
                )
            within = [at for at in places if run.entry < at < run.exit]
            cuts[run.track] |= {_on_track(run, at) for at in (run.entry, *within, run.exit)}
    return {
        train: [piece for run in journey.tracks for piece in _pieces(run, cuts[run.track])]
        for train, journey in instance.journeys.items()
    }


def _on_track(run: TrackPass, position: float) -> float:
    return round(run.on_track(position), 1) + 0.0


def _pieces(run: TrackPass, cuts: set[float]) -> list[Piece]:
    low, high = sorted(_on_track(run, at) for at in (run.entry, run.exit))
    own = sorted((cut for cut in cuts if low <= cut <= high), reverse=not run.up)
    return [
        Piece((run.track, a), (run.track, b), *(run.entry + abs(c - own[0]) for c in (a, b)))
        for a, b in pairwise(own)
    ]


def _network(
    instance: Instance, routes: dict[str, list[Piece]], names: dict[Place, str]
) -> dict[str, ET.Element]:
    """Each route is laid out straight, with its heights, from where it meets an earlier one."""
    roots = {name: ET.Element(name) for name in ("nodes", "edges", "connections")}
    spots: dict[str, np.ndarray] = {}
    edges, signals = set(), set()
    for k, (train, route) in enumerate(routes.items()):
        journey = instance.journeys[train]
        signals |= {_node_at(route, names, signal.position) for signal in journey.signals}
        known = next((piece for piece in route if names[piece.tail] in spots), None)
        origin = np.array([0.0, 100.0 * k, 0.0])
        if known:
            origin = spots[names[known.tail]] - _points(journey, known)[0]
        for piece in (piece for piece in route if piece.id not in edges):
            edges.add(piece.id)
            shape, tail, head = (
                origin + _points(journey, piece),
                names[piece.tail],
                names[piece.head],
            )
            spots.setdefault(tail, shape[0])
            spots.setdefault(head, shape[-1])
            _add(
                roots["edges"],
                "edge",
                **{"from": tail, "to": head, "id": piece.id},
                length=piece.end - piece.start,
                speed=_value_at(journey.line.limits, (piece.start + piece.end) / 2),
                shape=" ".join(f"{x:.3f},{y:.3f},{z:.4f}" for x, y, z in shape),
                allow="rail",
            )
    for name, (x, y, z) in spots.items():
        kind = "rail_signal" if name in signals else "priority"
        _add(roots["nodes"], "node", id=name, x=x, y=y, z=z, type=kind)
    for tail, head in sorted({(a.id, b.id) for r in routes.values() for a, b in pairwise(r)}):
        _add(roots["connections"], "connection", **{"from": tail, "to": head})
    return roots


def _points(journey: Journey, piece: Piece) -> np.ndarray:
    """(x, y, z) at a piece's ends and changes of gradient, from the train's start."""
    gradients = journey.line.gradients or ((0.0, 0.0),)
    at, slope = np.array([(-1e5, gradients[0][1]), *gradients, (1e7, 0.0)]).T
    heights = np.append(0.0, np.cumsum(slope[:-1] * np.diff(at)))
    x = np.array([piece.start, *at[(at > piece.start + 1) & (at < piece.end - 1)], piece.end])
    return np.column_stack([x, 0 * x, np.interp(x, at, heights) - np.interp(0.0, at, heights)])


def _value_at(steps: Steps, position: float) -> float:
    return steps[max(bisect_right(steps, (position, np.inf)) - 1, 0)][1]


def _node_at(route: list[Piece], names: dict[Place, str], position: float) -> str:
    return names[min(route, key=lambda piece: abs(piece.end - position)).head]


def _trains(instance: Instance, routes: dict[str, list[Piece]]) -> ET.Element:
    root = ET.Element("routes")
    kinds = list(dict.fromkeys(journey.train for journey in instance.journeys.values()))
    for k, kind in enumerate(kinds):
        _add_type(root, f"type{k}", kind)
    for journey in sorted(instance.journeys.values(), key=departure):
        route = [p for p in routes[journey.id] if p.end > 0 and p.start < journey.end]
        vehicle = _add(
            root,
            "vehicle",
            id=journey.id,
            type=f"type{kinds.index(journey.train)}",
            depart=departure(journey),
            departPos=-route[0].start,
            departSpeed=journey.start_speed,
            arrivalPos=journey.end - route[-1].start,
        )
        _add(vehicle, "route", edges=" ".join(piece.id for piece in route))
        for stop in (stop for stop in journey.stops if stop.position > 0):
            piece = route[bisect_left([piece.end for piece in route], stop.position)]
            times = {"duration": stop.min_dwell if stop.position < journey.end else 0}
            times |= {"until": stop.departure} if stop.departure is not None else {}
            _add(vehicle, "stop", edge=piece.id, endPos=stop.position - piece.start, **times)
    return root


def departure(journey: Journey) -> float:
    """When a train is ready to leave."""
    first = journey.stops[0].departure if journey.start_speed == 0 else None
    return max(journey.start_time, first or 0.0)


def _add_type(root: ET.Element, name: str, train: TrainType) -> None:
    """Forces are in kN."""
    speeds = np.arange(0.0, train.top_speed + 1)
    effort = np.interp(speeds, *np.transpose(train.effort.table))
    tables = {
        "speedTable": speeds,
        "tractionTable": np.minimum(effort, train.effort.power / np.maximum(speeds, 0.1)) / 1000,
        "resistanceTable": np.polyval(train.davis[::-1], speeds) / 1000,
    }
    _add(
        root,
        "vType",
        id=name,
        vClass="rail",
        carFollowModel="Rail",
        trainType="custom",
        length=train.length,
        mass=train.mass,
        massFactor=train.rotation_factor,
        maxSpeed=train.top_speed,
        decel=train.deceleration,
        speedDev=0,
        **{key: " ".join(f"{value:.3f}" for value in table) for key, table in tables.items()},
    )


def _orders(
    instance: Instance, routes: dict[str, list[Piece]], names: dict[Place, str]
) -> ET.Element:
    """The plan's order, wherever two trains come to a section past different signals."""
    waits: dict[str, set[tuple[str, str, str]]] = defaultdict(set)
    for headway in (h for h in headways(instance) if h.signal > 0):
        leader = instance.journeys[headway.leader]
        entries = [s.entry + 1e-3 for s in leader.sections if s.section == headway.section]
        passed = [s.position for s in leader.signals if entries and s.position <= entries[0]]
        if passed:
            own = _node_at(routes[headway.follower], names, headway.signal)
            other = _node_at(routes[leader.id], names, passed[-1])
            if own != other:
                waits[own].add((headway.follower, other, leader.id))
    root = ET.Element("additional")
    for signal, own_waits in waits.items():
        rules = _add(root, "railSignalConstraints", id=signal)
        for train, other, first in sorted(own_waits):
            _add(rules, "predecessor", tripId=train, tl=other, foes=first, limit=len(routes))
    return root


def _add(parent: ET.Element, tag: str, /, **attributes: object) -> ET.Element:
    return ET.SubElement(parent, tag, {key: str(value) for key, value in attributes.items()})
