"""A least width for every window, paid for in the paths.

A path that is put off as a whole stays drivable. So a train can have windows of any width if its
followers keep that many seconds more behind it. Only trains whose windows come out too narrow get
such a reserve, and at first only what they lack.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from corridor.model.envelope import Window
from corridor.model.summary import LeastWidth
from corridor.pipeline.preparing import Prepared
from corridor.pipeline.result import Result
from corridor.planning.events import event_graph
from corridor.planning.windows.envelopes import is_physical

_SPARE = 0.1
"""Seconds on top of each reserve, since paths keep a headway only to within a tolerance."""
_SPARING_ROUNDS = 2
"""After these, a train that still has a narrow window reserves the whole width."""
_MOST_ROUNDS = 8


def with_least_width(solve: Callable[[Prepared], Result], prepared: Prepared) -> Result:
    """Solve until no reserve could widen a narrow window, and say what that has cost."""
    width = prepared.instance.settings.windows.least_width_s
    if not width:
        return solve(prepared)
    plain = result = solve(prepared)
    reserve: dict[str, float] = {}
    notes = []
    for count in range(_MOST_ROUNDS if plain.verified else 0):
        more = _raised(reserve, result, prepared, count < _SPARING_ROUNDS)
        if more == reserve:
            break
        reserve = more
        tried = solve(replace(prepared, graph=event_graph(prepared.instance, reserve)))
        if not tried.verified:
            notes.append(f"paths with room for windows of {width:g} s did not verify")
            break
        result = tried
    narrow = list(_narrow(result, width))
    notes += [
        f"the window of {train} at {w.position:.0f} m ({w.position_id}) is only "
        f"{w.time_max - w.time_min:.1f} s wide; {w.reason}"
        for train, w in narrow
    ]
    before, after = plain.figures, result.figures
    paid = LeastWidth(
        width_s=width,
        energy_kwh=round(after.energy_kwh - before.energy_kwh, 3),
        lateness_s=round(after.lateness_s - before.lateness_s, 2),
        cost=round(after.cost - before.cost, 3),
        narrower=len(narrow),
    )
    update = {"least_width": paid, "notes": (*after.notes, *notes)}
    return replace(result, figures=after.model_copy(update=update))


def _raised(
    reserve: Mapping[str, float], result: Result, prepared: Prepared, sparing: bool
) -> dict[str, float]:
    """Nothing widens a window that a train under way cannot get to any later."""
    width, raised = prepared.instance.settings.windows.least_width_s, dict(reserve)
    for train, window in _narrow(result, width):
        if prepared.instance.journeys[train].under_way and is_physical(window):
            continue
        lacking = width - (window.time_max - window.time_min) if sparing else width
        wanted = min(reserve.get(train, 0.0) + lacking, width) + _SPARE
        raised[train] = max(raised.get(train, 0.0), wanted)
    return raised


def _narrow(result: Result, width: float) -> Iterator[tuple[str, Window]]:
    for train, envelope in result.envelopes.items():
        yield from ((train, w) for w in envelope.windows if w.time_max - w.time_min < width)
