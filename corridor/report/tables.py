"""The texts in a page's tables."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath
from statistics import median

from corridor.model.envelope import Envelope
from corridor.model.journey import Journey
from corridor.report.content import Reportable, TextTable, Totals
from corridor.report.traffic import Traffic
from corridor.report.wording import Shifts, clock_time, drawable


def median_width(envelopes: Iterable[Envelope]) -> str:
    widths = [w.time_max - w.time_min for e in envelopes for w in drawable(e.windows)]
    return f"{median(widths):.0f} s" if widths else ""


def change(value: float, reference: float) -> str:
    """How far a value is from a reference.

    >>> change(90.0, 100.0), change(1.0, 0.0)
    ('−10.0 %', '')
    """
    if abs(reference) < 1e-9:
        return ""
    return f"{100 * (value - reference) / abs(reference):+z.1f} %".replace("-", "−")


def finding_row(finding: Reportable, shifts: Shifts) -> dict[str, object]:
    time, source = getattr(finding, "time", None), getattr(finding, "source", None)
    return {
        "kind": finding.kind + (" (knock-on)" if getattr(finding, "knock_on", False) else ""),
        "trains": ", ".join(finding.trains),
        "section": finding.section or "",
        "time": "" if time is None else clock_time(time, shifts),
        "message": finding.message,
        "source": replace(source, file=PurePath(source.file).name) if source else "",
    }


def trains_table(traffic: Traffic, trains: Sequence[str], ways: Mapping[str, Totals]) -> TextTable:
    ways = {name: way for name, way in ways.items() if way.by_train}
    columns = ["Train", "Type", "From", "Departs", "To", "Arrives"]
    columns += ["Median window>"] * bool(traffic.envelopes)
    columns += [
        f"{what}, {name}>" if len(ways) > 1 else f"{what}>"
        for what in ("Energy [kWh]", "Late [s]")
        for name in ways
    ]
    rows = []
    for train in trains:
        journey, run = traffic.instance.journeys[train], traffic.runs[train]
        stops, arrived = journey.stops, run.position[-1] >= journey.end - 1
        row = [
            train,
            journey.train.name,
            stops[0].name if stops and stops[0].position <= 0 else _start(journey),
            clock_time(float(run.time[0]), traffic.shifts),
            stops[-1].name if journey.ends_at_rest else "runs on",
            clock_time(float(run.time[-1]), traffic.shifts) if arrived else "not arrived",
        ]
        if traffic.envelopes:
            row.append(median_width([Envelope(train, traffic.windows(train))]))
        own = [way.by_train.get(train) for way in ways.values()]
        row += [f"{one.energy_kwh:z,.1f}" if one else "" for one in own]
        row += [f"{one.lateness_s:z,.0f}" if one else "" for one in own]
        rows.append(row)
    return TextTable("Trains", columns, rows)


def _start(journey: Journey) -> str:
    return "outside" if journey.enters else "under way"
