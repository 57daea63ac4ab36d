"""Warnings for input that is read, or looks meant to be, and yet changes nothing."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from difflib import get_close_matches
from itertools import zip_longest
from pathlib import Path

from corridor.formats.stops import StopRow
from corridor.formats.toml import setting_source
from corridor.model.errors import nearest
from corridor.model.formation import Formation
from corridor.model.network import Network
from corridor.model.settings import Settings
from corridor.model.timetable import FormationChange, Timetable, Use

SIDE_FILES = ("state.csv", "sections.csv", "stops.csv", "restrictions.csv", "corridor.toml")


def idle_files(files: Mapping[str, Path]) -> Iterator[str]:
    """Files that are named nearly like one which the folder lacks."""
    lacking = [name for name in SIDE_FILES if name not in files]
    for name, path in files.items():
        if name not in SIDE_FILES:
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
        ("signalling", "sighting_s"): "where no train sights a distant signal" * (not cautions),
        ("physics", "tunnel_factor"): "without a tunnel that lacks a factor" * (not tunnels),
        ("verification", "seed"): "without random runs" * (not settings.verification.random_runs),
    }


def idle_stock_settings(
    settings: Settings, path: Path, formations: Mapping[str, Formation], timetable: Timetable
) -> Iterator[str]:
    """Settings of formations that lack their counterpart, or that the timetable overrules."""
    if settings.physics.adhesion_factor != 1 and not any(
        one.adhesive_mass for one in formations.values()
    ):
        source = setting_source(path, "physics", "adhesion_factor")
        yield f"{source}: physics.adhesion_factor has no effect without an adhesive mass"
    uses: dict[str, list[Use]] = {}
    for service in timetable.services.values():
        for part in (FormationChange(0, service.formations, service.uses), *service.changes):
            for name, use in zip_longest(part.formations, part.uses):
                uses.setdefault(name, []).append(use or Use())
    for name, given in settings.formations.items():
        own, overruled = uses.get(name, [Use()]), "as each formationTT gives its own"
        drives = (formations[name], *formations[name].drives)
        recovers = any(one.regenerative_efficiency or one.regenerative_losses for one in drives)
        unrecovered = "without regenerative_efficiency" * (not recovers)
        for key, why in {
            "mass_t": overruled * all(use.mass for use in own),
            "length_m": overruled * all(use.length for use in own),
            "regenerative_brake_kn": unrecovered,
            "regenerative_power_kw": unrecovered,
            "traction_losses": "without a drive" * (not formations[name].driven),
            "traction_efficiency": "beside traction_losses" * bool(given.traction_losses),
            "regenerative_efficiency": "beside regenerative_losses"
            * bool(given.regenerative_losses),
        }.items():
            if why and getattr(given, key):
                source = setting_source(path, "formations", name, key)
                yield f"{source}: {key} of formation {name} has no effect {why}"


def idle_stops(stops: Sequence[StopRow], network: Network, timetable: Timetable) -> Iterator[str]:
    """Rows of stops.csv for a station that neither infrastructure nor timetable knows."""
    called = {call.ocp for one in timetable.services.values() for call in one.calls}
    known = {*called, *network.ocps, *network.ocps.values()}
    for _, place, source in stops:
        if place.ocp not in known:
            text = f"{source}: no train calls at {place.ocp}, so the row has no effect"
            yield f"{text}. {nearest(place.ocp, known)}".rstrip(". ")
