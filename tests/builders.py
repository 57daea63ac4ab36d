"""Small synthetic trains, journeys and instances."""

from dataclasses import replace
from itertools import pairwise

from corridor.model.instance import Instance
from corridor.model.journey import Journey, SectionPass, Signal, Stop
from corridor.model.line import Line
from corridor.model.settings import Settings
from corridor.model.train import ForceLimit, TrainType

REGIONAL = TrainType(
    name="regional",
    mass=200e3,
    length=100.0,
    top_speed=40.0,
    rotation_factor=1.05,
    deceleration=0.6,
    davis=(2500.0, 40.0, 6.0),
    effort=ForceLimit(((0.0, 180e3),), power=2.4e6),
)
LEVEL = Line(limits=((0.0, 30.0),))


def train_type(**changes):
    return replace(REGIONAL, **changes)


def journey(name, start=0.0, due=None, *, end=6000.0, stops=(), block=1000.0, **changes):
    """From rest to rest over sections S0, S1, ... of length `block`, each with a signal."""
    borders = (
        [-200.0] + [20.0 + k * block for k in range(int((end - 21) // block) + 1)] + [end + 20]
    )
    made = Journey(
        id=name,
        train=REGIONAL,
        line=LEVEL,
        start_time=start,
        start_speed=0.0,
        end=end,
        stops=(Stop("Start", 0.0, departure=start), *stops, Stop("End", end, arrival=due)),
        signals=tuple(Signal(f"sig{k}", at) for k, at in enumerate(borders[1:-1], 1)),
        sections=tuple(SectionPass(f"S{k}", a, b) for k, (a, b) in enumerate(pairwise(borders))),
    )
    return replace(made, **changes)


def instance(*journeys, **settings):
    """The journeys in the given order on every section that they share."""
    orders = {}
    for one in journeys:
        for passage in one.sections:
            orders[passage.section] = (*orders.get(passage.section, ()), one.id)
    return Instance({j.id: j for j in journeys}, orders, Settings.model_validate(settings))
