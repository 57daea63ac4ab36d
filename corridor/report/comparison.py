"""The page of a comparison: its tables, and the envelopes' diagrams."""

from __future__ import annotations

from corridor.report.comparison_tables import conclusion, tables
from corridor.report.content import Totals
from corridor.report.page import render_page
from corridor.studies.compare.baselines import FAIR_BASELINE
from corridor.studies.compare.comparison import ENVELOPES, STRATEGIES, Comparison
from corridor.studies.compare.figures import summary


def comparison_page(comparison: Comparison, route: str | None = None) -> str:
    instance, result, figures = (
        comparison.instance,
        comparison.envelopes.result,
        summary(comparison),
    )
    strategies = comparison.studies[STRATEGIES].items()
    ways = {name: Totals.of(one.costs) for name, one in strategies if one.costs}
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
    )
