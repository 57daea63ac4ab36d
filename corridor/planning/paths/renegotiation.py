"""Better hand-over times and fewer stops, found on exact runs where the tables were wrong.

The time of a release point is not convex in v²/2: a mix of a crawl and a fast run claims a later
one than it has. So the tables can misjudge a train that is held, most of all at a crossing, where
it must also clear in time. Each exact run tells what a second more or less on each condition
is worth, and with these prices a few trains at a time move their hand-over times.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

import numpy as np

from corridor.planning.events import EventGraph, graph_of
from corridor.planning.paths.bargain import Terms, bargained, without_a_brief_stop
from corridor.planning.paths.critical_points import RoughPlan
from corridor.planning.paths.exact import Driven
from corridor.planning.paths.tables import Tables
from corridor.runtime.parallel import in_waves

_MISJUDGED = 0.2
"""kWh by which an exact run must cost more than the tables said. As a rule it costs less."""
_BARGAINS, _TRAINS_TO_A_BARGAIN = 6, 50
"""The effort is bounded: so many bargains a round, or in a large plan one for so many trains."""
_ROUNDS = 8
_MUCH = 0.01
"""After a bargain that saves this share of its cost, the hand-overs at its border are in doubt."""
_PARTNERS = 5
"""So many trains bargain at once; the others keep their runs."""
_TIGHT = 1.0
"""Seconds of slack below which an arc makes two trains partners."""


def renegotiated(
    found: Mapping[str, Driven], rough: RoughPlan, tables: Tables
) -> dict[str, Driven]:
    """A change is kept only if it costs less and all headways of the changed trains hold."""
    runs, graph = dict(found), tables.graph
    slack = graph.slack({name: one.times for name, one in runs.items()})
    ranked = sorted(np.flatnonzero(slack < _TIGHT).tolist(), key=lambda k: -rough.arc_prices[k])
    tight = [graph.pairs[k] for k in ranked]
    doubts = _in_doubt(runs, tight, rough, tables)
    most = max(_BARGAINS, len(runs) // _TRAINS_TO_A_BARGAIN)
    for _ in range(_ROUNDS):
        circles = [_Circle(some, graph) for some in islice(_partners(doubts, tight), most)]
        gained: dict[str, _Circle] = {}
        for wave in in_waves(circles, lambda circle: (circle.partners, circle.graph.events)):
            work = [_terms(circle, runs, doubts, rough, tables) for circle in wave]
            outcomes = tables.workspace.remembered(bargained, {one.key: one for one in work})
            for circle, better in zip(wave, outcomes, strict=True):
                before = sum(runs[name].cost() for name in circle.partners)
                runs.update(better)
                saved = before - sum(runs[name].cost() for name in circle.partners)
                if saved > _MUCH * abs(before):
                    gained.update(dict.fromkeys(circle.partners, circle))
        across = (pair for pair in tight if gained.get(pair[0]) is not gained.get(pair[1]))
        doubts = {name: True for pair in across for name in pair}
    return runs


def _terms(
    circle: _Circle,
    runs: Mapping[str, Driven],
    doubts: Mapping[str, bool],
    rough: RoughPlan,
    tables: Tables,
) -> Terms:
    return Terms(
        {name: tables.instance.journeys[name].stops for name in circle.partners},
        {name: runs[name] for name in circle.graph.events},
        circle.graph,
        rough.arc_prices[circle.arcs],
        any(doubts.get(name) for name in circle.partners),
        tables.profile,
        tables.workspace.deadline,
    )


class _Circle:
    """Some partners, the numbers of their arcs, and the graph of those arcs."""

    def __init__(self, partners: list[str], whole: EventGraph) -> None:
        self.partners = partners
        self.arcs = sorted({k for name in partners for k in whole.arcs_of[name].tolist()})
        names = [*partners, *(name for k in self.arcs for name in whole.pairs[k])]
        events = {name: whole.events[name] for name in names}
        self.graph = graph_of(events, [whole.arcs[k] for k in self.arcs], {})


def _in_doubt(
    runs: Mapping[str, Driven], tight: list[tuple[str, str]], rough: RoughPlan, tables: Tables
) -> dict[str, bool]:
    """The most misjudged train first. True for one that costs more than the tables said, or that
    holds a train which holds it; False for one that has only a brief stop against it.

    A hull errs on the safe side, but a fitted surface errs both ways."""
    bound = dict.fromkeys(name for pair in tight for name in pair)
    given = tables.instance.journeys
    brief = {n: None for n, one in runs.items() if any(without_a_brief_stop(one, given[n].stops))}
    excess = {name: runs[name].cost() - rough.paths[name].cost for name in bound | brief}
    if not tables.model.linear:
        excess = {name: abs(value) for name, value in excess.items()}
    crossing = {leader for leader, _ in set(tight) & {pair[::-1] for pair in tight}}
    mistimed = {name for name in bound if excess[name] > _MISJUDGED or name in crossing}
    return {
        name: name in mistimed
        for name in sorted(excess, key=lambda name: -excess[name])
        if name in mistimed or name in brief
    }


def _partners(doubts: Iterable[str], tight: list[tuple[str, str]]) -> Iterator[list[str]]:
    """Each train in doubt with those most tightly bound to it, unless it has been a partner."""
    near: dict[str, dict[str, None]] = defaultdict(dict)
    for leader, follower in tight:
        near[leader][follower] = near[follower][leader] = None
    done: set[str] = set()
    for name in doubts:
        if name not in done:
            partners = [name]
            for train in partners:
                new = [other for other in near[train] if other not in partners]
                partners += new[: _PARTNERS - len(partners)]
            done.update(partners)
            yield partners
