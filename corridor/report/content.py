"""The plain records that a page shows beside its diagrams."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol


class Reportable(Protocol):
    """Something wrong with a plan or a run. A `time` [s] and a `source` are used if it has them."""

    @property
    def kind(self) -> str: ...
    @property
    def trains(self) -> Sequence[str]: ...
    @property
    def section(self) -> str | None: ...
    @property
    def message(self) -> str: ...


@dataclass(frozen=True)
class Remark:
    """The simplest `Reportable`."""

    kind: str
    trains: tuple[str, ...] = ()
    section: str | None = None
    message: str = ""
    time: float | None = None


class HasTotals(Protocol):
    """`Totals`, a simulation, or anything else with these figures."""

    @property
    def energy_kwh(self) -> float: ...
    @property
    def lateness_s(self) -> float: ...
    @property
    def signal_stops(self) -> int: ...


@dataclass(frozen=True)
class Totals:
    """What one way of driving costs, for all trains or for one."""

    energy_kwh: float
    lateness_s: float
    signal_stops: int = 0
    by_train: Mapping[str, Totals] = field(default_factory=dict)

    @classmethod
    def of(cls, costs: HasTotals) -> Totals:
        """With the figures of each train, if `costs` has them as `runs` or `by_train`."""
        own = getattr(costs, "runs", None) or getattr(costs, "by_train", {})
        by_train = {train: cls.of(one) for train, one in own.items()}
        return cls(costs.energy_kwh, costs.lateness_s, costs.signal_stops, by_train)


@dataclass(frozen=True)
class TextTable:
    """Cells are shown as text. A column whose head ends in `>` is aligned right."""

    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[object]]
