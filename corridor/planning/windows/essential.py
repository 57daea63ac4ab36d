"""The few windows that keep the envelopes conflict-free on their own."""

from __future__ import annotations

import numpy as np

from corridor.model.units import Floats


def essential_windows(
    given: np.ndarray, earliest: Floats, latest: Floats, arcs: list[tuple[int, int, float]]
) -> list[bool]:
    """Which windows to keep: the `given` ones, and those that the arcs cannot do without.

    Each arc names a leader's window, a follower's window and the margin between them. The leader's
    next window, or the follower's last, may stand in if the margin still holds. Each train's first
    and last window must be among the given ones.
    """
    count, starts, ends = len(given), earliest.tolist(), latest.tolist()
    leader, follower = [arc[0] for arc in arcs], [arc[1] for arc in arcs]
    leads: list[list[int]] = [[] for _ in range(count)]
    follows: list[list[int]] = [[] for _ in range(count)]
    for k in range(len(arcs)):
        leads[leader[k]].append(k)
        follows[follower[k]].append(k)
    before, after, kept = list(range(-1, count)), list(range(1, count + 1)), [True] * count
    # Every second window is tried first, so that no train uses up the margins of its neighbours.
    for i in sorted(np.flatnonzero(~given).tolist(), key=lambda i: i & -i):
        last, following = before[i], after[i]
        if all(starts[follower[k]] >= ends[following] + arcs[k][2] for k in leads[i]) and all(
            starts[last] >= ends[leader[k]] + arcs[k][2] for k in follows[i]
        ):
            kept[i], after[last], before[following] = False, following, last
            leads[following] += leads[i]
            follows[last] += follows[i]
            for k in leads[i]:
                leader[k] = following
            for k in follows[i]:
                follower[k] = last
    return kept
