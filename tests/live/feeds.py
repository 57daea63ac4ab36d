"""Synthetic feeds: noisy reports of trains whose true runs are known."""

import numpy as np

import corridor
from corridor.model.units import KMH


def true_state(journey, run, time):
    position, speed = map(float, run.state_at(time))
    return position, state_at(journey, position, time, speed)


def state_at(journey, position, time, speed=0.0):
    on = next((one for one in journey.tracks if position <= one.exit), journey.tracks[-1])
    return corridor.TrainState(journey.id, time, on.track, on.on_track(position), speed)


def noisy_posts(journeys, runs, seed, period=30.0, metres=15.0, kmh=2.0, age=10.0, missing=0.05):
    """For each post, (true position, report) of each train that runs. Each reports its end."""
    random, ended = np.random.default_rng(seed), set()
    now = min(run.time[0] for run in runs.values())
    while len(ended) < len(runs):
        now, post = now + period, []
        for train, run in runs.items():
            time = now - random.uniform(0, age)
            if train in ended or time < journeys[train].start_time or random.random() < missing:
                continue
            position, speed = map(float, run.state_at(time))
            place = position + random.uniform(-metres, metres)
            speed = abs(speed + random.uniform(-kmh, kmh) * KMH)
            post.append((position, state_at(journeys[train], place, time, speed)))
            ended |= {train} if time >= run.time[-1] else set()
        yield post
