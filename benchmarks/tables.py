"""The tables that compare ways to drive, model variants, kinds and widths, as Markdown.

    python benchmarks/tables.py DIR [DIR ...] [--only strategies] [--variant bilinear]

The rows are those of `corridor compare DIR --trade-off --kinds --widths --variants`. Each table is
printed as soon as it is complete. The variants take longest. Their times are wall times without
the tables, over that of `default`, so run them on an idle machine. The variants get a second
table, with the costs that `corridor solve` reports; `compare` takes its own from the simulator.
"""

from __future__ import annotations

import argparse
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import corridor
from corridor.formats.profile import shipped_profiles
from corridor.report.comparison_tables import COLUMNS, cell, title_of
from corridor.studies.compare.cases import LEAST_WIDTHS, WEIGHTS
from corridor.studies.compare.comparison import VARIANTS, Comparison
from corridor.studies.compare.trials import Measured

_COSTS = ("energy_kwh", "lateness_s")
_WINDOWS = (*_COSTS, "extra_cost_percent", "window_count", "median_window_s", "narrowest_window_s")
TABLES = {
    "strategies": (*_COSTS, "saving_percent", "signal_stops", "median_window_s"),
    "trade_off": (*_COSTS, "median_window_s"),
    "kinds": _WINDOWS,
    "widths": (*_WINDOWS, "narrower"),
    "variants": ("gap_percent", "time_error_s", "energy_error_kwh", "relative_time"),
}


def markdown(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A head that ends in `>` is aligned right."""
    lines = [
        [head.removesuffix(">") for head in heads],
        ["--:" if head.endswith(">") else "---" for head in heads],
        *([text.replace("|", "\\|") for text in row] for row in rows),
    ]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def table(study: str, found: dict[Path, dict[str, Any]]) -> str:
    """With the notes on its rows below it."""
    keys = (*TABLES[study], "verified")
    rows = [(f"`{at.name}`", name, row) for at, own in found.items() for name, row in own.items()]
    cells = [[instance, name, *(cell(row, key) for key in keys)] for instance, name, row in rows]
    notes = [f"- {at}, {name}: {note}" for at, name, row in rows for note in row["notes"]]
    shown = markdown(["instance", "row", *(COLUMNS[key][0] for key in keys)], cells)
    return "\n\n".join(filter(None, [f"### {title_of(study)}", shown, "\n".join(notes)]))


def planned_costs(found: dict[Path, Comparison]) -> str:
    """A row for each instance and a column for each profile."""
    studies = {at: comparison.studies[VARIANTS] for at, comparison in found.items()}
    heads = ["instance", *(f"`{name}`>" for name in next(iter(studies.values())))]
    rows = [[f"`{at.name}`", *map(planned_cost, own.values())] for at, own in studies.items()]
    legend = "In brackets is the cost before hand-over times were checked on the exact runs."
    return "\n\n".join(["### Cost by profile", markdown(heads, rows), legend])


def planned_cost(measured: Measured) -> str:
    if measured.result is None:
        return "no solution"
    cost = measured.result.figures.cost
    saved = measured.surrogate.saved_on_exact_runs if measured.surrogate else 0.0
    before = f" ({cost + saved:,.1f})" if saved else ""
    return f"{cost:,.1f}{before}{'' if measured.result.verified else ', NOT verified'}"


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folders", nargs="+", type=Path, metavar="DIR")
    parser.add_argument("--only", action="append", choices=TABLES, help="may be repeated")
    parser.add_argument("--variant", action="append", help="instead of all shipped profiles")
    parser.add_argument("--least-width", action="append", type=float, help="instead of 2 to 30 s")
    asked = parser.parse_args(arguments)
    options: dict[str, dict[str, Any]] = {
        "strategies": {},
        "trade_off": {"weights": WEIGHTS},
        "kinds": {"kinds": True},
        "widths": {"least_widths": asked.least_width or LEAST_WIDTHS, "kinds": True},
        "variants": {"variants": asked.variant or list(shipped_profiles())},
    }
    instances = {folder.resolve(): corridor.load(folder) for folder in asked.folders}
    for study in asked.only or TABLES:
        found = {at: corridor.compare(one, **options[study]) for at, one in instances.items()}
        rows = {at: comparison.summary()[study] for at, comparison in found.items()}
        print(table(study, rows), end="\n\n", flush=True)
        if study == VARIANTS:
            print(planned_costs(found), end="\n\n", flush=True)


if __name__ == "__main__":
    main()
