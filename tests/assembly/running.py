"""A synthetic level line at 72 km/h, on which trains accelerate and brake at 0.5 m/s².

West  A          M          N         B  East
------+-----+----+----+-----+----+----+-----   track `m`, 0 to 8,000 m, open at both ends
  S0     S1   /   S2     S3         S4         borders at 600, 2,000, 4,000 and 6,000 m
[--Side------                                  track `s`, 0 to 1,000 m, joins `m` at 1,950 m
"""

from dataclasses import replace

from corridor.assembly import Assembler
from corridor.model.formation import Formation
from corridor.model.network import (
    Detector,
    Link,
    Network,
    Section,
    SpeedChange,
    StoppingPlace,
    Track,
    TrackSignal,
)
from corridor.model.plan import Occupation, Plan, TrainState
from corridor.model.settings import Settings
from corridor.model.timetable import Call, Service, Timetable
from corridor.simulation.connections import without_missed_connections

BORDERS = (600.0, 2000.0, 4000.0, 6000.0)
POSTS = {"A": 500.0, "M": 3900.0, "N": 5900.0, "B": 7500.0}
EAST = "S0 S1 S2 S3 S4"
UNIT = Formation("unit", 200e3, 100.0, 40.0, 1.0, ((0.0, 0.5),), (0.0, 0.0, 0.0), ((0.0, 100e3),))
FORMATIONS = {"unit": UNIT, "long": replace(UNIT, id="long", mass=800e3, length=400.0)}


def network(*more_places):
    places = [StoppingPlace(ocp, ocp, at) for ocp, at in POSTS.items()]
    places += [
        StoppingPlace(ocp, ocp, at, kind="station centre")
        for ocp, at in (("West", 0.0), ("East", 8000.0))
    ]
    main = Track(
        "m",
        0.0,
        8000.0,
        speed_changes=(SpeedChange(0.0, True, 20.0), SpeedChange(8000.0, False, 20.0)),
        signals=tuple(TrackSignal(f"{at}{up}", at, up) for at in BORDERS for up in (True, False)),
        detectors=tuple(Detector(f"d{k}", at) for k, at in enumerate(BORDERS)),
        stopping_places=tuple(sorted((*places, *more_places), key=lambda one: one.position)),
        begin_ids=("west",),
        end_ids=("east",),
    )
    side = Track(
        "s",
        0.0,
        1000.0,
        speed_changes=(SpeedChange(0.0, True, 10.0),),
        detectors=(Detector("ds", 900.0),),
        stopping_places=(StoppingPlace("Side", "Side", 500.0),),
        begin_ids=("stop",),
        buffer_stops=(0.0,),
    )
    link = Link("s", True, 1000.0, "m", True, 1950.0)
    return Network({"m": main, "s": side}, (link, link.reverse()))


def stop(ocp, arrival=None, departure=None, **more):
    return Call(ocp, True, arrival, departure, **more)


def passes(ocp, time=None):
    return Call(ocp, False, departure=time)


def service(name, *calls, formation="unit", **more):
    return Service(name, f"{name}1", (formation,), calls, **more)


def state(train, time, position, kmh=0.0, up=None):
    return TrainState(train, time, "m", position, kmh / 3.6, up=up)


def attempt(services, routes, states=(), places=(), starts=None, **timetable):
    """The instance and its faults. Trains use each section in the order of `routes`; a section
    with a minus sign is run down. `starts` gives the time of a train's first occupation."""
    borders = ("west d0", "d0 d1 ds", "d1 d2", "d2 d3", "d3 east", "stop ds")
    sections = {f"S{k}": Section(f"S{k}", tuple(one.split())) for k, one in enumerate(borders)}
    trains, by_section = {}, {}
    for train, route in routes.items():
        trains[train] = tuple(
            Occupation(
                train,
                step.rstrip("-"),
                None if k else (starts or {}).get(train),
                tracks=(("m", not step.endswith("-")),),
            )
            for k, step in enumerate(route.split())
        )
        for one in trains[train]:
            by_section[one.section] = (*by_section.get(one.section, ()), one)
    assembler = Assembler(
        network(*places),
        Timetable({one.id: one for one in services}, **timetable),
        FORMATIONS,
        sections,
        Settings(),
        review=without_missed_connections,
    )
    return assembler.attempt(Plan(trains, by_section), {one.train: one for one in states})


def assemble(*arguments, **more):
    instance, faults = attempt(*arguments, **more)
    assert not faults
    return instance
