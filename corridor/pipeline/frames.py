"""Results as tables: for pandas, and for a notebook to show."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from corridor.model.envelope import Envelope
from corridor.model.errors import InputError
from corridor.model.summary import Summary, TrainSummary
from corridor.model.trajectory import Trajectory

if TYPE_CHECKING:
    import pandas

Columns = Mapping[str, Any]
_WINDOW = (
    *("position_id", "position", "time_min", "time_opt", "time_max"),
    *("vel_min", "vel_opt", "vel_max", "essential", "non_commercial_stop", "reason"),
)
_MOST_ROWS = 30
_TABLE = """<table><caption style="text-align: left">{{ caption }}</caption>
<thead><tr>{% for head in heads %}<th>{{ head }}</th>{% endfor %}</tr></thead>
<tbody>{% for row in rows %}
<tr>{% for cell in row %}<td>{{ cell }}</td>{% endfor %}</tr>{% endfor %}
</tbody></table>{% for line in lines %}<p>{{ line }}</p>{% endfor %}"""


def frame(what: str, tables: Mapping[str, Callable[[], Columns]]) -> pandas.DataFrame:
    """The one of some tables that is asked for."""
    if what not in tables:
        raise InputError(f"there is no table {what!r}", remedy=f"Choose from {', '.join(tables)}.")
    try:
        import pandas
    except ImportError:
        raise InputError(
            "to_frame needs pandas", remedy="Install Corridor with its extra `notebook`."
        ) from None
    return pandas.DataFrame(dict(tables[what]()))


def html(caption: str, columns: Columns, lines: Iterable[str] = ()) -> str:
    """The first rows of a table, and some lines of text below it. This needs no pandas."""
    from jinja2 import Template

    rows = list(zip(*columns.values(), strict=True))
    more = [f"and {len(rows) - _MOST_ROWS} more rows"] * (len(rows) > _MOST_ROWS)
    shown = [[f"{c:.1f}" if isinstance(c, float) else c for c in row] for row in rows[:_MOST_ROWS]]
    template = Template(_TABLE, autoescape=True)
    return template.render(caption=caption, heads=list(columns), rows=shown, lines=[*more, *lines])


def by_train(trains: Mapping[str, Mapping[str, Any]], keys: Iterable[str]) -> Columns:
    return {"train": list(trains), **{key: [own[key] for own in trains.values()] for key in keys}}


def trajectory_columns(runs: Mapping[str, Trajectory]) -> Columns:
    """As in `trajectories.csv`."""
    names = {"time_s": "time", "position_m": "position", "speed_ms": "speed"}
    return {
        "train": [train for train, run in runs.items() for _ in run.time],
        **{
            column: np.concatenate([np.empty(0), *(getattr(run, name) for run in runs.values())])
            for column, name in names.items()
        },
    }


def result_frame(
    what: str, figures: Summary, envelopes: Mapping[str, Envelope], runs: Mapping[str, Trajectory]
) -> pandas.DataFrame:
    tables = {
        "windows": lambda: _window_columns(envelopes),
        "trains": lambda: _train_columns(figures),
        "trajectories": lambda: trajectory_columns(runs),
    }
    return frame(what, tables)


def result_html(caption: str, figures: Summary) -> str:
    lines = [f"not verified: {problem}" for problem in figures.problems]
    lines += [f"withheld: {train}: {cause}" for train, cause in figures.withheld.items()]
    return html(caption.strip("<>"), _train_columns(figures), lines)


def _window_columns(envelopes: Mapping[str, Envelope]) -> Columns:
    """Named as in `tpe.xml`."""
    rows = [(train, window) for train, own in envelopes.items() for window in own.windows]
    columns = {name: [getattr(window, name) for _, window in rows] for name in _WINDOW}
    widths = [window.time_max - window.time_min for _, window in rows]
    return {"train": [train for train, _ in rows], **columns, "width_s": widths}


def _train_columns(figures: Summary) -> Columns:
    trains = {train: own.model_dump() for train, own in figures.trains.items()}
    return by_train(trains, TrainSummary.model_fields)
