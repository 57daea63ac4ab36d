"""Results side by side as tables to read, on the terminal and on the page."""

from __future__ import annotations

from collections.abc import Iterable

from corridor.report.content import TextTable
from corridor.report.wording import Shifts, clock_shifts, clock_time
from corridor.studies.side_by_side.changes import place_of
from corridor.studies.side_by_side.view import LEADING, SideBySide
from corridor.studies.side_by_side.window_costs import Extra

_TOTALS = {
    "train_count": ("trains>", ",d"),
    "energy_kwh": ("kWh>", "z,.1f"),
    "lateness_s": ("late s>", "z,.1f"),
    "window_count": ("windows>", ",d"),
    "median_window_s": ("median window s>", ".1f"),
    "narrowest_window_s": ("narrowest s>", ".1f"),
}


def heading(view: SideBySide) -> str:
    names = view.names
    return f"Largest changes from {names[0]}" + f" to {names[-1]}" * (len(names) == 2)


def totals(view: SideBySide) -> TextTable:
    found = view.totals()
    rows = [
        [
            name,
            *(_cell(found[key][k], spec) for key, (_, spec) in _TOTALS.items()),
            {True: "yes", False: "NO", None: "not checked"}[found["verified"][k]],
        ]
        for k, name in enumerate(view.names)
    ]
    return TextTable("Results", ["result", *(h for h, _ in _TOTALS.values()), "verified"], rows)


def trains(view: SideBySide) -> TextTable:
    keys = ("energy_kwh", "lateness_s", "median_window_s")
    rows = [
        [train, *(_in_turn(own[key], _TOTALS[key][1]) for key in keys)]
        for train, own in view.trains.items()
    ]
    title = f"Trains: {' → '.join(view.names)}"
    return TextTable(title, ["train", *(_TOTALS[key][0] for key in keys)], rows)


def windows(view: SideBySide) -> TextTable:
    shifts, rows = shifts_of(view), []
    for one in view.matched:
        for row in one.rows:
            cells = [one.train, row.name, row.event, f"{row.position / 1000:z.2f}"]
            for k, spot in enumerate(one.spots(row)):
                if spot is None:
                    cells += [f"({row.absent[k]})", ""]
                else:
                    span = (spot.window.time_min, spot.window.time_max)
                    cells += [" – ".join(clock_time(t, shifts) for t in span), f"{spot.width:.1f}"]
                if view.costs is not None:
                    cost = view.cost(one, row, k)
                    cells.append(" / ".join(map(_kwh, cost)) if cost else "")
            rows.append(cells)
    own = ["s>", *["kWh early / late>"] * (view.costs is not None)]
    heads = [head for name in view.names for head in (name, *own)]
    return TextTable("Windows", ["train", "place", "event", "km>", *heads], rows)


def dearest(view: SideBySide) -> list[TextTable]:
    """The windows with the most extra energy, if costs were worked out."""
    priced = [
        (max(side.energy_kwh for side in cost if side), name, one.train, row, spot.width, cost)
        for one in view.matched
        for row in one.rows
        for k, (name, spot) in enumerate(zip(view.names, one.spots(row), strict=True))
        if spot and (cost := view.cost(one, row, k)) and any(cost)
    ]
    priced.sort(key=lambda item: -item[0])
    rows = [
        [name, place_of(train, row), f"{width:.1f}", *map(extra, cost)]
        for _, name, train, row, width, cost in priced[:LEADING]
    ]
    heads = ["result", "window", "width s>", "at its earliest>", "at its latest>"]
    return [TextTable("The dearest windows", heads, rows)] if rows else []


def extra(side: Extra | None) -> str:
    """
    >>> extra(Extra(1.26, 0.0)), extra(Extra(-0.5, 10.0))
    ('+1.3 kWh', '-0.5 kWh, +10 s late')
    """
    if side is None:
        return "not reached"
    return f"{_kwh(side)} kWh" + f", {side.lateness_s:+.0f} s late" * (abs(side.lateness_s) > 0.5)


def shifts_of(view: SideBySide) -> Shifts:
    """Only an instance knows when the clocks are put forward or back."""
    clock = next((entry.instance.clock for entry in view.entries if entry.instance), None)
    own = [train for one in view.matched for train in one.own if train]
    if clock is None or not own:
        return ()
    first = min(train.spots[0].window.time_min for train in own)
    return clock_shifts(clock, first, max(train.spots[-1].window.time_max for train in own))


def _kwh(side: Extra | None) -> str:
    return "?" if side is None else f"{side.energy_kwh:+z.1f}"


def _cell(value: float | None, spec: str) -> str:
    return "–" if value is None else format(value, spec)


def _in_turn(values: Iterable[float | None], spec: str) -> str:
    return " → ".join(_cell(value, spec) for value in values)
