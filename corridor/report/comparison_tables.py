"""A comparison as tables to read, on the terminal and on the page."""

from __future__ import annotations

from typing import Any

from corridor.report.content import TextTable
from corridor.studies.compare.baselines import FAIR_BASELINE
from corridor.studies.compare.comparison import (
    CASES,
    ENVELOPES,
    KINDS,
    STRATEGIES,
    TRADE_OFF,
    VARIANTS,
    WIDTHS,
)
from corridor.studies.compare.figures import YARDSTICK

COLUMNS = {
    "energy_kwh": ("kWh>", "z,.1f"),
    "saving_percent": ("saving %>", "z.1f"),
    "lateness_s": ("late s>", "z,.1f"),
    "cost": ("cost>", "z,.1f"),
    "extra_cost_percent": ("extra cost %>", "+z.2f"),
    "gap_percent": (f"gap to {YARDSTICK} %>", "+z.2f"),
    "signal_stops": ("signal stops>", "d"),
    "cautions": ("cautions>", "d"),
    "median_window_s": ("window s>", ".1f"),
    "narrowest_window_s": ("narrowest s>", ".1f"),
    "window_count": ("windows>", ",d"),
    "narrower": ("too narrow>", ",d"),
    "time_error_s": ("fit s>", ".2f"),
    "energy_error_kwh": ("fit kWh>", ".2f"),
    "relative_time": ("time over default>", ".1f"),
    "verified": ("verified", ""),
    "solve_time_s": ("solve s>", ".2f"),
}
_EVERYWHERE = {"energy_kwh", "lateness_s", "cost", "signal_stops", "median_window_s", "verified"}
_OF_WINDOWS = {"extra_cost_percent", "narrowest_window_s", "window_count"}
_STUDIES = {
    STRATEGIES: ("Ways to drive", "way", {"saving_percent", "cautions"}),
    CASES: ("Plans and settings", "case", {"cautions"}),
    TRADE_OFF: ("Energy against lateness", "weight of a second late>", set()),
    KINDS: ("Kinds of envelope", "kind", _OF_WINDOWS),
    WIDTHS: ("Width against cost", "least width", {*_OF_WINDOWS, "narrower"}),
    VARIANTS: ("Model variants", "profile", {"gap_percent", "time_error_s", "energy_error_kwh"}),
}


def tables(figures: dict[str, Any]) -> list[TextTable]:
    """From `figures.summary`. A study whose rows have notes is followed by a table of those."""
    found = []
    for study, (title, first, own) in _STUDIES.items():
        if rows := figures.get(study):
            keys = [key for key in COLUMNS if key in {*_EVERYWHERE, *own, "solve_time_s"}]
            cells = [[name, *(cell(row, key) for key in keys)] for name, row in rows.items()]
            found.append(TextTable(title, [first, *(COLUMNS[key][0] for key in keys)], cells))
            if notes := [[name, note] for name, row in rows.items() for note in row["notes"]]:
                found.append(TextTable(f"{title}: notes", [first, "note"], notes))
    return found


def title_of(study: str) -> str:
    return _STUDIES[study][0]


def conclusion(figures: dict[str, Any]) -> str:
    """The saving in a sentence, never without the lateness that goes with it."""
    own, fair = figures[STRATEGIES][ENVELOPES], figures[STRATEGIES][FAIR_BASELINE]
    if not own["verified"]:
        return "There are no verified envelopes; see the notes."
    if (saving := own["saving_percent"]) is None:
        return f"No saving can be quoted: {FAIR_BASELINE} gives no energy to compare with."
    return (
        f"Inside the envelopes, the trains use {abs(saving):.1f} % "
        f"{'more' if saving < 0 else 'less'} energy than each at its own optimum, and are "
        f"{own['lateness_s']:,.0f} s late against {fair['lateness_s']:,.0f} s."
    )


def cell(row: dict[str, Any], key: str) -> str:
    if (value := row[key]) is None:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "NO"
    return format(value, COLUMNS[key][1])
