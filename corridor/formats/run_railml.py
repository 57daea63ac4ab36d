"""The calculator's line and train from railML, or from one journey of an instance."""

from __future__ import annotations

import math
import os
from dataclasses import replace
from pathlib import Path

from corridor.assembly import Topology
from corridor.assembly import topology as ways
from corridor.assembly.calls import heads
from corridor.assembly.speeds import profiles_of
from corridor.assembly.stretch import Stretch
from corridor.formats.contents import Contents
from corridor.formats.instance import load
from corridor.formats.readers import read_contents
from corridor.formats.run_settings import formation_settings
from corridor.formats.text import quote
from corridor.model.errors import InputError, Source, nearest
from corridor.model.network import Network, Route
from corridor.model.run_case import Place, RunTrack, RunTrain
from corridor.model.settings import Physics
from corridor.model.timetable import Call
from corridor.model.train import Consist


def read_route(
    path: Path, warnings: list[str], route: str | None, stock: RunTrain | None
) -> RunTrack:
    """The line over the tracks that `route` lists, with the limits and stops of a train.

    Without a list it is the longest track upwards, with those that continue it straight on.
    """
    network, source = _read(path, warnings).network, Source(str(path))
    if not network.tracks:
        raise InputError("the file has no tracks", source, "Name a railML file that does.")
    topology = Topology(network)
    legs = _listed(topology, route, source) if route else _through_line(topology)
    ids = [leg.track for leg in legs]
    name = ",".join(ids if len(ids) <= 6 else [ids[0], "...", ids[-1]])
    name += "" if legs[0].up else ":down"
    if not route and len(network.tracks) > len(legs):
        warnings.append(f"{source}: the route is {name}; choose another with --route")
    stretch = Stretch(topology, legs, 0.0)
    if closed := topology.closed_track(legs):
        warnings.append(
            f"{closed.source}: the route leads over track {closed.id}, which is out of use"
        )
    profiles = profiles_of((), [stock.speed_profiles] if stock else [], network.speed_profiles)
    line = stretch.line(
        profiles,
        Physics().tunnel_factor,
        not stock or stock.electric,
        (),
        stock.voltages if stock else (),
    )
    consist = stock.train.consist if stock else Consist(0.0)
    ends = [*(at for at, _ in line.limits[1:]), math.inf]
    for (at, speed), end in zip(line.limits, ends, strict=True):
        if math.isnan(speed) and end > 0:
            warnings.append(
                f"{source}: no speed limit is known from {max(at, 0):.0f} m; the train's top "
                "speed is assumed"
            )
    limits = tuple((at, math.inf if math.isnan(speed) else speed) for at, speed in line.limits)
    places = tuple(
        Place(network.ocps.get(ocp) or ocp, at)
        for ocp in stretch.places
        for at in heads(stretch, Call(ocp), consist.length, consist)
    )
    return RunTrack(name, replace(line, limits=limits), 0.0, stretch.end, places)


def read_formation(
    path: Path, warnings: list[str], wanted: str | None, settings: Path | None = None
) -> RunTrain:
    """The formation with the id `wanted`, or the first, with what a file of settings adds."""
    formations, source = _read(path, warnings).formations, Source(str(path))
    listed = ", ".join(list(formations)[:10])
    if not formations:
        raise InputError("the file has no formations", source, "Name a railML file that does.")
    if wanted is None and len(formations) > 1:
        warnings.append(f"{source}: of the formations {listed}, the first is used; see --formation")
    if wanted is not None and wanted not in formations:
        raise InputError(f"there is no formation {quote(wanted)}", source, f"Choose from {listed}.")
    chosen = formations[wanted or next(iter(formations))]
    if settings:
        chosen = chosen.with_settings(formation_settings(settings, chosen.id, warnings))
    elif os.path.isfile(beside := path.with_name("corridor.toml")):
        warnings.append(f"{beside} is not read unless --settings names it")
    return RunTrain(
        chosen.train_type(warnings),
        "band",
        electric=chosen.electric,
        voltages=chosen.voltages,
        tunnel_factor=chosen.tunnel_factor,
        speed_profiles=chosen.speed_profiles,
    )


def read_journey(folder: Path, train: str, warnings: list[str]) -> tuple[RunTrack, RunTrain]:
    """One train alone on its planned route, with its stops, least dwells and start speed."""
    instance = load(folder)
    if train not in instance.journeys:
        raise InputError(
            f"the plan has no train {quote(train)}",
            Source(str(folder)),
            f"With a folder, --train is one of {', '.join(list(instance.journeys)[:10])}.",
        )
    warnings += instance.warnings
    journey, physics = instance.journeys[train], instance.settings.physics
    track = RunTrack(
        name=instance.name,
        line=journey.line,
        start=0.0,
        end=journey.end,
        places=tuple(Place(s.name, s.position, dwell=s.min_dwell) for s in journey.stops),
        start_speed=journey.start_speed,
        ends_at_rest=journey.ends_at_rest,
        physics=physics,
    )
    named = replace(journey.train, name=train)
    return track, RunTrain(named, physics.mass_model, changes=journey.changes)


def _read(path: Path, warnings: list[str]) -> Contents:
    contents = read_contents([path])
    contents.check()
    warnings += [warning for warning in contents.warnings if warning not in warnings]
    return contents


def _entry(network: Network, name: str, up: bool) -> ways.Place:
    track = network.tracks[name]
    return ways.Place(name, up, track.begin if up else track.end)


def _through_line(topology: Topology) -> Route:
    """Of the tracks behind the longest, those are taken that are joined end to end."""
    network = topology.network
    longest = max(network.tracks.values(), key=lambda track: track.end - track.begin)
    start = _entry(network, longest.id, True)
    ahead = _end_to_end(topology, start)
    used = {leg.track for leg in ahead}
    behind = [leg for leg in _end_to_end(topology, start.turned()) if leg.track not in used]
    return (*map(ways.backwards, reversed(behind)), *ahead)


def _end_to_end(topology: Topology, start: ways.Place) -> Route:
    legs: Route = ()
    for leg in topology.straight_on(start):
        if legs and ways.start_of(leg) != _entry(topology.network, leg.track, leg.up):
            break
        legs += (leg,)
    return legs


def _listed(topology: Topology, route: str, source: Source) -> Route:
    """From one end of the first track to an end of the last. `:up` or `:down` after the list
    gives the direction on the first; otherwise up is tried first."""
    network, directions = topology.network, [True, False]
    listed, _, direction = route.rpartition(":")
    if direction in ("up", "down") and listed:
        route, directions = listed, [direction == "up"]
    names = [name.strip() for name in route.split(",")]
    for name in names:
        if name not in network.tracks:
            remedy = f"{nearest(name, network.tracks)}List the ids of tracks, with commas."
            raise InputError(f"there is no track {quote(name)}", source, remedy)
    for up in directions:
        if legs := _over(topology, _entry(network, names[0], up), names[1:]):
            return legs
    raise InputError(
        f"the tracks {', '.join(names)} do not lead one into the next",
        source,
        "List every track of the route, in running order.",
    )


def _over(topology: Topology, place: ways.Place, names: list[str]) -> Route | None:
    """The way over the named tracks, each time by the nearest switch to the next."""
    legs: Route = ()
    for name in names:
        link = next((link for link in topology.links_ahead(place) if link.to_track == name), None)
        if link is None:
            return None
        legs, place = (*legs, place.leg_to(link.position)), ways.beyond(link)
    return (*legs, place.leg_to(topology.track_end(place)))
