"""Where vehicles pass from one train to another: turnarounds, joins and splits.

The trains of a handover share the sections on which they stand, and those stay held until the
last of them has left.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.tolerances import SAME_PLACE
from corridor.model.workings import handover_places
from corridor.signalling.claims import Blocks, Claim

Turn = tuple[str, int]
"""A train and the index of one of its claims."""


class Release(NamedTuple):
    """A section is given up when `train` reaches `position`."""

    train: str
    position: float


@dataclass(frozen=True, eq=False)
class Handover:
    """Trains that stand at one place to pass on vehicles."""

    places: Mapping[str, float]
    """Where each of them stands, along its own path."""
    held: dict[str, list[Turn]] = field(default_factory=dict)
    """By section, the claims that they hold while they stand there."""


class Handovers:
    """All handovers of an instance, and what they do to the claims."""

    def __init__(self, instance: Instance, plan: Blocks) -> None:
        self._journeys, self._plan = instance.journeys, plan
        self.all = [Handover(places) for places in handover_places(instance)]
        self.of: dict[Turn, list[Handover]] = {}
        """For each claim that is held at any handovers, those."""
        for handover in self.all:
            for train, k in self._held(handover.places):
                handover.held.setdefault(plan.claims[train][k].section, []).append((train, k))
                self.of.setdefault((train, k), []).append(handover)

    def shared(self, one: Turn, other: Turn) -> Handover | None:
        """The handover at which two claims are held together."""
        return next((h for h in self.of.get(one, ()) if h in self.of.get(other, ())), None)

    def releases(self, turn: Turn) -> list[Release]:
        """All that must happen before the section of a claim is given up."""
        found: dict[str, float] = {}
        for train, position in self._releases(turn):
            found[train] = max(position, found.get(train, position))
        return [Release(*item) for item in found.items()]

    def kept_for_good(self, turn: Turn) -> Journey | None:
        """The train that is left standing on a claim's section, as a train that is not planned."""
        for train, k in self._chain(turn):
            journey = self._journeys[train]
            unplanned = journey.forms and journey.forms not in self._journeys
            if unplanned and _held_at(journey, self._plan.claims[train][k], journey.end):
                return journey
        return None

    def brought_by(self, turn: Turn) -> tuple[str, float] | None:
        """For a section under a newly formed train on which no arriving train stands: the train
        that brings the vehicles, and its last signal, where it takes that section too."""
        train, k = turn
        claim = self._plan.claims[train][k]
        for handover in self.of.get(turn, ()):
            arriving = [name for name, place in handover.places.items() if place > 0]
            standing = {name for name, _ in handover.held[claim.section]}
            if claim.signal == 0 and arriving and standing.isdisjoint(arriving):
                signals = (c.signal for c in self._plan.claims[arriving[0]])
                place = handover.places[arriving[0]]
                return arriving[0], max((at for at in signals if 0 <= at < place), default=0.0)
        return None

    def leaving(self, handover: Handover) -> list[str]:
        """The trains that go on from a handover."""
        return [t for t, place in handover.places.items() if place < self._journeys[t].end]

    def _held(self, places: Mapping[str, float]) -> list[Turn]:
        """The claims that the trains hold at their places. To couple, one may also have to pass a
        section close by that the other holds, as it will be under the whole train."""
        claims, journeys = self._plan.claims, self._journeys
        own = [(train, k, claim) for train in places for k, claim in enumerate(claims[train])]
        held = {(t, k): c.section for t, k, c in own if _held_at(journeys[t], c, places[t])}
        whole = sum(journeys[train].train_at(at).length for train, at in places.items())
        return [
            (train, k)
            for train, k, claim in own
            if (train, k) in held
            or (
                places[train] - whole < claim.exit < places[train]
                and any(t != train and s == claim.section for (t, _), s in held.items())
            )
        ]

    def _chain(self, turn: Turn) -> list[Turn]:
        """A claim, and those that share its section with it, directly or in turn."""
        section, chain = self._plan.claims[turn[0]][turn[1]].section, [turn]
        for one in chain:
            for handover in self.of.get(one, ()):
                chain += [other for other in handover.held[section] if other not in chain]
        return chain

    def _releases(self, turn: Turn) -> Iterator[Release]:
        for train, k in self._chain(turn):
            journey, claim = self._journeys[train], self._plan.claims[train][k]
            later = [
                (handover, name)
                for handover in self.of.get((train, k), ())
                if handover.places[train] >= journey.end
                for name in self.leaving(handover)
            ]
            if not later:
                yield Release(train, claim.clearing_point)
            for handover, name in later:
                if all(name != other for other, _ in handover.held[claim.section]):
                    # Its vehicles stand here, though the later train's own route lies beside.
                    yield Release(name, self._journeys[name].clearing_point(handover.places[name]))


def _held_at(journey: Journey, claim: Claim, place: float) -> bool:
    """Whether a train that stands at a place has taken a section and not yet left it."""
    taken = min(claim.signal, claim.entry) < place - SAME_PLACE
    if place < journey.end:
        return taken and claim.clearing_point > place + SAME_PLACE
    return taken and claim.exit + journey.train_at(place).length > place + SAME_PLACE
