"""The HTML page that `solve`, `validate`, `simulate`, `compare` and `draw` write."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.trajectory import Trajectory
from corridor.report.content import Finding, Outcome, Table
from corridor.report.diagram import Diagram
from corridor.report.routes import Atlas
from corridor.report.speed import train_speed_diagram
from corridor.report.tables import (
    change,
    comparison_section,
    findings_section,
    key_figures,
    median_width,
    remarks_section,
    section,
    table_section,
    trains_section,
)
from corridor.report.time_distance import time_distance_diagram
from corridor.report.traffic import Traffic
from corridor.report.web import document, escape, figure

_HINT = "Hover for details. Drag to zoom, double-click to go back."


def render_page(
    instance: Instance | None,
    runs: Mapping[str, Trajectory],
    *,
    title: str,
    verdict: str = "",
    ok: bool | None = None,
    envelopes: Mapping[str, Envelope] | None = None,
    findings: Sequence[Finding] = (),
    outcome: Outcome | None = None,
    driving: str = "as shown",
    baselines: Mapping[str, Outcome] | None = None,
    reference: str | None = None,
    figures: Mapping[str, object] | None = None,
    tables: Sequence[Table] = (),
    route: str | None = None,
    about_runs: str = "",
    numbers_first: bool = False,
    notes: Sequence[str] = (),
    warnings: Sequence[str] = (),
) -> str:
    """One file that works offline. Parts for which nothing is given are left out.

    `outcome` is what the `runs` cost and `driving` its name among the `baselines`; savings are
    quoted against the baseline named `reference`. `ok` colours the `verdict`. `route` is shown
    first: a train's id, or two stations as `FROM:TO`. `about_runs` is printed above the diagrams;
    `numbers_first` puts the baselines and the `tables` before them. `warnings` add to the
    instance's.
    """
    traffic = Traffic(instance or Instance({}, {}), runs, envelopes or {}, findings)
    trains = [train for train in traffic.instance.journeys if train in runs]
    trains.sort(key=lambda train: runs[train].time[0])
    ways = {**(baselines or {}), **({driving: outcome} if outcome else {})}
    tone = {True: "good", False: "bad", None: "plain"}[ok]
    body = [f'<p class="verdict {tone}">{escape(verdict)}</p>\n'] if verdict else []
    own = _figures(traffic, outcome, (baselines or {}).get(reference or ""), reference)
    body.append(key_figures({**own, **(figures or {})}))
    diagrams: dict[str, list[Diagram]] = {}
    if trains:
        routes = Atlas(traffic.instance).routes(route)
        diagrams["routes"] = [time_distance_diagram(traffic, one) for one in routes]
        diagrams["speeds"] = [train_speed_diagram(traffic, train) for train in trains]
    if findings:
        layers = (layer for diagram in diagrams.get("routes", ()) for layer in diagram.layers)
        marked = {text for layer in layers if layer.kind == "marks" for text in layer.text}
        body.append(findings_section(findings, traffic.shifts, marked))
    numbers = [comparison_section(ways, driving, reference)] if baselines else []
    numbers += [table_section(table) for table in tables]
    if trains:
        about = f'<p class="aside">{escape(about_runs)}</p>' if about_runs else ""
        names, hint = [one.name for one in routes], f"{_HINT} Click a train for its speed."
        pictures = [
            section("Time and distance", about, figure("routes", "Route", names, hint)),
            section("Speed", about, figure("speeds", "Train", trains, _HINT)),
        ]
        body += numbers + pictures if numbers_first else pictures + numbers
        detailed = {name: ways[name] for name in (driving, reference) if name in ways}
        body.append(trains_section(traffic, trains, detailed))
    else:
        body += numbers
    body.append(remarks_section("Notes from the solver", notes))
    warnings = list(dict.fromkeys((*traffic.instance.warnings, *warnings)))
    body.append(remarks_section("Warnings about the input", warnings))
    return document(title, "".join(body), diagrams)


def _figures(
    traffic: Traffic, outcome: Outcome | None, base: Outcome | None, reference: str | None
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
