"""An instance is a folder: railML or RailJSON files, a plan, and the side files."""

from __future__ import annotations

import datetime
import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, timedelta, tzinfo
from pathlib import Path

from corridor.assembly import Assembler
from corridor.assembly.naming import derive_sections
from corridor.formats.contents import Contents
from corridor.formats.effects import idle_files, idle_settings, idle_stock_settings, idle_stops
from corridor.formats.readers import read_contents, reader_for
from corridor.formats.restrictions import read_restrictions
from corridor.formats.rttp import read_rttp
from corridor.formats.sections import read_sections
from corridor.formats.states import read_states, states_clock
from corridor.formats.stops import read_stops, with_stops
from corridor.formats.times import Day, find_zone, parse_day
from corridor.formats.toml import read_toml
from corridor.model.amendments import Amendments
from corridor.model.clock import DAY, Clock
from corridor.model.errors import InputError, Source, nearest
from corridor.model.formation import Formation
from corridor.model.horizon import Horizon
from corridor.model.instance import Instance
from corridor.model.network import Network, Section
from corridor.model.plan import Plan, TrainState
from corridor.model.restrictions import Restriction
from corridor.model.settings import Settings
from corridor.model.timetable import Timetable
from corridor.simulation.restrictions import as_driven_flat_out

_BACKUPS = ("~", ".bak", ".old", ".orig", ".tmp")


@dataclass(frozen=True)
class Parts:
    """Everything in a folder, read but not yet put together."""

    name: str
    network: Network
    timetable: Timetable
    formations: Mapping[str, Formation]
    sections: Mapping[str, Section]
    """From sections.csv or the infrastructure, else as the plan determines them, else numbered."""
    plan: Plan | None
    states: Mapping[str, TrainState]
    settings: Settings
    clock: Clock
    zone: tzinfo | None
    """The one that the settings name, for reading further plans."""
    warnings: tuple[str, ...]
    calendar: Clock = field(default_factory=Clock)
    """The clock with the day for which the timetable was read, if that is known."""
    contents: Contents | None = field(default=None, repr=False)
    restrictions: tuple[Restriction, ...] = ()
    amendments: Amendments = field(default_factory=Amendments)
    """What has changed in `timetable` since it was read."""

    def for_plan(self, plan: Plan, states: Mapping[str, TrainState]) -> Parts:
        """With the trains, stops and speed profiles of another plan's day and hours."""
        if not (self.contents and self.contents.within):
            return self
        clock = plan.clock if plan.clock.day else self.calendar
        contents = self.contents.within(Horizon.of(clock, plan, states))
        contents.check()
        outdated = set(self.contents.warnings)
        warnings = (*contents.warnings, *(one for one in self.warnings if one not in outdated))
        timetable = self.amendments.on(contents.timetable)
        return replace(
            self, timetable=timetable, warnings=warnings, calendar=clock, contents=contents
        )

    def assembler(self) -> Assembler:
        return Assembler(
            self.network,
            self.timetable,
            self.formations,
            self.sections,
            self.settings,
            self.name,
            self.warnings,
            as_driven_flat_out,
            self.restrictions,
            self._assembler_for,
        )

    def _assembler_for(self, changed: Instance, states: Mapping[str, TrainState]) -> Assembler:
        """With the inputs of an instance in which some have been replaced."""
        assert self.contents and changed.network and changed.timetable and changed.plan
        if changed.timetable is self.timetable:
            parts = self.for_plan(changed.plan, states)
        else:
            parts = replace(self._undated(), timetable=changed.timetable)
        return replace(
            parts,
            name=changed.name,
            network=changed.network,
            formations=_formations(self.contents.formations, changed.settings, None),
            sections=changed.sections,
            settings=changed.settings,
            restrictions=tuple(changed.restrictions),
        ).assembler()

    def _undated(self) -> Parts:
        """The same parts, whose timetable stays as it is for any plan."""
        return replace(self, contents=self.contents and replace(self.contents, within=None))

    def __getstate__(self) -> dict[str, object]:
        """The files' trees do not go to another process."""
        return vars(self._undated())


def load(
    folder: str | os.PathLike[str],
    rttp: str | os.PathLike[str] | None = None,
    *,
    date: Day | None = None,
) -> Instance:
    """Read the instance in a folder; `rttp` names another plan than its rttp.xml, and `date` the
    day, such as "2026-03-10", where no file gives it.

    What had to be assumed is in the instance's `warnings`. Raises InputError, with file, line,
    cause and remedy, for a file that cannot be read or a plan that does not fit the others.
    """
    parts = read_parts(folder, rttp, date=date)
    assert parts.plan is not None
    return parts.assembler().assemble(parts.plan, parts.states)


def read_parts(
    folder: str | os.PathLike[str],
    rttp: str | os.PathLike[str] | None = None,
    *,
    with_plan: bool = True,
    with_sections: bool = True,
    date: Day | None = None,
) -> Parts:
    """Read a folder. Without a plan the clock is that of state.csv, or else of `date`."""
    home = Path(folder)
    files, warnings = list_files(home), list[str]()
    toml = files.get("corridor.toml")
    settings = read_toml(toml, Settings, warnings) if toml else Settings()
    zone = find_zone(settings.time.zone, Source(str(toml)))
    sources = _described_in(home, files)
    plan = read_rttp(_plan_file(home, files, rttp), zone) if with_plan else None
    state = files.get("state.csv")
    clock = plan.clock if plan else states_clock(state, zone) if state else Clock()
    day = None if date is None else parse_day(date)
    _check_day(day, clock, plan.source if plan else Source(str(state)))
    day = day or settings.time.day
    clock = Clock(day, zone) if day and not (plan or clock.day) else clock
    states = read_states(state, clock, warnings) if state else {}
    calendar = clock if clock.day else Clock(day or _reported_day(state, states, plan, zone), zone)
    contents = read_contents(sources, Horizon.of(calendar, plan, states))
    contents.check()
    warnings += [*contents.warnings, *idle_files(files)]
    network = contents.network
    if not network.tracks:
        raise InputError("no file here has tracks", Source(str(home)), "Add one that does.")
    if "stops.csv" in files:
        stops = read_stops(files["stops.csv"], warnings)
        warnings += idle_stops(stops, network, contents.timetable)
        network = with_stops(network, stops)
    formations = _formations(contents.formations, settings, toml)
    if toml:
        warnings += idle_stock_settings(settings, toml, formations, contents.timetable)
        warnings += idle_settings(settings, toml, network, contents.timetable)
    if not zone and clock.zone == UTC:
        warnings.append(
            f"{home}: times are given in UTC, so the timetable's are taken as UTC unless they say "
            "otherwise; [time] zone in corridor.toml names its zone"
        )
    slow = files.get("restrictions.csv")
    restrictions = read_restrictions(slow, calendar, warnings) if slow else ()
    sections: dict[str, Section] = {}
    if with_sections:
        listed = files.get("sections.csv")
        if listed:
            sections = read_sections(listed, warnings)
        else:
            sections = dict(contents.sections) or derive_sections(network, plan)
    return Parts(
        name=home.resolve().name,
        network=network,
        timetable=contents.timetable,
        formations=formations,
        sections=sections,
        plan=plan,
        states=states,
        settings=settings,
        clock=clock,
        zone=zone,
        warnings=tuple(warnings),
        calendar=calendar,
        contents=contents,
        restrictions=restrictions,
    )


def _check_day(day: datetime.date | None, clock: Clock, source: Source | None) -> None:
    """A day's first train may have set out on the day before."""
    if day and clock.day and (day - clock.day).days not in (0, 1):
        raise InputError(
            f"the file has a date of its own, {clock.day}, which is not {day}",
            source,
            "Leave out --date.",
        )


def _reported_day(
    path: Path | None, states: Mapping[str, TrainState], plan: Plan | None, zone: tzinfo | None
) -> datetime.date | None:
    """The first day of a plan without dates, if the states have them."""
    day = states_clock(path, zone).day if path and plan else None
    if day is None or plan is None:
        return None
    latest = max(states.values(), key=lambda state: state.time)
    starts = (one.start for one in plan.trains.get(latest.train, ()) if one.start is not None)
    return day - timedelta(days=round((next(starts, latest.time) - latest.time) / DAY))


def list_files(folder: Path) -> dict[str, Path]:
    """A folder's files by their names in lower case, without hidden files and editors' locks."""
    try:
        paths = sorted(path for path in folder.iterdir() if not path.is_dir())
    except NotADirectoryError:
        raise InputError(
            "this is a file", Source(str(folder)), "Name the folder that holds the instance."
        ) from None
    except (OSError, ValueError) as error:
        raise InputError(
            f"cannot read the folder: {getattr(error, 'strerror', error)}",
            Source(str(folder)),
            "Check the path; `corridor example tiny DIR` writes an instance to try.",
        ) from None
    return {path.name.lower(): path for path in paths if not path.name.startswith((".", "~$"))}


def _described_in(folder: Path, files: Mapping[str, Path]) -> list[Path]:
    """The files of infrastructure, rolling stock and timetable, told by their content."""
    found = [
        path
        for name, path in files.items()
        if name != "rttp.xml" and not name.endswith(_BACKUPS) and reader_for(path)
    ]
    if not found:
        raise InputError(
            "the folder has no railML file, and none in RailJSON",
            Source(str(folder)),
            "Add infrastructure, rolling stock and timetable in one of these formats.",
        )
    return found


def _plan_file(
    folder: Path, files: Mapping[str, Path], rttp: str | os.PathLike[str] | None
) -> Path:
    if rttp is not None:
        path = Path(rttp)
        return folder / path if not os.path.exists(path) and os.path.exists(folder / path) else path
    if "rttp.xml" not in files:
        raise InputError(
            "the folder has no rttp.xml",
            Source(str(folder)),
            "Name the plan with --rttp, or make one with `corridor plan`.",
        )
    return files["rttp.xml"]


def _formations(
    read: Mapping[str, Formation], settings: Settings, toml: Path | None
) -> dict[str, Formation]:
    """The formations with their settings. The settings may also describe one on their own."""
    found = dict(read)
    for name, given in settings.formations.items():
        if name not in read and not given.mass_t:
            raise InputError(
                f"no railML file has the formation {name}",
                Source(str(toml)) if toml else None,
                nearest(name, read) + "Correct the id, or describe the formation here in full.",
            )
        found[name] = read.get(name, Formation(name, source=Source(str(toml)))).with_settings(given)
    return found
