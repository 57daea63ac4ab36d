"""How a train under ETCS is driven, in the terms of the one braking model.

It brakes in steps that keep it clear of the indication curve wherever on its line an end of
authority may lie. So its reach lies at or beyond that curve, and it can always follow its own
braking curve to a stop at the signal. Below the release speed, where ETCS gives no indication, it
slows evenly to rest.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from corridor.model.line import Limit, Steps, lowest_of, spans
from corridor.model.units import KMH, Floats
from corridor.physics.braking import Braking
from corridor.physics.etcs import Supervision

_STEP = 20 * KMH
_SAMPLES = 8
"""Speeds within each step at which the indication curve is looked at."""
_SPACING = 20.0
"""Metres between the ends of authority that are tried."""
_CLEARANCE = 2.0
"""Metres kept from a curve, for what lies between the speeds and the places that are tried."""


def supervised_braking(service: Braking, supervision: Supervision) -> Braking:
    """Steps that are nowhere harder than `service`, and whose stopping distance from the release
    speed upwards is no shorter than that of the indication curve."""
    release, top = supervision.brakes.release_speed, supervision.top_speed
    if top <= release:
        return service
    knots = np.linspace(release, top, int(np.ceil((top - release) / _STEP)) + 1)
    speed = np.linspace(knots[:-1], knots[1:], _SAMPLES + 1, axis=1)
    needed = _longest_indication(supervision, speed.ravel()).reshape(speed.shape) + _CLEARANCE
    chord = np.interp(speed**2, knots**2, np.append(needed[:, 0], needed[-1, -1]))
    bulge = np.pad((needed - chord).max(axis=1), 1)
    distance = np.append(chord[:, 0], chord[-1, -1]) + np.maximum(bulge[:-1], bulge[1:])

    begins = np.union1d(knots, [at for at, _ in service.steps])
    wanted = np.interp(begins**2, np.append(0.0, knots**2), np.append(0.0, distance))
    steps, run = [], 0.0
    for low, high, until in zip(begins[:-1], begins[1:], wanted[1:], strict=True):
        kinetic, hardest = (high**2 - low**2) / 2, float(service.deceleration(low))
        rate = kinetic / (until - run) if until - run > kinetic / hardest else hardest
        steps.append((float(low), float(rate)))
        run += kinetic / rate
    steps.append((float(begins[-1]), min(steps[-1][1], float(service.deceleration(begins[-1])))))
    return Braking([s for k, s in enumerate(steps) if k == 0 or s[1] != steps[k - 1][1]])


def supervised_limits(limits: Steps, braking: Braking, supervision: Supervision) -> Steps:
    """Limits by the head's position, with each decrease so much earlier that braking for it stays
    under the permitted curve."""
    held = spans(limits)
    for (_, before), (at, limit) in pairwise(limits):
        if limit < before:
            curves = supervision.curves(at, limit)
            begin = (curves.permitted + braking.distance(curves.speed, limit)).min() - _CLEARANCE
            held.append(Limit(min(float(begin), at), at, limit))
    return lowest_of(held)


def _longest_indication(supervision: Supervision, speed: Floats) -> Floats:
    """For each speed, the greatest distance [m] from the indication curve to its target."""
    changes = supervision.changes

    def longest(targets: Floats) -> Floats:
        curves = supervision.curves(targets[:, None], speed=speed)
        return np.asarray((targets[:, None] - curves.indication).max(axis=0))

    if not len(changes):
        return longest(np.zeros(1))
    beyond = float(longest(changes[-1:] + 1e5).max())
    regular = np.arange(0.0, max(changes[-1], 0.0) + beyond + _SPACING, _SPACING)
    targets = np.concatenate([regular, changes, changes - supervision.brakes.overlap])
    return longest(targets[targets >= 0])
