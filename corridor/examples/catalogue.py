"""The example railways. All names and figures are invented.

The two larger ones follow the outline of the scenarios in section 6.1 of Jaekel (2018).
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from random import Random

from corridor.examples.layout import Standard, join, lay_line, open_line, rolling_gradients
from corridor.examples.scenario import Scenario, Service, Stock, TimetableStop, Track

_SEVEN = 7 * 3600
_BOTH = ("up", "down")

RAILCAR = Stock("railcar", 80, 140, 120, 140, 1400, 1.06, 0.7, (1600.0, 25.0, 4.5))
GOODS = Stock("goods", 400, 900, 80, 270, 4200, 1.05, 0.4, (14000.0, 90.0, 22.0))
ORE_EMPTY = Stock("ore_empty", 750, 1720, 70, 600, 5400, 1.08, 0.35, (24000.0, 180.0, 60.0))
ORE_LOADED = Stock("ore_loaded", 430, 4680, 60, 1200, 10800, 1.04, 0.25, (50000.0, 300.0, 45.0))
SPRINTER = Stock("sprinter", 138, 288, 140, 260, 3000, 1.07, 0.8, (3200.0, 40.0, 6.0))
SHUTTLE = Stock("shuttle", 79, 162, 140, 150, 1500, 1.07, 0.8, (1900.0, 25.0, 4.5))
INTERCITY = Stock("intercity", 216, 466, 140, 280, 4800, 1.06, 0.66, (5200.0, 60.0, 9.0))
LONG_INTERCITY = Stock("long_intercity", 324, 700, 140, 420, 7200, 1.06, 0.66, (7600.0, 90.0, 12.0))


@dataclass(frozen=True)
class Example:
    """How to build an example from a number of trains, a factor on length, and randomness."""

    build: Callable[[int, int, Random], Scenario]
    trains: int


def _tiny(trains: int, length: int, random: Random) -> Scenario:
    """A goods train and a late railcar cross at the one loop."""
    names = ["West", *_numbered("Middle", 2 * length - 1), "East"]
    centres = _centres(random, 400, 4000, len(names))
    end = centres[-1] + 400
    main = Track("main", 0, end, _BOTH, [(0, 100)])
    standard = Standard(loop=640, loop_speed_kmh=60, home=240, block=3000)
    tracks = lay_line(main, list(zip(names, centres, strict=True)), standard, names[1:-1])
    services = []
    for k in range(trains):
        start = _SEVEN + 1200 * (k // 2)
        if k % 2 == 0:
            delay = random.randrange(40, 71, 10)
            services.append(Service(f"R{k + 1}", RAILCAR, _calls(names, start, 30), delay))
        else:
            calls = _calls([names[-1], names[0]], start - 30)
            services.append(Service(f"G{k + 1}", GOODS, calls, rank=1))
    gradients = rolling_gradients(random, end, -6, 6, centres)[::4]
    summary = "a single track on which railcars and goods trains cross"
    return Scenario(
        summary, tuple(tracks), gradients, tuple(names), tuple(services), 0.15, explained=True
    )


def _iron_ore(trains: int, length: int, random: Random) -> Scenario:
    """A loaded train meets two empty ones, of which the second follows the late first."""
    names = ["Mine", *_numbered("Loop", 5 * length - 1), "Harbour"]
    centres = _centres(random, 700, 9720, len(names))
    end = centres[-1] + 700
    speeds = [(0, 60)]
    for centre in centres[:-1]:
        curves = centre + random.randrange(2500, 6000, 100)
        speeds += [(curves, random.choice((50, 60, 70))), (curves + 1500, 60)]
    main = Track("main", 0, end, _BOTH, speeds)
    standard = Standard(loop=1100, loop_speed_kmh=40, home=300, block=2400)
    tracks = lay_line(main, list(zip(names, centres, strict=True)), standard, names)
    services = []
    for k in range(trains):
        start, turn = _SEVEN + 7200 * (k // 3), k % 3
        if turn == 0:
            calls = _calls([names[0], names[-1]], start)
            services.append(Service(f"Ore{9001 + k}", ORE_LOADED, calls))
        else:
            calls = _calls([names[-1], names[0]], start + 420 * turn - 180)
            delay = random.randrange(150, 241, 10) if turn == 1 else 0
            services.append(Service(f"Empty{9001 + k}", ORE_EMPTY, calls, delay, rank=1))
    gradients = rolling_gradients(random, end, -14, 10, centres)
    summary = "a single-track ore line with heavy trains that cross and follow each other"
    return Scenario(summary, tuple(tracks), gradients, tuple(names), tuple(services), 0.10)


def _dutch_corridor(trains: int, length: int, random: Random) -> Scenario:
    """Double track from Noordstad to Zuidburg; a branch leaves on the level beyond Knooppunt."""
    north = ["Noordstad", *_numbered("Akker", 2 * length - 1), "Knooppunt"]
    south = ["Knooppunt", *_numbered("Dijk", 2 * length - 1), "Zuidburg"]
    names = north + south[1:]
    centres = _centres(random, 500, 7000, len(names))
    end, junction = centres[-1] + 500, centres[len(north) - 1]
    stations = list(zip(names, centres, strict=True))
    standard = Standard(loop=700, loop_speed_kmh=60, home=400, block=1300, distant=1000)
    speeds = [(0, 80), (1300, 130), (end - 1300, 80)]
    southbound = Track("south", 0, end, ("up",), speeds)
    northbound = Track("north", 0, end, ("down",), speeds)
    tracks = [
        *lay_line(southbound, stations, standard, names),
        *lay_line(northbound, stations, standard, names),
        *_branch(southbound, northbound, junction, standard),
    ]
    lines = {
        "IC": ([names[0], *names[4:-1:4], names[-1]], 60),
        "SO": ([*north, "Oosthaven"], 30),
        "SZ": (south, 30),
        "SH": (["Knooppunt", "Oosthaven"], 30),
    }
    return Scenario(
        "a busy double-track corridor with a flat junction and distant signals",
        tuple(tracks),
        rolling_gradients(random, end, -4, 4, centres),
        (*names, "Oosthaven"),
        tuple(_dutch_service(k, lines, random) for k in range(trains)),
        0.08,
        leeway=300,
    )


_HALF_HOUR = sorted(
    [
        (offset + 450 * k, line, southwards)
        for line, offsets in (("IC", (0, 30)), ("SO", (120, 60)), ("SZ", (90, 150)))
        for offset, southwards in zip(offsets, (True, False), strict=True)
        for k in range(4)
    ]
    + [(300, "SH", True), (1170, "SH", False)]
)
"""(departure [s], line, whether southwards) of the 26 trains that start in each half hour."""


def _dutch_service(k: int, lines: dict[str, tuple[list[str], int]], random: Random) -> Service:
    cycle, slot = divmod(k, len(_HALF_HOUR))
    offset, line, southwards = _HALF_HOUR[slot]
    stations, dwell = lines[line]
    calls = _calls(
        stations if southwards else stations[::-1], _SEVEN + 1800 * cycle + offset, dwell
    )
    stock = {"SO": SPRINTER, "SZ": SPRINTER, "SH": SHUTTLE}.get(line)
    stock = stock or (LONG_INTERCITY if random.random() < 0.25 else INTERCITY)
    delay = random.randrange(20, 91, 10) if random.random() < 0.25 else 0
    return Service(f"{line}{101 + k}", stock, calls, delay, rank=int(line != "IC"))


def _branch(southbound: Track, northbound: Track, centre: int, standard: Standard) -> list[Track]:
    """The two tracks to Oosthaven. Trains from there cross the southbound track on the level."""
    throat, terminus = centre + standard.loop // 2, centre + 6000
    crossover = Track("crossover", throat + 60, throat + 160, ("down",), [(0, 60)])
    crossover.detectors.add(throat + 110)
    join(crossover, "begin", northbound)
    join(crossover, "end", southbound)
    tracks = [crossover]
    for name, begin, direction in (("from_branch", 200, "down"), ("to_branch", 260, "up")):
        speeds = [(0, 60), (throat + standard.home, 100)]
        track = Track(name, throat + begin, terminus + 500, (direction,), speeds)
        join(track, "begin", southbound)
        lay_line(track, [("Oosthaven", terminus)], standard, ())
        home = terminus - standard.loop // 2 - standard.home
        open_line(track, throat + standard.home, home, standard)
        tracks.append(track)
    return tracks


def _centres(random: Random, first: int, spacing: int, count: int) -> list[int]:
    """Stations `spacing` apart, those between the two ends moved by up to a tenth of that."""
    even = list(accumulate([first] + [spacing] * (count - 1)))
    moved = [centre + 10 * round(random.uniform(-0.01, 0.01) * spacing) for centre in even[1:-1]]
    return [even[0], *moved, even[-1]]


def _numbered(name: str, count: int) -> list[str]:
    return [name] if count == 1 else [f"{name}{k + 1}" for k in range(count)]


def _calls(stations: Sequence[str], departure: int, dwell: int = 0) -> tuple[TimetableStop, ...]:
    between = (TimetableStop(station, min_dwell=dwell) for station in stations[1:-1])
    return (TimetableStop(stations[0], departure=departure), *between, TimetableStop(stations[-1]))


EXAMPLES = {
    "tiny": Example(_tiny, 2),
    "iron-ore": Example(_iron_ore, 3),
    "dutch-corridor": Example(_dutch_corridor, 26),
}
