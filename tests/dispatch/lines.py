"""Synthetic single-track lines with timetables, as instance folders without a plan."""

from dataclasses import replace

from corridor.dispatch.plans import make_plan
from corridor.examples.catalogue import RAILCAR
from corridor.examples.layout import Standard, lay_line
from corridor.examples.railml import railml_text
from corridor.examples.scenario import Scenario, Service, TimetableStop, Track
from corridor.formats.instance import load, read_parts
from corridor.formats.rttp_writer import rttp_text
from corridor.formats.sections import render_sections

START = 7 * 3600
SPACING = 4000


def centre(station):
    return 1500 + SPACING * "ABCDEF".index(station)


def line(services, stations="ABC", loops="B", loop=640, gradients=((0, 0.0),), block=1200):
    """A train of up to `loop` − 140 m stands clear of both switches at a stop."""
    main = Track("main", 0, centre(stations[-1]) + 1500, ("up", "down"), [(0, 80)])
    standard = Standard(loop=loop, loop_speed_kmh=60, home=240, block=block)
    tracks = lay_line(main, [(name, centre(name)) for name in stations], standard, list(loops))
    return Scenario("a test", tuple(tracks), gradients, tuple(stations), tuple(services), 0.0)


def train(name, stations, after=0, length=80, stock=RAILCAR, reverses=""):
    calls = [TimetableStop(stations[0], departure=START + after)]
    calls += [TimetableStop(at, min_dwell=30, reverses=at in reverses) for at in stations[1:]]
    return Service(name, replace(stock, id=f"{stock.id}{length}", length_m=length), tuple(calls))


def write(folder, scenario, *states):
    """Each state is (train, seconds after the start, track, position, km/h)."""
    (folder / "railml.xml").write_text(railml_text(scenario))
    if states:
        rows = [f"{name},{START + after},{track},{at},{v}" for name, after, track, at, v in states]
        (folder / "state.csv").write_text(
            "\n".join(["train,time,track,position_m,speed_kmh", *rows])
        )
    return folder


def planned(folder, transfers=()):
    """The instance as it is read again with the plan that was made, and the plan's warnings."""
    parts = read_parts(folder, with_plan=False)
    parts = replace(parts, timetable=replace(parts.timetable, transfers=tuple(transfers)))
    made = make_plan(parts.assembler(), parts.states, parts.clock)
    (folder / "rttp.xml").write_text(rttp_text(made.plan))
    (folder / "sections.csv").write_text(render_sections(parts.sections.values()))
    return replace(load(folder), connections=made.instance.connections), made.warnings
