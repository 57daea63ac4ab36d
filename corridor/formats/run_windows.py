"""The windows that a single run must meet: a CSV table, or one train's envelope in a TPE file."""

from __future__ import annotations

import math
import re
from pathlib import Path

from corridor.formats.table import Row, parse_table
from corridor.formats.text import quote, read_text
from corridor.model.errors import InputError, Source
from corridor.model.run_case import RunWindow
from corridor.model.units import KMH

MAX_WINDOWS = 10_000
_BOUNDS = {
    "time_min_s": -math.inf,
    "time_max_s": math.inf,
    "speed_min_kmh": 0.0,
    "speed_max_kmh": math.inf,
}


def read_windows(
    path: Path, warnings: list[str], train: str | None = None
) -> tuple[tuple[RunWindow, ...], float]:
    """The windows, and the time on their clock at which the train sets out or may do so."""
    own: list[str] = []
    text = read_text(path, own)
    if text.lstrip().startswith("<"):
        windows, start_time = _envelope(path, train)
    else:
        warnings += own
        _check_heads(text, str(path))
        rows = parse_table(text, str(path), ["position_m"], list(_BOUNDS))
        windows, start_time = tuple(map(_window, rows)), 0.0
    if not 0 < len(windows) <= MAX_WINDOWS:
        remedy = f"Give from 1 to {MAX_WINDOWS:,}."
        raise InputError(f"the file has {len(windows):,} windows", Source(str(path)), remedy)
    for window in windows:
        if window.time_min > window.time_max or not 0 <= window.speed_min <= window.speed_max:
            remedy = "Let each minimum be at most its maximum, and no speed negative."
            raise InputError("the window is empty", window.source, remedy)
    return windows, start_time


def _check_heads(text: str, name: str) -> None:
    """A bound under a misspelt head would be passed over, like any other column."""
    known = {column.replace("_", "") for column in _BOUNDS}
    for number, line in enumerate(text[:100_000].split("\n"), 1):
        heads = {re.sub(r"[\W_]", "", head).lower(): head for head in re.split(r"[,;\t|]", line)}
        if "positionm" in heads:
            for key, head in heads.items():
                if key.startswith(("time", "speed")) and key not in known:
                    remedy = f"Use {', '.join(_BOUNDS)}."
                    raise InputError(f"{quote(head)} is no bound", Source(name, number), remedy)
            return


def _window(row: Row) -> RunWindow:
    if not any(row.text(column) for column in _BOUNDS):
        raise InputError("the window has no bound", row.source, f"Give {', '.join(_BOUNDS)}.")
    early, late, slow, fast = (row.number(c) if row.text(c) else no for c, no in _BOUNDS.items())
    at = row.number("position_m")
    return RunWindow(at, early, late, slow * KMH, fast * KMH, source=row.source)


def _envelope(path: Path, train: str | None) -> tuple[tuple[RunWindow, ...], float]:
    from corridor.formats.tpe import read_tpe

    envelopes, source = read_tpe(path), Source(str(path))
    name = next(iter(envelopes)) if train is None and len(envelopes) == 1 else train
    if name is None or name not in envelopes:
        raise InputError(
            f"the file has no envelope for {quote(name)}" if name else "no one train is chosen",
            source,
            f"Name one with --envelope: {', '.join(list(envelopes)[:10])}.",
        )
    given = envelopes[name].windows
    if not given or any(math.isnan(window.position) for window in given):
        raise InputError(f"the windows of {name} have no position", source, "Add it, in metres.")
    windows = tuple(
        RunWindow(w.position, w.time_min, w.time_max, w.vel_min, w.vel_max, source=w.source)
        for w in given
    )
    return windows, given[0].time_min if given[0].vel_max == 0 else given[0].time_opt
