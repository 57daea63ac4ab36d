"""Stop posts and platform edges, with the trains that they are meant for.

Among stop posts a train takes the tightest of those that are meant for it, else the furthest, and
never one beyond the next main signal. A place at which it would stand in a `nonStoppingArea` is
taken only if the timetable names it or the station has no other on the route.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from corridor.formats.railml.extents import out_of_use
from corridor.formats.railml.notes import Notes, directions, label, within
from corridor.formats.xml import Node
from corridor.model.errors import InputError
from corridor.model.network import StoppingPlace

ALIGNMENTS = {"head": 0.0, "mid": 0.5, "center": 0.5, "end": 1.0, "rear": 1.0}


def part_of(node: Node) -> float | None:
    """The part of the train that `trainRelation` names: 0 the head, 0.5 the middle, 1 the tail."""
    written = node.get("trainRelation")
    part = ALIGNMENTS.get(written.lower().removesuffix("oftrain"))
    if written and part is None and not written.startswith("other:"):
        raise InputError(
            f"trainRelation of <{node.name}> is {written[:60]}",
            node.source,
            "Write headOfTrain, midOfTrain or endOfTrain.",
        )
    return part


def place_id(node: Node) -> str:
    """Never empty, or a call that names no stopping place would seem to name this one."""
    return node.get("id") or f"{node.name} at {node.get('pos')} m"


def platform_ocp(node: Node | None, platforms: Mapping[str, Node]) -> str:
    """The station of a platform edge, else that of the edge which it is a part of."""
    for _ in range(len(platforms) + 1):
        if node is None or node.get("ocpRef") or not node.get("parentPlatformEdgeRef"):
            break
        node = platforms.get(node.get("parentPlatformEdgeRef"))
    return node.get("ocpRef") if node else ""


def stop_post(
    node: Node, position: float, platforms: Mapping[str, Node], notes: Notes
) -> list[StoppingPlace]:
    """Nothing for one that is out of use, or only for shunting."""
    ways, kinds = directions(node), {n.get("kind").lower() for n in node.all("validForMovements")}
    platform = platforms.get(node.get("platformEdgeRef")) if node.get("platformEdgeRef") else None
    if kinds == {"shunting"} or out_of_use(node) or (platform and out_of_use(platform)):
        return []
    ocp = node.get("ocpRef") or platform_ocp(platform, platforms)
    if not ocp:
        notes.assumed.append(f"{node.source}: {label(node)} names no ocp and is not used")
        return []
    return [
        StoppingPlace(
            place_id(node),
            ocp,
            position,
            ways[0] if len(ways) == 1 else None,
            alignment=part_of(node) or 0.0,
            train_length=within(node, "trainLength", 0, 1e5) or math.inf,
            wagons=within(node, "wagonCount", 0, 1e5) or math.inf,
            axles=within(node, "axleCount", 0, 1e5) or math.inf,
            freight=meant_for_freight(kinds),
        )
    ]


def meant_for_freight(kinds: set[str]) -> bool | None:
    """By the kinds of movement that a stop post is for; None if it is not for one kind of train."""
    return {"freighttrains": True, "passengertrains": False}.get("".join(kinds - {"shunting"}))


def in_their_directions(
    platforms: Sequence[tuple[Node, StoppingPlace]], notes: Notes
) -> list[StoppingPlace]:
    """An edge serves only its `dir` if the track has another for the other direction. Alone it
    serves both, since some programs write `dir` to say which way the edge is drawn."""
    own = [place for node, place in platforms if place.up in directions(node)]
    served = {(place.ocp, place.up) for place in own}
    others = [(node, place) for node, place in platforms if (place.ocp, place.up) not in served]
    notes.assumed += [
        f"{node.source}: {label(node)} is given for one direction; it is taken to serve both"
        for node, _ in others
    ]
    return [*own, *(place for _, place in others)]
