"""The net elements that trains run on, and where things lie on them.

Each net element of the micro level is a track of the model, from 0 to its length.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, TypeVar

from corridor.formats.railml.extents import UNUSABLE
from corridor.formats.railml.infrastructure import MAX_TRACK_LENGTH
from corridor.formats.railml.notes import Item, Notes, label, within
from corridor.formats.railml3.elements import FUNCTIONAL, everywhere, name_of, refs
from corridor.formats.xml import Node
from corridor.model.errors import InputError
from corridor.model.network import Track, on_track
from corridor.model.tolerances import TRACK_END

_WAYS = {"normal": (True,), "reverse": (False,), "both": (True, False), "": ()}
_PARTS = ("elementCollectionUnordered/elementPart", "elementCollectionOrdered/elementPart")
Value = TypeVar("Value")


class Spot(NamedTuple):
    track: str
    position: float
    ways: tuple[bool, ...]
    """The running directions for which it holds, True for up; none if the file does not say."""


class Extent(NamedTuple):
    track: str
    low: float
    high: float
    forward: bool | None = None
    """Whether the location runs towards rising positions here; None if it has no direction."""
    ways: tuple[bool, ...] = (True, False)
    """As for a spot."""


class Layout:
    """The bare tracks, and the reader of locations on them."""

    def __init__(self, roots: Sequence[Node], notes: Notes) -> None:
        self.roots, self.notes = roots, notes
        self.tracks: dict[str, Track] = {}
        self._mileage: dict[str, dict[str, list[tuple[float, float]]]] = {}
        self._leaves: dict[str, list[str]] = {}
        self._unusable = self._read_states()
        nodes = everywhere(roots, "infrastructure/topology/netElements/netElement")
        self._parts = {node.get("id"): refs(node, *_PARTS) for node in nodes}
        coarse = self._coarse()
        fine = [n for n in nodes if not self._parts[n.get("id")] and n.get("id") not in coarse]
        notes.each(fine, self._add)
        if nodes and not fine:
            notes.assumed.append(
                f"{nodes[0].source}: no netElement is of the micro level, so there are no tracks"
            )

    def all(self, *paths: str) -> list[Node]:
        """Elements of the functional infrastructure."""
        return everywhere(self.roots, *(f"{FUNCTIONAL}/{path}" for path in paths))

    def knows(self, name: str) -> bool:
        return name in self._parts

    def in_use(self, name: str) -> bool:
        return name not in self._unusable

    def note_taken_in_use(self, nodes: Iterable[Node]) -> None:
        self.notes.assumed += [
            f"{node.source}: {label(node)} is {self._unusable[node.get('id')]}, which is not "
            "followed; it is taken to be in use"
            for node in nodes
            if not self.in_use(node.get("id"))
        ]

    def by_track(
        self, nodes: Iterable[Node], read: Callable[[Node], Iterable[tuple[str, Item]]]
    ) -> dict[str, list[Item]]:
        """What `read` puts on each track. An element that it refuses becomes a defect."""
        found = defaultdict(list)
        for own in self.notes.each(nodes, lambda node: list(read(node))):
            for track, item in own:
                found[track].append(item)
        return found

    def spots(self, node: Node) -> list[Spot]:
        """Those on the tracks themselves, else those that the mileage gives on a coarser level."""
        own, coarse = [], list[Spot]()
        for location in node.all("spotLocation"):
            name, ways = self._element(location), _ways(location)
            if name in self.tracks:
                own.append(Spot(name, self._position(location, "", node), ways))
                continue
            for track in self._below(name):
                at = self._measured(track, location.all("linearCoordinate"))
                if at is not None and 0 <= at <= self.tracks[track].end:
                    coarse.append(Spot(track, at, ways))
        return own or coarse

    def extents(self, node: Node) -> list[Extent]:
        """Those on the tracks themselves, else those on a coarser level."""
        own, coarse = [], list[Extent]()
        for location in (*node.all("linearLocation"), *node.all("areaLocation")):
            ways = _ways(location) if location.tag == "linearlocation" else (True, False)
            for part in location.all("associatedNetElement"):
                name = self._element(part)
                if name in self.tracks:
                    own.append(self._extent(part, ways, node))
                else:
                    coarse += self._spread(part, ways, node)
        if not (own or coarse) and node.first("networkLocation"):
            return [self.whole(name) for name in self.tracks]
        return own or coarse

    def covered(self, node: Node) -> list[Extent]:
        """The extents of an element that is of no use without one."""
        found = self.extents(node)
        if not found and self.tracks:
            self.notes.assumed.append(
                f"{node.source}: {label(node)} has no linearLocation on a track and is not used"
            )
        return found

    def placed(self, node: Node) -> list[Spot]:
        """The spots of an element that is of no use without one."""
        found = self.spots(node)
        if not found and self.tracks:
            self.notes.assumed.append(
                f"{node.source}: {label(node)} has no spotLocation on a track and is not used"
            )
        return found

    def around(self, node: Node) -> list[Extent]:
        """The whole of the tracks that an element has its spots on, at any level."""
        names = (location.get("netElementRef") for location in node.all("spotLocation"))
        return [self.whole(track) for name in names for track in self._below(name)]

    def whole(self, track: str) -> Extent:
        return Extent(track, 0.0, self.tracks[track].end)

    def _coarse(self) -> set[str]:
        levels: dict[bool, set[str]] = {True: set(), False: set()}
        for level in everywhere(self.roots, "infrastructure/topology/networks/network/level"):
            micro = level.get("descriptionLevel", "micro").lower() == "micro"
            levels[micro].update(refs(level, "networkResource"))
        return levels[False] - levels[True]

    def _read_states(self) -> dict[str, str]:
        """The state of each element that is out of use at all times."""
        found = {}
        path = "infrastructure/infrastructureStates/infrastructureState"
        for group in everywhere(self.roots, path):
            timed = bool(group.first("validityTime"))
            for state in group.all("elementState") or [group]:
                value = (state.get("value") or group.get("value")).lower()
                name = state.get("refersToElement")
                if value in UNUSABLE and (timed or state.first("validityTime") or not name):
                    self.notes.assumed.append(
                        f"{state.source}: that {name or 'the infrastructure'} is {value} at "
                        "certain times is not followed; it is in use at all times"
                    )
                elif value in UNUSABLE:
                    found[name] = value
        return found

    def _add(self, node: Node) -> None:
        name = node.require("id")
        if name in self.tracks:
            raise InputError(
                f"netElement {name} was described before, at {self.tracks[name].source}",
                node.source,
                "Give each its own id, and keep one copy of each file in the folder.",
            )
        marks = defaultdict(set)
        for point in node.all("associatedPositioningSystem/intrinsicCoordinate"):
            for one in point.all("linearCoordinate"):
                share = within(point, "intrinsicCoord", 0, 1)
                if share is not None and one.get("measure"):
                    marks[one.get("positioningSystemRef")].add((one.number("measure") or 0, share))
        length = within(node, "length", 0, MAX_TRACK_LENGTH)
        if length is None:
            length = self._length(node, marks)
        self._mileage[name] = {
            system: sorted({measure: share * length for measure, share in sorted(own)}.items())
            for system, own in marks.items()
        }
        self.tracks[name] = Track(name, 0.0, length, name=name_of(node), source=node.source)

    def _length(self, node: Node, marks: dict[str, set[tuple[float, float]]]) -> float:
        for own in marks.values():
            measures = {share: measure for measure, share in own}
            length = abs(measures[1] - measures[0]) if {0, 1} <= set(measures) else 0.0
            if 0 < length <= MAX_TRACK_LENGTH and self._in_metres:
                self.notes.assumed.append(
                    f"{node.file}: a netElement without a length has that of its mileage"
                )
                return length
        raise InputError(f"{label(node)} has no length", node.source, "Add it, in metres.")

    @cached_property
    def _in_metres(self) -> bool:
        path = "common/positioning/linearPositioningSystems/linearPositioningSystem"
        units = (system.get("units", "m").lower() for system in everywhere(self.roots, path))
        return all(unit == "m" or unit.startswith("met") for unit in units)

    def _element(self, location: Node) -> str:
        name = location.require("netElementRef")
        if name not in self._parts:
            raise InputError(
                f"there is no netElement {name}", location.source, "Add it, or correct the id."
            )
        return name

    def _below(self, name: str) -> list[str]:
        """The tracks that a net element of any level consists of."""
        if name not in self._leaves:
            seen, waiting = {name: None}, [name]
            while waiting:
                fresh = dict.fromkeys(
                    p for p in self._parts.get(waiting.pop(), ()) if p not in seen
                )
                seen |= fresh
                waiting += fresh
            self._leaves[name] = [one for one in seen if one in self.tracks]
        return self._leaves[name]

    def _measured(self, track: str, coordinates: Sequence[Node]) -> float | None:
        """The position for a mileage, which may lie beyond the track."""
        for one in coordinates:
            marks = self._mileage[track].get(one.get("positioningSystemRef"), [])
            if len(marks) > 1:
                measure = one.require_number("measure")
                k = min(max(bisect_left(marks, (measure,)), 1), len(marks) - 1)
                (first, begin), (last, end) = marks[k - 1 : k + 1]
                return round(begin + (measure - first) * (end - begin) / (last - first), 6)
        return None

    def _position(self, location: Node, end: str, owner: Node) -> float:
        """`end` is Begin, End, or nothing for a spot."""
        track = self.tracks[location.get("netElementRef")]
        at = location.number(f"pos{end}")
        if at is None and (share := within(location, f"intrinsicCoord{end}", 0, 1)) is not None:
            at = round(share * track.end, 6)
        if at is None:
            at = self._measured(track.id, location.all(f"linearCoordinate{end}"))
        if at is None:
            raise InputError(
                f"the place of {label(owner)} on netElement {track.id} is not known",
                location.source,
                f"Give pos{end} or intrinsicCoord{end}, or a mileage that the netElement has too.",
            )
        return on_track(track, at, label(owner), location.source)

    def _extent(self, part: Node, ways: tuple[bool, ...], owner: Node) -> Extent:
        """An end that is not given is that of the track."""
        name, kept = part.get("netElementRef"), part.flag("keepsOrientation", True)
        whole = (0.0, self.tracks[name].end)[:: 1 if kept else -1]
        begin, end = (
            self._position(part, word, owner) if _is_given(part, word) else default
            for word, default in zip(("Begin", "End"), whole, strict=True)
        )
        forward = kept if part.get("keepsOrientation") else begin <= end
        if len(ways) == 1 and not forward:
            self.notes.assumed.append(
                f"{part.file}: where a linearLocation runs against its netElement, its "
                "applicationDirection is taken along the location"
            )
        own = tuple(way == forward for way in ways)
        return Extent(name, min(begin, end), max(begin, end), forward, own)

    def _spread(self, part: Node, ways: tuple[bool, ...], owner: Node) -> Iterator[Extent]:
        """An extent on a coarser level lies on each of its tracks, and holds both ways."""
        for name in self._below(part.get("netElementRef")):
            begin, end = (
                self._measured(name, part.all(f"linearCoordinate{word}"))
                for word in ("Begin", "End")
            )
            partial = _is_given(part, "Begin") or _is_given(part, "End")
            if len(ways) == 1 or (partial and (begin is None or end is None)):
                self.notes.assumed.append(
                    f"{part.source}: {label(owner)} is not given on the micro level; it is taken "
                    "to hold both ways, and without a mileage on the whole of each track"
                )
            if begin is None or end is None:
                yield self.whole(name)
                continue
            low, high = max(min(begin, end), 0.0), min(max(begin, end), self.tracks[name].end)
            if low < high:
                yield Extent(name, low, high, begin <= end)


def pieces(
    track: Track, laid: Sequence[tuple[Extent, Value]]
) -> Iterator[tuple[float, float, list[tuple[Extent, Value]]]]:
    """The track cut wherever an extent begins or ends, and what lies on each piece."""
    edges = {track.begin, track.end, *(at for one, _ in laid for at in (one.low, one.high))}
    waiting = sorted(laid, key=lambda one: one[0].low, reverse=True)
    here: list[tuple[Extent, Value]] = []
    for low, high in pairwise(sorted(edges)):
        while waiting and waiting[-1][0].low <= low:
            here.append(waiting.pop())
        here = [one for one in here if one[0].high > low]
        yield low, high, here


def end_at(track: Track, position: float) -> bool | None:
    """True at the end of a track, False at its begin, and None between them."""
    to_begin, to_end = position - track.begin, track.end - position
    return to_end < to_begin if min(to_begin, to_end) <= TRACK_END else None


def _is_given(part: Node, end: str) -> bool:
    written = part.get(f"pos{end}") or part.get(f"intrinsicCoord{end}")
    return bool(written or part.first(f"linearCoordinate{end}"))


def _ways(location: Node) -> tuple[bool, ...]:
    written = location.get("applicationDirection")
    if written.lower() not in _WAYS:
        raise InputError(
            f"applicationDirection is {written[:60]}",
            location.source,
            "Write normal, reverse or both.",
        )
    return _WAYS[written.lower()]
