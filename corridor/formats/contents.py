"""What the files of infrastructure, rolling stock and timetable hold, whatever their format."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from corridor.model.errors import InputError
from corridor.model.formation import Formation
from corridor.model.horizon import Horizon
from corridor.model.network import Network, Section
from corridor.model.timetable import Timetable


@dataclass(frozen=True)
class Contents:
    """What could be read. An element with a defect is left out, so `check` before using it."""

    network: Network = field(default_factory=lambda: Network({}))
    formations: Mapping[str, Formation] = field(default_factory=dict)
    timetable: Timetable = field(default_factory=lambda: Timetable({}))
    version: str = ""
    assumed: tuple[str, ...] = ()
    flaws: tuple[str, ...] = ()
    """Breaches of the standard that leave one reading, such as a connection to nothing."""
    defects: tuple[InputError, ...] = ()
    within: Callable[[Horizon], Contents] | None = field(default=None, compare=False, repr=False)
    """Gives the same for another day; None if nothing in the files depends on day or hour."""
    sections: Mapping[str, Section] = field(default_factory=dict)
    """Those that the files name themselves."""
    station_tracks: Mapping[tuple[str, str], str] = field(default_factory=dict)
    """The network's track for a track and a station as a timetable names them, if ids differ."""

    @property
    def warnings(self) -> tuple[str, ...]:
        return (*self.flaws, *self.assumed)

    def check(self) -> None:
        """Raise the first defect."""
        for first in self.defects[:1]:
            more = len(self.defects) - 1
            hint = f" `corridor inspect` lists this and {more} more." if more else ""
            raise InputError(first.cause, first.source, first.remedy + hint)
