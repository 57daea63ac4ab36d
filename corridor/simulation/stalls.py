"""A train that a signal would strand, on a climb or without power, waits further back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from corridor.simulation.drives import Drives
from corridor.simulation.layout import Interlocking
from corridor.simulation.outcome import HeldBack
from corridor.simulation.records import NONE, POSITION, STALLED, World


def held_back(world: World, drives: Sequence[Drives], flat_out: Sequence[bool]) -> HeldBack | None:
    """Where the first stalled train could wait instead, if a signal is why it stalled."""
    stalled = np.flatnonzero(world.trains["status"] == STALLED)
    if not len(stalled) or not flat_out[stalled[0]]:
        return None
    k, gates = stalled[0], world.gates
    journey, course = drives[k].journey, drives[k].course
    held = gates[(gates["train"] == k) & (gates["passed"] > gates["asked"])]
    if not len(held) or held["count"][-1] != NONE:
        return None
    signal, stands = float(held["position"][-1]), world.rows[POSITION, world.trains["row"][k]]
    if any(signal <= stop.position <= stands for stop in journey.stops):
        return None
    places = {one.position for one in (*journey.signals, *journey.stops)}
    for place in sorted((at for at in places if 0 < at < signal), reverse=True):
        if course.can_restart(place):
            return HeldBack(journey.id, signal, place)
    can_wait = signal > 0 and (journey.enters or journey.start_speed == 0)
    return HeldBack(journey.id, signal, 0.0) if can_wait else None


def with_wait_moved(locking: Interlocking, k: int, wait: HeldBack) -> Interlocking:
    """`k` is the number of the train."""
    gates = locking.gates.copy()
    at = gates["position"]
    at[(gates["train"] == k) & (at > wait.waits_at) & (at <= wait.signal)] = wait.waits_at
    return replace(locking, gates=gates)
