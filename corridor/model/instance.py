"""Everything that one solve needs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from corridor.model.clock import Clock
from corridor.model.journey import Connection, Journey
from corridor.model.network import Network, Section
from corridor.model.plan import Plan, TrainState
from corridor.model.settings import Settings
from corridor.model.timetable import Timetable


@dataclass(frozen=True)
class Instance:
    """The trains on their routes, and their order on every section."""

    journeys: Mapping[str, Journey]
    orders: Mapping[str, tuple[str, ...]]
    """For each section the train ids in order, one entry for each `SectionPass` on it."""
    settings: Settings = field(default_factory=Settings)
    connections: tuple[Connection, ...] = ()
    name: str = ""
    warnings: tuple[str, ...] = ()
    clock: Clock = field(default_factory=Clock)
    network: Network | None = field(default=None, repr=False)
    """This and the following are what the journeys were assembled from, if from files."""
    timetable: Timetable | None = field(default=None, repr=False)
    plan: Plan | None = field(default=None, repr=False)
    sections: Mapping[str, Section] = field(default_factory=dict, repr=False)
    states: Mapping[str, TrainState] = field(default_factory=dict, repr=False)
