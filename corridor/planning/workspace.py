"""What one solve, or a series of them, works with."""

from __future__ import annotations

import math
import time
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from corridor.runtime.parallel import Mapper, cores, serial_map, thread_map
from corridor.surrogates.cache import TableCache

Key = TypeVar("Key", bound=Hashable)
Outcome = TypeVar("Outcome")


class OutOfTime(Exception):
    """The workspace's deadline has passed."""


class Step(str):
    """A message of progress that also tells a bar how many trains are done."""

    done: int
    total: int

    def __new__(cls, title: str, done: int, total: int) -> Step:
        step = super().__new__(cls, f"{title}: {done} of {total} trains settled")
        step.done, step.total = done, total
        return step

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (str(self),)


def _silent(_: str) -> None:
    pass


@dataclass
class Workspace:
    """The table cache, where work runs, and outcomes remembered by their content.

    Solving again in the same workspace redoes only the pieces whose content has changed.
    """

    cache: TableCache = field(default_factory=TableCache)
    mapper: Mapper = thread_map
    progress: Callable[[str], None] = _silent
    timing: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    """Seconds by stage, each without the stages inside it."""
    deadline: float = math.inf
    """On the clock of `time.perf_counter`. No new piece of work is begun after it."""
    models: dict[str, Sequence[Callable[[], Any]]] | None = None
    """If asked for: by stage, what builds the Pyomo model of each of its last programs."""
    _recent: dict[Hashable, Any] = field(default_factory=dict)
    _older: dict[Hashable, Any] = field(default_factory=dict)

    def start_over(self) -> None:
        """Begin the next solve, forgetting what the last one did not use."""
        self._older, self._recent = self._recent, {}
        self.timing = defaultdict(float)
        self.cache.start_over()

    def keep_models(self, stage: str, builders: Sequence[Callable[[], Any]]) -> None:
        if self.models is not None:
            self.models[stage] = builders

    def remembered(
        self, function: Callable[[Any], Outcome], work: Mapping[Key, Any], light: bool = False
    ) -> list[Outcome]:
        """Map a function over the work's values, except those whose key has been seen. Work
        that is `light`, being mostly Python, stays on this thread."""
        mapper = serial_map if light else self.mapper
        slots = [self._recent.setdefault(key, self._older.get(key, [])) for key in work]
        todo = [(slot, item) for slot, item in zip(slots, work.values(), strict=True) if not slot]
        for batch in self.in_time(todo):
            outcomes = mapper(function, [item for _, item in batch])
            for (slot, _), outcome in zip(batch, outcomes, strict=True):
                slot.append(outcome)
        return [slot[0] for slot in slots]

    def in_time(self, work: Sequence[Outcome]) -> Iterator[Sequence[Outcome]]:
        """The work all at once or, under a deadline, a little at a time until that passes."""
        size = max(len(work), 1) if self.deadline == math.inf else 4 * cores()
        for first in range(0, len(work), size):
            self.check_time()
            yield work[first : first + size]

    @contextmanager
    def until(self, deadline: float) -> Iterator[None]:
        before, self.deadline = self.deadline, deadline
        try:
            yield
        finally:
            self.deadline = before

    def check_time(self) -> None:
        if time.perf_counter() > self.deadline:
            raise OutOfTime

    @contextmanager
    def stage(self, name: str) -> Iterator[None]:
        began, counted = time.perf_counter(), sum(self.timing.values())
        try:
            yield
        finally:
            inside = sum(self.timing.values()) - counted
            self.timing[name] += time.perf_counter() - began - inside
