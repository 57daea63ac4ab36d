"""What a train asks of the dispatcher, and what it gets."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from corridor.dispatch.block import Block, BlockStop
from corridor.dispatch.reservations import Reservation
from corridor.model.network import Route


class Host(NamedTuple):
    """The train that is there first when two join, or when one forms the other."""

    call: int
    """The other train's call, which it must make on `track` and not before `arrival`."""
    track: str
    arrival: float
    shared: tuple[Reservation, ...]
    """Those of the host's reservations that do not keep the other out."""


@dataclass(frozen=True)
class PathRequest:
    """A train that wants a path."""

    train: str
    first_blocks: tuple[Block, ...]
    start_time: float
    """The earliest time of its departure or entry."""
    start_speed: float
    first_call: int
    """The call at which it starts; −1 if it starts elsewhere."""
    dwells: Mapping[int, float]
    """The least dwell [s] by call."""
    arrivals: Mapping[int, float]
    """When it is due, by call."""
    departures: Mapping[int, float]
    """The earliest departure by call."""
    names: Mapping[int, str]
    """The station by call."""
    pace: float = 1.0
    """A factor on all running times."""
    there_since: float | None = None
    """From when it holds the sections under it; None if it holds nothing until it sets out."""
    stays_until: float | None = None
    """Until when it holds its last stop, if it forms a later train."""
    hosts: tuple[Host, ...] = ()
    shunned: frozenset[tuple[int, str]] = frozenset()
    """(call, track) that it must not use."""
    taking_over: Callable[[Route], tuple[Block, ...]] | None = field(default=None, compare=False)
    """Its first blocks if it is formed by a train that stands on these legs."""

    @property
    def under_way(self) -> bool:
        """Whether it runs on the line already, and so cannot wait where it starts."""
        return self.there_since is not None and self.start_speed > 0


class Visit(NamedTuple):
    halt: BlockStop
    arrival: float
    departure: float


@dataclass(frozen=True)
class Slot:
    """A train's blocks in running order, and when it has them."""

    request: PathRequest
    blocks: tuple[Block, ...]
    granted: tuple[float, ...]
    """When each block's signal clears for it."""
    reservations: tuple[Reservation, ...]
    visits: tuple[Visit, ...]
    lateness: float
    waiting: float
    """Seconds for which signals hold it."""
    waited_for: tuple[str, ...]
    overtaken_by: tuple[str, ...]
    """The trains it waits for although it came first."""
    longest_wait_for: str
    """The train that ends its longest wait, if that is long."""
    held_back: tuple[int, ...]
    """The blocks before which it waits though they are free, since it could not wait further on."""

    def grants(self) -> list[float]:
        """For each section of the route in turn, when the train gets it."""
        claims = (
            (section, granted)
            for block, granted in zip(self.blocks, self.granted, strict=True)
            for section, _ in block.claims
        )
        return [next(same)[1] for _, same in groupby(claims, key=lambda claim: claim[0])]

    def visit(self, call: int) -> Visit | None:
        return next((visit for visit in self.visits if visit.halt.call == call), None)

    def stand(self, call: int) -> Visit | None:
        """As `visit`, but also for the stop at which the train stands at its start."""
        first, since = self.blocks[0], self.request.there_since
        if call != self.request.first_call or since is None:
            return self.visit(call)
        halt = BlockStop(0.0, call, first.under, tuple(sorted(first.standing)))
        return Visit(halt, since, self.granted[0])

    def departure(self, call: int) -> float | None:
        """None for a call that the train had made before its start."""
        if visit := self.visit(call):
            return visit.departure
        return self.granted[0] if call == self.request.first_call else None
