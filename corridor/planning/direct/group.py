"""Trains that hold one another back, and the search for their release points."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from corridor.model.settings import Objective
from corridor.model.tolerances import HEADWAY_SOLVED
from corridor.model.trajectory import Trajectory
from corridor.model.units import KWH, Floats
from corridor.planning.direct.gates import Gate, caution, placed, shortfall, total_caution
from corridor.planning.direct.layout import Layout
from corridor.planning.direct.program import overrun_weight, solve_group
from corridor.planning.ipopt import Multipliers
from corridor.signalling.headways import Headway

_FIRST_PLAY = 30.0
_MOST_PLAY = 240.0
_ROUNDS = 12
_PINNED_ROUNDS = 4
"""Solves with pinned points, for gates whose `bulge` changes with the run."""
_SETTLED = 2e-4
"""Relative change of cost at which the search for release points ends."""


@dataclass(frozen=True)
class Group:
    """Some trains, their runs so far, and the gates between them that are in the program."""

    layouts: Mapping[str, Layout]
    runs: Mapping[str, Trajectory]
    objective: Objective
    gates: tuple[Gate, ...] = ()
    floor_prices: Mapping[str, Floats] = field(default_factory=dict)
    multipliers: Multipliers | None = None

    def shortfall(self, headway: Headway) -> float:
        return shortfall(headway, self.runs, self.layouts[headway.follower])

    @property
    def headways(self) -> list[Headway]:
        return [headway for gate in self.gates for headway in gate.headways]

    def overrun(self) -> float:
        """Seconds by which the gates are broken."""
        worst = [max(map(self.shortfall, gate.headways)) for gate in self.gates]
        return sum(seconds for seconds in worst if seconds > HEADWAY_SOLVED)

    def cost(self) -> float:
        """The objective, leaving broken gates aside."""
        total = self.objective.caution_weight * total_caution(self.headways, self.runs)
        for name, layout in self.layouts.items():
            run = self.runs[name]
            total += self.objective.energy_weight * layout.course.energy(run)[-1] / KWH
            total += self.objective.lateness_weight * np.maximum(run.time - layout.due, 0).sum()
        return float(total)

    def merit(self) -> float:
        return self.cost() + overrun_weight(self.objective) * self.overrun()

    def missing(self, headways: Iterable[Headway]) -> list[Headway]:
        """Those headways between these trains that matter to the runs but are in no gate."""
        known, heeded = set(self.headways), self.objective.caution_weight > 0
        return [
            h
            for h in headways
            if h.leader in self.runs and h.follower in self.runs and h not in known
            if self.shortfall(h) > HEADWAY_SOLVED
            or (heeded and caution(h, self.runs) > HEADWAY_SOLVED)
        ]


def joined(groups: Sequence[Group]) -> Group:
    return Group(
        {name: layout for group in groups for name, layout in group.layouts.items()},
        {name: run for group in groups for name, run in group.runs.items()},
        groups[0].objective,
        tuple(gate for group in groups for gate in group.gates),
    )


def with_headways(group: Group, headways: Sequence[Headway], play: float = _FIRST_PLAY) -> Group:
    if not headways:
        return group
    gates = {gate.key: gate for gate in group.gates}
    for headway in headways:
        key = headway.follower, headway.signal
        gate = gates.get(key, Gate(*key, (), play))
        gates[key] = replace(gate, headways=(*gate.headways, headway), play=max(gate.play, play))
    return replace(group, gates=tuple(gates.values()), multipliers=None)


def with_play(group: Group, play: float = _FIRST_PLAY) -> Group:
    return replace(group, gates=tuple(replace(g, play=play, shift=0.0) for g in group.gates))


def solved(group: Group) -> Group:
    """One solve, with the release points where the runs so far have them."""
    gates = [placed(gate, group.runs, group.layouts[gate.train]) for gate in group.gates]
    layouts = list(group.layouts.values())
    found = solve_group(layouts, gates, group.runs, group.objective, group.multipliers)
    return replace(
        group,
        runs=found.runs,
        gates=tuple(map(_adapted, gates, found.shifts.tolist())),
        floor_prices=found.floor_prices,
        multipliers=found.multipliers,
    )


def settled(group: Group, headways: Sequence[Headway]) -> Group:
    """Move the release points until the cost stands still, then solve with them pinned.

    Headways between these trains join the program as the runs break them.
    """
    cost, rounds = np.inf, 0
    while group.gates and rounds < _ROUNDS:
        group = solved(group)
        new, last, cost = group.missing(headways), cost, group.cost()
        group = with_headways(group, new)
        rounds += not new
        if not new and abs(cost - last) <= _SETTLED * abs(cost):
            break
    while True:
        group = _pinned(group)
        if not (new := group.missing(headways)):
            return group
        group = solved(with_headways(group, new))


def _pinned(group: Group) -> Group:
    for _ in range(_PINNED_ROUNDS):
        group = solved(with_play(group, 0.0))
        broken = (g for g in group.gates if max(map(group.shortfall, g.headways)) > HEADWAY_SOLVED)
        if not any(placed(g, group.runs, group.layouts[g.train]).bulge for g in broken):
            break
    return group


def _adapted(gate: Gate, shift: float) -> Gate:
    """Less play for a point that swings to and fro, more for one that keeps using it all."""
    play = gate.play
    if shift * gate.shift < 0:
        play = min(play, max(abs(shift), play / 4)) / 2
    elif abs(shift) > 0.95 * play:
        play = min(1.5 * play, _MOST_PLAY)
    return replace(gate, play=play, shift=shift)
