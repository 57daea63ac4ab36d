"""The page of `corridor tables`: Jaekel's figures 5.2 and 5.4 to 5.8 for a train on a section."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import zip_longest

import numpy as np

from corridor.model.units import KMH, Floats
from corridor.pipeline.section_table import SectionTable, Surrogate
from corridor.report import charts
from corridor.report.charts import Chart, Series, shades
from corridor.report.drawing import ALARM, INK
from corridor.report.web import render
from corridor.surrogates.variants.running_times import eased_times

MOST_TABLES = 4
"""Fitting three surrogates to a table takes far longer than making it."""
_MOST_LINES = 5
_ALONG = np.linspace(0, 1, 17)
_BLUE = "#1769aa"
_ENTRY, _EXIT = "Entry speed, km/h", "Exit speed, km/h"
_TIME, _ENERGY = "Running time, s", "Energy, kWh"


def shown_tables(tables: Sequence[SectionTable]) -> list[SectionTable]:
    """All of a few. Of many, each train's largest in turn, and only one of those that are equal."""
    if len(tables) <= MOST_TABLES:
        return list(tables)
    by_train: dict[str, list[SectionTable]] = {}
    distinct = {table.rows: table for table in reversed(tables)}
    for table in sorted(distinct.values(), key=lambda table: -len(table.rows.time)):
        by_train.setdefault(table.train, []).append(table)
    turns = [table for turn in zip_longest(*by_train.values()) for table in turn if table]
    return turns[:MOST_TABLES]


def tables_page(
    title: str, shown: Sequence[SectionTable], count: int, progress: Callable[[str], None]
) -> str:
    """`count` is the number of all tables, of which some are `shown`."""
    views = []
    for table in shown:
        name = f"{table.train} on {table.section}, {table.from_m:,.0f} to {table.to_m:,.0f} m"
        progress(f"Fitting surrogates: {name}")
        fits = [table.fit("hull"), table.fit("spline"), table.fit("kriging")]
        drawn = [
            _reach(table),
            _times(table, fits, "Least"),
            _times(table, fits, "Greatest"),
            _exits_over_time(table),
            _energy_over_time(table, fits),
            _energy_over_entry(table, fits),
            _energy_over_gain(table),
            _errors(fits),
        ]
        views.append({"name": name, "charts": drawn, "errors": [_error_row(fit) for fit in fits]})
    frame = charts.LEFT, charts.RIGHT, charts.TOP, charts.BOTTOM
    return render("tables.html", title, {}, views=views, count=count, frame=frame)


def _some(speeds: Floats) -> dict[float, str]:
    """A few of the speeds, each with a colour."""
    every = np.unique(speeds)
    picked = every[np.unique(np.linspace(0, len(every) - 1, _MOST_LINES).round().astype(int))]
    return dict(zip(picked.tolist(), shades(len(picked)), strict=True))


def _chart(title: str, x: str, y: str, by: str, colours: dict[float, str]) -> Chart:
    legend = {f"{speed / KMH:.0f}": colour for speed, colour in colours.items()}
    return Chart(title, x, y, [], by, legend)


def _span(low: float, high: float) -> Floats:
    return np.unique(low + _ALONG * (high - low))


def _extreme_rows(table: SectionTable, greatest: bool = False) -> np.ndarray:
    return np.array([pair.stop - 1 if greatest else pair.start for pair in table.rows.pairs()])


def _reach(table: SectionTable) -> Chart:
    entries, rows = _span(*table.entry_range()) / KMH, table.rows
    low, high = np.array([table.exit_range(entry * KMH) for entry in entries]).T / KMH
    outline = np.append(entries, entries[::-1]), np.append(low, high[::-1])
    dots = Series("dots", rows.entry / KMH, rows.exit / KMH, INK)
    return Chart("Reachable speeds", _ENTRY, _EXIT, [Series("area", *outline, _BLUE), dots])


def _times(table: SectionTable, fits: list[Surrogate], which: str) -> Chart:
    """Over the exit speed or, where that is fixed, over the entry speed."""
    rows, greatest, title = table.rows, which == "Greatest", f"{which} running time"
    ends = _extreme_rows(table, greatest)
    asks = {fit.kind: fit.greatest_time if greatest else fit.least_time for fit in fits}
    if np.ptp(rows.exit) == 0:
        chart, entries = Chart(title, _ENTRY, _TIME), _span(*table.entry_range())
        for kind, ask in asks.items():
            times = [ask(entry, rows.exit[0]) for entry in entries]
            chart.series.append(Series("line", entries / KMH, times, _BLUE, kind))
        chart.series.append(Series("dots", rows.entry[ends] / KMH, rows.time[ends], _BLUE))
        return chart
    chart = _chart(title, _EXIT, _TIME, _ENTRY, colours := _some(rows.entry))
    for entry, colour in colours.items():
        exits, own = _span(*table.exit_range(entry)), ends[rows.entry[ends] == entry]
        for kind, ask in asks.items():
            times = [ask(entry, leaving) for leaving in exits]
            chart.series.append(Series("line", exits / KMH, times, colour, kind))
        chart.series.append(Series("dots", rows.exit[own] / KMH, rows.time[own], colour))
    return chart


def _exits_over_time(table: SectionTable) -> Chart:
    colours = _some(table.rows.entry)
    chart = _chart("Exit speeds that a running time allows", _TIME, _EXIT, _ENTRY, colours)
    for entry, colour in colours.items():
        exits = _span(*table.exit_range(entry))
        times = [table.least_time(entry, leaving) for leaving in exits]
        times += [table.greatest_time(entry, leaving) for leaving in exits[::-1]]
        chart.series.append(Series("area", times, np.append(exits, exits[::-1]) / KMH, colour))
    return chart


def _energy_over_time(table: SectionTable, fits: list[Surrogate]) -> Chart:
    rows, entries = table.rows, np.unique(table.rows.entry)
    entry = float(entries[len(entries) // 2])
    colours = _some(rows.exit[rows.entry == entry])
    title = f"Energy over time, entering at {entry / KMH:.0f} km/h"
    chart = _chart(title, _TIME, _ENERGY, _EXIT, colours)
    for leaving, colour in colours.items():
        own = (rows.entry == entry) & (rows.exit == leaving)
        bounds = table.least_time(entry, leaving), table.greatest_time(entry, leaving)
        times = eased_times(*bounds, np.sqrt(_ALONG))
        for fit in fits:
            kwh = [fit.energy(entry, leaving, time) for time in times]
            chart.series.append(Series("line", times, kwh, colour, fit.kind))
        chart.series.append(Series("dots", rows.time[own], rows.energy[own], colour))
    return chart


def _energy_over_entry(table: SectionTable, fits: list[Surrogate]) -> Chart:
    rows, fastest = table.rows, _extreme_rows(table)
    colours = _some(rows.exit)
    chart = _chart("Energy of the fastest run", _ENTRY, _ENERGY, _EXIT, colours)
    for leaving, colour in colours.items():
        own = fastest[rows.exit[fastest] == leaving]
        entries = _span(rows.entry[own[0]], rows.entry[own[-1]])
        for fit in fits:
            kwh = [fit.energy(v, leaving, table.least_time(v, leaving)) for v in entries]
            chart.series.append(Series("line", entries / KMH, kwh, colour, fit.kind))
        chart.series.append(Series("dots", rows.entry[own] / KMH, rows.energy[own], colour))
    return chart


def _energy_over_gain(table: SectionTable) -> Chart:
    gain, kwh = (table.rows.exit - table.rows.entry) / KMH, table.rows.energy
    chart = Chart("Energy over the gain in speed", "Exit less entry speed, km/h", _ENERGY)
    chart.series.append(Series("dots", gain, kwh, _BLUE))
    if np.ptp(gain) > 0 and np.ptp(kwh) > 0:
        ends = np.array([gain.min(), gain.max()])
        chart.series.append(Series("line", ends, np.polyval(np.polyfit(gain, kwh, 1), ends), INK))
        chart.legend = {f"Straight line, correlation {np.corrcoef(gain, kwh)[0, 1]:.2f}": INK}
    return chart


def _errors(fits: list[Surrogate]) -> Chart:
    dots = [Series("dots", f.unseen.time, f.energy_errors_kwh, ALARM, f.kind) for f in fits]
    return Chart("Error on runs that it was not fitted to", _TIME, "Surrogate less run, kWh", dots)


def _error_row(fit: Surrogate) -> list[str]:
    cells = [fit.kind.capitalize()]
    for errors in (fit.time_errors_s, fit.energy_errors_kwh):
        worst = errors[np.abs(errors).argmax()]
        cells += [f"{np.sqrt(np.mean(errors**2)):.2f}", f"{worst:+z.2f}"]
    return [*cells, str(len(fit.energy_errors_kwh))]
