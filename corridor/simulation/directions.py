"""The stretches of line that trains run over in opposite directions."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

from corridor.signalling.headways import Claim

Route = tuple[str, ...]
"""Sections in running order."""


def opposed_stretches(routes: Iterable[Route]) -> dict[Route, list[tuple[int, int]]]:
    """For each route, where each longest stretch that some route runs the other way begins and
    ends, as a slice. A lone section where routes join and part again counts too, as its
    direction cannot be told.

    >>> found = opposed_stretches([("a", "b", "main", "c"), ("c", "loop", "b", "a")])
    >>> found["a", "b", "main", "c"], found["c", "loop", "b", "a"]
    ([(0, 2)], [(2, 4)])
    """
    distinct = list(dict.fromkeys(routes))
    steps, before, after = defaultdict(list), defaultdict(set), defaultdict(set)
    for route in distinct:
        for k, (here, ahead) in enumerate(pairwise(route)):
            steps[here, ahead].append((route, k + 1))
            before[ahead].add(here)
            after[here].add(ahead)
    found = {}
    for route in distinct:
        spans = set()
        for i, (here, ahead) in enumerate(pairwise(route)):
            for other, k in steps.get((ahead, here), ()):
                if i > 0 and k + 1 < len(other) and route[i - 1] == other[k + 1]:
                    continue
                length = 2
                while length <= k and route[i + length : i + length + 1] == (other[k - length],):
                    length += 1
                spans.add((i, i + length))
        inside = {i for span in spans for i in range(*span)}
        spans |= {
            (i, i + 1)
            for i, section in enumerate(route)
            if i not in inside and len(before[section]) > 1 and len(after[section]) > 1
        }
        found[route] = sorted(spans)
    return found


def set_at_once(claims: Sequence[Claim], first: int, end: int) -> list[Claim]:
    """The claims of a train that enters the stretch `first:end` only with a clear way out of it."""
    entry, out = claims[first], claims[end - 1].clearing_point
    return [
        claim._replace(signal=max(entry.signal, 0.0), sighting_point=entry.sighting_point)
        if entry.signal < claim.signal < out
        else claim
        for claim in claims
    ]
