"""The pages of `compare`: that of an instance's studies, and that of results side by side."""

from __future__ import annotations

from typing import Any

from corridor.report import comparison_diagrams as draw
from corridor.report import comparison_windows as words
from corridor.report.comparison_tables import conclusion, tables, title_of
from corridor.report.content import Totals
from corridor.report.diagram import Diagram
from corridor.report.page import render_page
from corridor.report.web import render
from corridor.studies.compare.baselines import FAIR_BASELINE
from corridor.studies.compare.comparison import ENVELOPES, STRATEGIES, WIDTHS
from corridor.studies.compare.figures import summary
from corridor.studies.compare.outcome import Compared
from corridor.studies.side_by_side.view import SideBySide


def comparison_page(comparison: Compared, route: str | None = None) -> str:
    instance, result, figures = (
        comparison.instance,
        comparison.envelopes.result,
        summary(comparison),
    )
    strategies = comparison.studies[STRATEGIES].items()
    ways = {name: Totals.of(one.costs) for name, one in strategies if one.costs}
    diagrams: dict[str, list[Diagram]] = {}
    views = [
        _view(view, study, f"{title_of(study)}: ", diagrams)
        for study, view in comparison.side_by_side.items()
    ]
    if curves := draw.width_against_cost(figures.get(WIDTHS, {})):
        diagrams["curves"] = curves
    return render_page(
        instance,
        result.trajectories if result else {},
        title=f"Comparison for {instance.name}" if instance.name else "Comparison",
        verdict=conclusion(figures),
        ok=None if result and result.verified else False,
        envelopes=result.envelopes if result else None,
        outcome=ways.pop(ENVELOPES, None),
        driving=ENVELOPES,
        baselines=ways,
        reference=FAIR_BASELINE,
        tables=tables(figures),
        route=route,
        numbers_first=True,
        template="comparison.html",
        diagrams=diagrams,
        views=views,
        curves=[curve.title for curve in curves],
    )


def side_by_side_page(view: SideBySide) -> str:
    diagrams: dict[str, list[Diagram]] = {}
    shown = _view(view, "results", "", diagrams)
    title = f"Windows of {' and '.join(view.names)}"
    return render("comparison_results.html", title, diagrams, view=shown)


def _view(
    view: SideBySide, key: str, prefix: str, diagrams: dict[str, list[Diagram]]
) -> dict[str, Any]:
    """What the macro `side_by_side` shows; its diagrams are added. The most changed train leads."""
    rank = {train: k for k, train in enumerate(dict.fromkeys(c.train for c in view.changes))}
    trains = sorted(view.matched, key=lambda one: rank.get(one.train, len(rank)))
    overlays = [draw.Overlay(view, one).diagrams() for one in trains]
    figures = {f"{key}-{k}": title for k, title in enumerate(overlays[0] if overlays else ())}
    diagrams |= {name: [own[title] for own in overlays] for name, title in figures.items()}
    return {
        "prefix": prefix,
        "changes": words.heading(view),
        "leading": view.leading(),
        "notes": view.notes,
        "warnings": view.warnings,
        "totals": None if prefix else words.totals(view),
        "tables": [words.trains(view), *words.dearest(view), words.windows(view)],
        "figures": figures,
        "trains": [one.train for one in trains],
    }
