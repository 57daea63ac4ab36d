"""The HTML page that `solve`, `validate`, `simulate`, `compare` and `draw` write."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.trajectory import Trajectory
from corridor.report.content import Reportable, TextTable, Totals
from corridor.report.drawing import Drawing
from corridor.report.routes import Atlas
from corridor.report.speed import train_speed_diagram
from corridor.report.tables import change, finding_row, median_width, trains_table
from corridor.report.time_distance import time_distance_diagram
from corridor.report.traffic import Traffic
from corridor.report.web import render


def render_page(
    instance: Instance | None,
    runs: Mapping[str, Trajectory],
    *,
    title: str,
    verdict: str = "",
    ok: bool | None = None,
    envelopes: Mapping[str, Envelope] | None = None,
    findings: Sequence[Reportable] = (),
    outcome: Totals | None = None,
    driving: str = "as shown",
    baselines: Mapping[str, Totals] | None = None,
    reference: str | None = None,
    figures: Mapping[str, object] | None = None,
    tables: Sequence[TextTable] = (),
    route: str | None = None,
    about_runs: str = "",
    numbers_first: bool = False,
    notes: Sequence[str] = (),
    warnings: Sequence[str] = (),
    template: str = "traffic.html",
    diagrams: Mapping[str, Sequence[Drawing]] | None = None,
    **content: object,
) -> str:
    """One file that works offline. Parts for which nothing is given are left out.

    `outcome` is what the `runs` cost and `driving` its name among the `baselines`; savings are
    quoted against the baseline named `reference`. `ok` colours the `verdict`. `route` is shown
    first: a train's id, or two stations as `FROM:TO`. `about_runs` is printed above the diagrams;
    `numbers_first` puts the baselines and the `tables` before them. `warnings` add to the
    instance's. A `template` that extends the usual one may have further `diagrams` and `content`.
    """
    traffic = Traffic(instance or Instance({}, {}), runs, envelopes or {}, findings)
    trains = [train for train in traffic.instance.journeys if train in runs]
    trains.sort(key=lambda train: runs[train].time[0])
    ways = {**(baselines or {}), **({driving: outcome} if outcome else {})}
    routes = Atlas(traffic.instance).routes(route) if trains else []
    paths = [time_distance_diagram(traffic, one) for one in routes]
    speeds = [train_speed_diagram(traffic, train) for train in trains]
    marks = (layer for diagram in paths for layer in diagram.layers if layer.kind == "marks")
    own = _figures(traffic, outcome, (baselines or {}).get(reference or ""), reference)
    detailed = {name: ways[name] for name in (driving, reference) if name in ways}
    return render(
        template,
        title,
        {**({"routes": paths, "speeds": speeds} if trains else {}), **(diagrams or {})},
        verdict=verdict,
        ok=ok,
        figures={**own, **(figures or {})},
        findings=[finding_row(finding, traffic.shifts) for finding in findings],
        marked={text for layer in marks for text in layer.text},
        ways=ways if baselines else {},
        driving=driving,
        reference=reference,
        change=change,
        tables=tables,
        routes=[one.name for one in routes],
        about_runs=about_runs,
        numbers_first=numbers_first,
        trains=trains_table(traffic, trains, detailed),
        notes=notes,
        warnings=list(dict.fromkeys((*traffic.instance.warnings, *warnings))),
        **content,
    )


def _figures(
    traffic: Traffic, outcome: Totals | None, base: Totals | None, reference: str | None
) -> dict[str, object]:
    figures: dict[str, object] = {}
    if traffic.instance.journeys:
        figures["Trains"] = len(traffic.instance.journeys)
    if outcome:
        figures["Energy"] = f"{outcome.energy_kwh:z,.0f} kWh"
        if base and (saving := change(outcome.energy_kwh, base.energy_kwh)):
            figures[f"Energy against {reference}"] = saving
        figures["Lateness"] = f"{outcome.lateness_s:z,.0f} s"
        figures["Signal stops"] = outcome.signal_stops
    if width := median_width(traffic.envelopes.values()):
        figures["Median window"] = width
    if traffic.findings:
        figures["Findings"] = len(traffic.findings)
    return figures
