"""Seeded synthetic lines with every kind of train, put together by the real assembly.

A single track has open ends, three stations with a loop each, and a flat crossing. Trains stop,
run through from edge to edge, stand or run on the line at the start, reverse, turn, join and split.
A varied line has up to five stations, hills, speed limits, distant signals and unlike trains.
It may also have a junction after the second station, where a branch with one station leaves.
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
from corridor.model.settings import FormationSettings, Settings
from corridor.model.timetable import Call, FormationChange, Service, Timetable, Transfer

KINDS = ("stopping", "entering", "standing", "running", "reversing", "turning", "crossing")
COUPLING = ("joining", "splitting")
STATIONS = "ABCDE"
LOOP = 700.0
"""From switch to switch. Platforms are from 50 m to 650 m of it, in two sections."""
BRANCH = 3500.0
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


def random_line(
    seed, kinds=KINDS + COUPLING, *, varied=False, branch=False, more_brakes=False, **settings
):
    """An instance whose trains are in the order of their starts. No driving may keep that order;
    `as_simulated` gives one that can be kept. With `more_brakes`, varied trains may have a limited
    brake force, or a guidance curve under ETCS."""
    rng = np.random.default_rng(seed)
    line = _Line(rng, STATIONS[: rng.integers(3, 6) if varied else 3], branch)
    network, formations = line.network, FORMATIONS
    if varied:
        network = _varied_network(rng, line)
        formations = {
            name: _varied_formation(rng, one, more_brakes) for name, one in FORMATIONS.items()
        }
    traffic = _Traffic(rng, line)
    for k in range(rng.integers(2, 6)):
        getattr(traffic, rng.choice(kinds))(f"T{k}", 28800.0 + 30.0 * rng.integers(40))
    for k in range(rng.integers(1, 3) if branch else 0):
        traffic.branching(f"J{k}", 28800.0 + 30.0 * rng.integers(40))
    timetable = Timetable(traffic.services, tuple(traffic.transfers))
    assembler = Assembler(
        network, timetable, formations, line.sections, Settings.model_validate(settings)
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
            there = one.entry < 0 and journey.holds_track_at_start and train not in formed
            cleared = float(run.arrival_at(journey.clearing_point(one.exit)))
            entries.setdefault(one.section, []).append((time, train, cleared, there))
    moving = instance.settings.signalling.rule == "moving-block"
    orders = {section: _order(sorted(own), moving) for section, own in entries.items()}
    return replace(instance, orders=orders)


def _order(entries, moving_block):
    """Under moving block, a train may draw up behind the place where another is to start."""
    for k, (_, _, cleared, there) in enumerate(entries):
        while moving_block and there and k and entries[k - 1][2] > cleared:
            entries[k - 1], entries[k] = entries[k], entries[k - 1]
            k -= 1
    return tuple(train for _, train, _, _ in entries)


def shuffled(instance, seed):
    """The instance with its trains in a random order, the same on every section."""
    rng = np.random.default_rng(seed)
    rank = dict(zip(instance.journeys, rng.random(len(instance.journeys)), strict=True))
    orders = {s: tuple(sorted(order, key=rank.get)) for s, order in instance.orders.items()}
    return replace(instance, orders=orders)


def _varied_network(rng, line):
    """Gradients of up to 20 ‰, which a loop shares with the track beside it; lower limits on the
    main track and over the switches; on some lines, distant signals."""
    steepest, distant = rng.choice((0.0, 0.008, 0.02)), rng.random() < 0.3
    changes = np.cumsum(10.0 * rng.integers(20, 200, 100))
    hills = [(at, rng.uniform(-steepest, steepest)) for at in (0.0, *changes.tolist())]
    tracks = {}
    for name, track in line.network.tracks.items():
        x = line.at.get(name, 0.0)
        first = [slope for at, slope in hills if at <= x][-1]
        later = [(at - x, slope) for at, slope in hills if 0 < at - x < track.end]
        tracks[name] = replace(track, gradients=((0.0, first), *later))
    main = tracks["main"]
    speed, limits = main.speed_changes[0].speed, list(main.speed_changes)
    for x in line.at.values():
        if rng.random() < 0.4:
            low = float(rng.uniform(11, speed))
            a, b = x - 10.0 * rng.integers(30, 110), x + 10.0 * rng.integers(-20, 75)
            limits += [SpeedChange(a, True, low), SpeedChange(b, True, speed)]
            limits += [SpeedChange(b, False, low), SpeedChange(a, False, speed)]
    signals = list(main.signals)
    for x in line.at.values() if distant else ():
        for at, up in ((x - 550.0, True), (x + LOOP + 550.0, False)):
            signals.append(TrackSignal(f"distant {at:g}", at, up, "distant"))
    tracks["main"] = replace(
        main,
        speed_changes=tuple(sorted(limits, key=lambda one: one.position)),
        signals=tuple(sorted(signals, key=lambda one: one.position)),
    )
    diverging = float(rng.choice((np.inf, 40 / 3.6, 60 / 3.6)))
    links = tuple(replace(link, speed=diverging) for link in line.network.links)
    return replace(line.network, tracks=tracks, links=links)


def _varied_formation(rng, formation, more_brakes):
    """Light or heavy, with brakes that are constant, stepped, or supervised by ETCS."""
    tonnes, service = formation.length * rng.uniform(1.5, 4.0), rng.uniform(0.35, 0.9)
    steps = [[0, service], *([kmh, service * rng.uniform(0.6, 1.2)] for kmh in (35, 70))]
    pull = tonnes * rng.uniform(0.35, 1.0)
    given = {
        "mass_t": tonnes,
        "top_speed_kmh": rng.uniform(70, 140),
        "effort_kn": [[0, pull], [200, pull]],
        "power_kw": tonnes * rng.uniform(3, 15),
        "deceleration_ms2": service,
    }
    brakes = rng.choice(("constant", "stepped", "ETCS"))
    if brakes == "stepped":
        given["deceleration_ms2"] = steps
    elif brakes == "ETCS":
        given["etcs"] = {
            "service_ms2": [[kmh, value + 0.25] for kmh, value in steps],
            "emergency_ms2": service + rng.uniform(0.4, 0.7),
            "k_dry": rng.uniform(0.8, 1.0),
            "overlap_m": rng.choice((0.0, 50.0)),
        }
    if more_brakes and rng.random() < 0.6:
        force = tonnes * rng.uniform(0.5, 0.9)
        given["brake_kn"] = [[0, force], [200, force * rng.uniform(0.7, 1.0)]]
    if more_brakes and brakes == "ETCS" and rng.random() < 0.6:
        given["etcs"]["normal_service_ms2"] = service
    return formation.with_settings(FormationSettings.model_validate(given))


class _Line:
    def __init__(self, rng, stations, branch=False):
        self.stations = stations
        gaps = 10.0 * rng.integers(120, 260, len(stations) + 1)
        begins = np.cumsum(gaps + LOOP) - LOOP
        self.at, self.end = dict(zip(stations, begins.tolist(), strict=False)), float(begins[-1])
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
        self.junction = blocks[2] + 100.0
        if branch:
            own = [100, 1450, 1550, 1850, 2150, 2250]
            guards = [(at, at in (1450, 2150)) for at in own if at != 1850]
            tracks.append(_track("branch", BRANCH, speed, own, guards, {"J": 1500.0}))
            links.append(Link("main", True, self.junction, "branch", True, 0.0))
            borders[blocks[2]].append("branch 100")
            groups += [[f"branch {a:g}", f"branch {b:g}"] for a, b in pairwise([*own, BRANCH])]
        self.sections = {
            f"S{k}": Section(f"S{k}", tuple(ids))
            for k, ids in enumerate([*borders.values(), *groups])
        }
        self.network = Network(
            {track.id: track for track in tracks},
            (*links, *(link.reverse() for link in links)),
            (Link("main", True, crossing, "cross", True, 1500.0),),
            {name: name for name in (*stations, "X", "Y", *(["J"] if branch else []))},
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
        _, up, loops = self._way(3)
        stations = self.line.stations[:: 1 if up else -1]
        calls = [Call(ocp, False, None, start + 150.0 * k) for k, ocp in enumerate(stations, 1)]
        self._add(name, start, calls, self.line.route(stations, up, loops, True, True))

    def crossing(self, name, start):
        calls = [Call("X", False, None, start + 30.0), Call("Y", False, None, start + 200.0)]
        self._add(name, start, calls, (Leg("cross", True, 0.0, 3000.0),))

    def branching(self, name, start):
        """Between the first station and the branch's, or through both from edge to edge."""
        _, up, loops = self._way()
        through, way = bool(self.rng.random() < 0.4), 1 if up else -1
        stations, far = self.line.stations[:2][::way], BRANCH if through else 2150.0
        legs = self.line.route(stations, up, loops, through or not up, through or up)
        if up:
            route = (
                *legs[:-1],
                replace(legs[-1], exit=self.line.junction),
                Leg("branch", up, 0.0, far),
            )
        else:
            route = (
                Leg("branch", up, far, 0.0),
                replace(legs[0], entry=self.line.junction),
                *legs[1:],
            )
        calls = self._calls("ABJ"[::way], start)
        if through:
            calls = [Call(c.ocp, False, None, start + 150.0 * k) for k, c in enumerate(calls, 1)]
        self._add(name, start, calls, route)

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
        stations = self.line.stations
        first = self.rng.integers(len(stations) - count + 1)
        loops = {name for name in stations if (self.rng.random() < 0.85) != up}
        return stations[first : first + count][:: 1 if up else -1], up, loops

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
