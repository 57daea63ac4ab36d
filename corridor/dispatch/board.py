"""The slots that have been given out."""

from __future__ import annotations

from collections.abc import Iterable

from corridor.dispatch.reservations import Reservations
from corridor.dispatch.search import Search
from corridor.dispatch.slots import PathRequest, Slot


class Board:
    """`margin` and `reserve` [s] are those of each `Search`."""

    def __init__(self, margin: float, reserve: float = 0.0) -> None:
        self.slots: dict[str, Slot] = {}
        self.reservations = Reservations()
        self.margin, self._reserve = margin, reserve

    def search(self, request: PathRequest) -> Search:
        return Search(request, self.reservations, self.margin, self._reserve)

    def book(self, slot: Slot) -> None:
        self.slots[slot.request.train] = slot
        self.reservations.add(slot.reservations)

    def cancel(self, trains: Iterable[str]) -> list[Slot]:
        """Take back the slots of those trains that have one."""
        slots = [self.slots.pop(train) for train in trains if train in self.slots]
        for slot in slots:
            self.reservations.remove(slot.reservations)
        return slots
