"""First come, first served: sections and single tracks as locks that trains take in turn.

Among waiting trains the first to ask goes first. A stretch that is used in both directions is
locked for one direction at a time, so that opposing trains meet in loops.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from itertools import accumulate, chain

import numpy as np

from corridor.signalling.handovers import Turn
from corridor.signalling.headways import HELD_AT_START, Blocks, Claim, Rule
from corridor.simulation.directions import Route, opposed_stretches, set_at_once
from corridor.simulation.layout import Draft
from corridor.simulation.records import NONE


def add_locks(draft: Draft, rule: Rule, whole: Collection[Route]) -> None:
    """Each section is a lock, which goes to the train that asks first."""
    plan = rule.plan
    counts = [len(claims) for claims in plan.claims.values()]
    # Claims, and the marks at their clearing points, are numbered through all trains.
    first = dict(zip(plan.claims, accumulate(counts, initial=0), strict=False))
    trains = np.repeat(np.arange(len(counts)), counts)
    cleared = draft.marks(trains, [c.clearing_point for c in chain(*plan.claims.values())])
    own = _lock_directions(draft, plan, first, whole)
    claims = list(chain(*own.values()))
    locks = np.array([draft.lock(claim.section) for claim in claims], int)
    for train, k in _kept_beyond_arrival(rule):
        _add_shared_lock(draft, rule, (train, k), own[train][k])
        locks[first[train] + k] = NONE
    draft.claims(
        [claim.section for claim in claims],
        train=trains,
        position=[claim.signal for claim in claims],
        sighting=draft.sightings(trains, [claim.sighting_point for claim in claims]),
        mark=cleared,
        needs=locks,
        takes=locks,
        margin=[0.0 if claim.signal == HELD_AT_START else draft.margin for claim in claims],
    )


def _kept_beyond_arrival(rule: Rule) -> list[Turn]:
    """The claims whose section another train gives up, or none."""
    for_good = (
        (train, k)
        for train, journey in rule.instance.journeys.items()
        if journey.forms and journey.forms not in rule.instance.journeys
        for k in range(len(rule.plan.claims[train]))
        if rule.handovers.kept_for_good((train, k))
    )
    return list(dict.fromkeys((*rule.handovers.of, *for_good)))


def _add_shared_lock(draft: Draft, rule: Rule, turn: Turn, claim: Claim) -> None:
    """A section of a handover is taken by the train that arrives, until all have left it."""
    handovers, train, signal = rule.handovers, turn[0], claim.signal
    number = stands = NONE
    if turn in handovers.of:
        handover = handovers.of[turn][-1]
        places, number = handover.places, handovers.all.index(handover)
        if bringer := handovers.brought_by(turn):
            train, signal = bringer
        elif signal == 0 == places[train] and any(places.values()):
            return
        if places[train] > 0:
            stands = draft.marks(draft.number[train], [places[train]])[0]
    staying = handovers.kept_for_good(turn)
    releases = [(staying.id, math.inf)] if staying else handovers.releases(turn)
    draft.claims(
        [claim.section] * len(releases),
        train=draft.number[train],
        position=signal,
        mark=draft.marks([draft.number[t] for t, _ in releases], [at for _, at in releases]),
        needs=draft.lock(claim.section),
        takes=draft.lock(claim.section),
        handover=number,
        stands=stands,
        margin=0.0 if signal == HELD_AT_START else draft.margin,
    )


def _lock_directions(
    draft: Draft, plan: Blocks, first: dict[str, int], whole: Collection[Route]
) -> dict[str, Sequence[Claim]]:
    """A train enters a stretch only when no train is in it, or let into it, the other way.

    Returns each train's claims, with those for `whole` stretches moved to the entry.
    """
    claimed: dict[str, Sequence[Claim]] = dict(plan.claims)
    routes = {train: tuple(c.section for c in claims) for train, claims in plan.claims.items()}
    spans = opposed_stretches(routes.values())
    for train, route in routes.items():
        own = draft.stretches[train] = []
        for begin, end in spans[route]:
            entry, last = claimed[train][begin], claimed[train][end - 1]
            own.append((route[begin:end], entry.signal, last.clearing_point))
            if route[begin:end] in whole:
                claimed[train] = set_at_once(claimed[train], begin, end)
        draft.claims(
            [stretch[0] for stretch, _, _ in own],
            train=draft.number[train],
            position=[signal for _, signal, _ in own],
            mark=[first[train] + end - 1 for _, end in spans[route]],
            needs=[NONE if at < 0 else draft.lock(stretch[::-1]) for stretch, at, _ in own],
            takes=[draft.lock(stretch) for stretch, _, _ in own],
            margin=draft.margin,
        )
    return claimed
