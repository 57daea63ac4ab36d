"""Operational stops: where a train waits at a signal because it cannot, or had better not, roll."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from corridor.model.settings import Settings
from corridor.model.tolerances import HEADWAY_SOLVED
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, KWH
from corridor.planning.direct.group import Group, settled, with_play
from corridor.planning.direct.layout import Layout, lay_out
from corridor.planning.direct.program import overrun_weight
from corridor.planning.ipopt import NotConverged
from corridor.planning.paths.signal_stops import with_signal_stop
from corridor.signalling.headways import Headway

_BINDING = -0.5
"""Shortfall [s] above which a gate counts as holding its train back."""


@dataclass(frozen=True)
class _Candidate:
    gain: float
    """The saving to first order, less the energy to start again."""
    layout: Layout
    position: float


def with_best_stops(
    group: Group, headways: Sequence[Headway], settings: Settings, step: float
) -> Group:
    """Add stops to a settled group for as long as one mends a headway or lowers the cost."""
    tried: set[tuple[str, float]] = set()
    while True:
        found = _candidates(group, settings, step)
        found = [c for c in found if (c.layout.journey.id, c.position) not in tried]
        if not found:
            return group
        chosen = {found[0].layout.journey.id: found[0]}
        if group.overrun() > 0:
            needed = [c for c in found if c.gain > overrun_weight(group.objective)]
            chosen |= {c.layout.journey.id: c for c in reversed(needed)}
        tried |= {(name, candidate.position) for name, candidate in chosen.items()}
        try:
            trial = settled(
                with_play(_relaid(group, [c.layout for c in chosen.values()])), headways
            )
        except NotConverged:
            continue
        if trial.merit() < group.merit():
            group = trial


def _candidates(group: Group, settings: Settings, step: float) -> list[_Candidate]:
    """Stops for trains that crawl up to a gate or cannot help breaking it, the best first."""
    found = []
    for gate in group.gates:
        shortfall = max(map(group.shortfall, gate.headways))
        if gate.pinned or shortfall <= _BINDING:
            continue
        layout = group.layouts[gate.train]
        since = max(
            (s.position for s in layout.journey.stops if s.position <= gate.signal), default=0.0
        )
        stretch = (layout.mesh.position > since) & (layout.mesh.position <= gate.signal)
        train = layout.journey.train_at(gate.signal)
        crawl = settings.driving.minimum_speed_kmh * KMH
        restart = train.mass * train.rotation_factor * crawl**2 / 2 / KWH
        saving = group.floor_prices[gate.train][stretch]
        gain = float(saving.sum()) - settings.objective.energy_weight * restart
        if gain <= 0 and shortfall > HEADWAY_SOLVED:
            gain = overrun_weight(group.objective) * shortfall
        if gain > 0 and (stopping := with_signal_stop(layout.journey, gate.signal, settings)):
            (added,) = set(stopping.stops) - set(layout.journey.stops)
            found.append(_Candidate(gain, lay_out(stopping, settings, step), added.position))
    return sorted(found, key=lambda c: (-float(f"{c.gain:.2g}"), c.position))


def _relaid(group: Group, changed: Iterable[Layout]) -> Group:
    """The group with new layouts, and guesses that follow the old runs but make the new stops."""
    layouts, runs = dict(group.layouts), dict(group.runs)
    for layout in changed:
        name, position = layout.journey.id, layout.mesh.position
        speed = np.clip(runs[name].speed_at(position), layout.slowest, layout.fastest)
        arriving = np.append(np.diff(position) == 0, False)
        old = runs[name]
        time = np.where(arriving, old.arrival_at(position), old.departure_from(position))
        layouts[name], runs[name] = layout, Trajectory(time, position, speed)
    return replace(group, layouts=layouts, runs=runs, multipliers=None)
