"""Everything that one solve needs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from corridor.model.journey import Connection, Journey
from corridor.model.settings import Settings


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
