"""The network cut at its detectors, and which of the cells each section consists of.

A detector at the very position of a switch counts as lying on the side of the toe.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from corridor.model.errors import InputError
from corridor.model.network import Network, Section

Cut = tuple[str, float]
"""A track id and a position."""


@dataclass(frozen=True)
class Span:
    """A stretch of one track. `index` counts the track's spans from its begin."""

    track: str
    index: int
    low: float
    high: float


@dataclass(eq=False)
class Cell:
    """Spans that hang together through switches, crossings and joined ends."""

    spans: list[Span] = field(default_factory=list)
    cuts: list[Cut] = field(default_factory=list)

    @property
    def length(self) -> float:
        return sum(span.high - span.low for span in self.spans)


class Cells:
    """All cells of a network, cut at every detector and at the track ends among `borders`."""

    def __init__(self, network: Network, borders: Iterable[str] = ()) -> None:
        self.network = network
        self.named: dict[str, set[Cut]] = defaultdict(set)
        wanted = set(borders)
        self._cuts: dict[str, list[float]] = {}
        self.spans: dict[str, list[Span]] = {}
        for track in network.tracks.values():
            marks = [(detector.id, detector.position) for detector in track.detectors]
            marks += [(name, track.begin) for name in track.begin_ids if name in wanted]
            marks += [(name, track.end) for name in track.end_ids if name in wanted]
            for name, position in marks:
                self.named[name].add((track.id, position))
            cuts = self._cuts[track.id] = sorted({position for _, position in marks})
            edges = [track.begin, *cuts, track.end]
            self.spans[track.id] = [
                Span(track.id, k, edges[k], edges[k + 1]) for k in range(len(cuts) + 1)
            ]
        self.cell_of = self._join()
        self.all = list(dict.fromkeys(self.cell_of.values()))

    def span_at(self, track: str, position: float, above: bool) -> Span:
        """The span at a position; at a cut, the one above it or the one below."""
        find = bisect_right if above else bisect_left
        return self.spans[track][find(self._cuts[track], position)]

    def sides(self, cut: Cut) -> list[Cell]:
        return [self.cell_of[self.span_at(*cut, above)] for above in (False, True)]

    def borders(self, cell: Cell) -> tuple[str, ...]:
        """The ids of the detectors and the loose track ends around a cell."""
        names = []
        for span in cell.spans:
            track = self.network.tracks[span.track]
            last = len(self.spans[span.track]) - 1
            for at, at_end, ids, up in (
                (span.low, span.index == 0, track.begin_ids, False),
                (span.high, span.index == last, track.end_ids, True),
            ):
                if not at_end:
                    names += [d.id for d in track.detectors if d.position == at][:1]
                elif (track.id, up, at) not in self._linked:
                    names += ids[:1]
        return tuple(dict.fromkeys(names))

    def locate(
        self, sections: Mapping[str, Section], refused: list[InputError] | None = None
    ) -> dict[Span, str]:
        """The section of every span that lies in one. With a list for the errors, a section that
        does not fit is left out."""
        for section in sections.values() if refused is None else ():
            self._cuts_of(section)
        names = (name for section in sections.values() for name in section.borders)
        in_use = {cut for name in names for cut in self.named[name]}
        owners: dict[Span, str] = {}
        for name, section in sections.items():
            try:
                owners |= dict.fromkeys(self._spans_of(section, in_use, owners), name)
            except InputError as error:
                if refused is None:
                    raise
                refused.append(error)
        return owners

    def _spans_of(self, section: Section, in_use: set[Cut], owners: dict[Span, str]) -> list[Span]:
        cells = self._enclosed(section, self._cuts_of(section), in_use)
        for cell in cells:
            if other := owners.get(cell.spans[0]):
                raise InputError(
                    f"sections {other} and {section.id} cover the same track",
                    section.source,
                    "Correct the borders of one of them.",
                )
        return [span for cell in cells for span in cell.spans]

    def _join(self) -> dict[Span, Cell]:
        self._linked = {(link.track, link.up, link.position) for link in self.network.links}
        neighbours: dict[Span, list[Span]] = defaultdict(list)
        for link in (*self.network.links, *self.network.contacts):
            here = self.span_at(link.track, link.position, link.up)
            there = self.span_at(link.to_track, link.to_position, not link.to_up)
            neighbours[here].append(there)
            neighbours[there].append(here)
        cell_of: dict[Span, Cell] = {}
        for first in (span for spans in self.spans.values() for span in spans):
            cell, waiting = Cell(), [first]
            while waiting:
                span = waiting.pop()
                if span not in cell_of:
                    cell_of[span] = cell
                    cell.spans.append(span)
                    around = self._cuts[span.track][max(span.index - 1, 0) : span.index + 1]
                    cell.cuts += [(span.track, position) for position in around]
                    waiting += neighbours[span]
        return cell_of

    def _cuts_of(self, section: Section) -> set[Cut]:
        for name in section.borders:
            if len(self.named[name]) != 1:
                several = bool(self.named[name])
                raise InputError(
                    f"section {section.id} has the border {name}, but "
                    + ("several places have" if several else "no detector or track end has")
                    + " that id",
                    section.source,
                    "Give each its own id in the railML file." if several else "Correct the id.",
                )
        return {cut for name in section.borders for cut in self.named[name]}

    def _enclosed(self, section: Section, own: set[Cut], in_use: set[Cut]) -> list[Cell]:
        """One cell that touches all borders, else several with unused detectors between them."""
        sides = [cell for cell in dict.fromkeys(self.sides(min(own))) if cell.length > 0]
        for regions in ([[cell] for cell in sides], [self._grow(cell, in_use) for cell in sides]):
            touched = [({cut for cell in cells for cut in cell.cuts}, cells) for cells in regions]
            fitting = sorted(
                ((len(cuts - own), cells) for cuts, cells in touched if own <= cuts),
                key=lambda one: one[0],
            )
            if len(fitting) == 1 or (fitting and fitting[0][0] < fitting[1][0]):
                return fitting[0][1]
        raise InputError(
            f"the borders of section {section.id} do not enclose one stretch of track",
            section.source,
            "List all detectors and track ends around it; `corridor sections` shows them.",
        )

    def _grow(self, first: Cell, barriers: set[Cut]) -> list[Cell]:
        region = {first: None}
        waiting = [first]
        while waiting:
            cuts = [cut for cut in waiting.pop().cuts if cut not in barriers]
            fresh = {cell: None for cut in cuts for cell in self.sides(cut) if cell not in region}
            region |= fresh
            waiting += fresh
        return list(region)
