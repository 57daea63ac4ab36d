"""Warnings for input that is read, or looks meant to be, and yet changes nothing."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from difflib import get_close_matches
from pathlib import Path

from corridor.errors import Source
from corridor.formats.stops import StopRow
from corridor.formats.text import nearest
from corridor.formats.toml import setting_source
from corridor.model.network import Network
from corridor.model.settings import Settings
from corridor.model.timetable import Timetable

SIDE_FILES = ("state.csv", "sections.csv", "stops.csv", "corridor.toml")


def idle_files(files: Mapping[str, Path]) -> Iterator[str]:
    """Files that are named nearly like one which the folder lacks, and restrictions."""
    lacking = [name for name in SIDE_FILES if name not in files]
    for name, path in files.items():
        if name == "restrictions.csv":
            yield (
                f"{path}: temporary speed restrictions are not read from this file, and trains "
                "run faster than it allows; give them as railML speed profiles"
            )
        elif name not in SIDE_FILES:
            meant = get_close_matches(name, lacking, n=1, cutoff=0.8)
            meant += [one for one in lacking if name.endswith(".toml") and one.endswith(".toml")]
            if meant:
                yield f"{path}: no file of this name is read. Did you mean {meant[0]}?"


def idle_settings(
    settings: Settings, path: Path, network: Network, timetable: Timetable
) -> Iterator[str]:
    """The settings in a file that differ from the default, but that nothing here depends on."""
    services = timetable.services.values()
    used = {name for one in services for name in one.formations}
    used |= {name for one in services for change in one.changes for name in change.formations}
    for name in settings.formations:
        if name not in used:
            yield (
                f"{setting_source(path, 'formations', name)}: [formations.{name}] has no effect, "
                f"as no train that runs has this formation. {nearest(name, used)}".rstrip(". ")
            )
    for (table, key), why in _preconditions(settings, network).items():
        own = getattr(settings, table)
        if why and getattr(own, key) != getattr(type(own)(), key):
            yield f"{setting_source(path, table, key)}: {table}.{key} has no effect {why}"


def _preconditions(settings: Settings, network: Network) -> dict[tuple[str, str], str]:
    """For each setting that needs something else, what it lacks."""
    tracks, signalling = network.tracks.values(), settings.signalling
    distant = any(signal.kind != "main" for track in tracks for signal in track.signals)
    cautions = distant and signalling.system == "lineside" and signalling.rule == "fixed-block"
    tunnels = any(one.factor is None for track in tracks for one in track.tunnels)
    return {
        ("signalling", "moving_block_step_m"): "under fixed block"
        * (signalling.rule != "moving-block"),
        ("objective", "caution_weight"): "where no train sights a distant signal" * (not cautions),
        ("physics", "tunnel_factor"): "without a tunnel that lacks a factor" * (not tunnels),
        ("verification", "seed"): "without random runs" * (not settings.verification.random_runs),
    }


def idle_stops(stops: Sequence[StopRow], network: Network, timetable: Timetable) -> Iterator[str]:
    """Rows of stops.csv for a station that neither infrastructure nor timetable knows."""
    called = {call.ocp for one in timetable.services.values() for call in one.calls}
    known = {*called, *network.ocps, *network.ocps.values()}
    for _, place, source in stops:
        if place.ocp not in known:
            yield _with_nearest(source, f"no train calls at {place.ocp}", place.ocp, known)


def _with_nearest(source: Source, text: str, name: str, known: set[str]) -> str:
    return f"{source}: {text}, so the row has no effect. {nearest(name, known)}".rstrip(". ")
