"""The parts of a page that are plain HTML: key figures, findings and comparisons."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath
from statistics import median

from corridor.model.envelope import Envelope
from corridor.model.journey import Journey
from corridor.report.content import Finding, Outcome, Table
from corridor.report.grouping import by_kind
from corridor.report.traffic import Traffic
from corridor.report.web import escape
from corridor.report.wording import Shifts, clock_time, drawable

_FEW = 2
_WAYS = {
    "flat-out": "as fast as limits and signals allow",
    "even-speed": "aiming to be punctual at an even speed",
    "optimal-alone": "each train at its own optimum, surprised by signals",
    "envelopes": "all trains inside their envelopes",
}


class _Html(str):
    """A cell that is markup already."""


def section(title: str, *parts: str) -> str:
    return f"<section><h2>{escape(title)}</h2>{''.join(parts)}</section>\n"


def table_section(table: Table) -> str:
    return section(table.title, _table(table.columns, table.rows))


def remarks_section(title: str, texts: Sequence[str]) -> str:
    """Warnings or notes. Of many alike, the first stands for the others, which unfold."""
    items = []
    for first, *others in by_kind(texts):
        if len(others) < _FEW:
            items += [f"<li>{escape(text)}</li>" for text in (first, *others)]
            continue
        rest = "".join(f"<li>{escape(text)}</li>" for text in others)
        items.append(
            f"<li><details><summary>{escape(first)} "
            f"<strong>and {len(others):,} more like it</strong></summary>"
            f"<ul>{rest}</ul></details></li>"
        )
    return section(title, f'<ul class="remarks scroll">{"".join(items)}</ul>') if texts else ""


def key_figures(figures: Mapping[str, object]) -> str:
    cards = (f"<div><dt>{escape(k)}</dt><dd>{escape(v)}</dd></div>" for k, v in figures.items())
    return f'<dl class="figures">{"".join(cards)}</dl>\n' if figures else ""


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


def findings_section(findings: Sequence[Finding], shifts: Shifts, marked: Collection[str]) -> str:
    """Clicking one of the numbers that are `marked` on a diagram leads there."""
    rows = []
    for number, finding in enumerate(findings, 1):
        time, source = getattr(finding, "time", None), getattr(finding, "source", None)
        state = "" if str(number) in marked else " disabled"
        kind = f"{finding.kind} (knock-on)" if getattr(finding, "knock_on", False) else finding.kind
        where = replace(source, file=PurePath(source.file).name) if source else ""
        rows.append(
            (
                _Html(f'<button class="number"{state}>{number}</button>'),
                _Html(f'<span class="whole">{escape(kind)}</span>'),
                ", ".join(finding.trains),
                finding.section or "",
                "" if time is None else clock_time(time, shifts),
                finding.message,
                _Html(f'<span class="whole aside">{escape(where)}</span>'),
            )
        )
    columns = ("", "Kind", "Trains", "Section", "Time", "What", "")
    return section("Findings", f'<div class="findings">{_table(columns, rows)}</div>')


def comparison_section(ways: Mapping[str, Outcome], shown: str, reference: str | None) -> str:
    """One row of bars for each way of driving."""
    most_energy = max(way.energy_kwh for way in ways.values())
    most_late = max(way.lateness_s for way in ways.values())
    base = ways.get(reference or "")
    rows = [
        (
            _Html(f"<strong>{escape(name)}</strong>") if name == shown else name,
            _Html(f'<span class="aside">{_WAYS.get(name, "")}</span>'),
            _bar(way.energy_kwh, most_energy, "kWh", name == shown),
            *([change(way.energy_kwh, base.energy_kwh) * (way is not base)] if base else []),
            _bar(way.lateness_s, most_late, "s", name == shown),
            way.signal_stops,
        )
        for name, way in ways.items()
    ]
    against = [f"Against {reference}>"] if base else []
    columns = ["Way of driving", "", "Energy", *against, "Lateness", "Signal stops>"]
    return section("Energy and lateness", _table(columns, rows))


def trains_section(traffic: Traffic, trains: Sequence[str], ways: Mapping[str, Outcome]) -> str:
    """One row for each train; clicking its name shows its speed diagram."""
    ways = {name: way for name, way in ways.items() if way.by_train}
    columns = ["Train", "Type", "From", "Departs", "To", "Arrives"]
    columns += ["Median window>"] * bool(traffic.envelopes)
    columns += [
        f"{what}, {name}>" if len(ways) > 1 else f"{what}>"
        for what in ("Energy [kWh]", "Late [s]")
        for name in ways
    ]
    rows = []
    for k, train in enumerate(trains):
        journey, run = traffic.instance.journeys[train], traffic.runs[train]
        stops, arrived = journey.stops, run.position[-1] >= journey.end - 1
        row = [
            _Html(f'<button data-train="{k}">{escape(train)}</button>'),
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
    return section("Trains", _table(columns, rows))


def _start(journey: Journey) -> str:
    return "outside" if journey.enters else "under way"


def _bar(value: float, most: float, unit: str, shown: bool) -> _Html:
    share = 100 * max(value, 0.0) / most if most > 0 else 0.0
    return _Html(
        f'<div class="bar{" shown" * shown}"><span>{value:z,.0f} {unit}</span>'
        f'<div><i style="width:{share:.1f}%"></i></div></div>'
    )


def _table(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    sides = [' class="right"' if head.endswith(">") else "" for head in columns]

    def line(tag: str, cells: Iterable[object]) -> str:
        texts = (cell if isinstance(cell, _Html) else escape(cell) for cell in cells)
        return "".join(f"<{tag}{s}>{text}</{tag}>" for s, text in zip(sides, texts, strict=False))

    head = line("th", (column.removesuffix(">") for column in columns))
    body = "".join(f"<tr>{line('td', row)}</tr>\n" for row in rows)
    return f'<div class="scroll"><table><thead><tr>{head}</tr></thead>{body}</table></div>'
