"""What stands at a point of the track: signals, detectors, buffer stops and open ends."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Literal

from corridor.formats.railml.notes import label
from corridor.formats.railml.track import at_its_detector
from corridor.formats.railml3.elements import assets, refs
from corridor.formats.railml3.locations import Layout, end_at
from corridor.formats.railml3.relations import End
from corridor.formats.xml import Node
from corridor.model.network import Detector, Track, TrackSignal
from corridor.model.tolerances import TRACK_END

SIGNALS = "signalsIS/signalIS"
_MAIN = {"main", "entry", "exit", "block", "intermediate", "intermediatestop", "junction"}
_MAIN |= {"barrage", "group", "combined"}
_NO_BLOCK = {"shunting", "repeater"}


class Equipment:
    """`borders` are the ids that sections name; `joined` the track ends that lead on."""

    def __init__(self, layout: Layout, borders: Collection[str], joined: Collection[End]) -> None:
        self._layout, self._notes, self._joined = layout, layout.notes, joined
        self._functions: dict[str, set[str]] = defaultdict(set)
        for node in assets(layout.roots, "signalsIL/signalIL"):
            for name in refs(node, "refersTo"):
                self._functions[name].add(node.get("function").lower())
        detectors = [
            node
            for node in layout.all("trainDetectionElements/trainDetectionElement")
            if node.get("id") in borders or _separates(node)
        ]
        buffers = layout.all("bufferStops/bufferStop")
        layout.note_taken_in_use([*detectors, *buffers])
        self._signals = layout.by_track(layout.all(SIGNALS), self._signal)
        self._detectors = layout.by_track(detectors, self._mark)
        self._buffers = layout.by_track(buffers, self._mark)
        edges = [node for node in layout.all("borders/border") if node.first("spotLocation")]
        self._edges = layout.by_track(edges, self._mark)

    def onto(self, track: Track) -> Track:
        """A buffer stop that is not at a loose end can border a section, like a detector."""
        buffers = self._buffers.get(track.id, [])
        inner = [one for one in buffers if self._loose_end(track, one) is None]
        detectors = [*self._detectors.get(track.id, ()), *inner]
        detectors.sort(key=lambda one: one.position)
        file = track.source.file if track.source else ""
        signals = [
            at_its_detector(one, detectors, file, self._notes)
            for one in self._signals.get(track.id, ())
        ]
        marks = [*buffers, *self._edges.get(track.id, ())]
        begin_ids, end_ids = (
            (*(one.id for one in marks if self._loose_end(track, one) is up), f"{track.id}:{word}")
            for up, word in ((False, "begin"), (True, "end"))
        )
        stopped = {self._loose_end(track, one) for one in buffers}
        return replace(
            track,
            signals=tuple(sorted(signals, key=lambda one: one.position)),
            detectors=tuple(detectors),
            begin_ids=begin_ids,
            end_ids=end_ids,
            buffer_stops=tuple(track.end * up for up in (False, True) if up in stopped),
            closed=(*track.closed, *(self._behind(track, one) for one in inner)),
        )

    def _loose_end(self, track: Track, mark: Detector) -> bool | None:
        up = end_at(track, mark.position)
        return None if up is None or End(track.id, up) in self._joined else up

    def _behind(self, track: Track, buffer: Detector) -> tuple[float, float]:
        """The part of a track that a buffer stop within it puts out of reach."""
        self._notes.assumed.append(
            f"{track.source}: track {track.id} goes on behind bufferStop {buffer.id}; it is taken "
            "to be out of use there"
        )
        low, high = (End(track.id, up) in self._joined for up in (False, True))
        if low == high:
            return buffer.position - TRACK_END, buffer.position + TRACK_END
        return (buffer.position, track.end) if low else (track.begin, buffer.position)

    def _mark(self, node: Node) -> Iterator[tuple[str, Detector]]:
        """One on the joint of two tracks may be given on both, and counts once."""
        for spot in self._layout.placed(node)[:1]:
            name = node.get("id") or f"{spot.track}:{spot.position:g}"
            yield spot.track, Detector(name, spot.position)

    def _signal(self, node: Node) -> Iterator[tuple[str, TrackSignal]]:
        kind = self._kind(node)
        if kind is None:
            return
        self._layout.note_taken_in_use([node])
        for spot in self._layout.placed(node):
            if not spot.ways:
                self._notes.assumed.append(
                    f"{node.source}: {label(node)} has no direction; it is taken to hold for both"
                )
            name = node.get("id") or f"{spot.track}:{spot.position:g}"
            for up in spot.ways or (True, False):
                yield spot.track, TrackSignal(name, spot.position, up, kind)

    def _kind(self, node: Node) -> Literal["main", "distant", "combined"] | None:
        """Shunting signals, repeaters and boards do not bound blocks. Nor does a signal without
        a function that the interlocking does not know."""
        movements = node.all("isTrainMovementSignal")
        said = {
            *self._functions.get(node.get("id"), ()),
            *(m.get("type").lower() for m in movements),
        }
        if said & _MAIN:
            return "combined" if said & {"distant", "combined"} else "main"
        if said & {"distant", *_NO_BLOCK}:
            return "distant" if "distant" in said else None
        main = bool(movements) and (node.get("id") in self._functions or not self._functions)
        if movements or not any(child.tag.startswith("is") for child in node.children()):
            self._notes.assumed.append(
                f"{node.source}: {label(node)} has no function; it is taken for "
                f"{'a' if main else 'no'} main signal"
            )
        return "main" if main else None


def _separates(detector: Node) -> bool:
    """A clearance point detects nothing, and a circuit with an extent is a section itself."""
    extended = detector.first("linearLocation") or detector.first("areaLocation")
    return not (extended or detector.get("type").lower().endswith("clearancepoint"))
