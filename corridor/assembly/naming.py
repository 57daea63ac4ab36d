"""Sections without sections.csv: the cells between detectors, named after the plan's use of them.

A section id can only mean a cell that has its tracks and that adjoins a cell which the id before
and the id after it can mean. Striking out the others, again and again, mostly leaves one.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import count

from corridor.assembly.cells import Cell, Cells
from corridor.assembly.itinerary import visits_of
from corridor.assembly.topology import Topology
from corridor.assembly.tracing import TURN_COST, Spot, Tracer, Visit
from corridor.model.errors import InputError
from corridor.model.network import Network, Section
from corridor.model.plan import Plan


def derive_sections(network: Network, plan: Plan | None) -> dict[str, Section]:
    """All sections of a network. Raises InputError if the plan leaves one of its ids open."""
    sections, open_ids = propose_sections(network, plan)
    for one in (o for own in plan.trains.values() for o in own) if plan else ():
        if one.section in open_ids:
            places = open_ids[one.section]
            raise InputError(
                f"there is no sections.csv, and section {one.section} fits "
                + (f"{places} stretches" if places else "no stretch")
                + " between the detectors on the plan's tracks",
                one.source,
                "Let `corridor sections DIR` write the file, and name the sections in it.",
            )
    return sections


def propose_sections(
    network: Network, plan: Plan | None
) -> tuple[dict[str, Section], dict[str, int]]:
    """One section for each cell, under the plan's id where that is certain and else numbered;
    and for each id of the plan that is left open, how many cells it may mean."""
    cells = Cells(network)
    real = [cell for cell in cells.all if cell.length > 0]
    routes = dict.fromkeys(visits_of(own) for own in (plan.trains.values() if plan else ()) if own)
    options = _Options(network, cells, real).narrow(list(routes))
    names = {next(iter(own)): name for name, own in options.items() if len(own) == 1}
    numbers = (name for k in count(1) if (name := f"S{k:03}") not in options)
    sections = {}
    for k, cell in enumerate(real):
        if borders := cells.borders(cell):
            name = names.get(k) or next(numbers)
            sections[name] = Section(name, borders)
    return sections, {name: len(own) for name, own in options.items() if name not in sections}


class _Options:
    """The cells, by index, that each section id may still mean."""

    def __init__(self, network: Network, cells: Cells, real: Sequence[Cell]) -> None:
        self._owners = {span: str(k) for k, cell in enumerate(real) for span in cell.spans}
        self._tracer = Tracer(Topology(network), cells, self._owners)
        self._all = set(range(len(real)))
        self._on_track: dict[str, set[int]] = defaultdict(set)
        for span, owner in self._owners.items():
            self._on_track[span.track].add(int(owner))
        self._left: dict[str, set[int]] = {}

    def narrow(self, routes: Sequence[Sequence[Visit]]) -> dict[str, set[int]]:
        for section, tracks in (visit for route in routes for visit in route):
            fitting = self._left.get(section, self._all)
            self._left[section] = fitting.intersection(*(self._on_track[t] for t, _ in tracks))
        size = None
        while size != (size := sum(map(len, self._left.values()))):
            for route in routes:
                self._follow(route)
            taken = {min(own): name for name, own in self._left.items() if len(own) == 1}
            for name, own in self._left.items():
                own -= {cell for cell in own if taken.get(cell, name) != name}
        return self._left

    def _follow(self, route: Sequence[Visit]) -> None:
        """Keep the cells on some way through all of a route. Ways that reverse count only if
        there is no other; a route with no way at all is left for the assembler to explain."""
        for may_turn in (False, True):
            if layers := self._ways(route, may_turn):
                for (section, _), spots in zip(route, layers, strict=True):
                    self._left[section] &= {self._cell(spot) for spot in spots}
                return

    def _ways(self, route: Sequence[Visit], may_turn: bool) -> list[list[Spot]]:
        first, tracks = route[0]
        spots: Iterable[Spot | None] = [
            spot for cell in self._left[first] for spot in self._tracer.starts((str(cell), tracks))
        ]
        layers: list[dict[Spot, set[Spot | None]]] = []
        for section, tracks in route:
            entries = [s for s in spots if s and self._cell(s) in self._left[section]]
            layers.append({spot: self._exits(spot, tracks, may_turn) for spot in entries})
            spots = set().union(*layers[-1].values())
        alive, kept = set(spots), []
        for layer in reversed(layers):
            kept.append([spot for spot, exits in layer.items() if exits & alive])
            alive = set(kept[-1])
        return kept[::-1] if alive else []

    def _exits(
        self, spot: Spot, tracks: tuple[tuple[str, bool], ...], may_turn: bool
    ) -> set[Spot | None]:
        ways = self._tracer.through((self._owners[spot[0]], tracks), spot)
        return {end for end, (cost, _) in ways.items() if may_turn or cost < TURN_COST}

    def _cell(self, spot: Spot) -> int:
        return int(self._owners.get(spot[0], -1))
