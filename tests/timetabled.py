"""Seeded synthetic traffic with a timetable that some trains cannot keep."""

from dataclasses import replace

import numpy as np

from corridor.simulation.simulator import simulate
from tests.builders import instance
from tests.simulation.railways import in_order_of, random_traffic


def timetabled_traffic(seed, random_runs=0, **signalling):
    traffic, rng = random_traffic(seed, **signalling), np.random.default_rng([seed, 1])
    journeys = {name: _timed(journey, rng) for name, journey in traffic.journeys.items()}
    verification = traffic.settings.verification.model_copy(update={"random_runs": random_runs})
    settings = traffic.settings.model_copy(update={"verification": verification})
    traffic = replace(traffic, journeys=journeys, settings=settings)
    return in_order_of(traffic, simulate(traffic, order="fcfs"))


def _timed(journey, rng):
    run, stretch = simulate(instance(journey)).runs[journey.id], rng.uniform(0.95, 1.6)

    def planned(time):
        return journey.start_time + stretch * (time - journey.start_time)

    stops = [run.calls[0].stop]
    stops += [
        replace(call.stop, arrival=planned(call.arrival), departure=planned(call.departure))
        for call in run.calls[1:-1]
    ]
    stops.append(replace(run.calls[-1].stop, arrival=planned(run.final_arrival_s)))
    distant = rng.choice([None, 700.0])
    signals = tuple(replace(s, distant=distant and s.position - distant) for s in journey.signals)
    return replace(journey, stops=tuple(stops), signals=signals)
