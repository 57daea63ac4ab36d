"""Describes the files of an instance."""

from __future__ import annotations

import math
import re
from collections import Counter
from pathlib import Path
from typing import Any

from corridor.formats.contents import Contents
from corridor.formats.inspection.report import Inspection
from corridor.formats.readers import read_contents
from corridor.formats.restrictions import read_restrictions
from corridor.formats.rttp import read_rttp
from corridor.formats.sections import read_sections
from corridor.formats.states import read_states, states_clock
from corridor.formats.stops import read_stops
from corridor.formats.times import find_zone
from corridor.formats.toml import read_toml
from corridor.model.clock import Clock
from corridor.model.errors import InputError, Source
from corridor.model.formation import Formation
from corridor.model.settings import Settings
from corridor.model.units import KMH, TONNE


def contents(path: Path, found: Inspection) -> None:
    read = read_contents([path])
    found.counts = _counts(read)
    found.assumed += read.assumed
    found.defects += sorted(
        [*map(str, read.defects), *read.flaws], key=lambda text: _line(text, path)
    )
    tracks = read.network.tracks.values()
    limits = (change.speed for track in tracks for change in track.speed_changes)
    speeds = {round(speed / KMH, 1) for speed in limits if speed and speed < math.inf}
    details = {
        "version": read.version,
        "track_km": round(sum(track.end - track.begin for track in tracks) / 1000, 3),
        "speed_limits_kmh": sorted(speeds),
        "signal_kinds": dict(Counter(kind for *_, kind in _signals(read))),
        "formations": {name: _formation(one, found) for name, one in read.formations.items()},
    }
    found.details = {key: value for key, value in details.items() if value}


def rttp(path: Path, found: Inspection) -> None:
    from corridor.checking.validation.plans import check_alone

    plan = read_rttp(path)
    occupations = [one for own in plan.trains.values() for one in own]
    found.counts = {
        "trains": len(plan.trains),
        "occupations": len(occupations),
        "sections": len({*plan.sections, *(one.section for one in occupations)}),
    }
    found.details = _period(plan.clock, [t for one in occupations for t in (one.start, one.end)])
    found.assumed += plan.warnings
    for what, lacking, then in (
        ("tracks", [o for o in occupations if not o.tracks], "routes follow from sections.csv"),
        ("occupationStart", [o for o in occupations if o.start is None], "their order counts"),
        ("occupationEnd", [o for o in occupations if o.end is None], "their order counts"),
    ):
        if lacking:
            found.assumed.append(
                f"{lacking[0].source}: {len(lacking)} of {len(occupations)} occupations have no "
                f"{what}; {then}"
            )
    found.defects += map(str, check_alone(plan).findings)


def states(path: Path, found: Inspection) -> None:
    clock = states_clock(path)
    own = read_states(path, clock, found.assumed).values()
    found.counts = {"trains": len(own), "under_way": sum(not state.at_rest for state in own)}
    found.details = _period(clock, [state.time for state in own])


def restrictions(path: Path, found: Inspection) -> None:
    own = read_restrictions(path, None, found.assumed)
    found.counts = {"restrictions": len(own), "timed": sum(one.timed for one in own)}
    found.details = {"km": round(sum(one.high - one.low for one in own) / 1000, 3)}


def sections(path: Path, found: Inspection) -> None:
    own = read_sections(path, found.assumed).values()
    uses: Counter[str] = Counter()
    for section in own:
        uses.update(set(section.borders))
        found.defects += [
            f"{section.source}: {border} borders a third section, {section.id}"
            for border in dict.fromkeys(section.borders)
            if uses[border] > 2
        ]
    found.counts = {"sections": len(own), "borders": len(uses)}


def stops(path: Path, found: Inspection) -> None:
    places = [place for _, place, _ in read_stops(path, found.assumed)]
    found.counts = {"stopping_places": len(places), "ocps": len({one.ocp for one in places})}


def settings(path: Path, found: Inspection) -> None:
    read = read_toml(path, Settings, found.assumed)
    find_zone(read.time.zone, Source(str(path)))
    describe_settings(read.model_dump(exclude_unset=True), read.model_dump(), found)


def describe_settings(given: dict[str, Any], in_force: dict[str, Any], found: Inspection) -> None:
    own = _dotted(given)
    defaults = {k: v for k, v in _dotted(in_force).items() if k not in own and v not in (None, "")}
    found.counts = {"settings": len(own), "defaults": len(defaults)}
    found.details = {"settings": own, "defaults": defaults}


def _dotted(data: dict[str, Any], prefix: str = "") -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for key, value in data.items():
        flat |= (
            _dotted(value, f"{prefix}{key}.") if isinstance(value, dict) else {prefix + key: value}
        )
    return flat


def _signals(read: Contents) -> set[tuple[str, str, float, str]]:
    """One that holds for both directions counts once."""
    tracks = read.network.tracks.values()
    return {(t.id, one.id, one.position, one.kind) for t in tracks for one in t.signals}


def _counts(read: Contents) -> dict[str, float]:
    network, services = read.network, read.timetable.services.values()
    tracks = network.tracks.values()
    calls = [call for service in services for call in service.calls]
    return {
        "tracks": len(tracks),
        "switches": len(network.switches),
        "crossings": len(network.crossings),
        "signals": len(_signals(read)),
        "detectors": sum(len(track.detectors) for track in tracks),
        **({"sections": len(read.sections)} if read.sections else {}),
        "tunnels": sum(len(track.tunnels) for track in tracks),
        "neutral_sections": sum(
            len(t.neutral_sections) + len(t.one_way_neutral_sections) for t in tracks
        ),
        "stopping_places": sum(len({one.id for one in t.stopping_places}) for t in tracks),
        "ocps": len(network.ocps),
        "formations": len(read.formations),
        "trains": len(services),
        "stops": sum(call.stops for call in calls),
        "passes": sum(not call.stops for call in calls),
        "connections": len(read.timetable.transfers),
    }


def _formation(formation: Formation, found: Inspection) -> dict[str, float]:
    """An incomplete formation is no defect of the file: the settings can complete it."""
    try:
        formation.train_type(found.assumed)
    except InputError as error:
        found.assumed.append(str(error))
    figures = (
        ("mass_t", formation.mass, TONNE),
        ("length_m", formation.length, 1.0),
        ("top_speed_kmh", formation.top_speed, KMH),
    )
    return {name: round(value / unit, 3) for name, value, unit in figures if value}


def _period(clock: Clock, times: list[float | None]) -> dict[str, Any]:
    known = [time for time in times if time is not None]
    return {"from": clock.stamp(min(known)), "to": clock.stamp(max(known))} if known else {}


def _line(message: str, path: Path) -> int:
    found = re.match(r":(\d+)", message.removeprefix(str(path)))
    return int(found[1]) if found else 0
