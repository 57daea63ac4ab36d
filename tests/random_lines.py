"""Seeded synthetic lines with every kind of train, put together by the real assembly.

A single track has open ends, three stations with a loop each, and a flat crossing. Trains stop,
run through from edge to edge, stand or run on the line at the start, reverse, turn, join and split.
"""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from corridor.assembly import Assembler
from corridor.model.formation import Formation
from corridor.model.network import (
    Detector,
    Leg,
    Link,
    Network,
    Section,
    SpeedChange,
    StoppingPlace,
    Track,
    TrackSignal,
)
from corridor.model.plan import Plan, TrainState
from corridor.model.settings import Settings
from corridor.model.timetable import Call, FormationChange, Service, Timetable, Transfer

KINDS = ("stopping", "entering", "standing", "running", "reversing", "turning", "crossing")
COUPLING = ("joining", "splitting")
STATIONS = "ABC"
LOOP = 700.0
"""From switch to switch. Platforms are from 50 m to 650 m of it, in two sections."""
LENGTHS = {"short": 60.0, "middle": 180.0, "long": 400.0}
FORMATIONS = {
    name: Formation(
        name,
        mass=2000.0 * length,
        length=length,
        top_speed=35.0,
        rotation_factor=1.05,
        decelerations=((0.0, 0.5),),
        davis=(10.0 * length, 0.0, 5.0),
        effort=((0.0, 1000.0 * length), (50.0, 1000.0 * length)),
    )
    for name, length in LENGTHS.items()
}


def random_line(seed, kinds=KINDS + COUPLING, **settings):
    """An instance whose trains are in the order of their starts. No driving may keep that order;
    `as_simulated` gives one that can be kept."""
    rng = np.random.default_rng(seed)
    line = _Line(rng)
    traffic = _Traffic(rng, line)
    for k in range(rng.integers(2, 6)):
        getattr(traffic, rng.choice(kinds))(f"T{k}", 28800.0 + 30.0 * rng.integers(40))
    timetable = Timetable(traffic.services, tuple(traffic.transfers))
    assembler = Assembler(
        line.network, timetable, FORMATIONS, line.sections, Settings.model_validate(settings)
    )
    trains, sections = {}, {}
    for train, (start, route) in sorted(traffic.routes.items(), key=lambda item: item[1][0]):
        first, *rest = assembler.occupations(train, route)
        trains[train] = (replace(first, start=start), *rest)
        for one in trains[train]:
            sections[one.section] = (*sections.get(one.section, ()), one)
    return assembler.assemble(Plan(trains, sections), traffic.states)


def as_simulated(instance, simulation):
    """The instance with the order in which the simulated trains came onto each section."""
    entries = {}
    formed = {
        link.train: float(simulation.runs[link.feeder].trajectory.arrival_at(link.feeder_position))
        for link in instance.connections
        if link.position == 0
    }
    for train, journey in instance.journeys.items():
        run = simulation.runs[train].trajectory
        for one in journey.sections:
            time = float(run.departure_from(one.entry))
            if one.entry < 0:
                time = formed.get(
                    train, journey.start_time if journey.holds_track_at_start else time
                )
            entries.setdefault(one.section, []).append((time, train))
    orders = {section: tuple(t for _, t in sorted(own)) for section, own in entries.items()}
    return replace(instance, orders=orders)


def shuffled(instance, seed):
    """The instance with its trains in a random order, the same on every section."""
    rng = np.random.default_rng(seed)
    rank = dict(zip(instance.journeys, rng.random(len(instance.journeys)), strict=True))
    orders = {s: tuple(sorted(order, key=rank.get)) for s, order in instance.orders.items()}
    return replace(instance, orders=orders)


class _Line:
    def __init__(self, rng):
        gaps = 10.0 * rng.integers(120, 260, len(STATIONS) + 1)
        begins = np.cumsum(gaps + LOOP) - LOOP
        self.at, self.end = dict(zip(STATIONS, begins.tolist(), strict=False)), float(begins[-1])
        speed = float(rng.uniform(15, 30))
        blocks = [x - float(gap) / 2 for x, gap in zip(begins.tolist(), gaps, strict=True)]
        crossing = blocks[1] + 100.0
        cuts = sorted(
            [*blocks, *(x + d for x in self.at.values() for d in (-50, 50, 350, 650, 750))]
        )
        signals = [(at, up) for at in blocks for up in (True, False) if rng.random() < 0.7]
        signals += [(x + d, d in (-50, 650)) for x in self.at.values() for d in (-50, 50, 650, 750)]
        tracks = [_track("main", self.end, speed, cuts, signals, self.at)]
        tracks.append(_track("cross", 3000.0, speed, [1400, 1600], [(1400, True)], {}))
        ends = (
            StoppingPlace(ocp, ocp, at, None, "station centre")
            for ocp, at in (("X", 300.0), ("Y", 2700.0))
        )
        tracks[-1] = replace(tracks[-1], stopping_places=tuple(ends))
        borders = {a: [f"main {a:g}", f"main {b:g}"] for a, b in pairwise([0, *cuts, self.end])}
        borders[blocks[1]] += ["cross 1400", "cross 1600"]
        groups, links = [["cross 0", "cross 1400"], ["cross 1600", "cross 3000"]], []
        for name, x in self.at.items():
            exits = [(50, False), (650, True)]
            tracks.append(_track(name, LOOP, speed, [50, 350, 650], exits, {name: 0.0}))
            links += [
                Link("main", True, x, name, True, 0.0),
                Link(name, True, LOOP, "main", True, x + LOOP),
            ]
            borders[x - 50].append(f"{name} 50")
            borders[x + 650].append(f"{name} 650")
            groups += [[f"{name} 50", f"{name} 350"], [f"{name} 350", f"{name} 650"]]
        self.sections = {
            f"S{k}": Section(f"S{k}", tuple(ids))
            for k, ids in enumerate([*borders.values(), *groups])
        }
        self.network = Network(
            {track.id: track for track in tracks},
            (*links, *(link.reverse() for link in links)),
            (Link("main", True, crossing, "cross", True, 1500.0),),
            {name: name for name in (*STATIONS, "X", "Y")},
        )

    def route(self, stations, up, loops, enters=False, leaves=False):
        """From the platform of the first station, or the edge, to that of the last, or the edge."""
        legs, near, far = [], *((0.0, LOOP) if up else (LOOP, 0.0))
        inset = 50.0 if up else -50.0
        here = (0.0 if up else self.end) if enters else None
        for name in stations:
            x = self.at[name]
            entry = near + inset if here is None else near
            last = name == stations[-1] and not leaves
            leave = far - inset if last else far
            if here is not None:
                legs.append(Leg("main", up, here, x + near))
            legs.append(
                Leg(name, up, entry, leave)
                if name in loops
                else Leg("main", up, x + entry, x + leave)
            )
            here = x + far
        return (*legs, *([Leg("main", up, here, self.end if up else 0.0)] if leaves else []))


def _track(name, end, speed, cuts, signals, stations):
    places = [
        StoppingPlace(f"{name} {ocp} {up}", ocp, x + (630.0 if up else 70.0), up)
        for ocp, x in stations.items()
        for up in (False, True)
    ]
    return Track(
        name,
        0.0,
        end,
        speed_changes=(SpeedChange(0.0, True, speed), SpeedChange(end, False, speed)),
        signals=tuple(TrackSignal(f"{name} {at:g} {up}", at, up) for at, up in sorted(signals)),
        detectors=tuple(Detector(f"{name} {at:g}", at) for at in cuts),
        stopping_places=tuple(places),
        begin_ids=(f"{name} 0",),
        end_ids=(f"{name} {end:g}",),
    )


class _Traffic:
    """Each kind adds one train, or two that belong together. Most trains keep to their side."""

    def __init__(self, rng, line):
        self.rng, self.line = rng, line
        self.services, self.routes, self.states, self.transfers = {}, {}, {}, []

    def stopping(self, name, start):
        stations, up, loops = self._way()
        self._add(name, start, self._calls(stations, start), self.line.route(stations, up, loops))

    def entering(self, name, start):
        stations, up, loops = self._way(3)
        calls = [Call(ocp, False, None, start + 150.0 * k) for k, ocp in enumerate(stations, 1)]
        self._add(name, start, calls, self.line.route(stations, up, loops, True, True))

    def crossing(self, name, start):
        calls = [Call("X", False, None, start + 30.0), Call("Y", False, None, start + 200.0)]
        self._add(name, start, calls, (Leg("cross", True, 0.0, 3000.0),))

    def standing(self, name, start):
        """At its second stop, until `start`."""
        stations, up, loops = self._way(3)
        route = self.line.route(stations[1:], up, loops)
        time = 28800.0 if self.rng.random() < 0.7 else start
        self._add(name, time - 1, self._calls(stations, start - 300.0), route)
        place = route[0].entry + (580.0 if up else -580.0)
        self.states[name] = TrainState(name, time, route[0].track, place)

    def running(self, name, start):
        stations, up, loops = self._way()
        route = self.line.route(stations, up, loops)
        self._add(name, 28700.0, self._calls(stations, 28700.0), route)
        place = route[1].entry + self.rng.uniform(60, 450) * (1 if up else -1)
        self.states[name] = TrainState(name, 28800.0, "main", place, self.rng.uniform(0, 10))

    def reversing(self, name, start):
        stations, up, loops = self._way(2)
        calls = self._calls([*stations, stations[0]], start)
        calls[1] = replace(calls[1], reverses=True)
        there, back = (self.line.route(stations[::k], up == (k == 1), loops) for k in (1, -1))
        self._add(name, start, calls, there + back)

    def turning(self, name, start):
        stations, up, loops = self._way(2)
        formation, later = self._formation(), start + 300.0 + 30.0 * self.rng.integers(12)
        for train, time, k in ((name, start, 1), (f"{name}b", later, -1)):
            route = self.line.route(stations[::k], up == (k == 1), loops)
            self._add(train, time, self._calls(stations[::k], time), route, (formation,))
        self._transfer(name, f"{name}b", stations[1], "turnaround")

    def joining(self, name, start):
        stations, up, loops = self._way(3)
        parts = ("short", "middle")
        calls, route = self._calls(stations, start), self.line.route(stations, up, loops)
        self._add(name, start, calls, route, parts[:1], (FormationChange(1, parts),))
        other = start + float(self.rng.choice((-120.0, 120.0)))
        route = self.line.route(stations[:2], up, loops)
        self._add(f"{name}b", other, self._calls(stations[:2], other), route, parts[1:])
        self._transfer(f"{name}b", name, stations[1], "join")

    def splitting(self, name, start):
        stations, up, loops = self._way(3)
        parts = ("short", "middle")
        calls, route = self._calls(stations, start), self.line.route(stations, up, loops)
        self._add(name, start, calls, route, parts, (FormationChange(1, parts[:1]),))
        onwards, later = self.rng.random() < 0.5, start + 300.0 + 30.0 * self.rng.integers(4)
        rest = stations[1:] if onwards else stations[1::-1]
        route = self.line.route(rest, up == onwards, loops)
        self._add(f"{name}b", later, self._calls(rest, later), route, parts[1:])
        self._transfer(name, f"{name}b", stations[1], "split")

    def _way(self, count=None):
        count, up = count or self.rng.integers(2, 4), bool(self.rng.random() < 0.5)
        first = self.rng.integers(len(STATIONS) - count + 1)
        loops = {name for name in STATIONS if (self.rng.random() < 0.85) != up}
        return STATIONS[first : first + count][:: 1 if up else -1], up, loops

    def _formation(self):
        return str(self.rng.choice(list(LENGTHS)))

    def _calls(self, stations, start):
        calls = [
            Call(ocp, True, start + 300.0 * k - 40.0, start + 300.0 * k, 30.0)
            for k, ocp in enumerate(stations)
        ]
        return [replace(calls[0], arrival=None), *calls[1:-1], replace(calls[-1], departure=None)]

    def _add(self, name, start, calls, route, formations=None, changes=()):
        formations = formations or (self._formation(),)
        first = route[0]
        if calls[0].stops and sum(LENGTHS[one] for one in formations) < 280:
            route = (replace(first, entry=first.entry + (300 if first.up else -300)), *route[1:])
        self.services[name] = Service(name, name, formations, tuple(calls), changes=changes)
        self.routes[name] = start, route

    def _transfer(self, feeder, train, ocp, kind):
        duration = 60.0 * float(self.rng.integers(2))
        self.transfers.append(Transfer(feeder, ocp, train, ocp, duration, kind=kind))
