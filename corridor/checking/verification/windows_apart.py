"""The envelopes' bounds against the headways, for all ways of driving at once."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from corridor.checking.promises import Promises, breach
from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.tolerances import VERIFIED_TIME
from corridor.model.trajectory import Trajectory
from corridor.physics.band import band_of
from corridor.physics.course import journey_course
from corridor.signalling.headways import headways


def window_conflicts(
    instance: Instance, runs: Mapping[str, Trajectory], envelopes: Mapping[str, Envelope]
) -> Iterator[tuple[str, tuple[str, str]]]:
    """A message, with follower and leader, for each pair whose windows allow a conflict."""
    promises = {name: _promises(instance, runs[name], own) for name, own in envelopes.items()}
    told = set()
    for one in headways(instance):
        pair = one.follower, one.leader
        if pair in told or one.leader not in promises or one.follower not in promises:
            continue
        if found := breach(one, promises[one.leader], promises[one.follower], VERIFIED_TIME):
            told.add(pair)
            message = (
                f"the windows of {one.leader} and {one.follower} allow a conflict of "
                f"{found.seconds:.1f} s on {one.section}"
            )
            yield message, pair


def _promises(instance: Instance, run: Trajectory, envelope: Envelope) -> Promises:
    """Where a window gives no greatest speed, the fastest run's stands in."""
    journey, windows = instance.journeys[envelope.train], envelope.windows
    if any(window.vel_max == math.inf for window in windows):
        band = band_of(journey, instance.settings, run, np.array([w.position for w in windows]))
        fastest = np.sqrt(2 * band.fastest[band.node]).tolist()
        windows = tuple(
            replace(w, vel_max=min(w.vel_max, most))
            for w, most in zip(windows, fastest, strict=True)
        )
    return Promises(journey, windows, journey_course(journey, instance.settings.physics).braking)
