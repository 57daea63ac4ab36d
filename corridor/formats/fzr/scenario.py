"""The FZR2D start file, which names each train's path and train files and the safety-block file.

Files are looked for in the start file's folder, in each folder above it, and in the working folder.
The parameter file is not read, as it sets only the time step and the plots.
"""

from __future__ import annotations

import os
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from corridor.formats.fzr.path import FzrPath, read_path
from corridor.formats.fzr.rows import Row, read_rows
from corridor.formats.fzr.safety_blocks import Rule, read_safety_blocks
from corridor.formats.fzr.train import read_train
from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.journey import Journey, Signal, Stop
from corridor.model.settings import Physics, Settings
from corridor.simulation.counters import Counter, Switching


@dataclass(frozen=True)
class Scenario:
    """Trains that share no sections; the counters alone keep them apart."""

    instance: Instance
    counters: tuple[Counter, ...]


class _Span(NamedTuple):
    """Where a train is in a safety block."""

    train: str
    start: float
    end: float


def read_scenario(file: Path) -> Scenario:
    rows = read_rows(file)
    count = rows[0].integer(0, "the number of trains")
    if count == 0 or len(rows) != 3 * count + 2:
        raise InputError(
            f"{count} trains are announced, but {len(rows) - 1} lines follow",
            rows[0].source,
            "An FZR2D start file gives three lines for each train (name, path file, train file), "
            "then the safety-block file.",
        )
    journeys: dict[str, Journey] = {}
    spans: dict[int, list[_Span]] = defaultdict(list)
    warnings = []
    for title, path_row, train_row in zip(rows[1::3], rows[2::3], rows[3::3], strict=False):
        name, path = " ".join(title.words), read_path(_named_file(path_row, file))
        if name in journeys:
            raise InputError(f"two trains are named {name}", title.source, "Rename one.")
        own = _spans(name, path)
        for block, span in own:
            spans[block].append(span)
        signals = sorted((Signal(f"block {b}", s.end) for b, s in own), key=lambda s: s.position)
        journeys[name] = _journey(name, path, _named_file(train_row, file), tuple(signals))
        if len({value for _, value in path.decelerations}) > 1:
            warnings.append(
                f"train {name}: its path gives several decelerations; it brakes with the "
                f"gentlest, {path.deceleration:g} m/s², everywhere"
            )
    rules = read_safety_blocks(_named_file(rows[-1], file))
    warnings += _unused(rules, spans)
    if not rules and count > 1:
        warnings.append(f"{rows[-1].source}: that file has no rules, so nothing keeps trains apart")
    settings = Settings(physics=Physics(mass_model="point"))
    instance = Instance(journeys, {}, settings, name=file.stem, warnings=tuple(warnings))
    return Scenario(instance, _counters(rules, spans))


def _named_file(row: Row, start_file: Path) -> Path:
    """FZR2D counts names from where it runs: try the start file's folder, each above, and here."""
    name = " ".join(row.words).replace("\\", "/")
    for folder in (start_file.parent, *start_file.resolve().parent.parents, Path()):
        if os.path.isfile(folder / name):
            return folder / name
    raise InputError(
        f"there is no file {name[:200]!r}",
        row.source,
        "Name it from the start file's folder, or from a folder above that.",
    )


def _journey(name: str, path: FzrPath, train_file: Path, signals: tuple[Signal, ...]) -> Journey:
    stops = [stop for stop in path.stops if stop.position > 0]
    first = next((stop for stop in path.stops if stop.position == 0), None)
    if path.start_speed == 0:
        leaves = path.start_time + (first.min_dwell if first else 0.0)
        stops.insert(0, Stop(first.name if first else "start", 0.0, departure=leaves))
    elif first:
        raise InputError(
            "the path begins with a halt, but the start speed is not zero",
            path.intervals[0].source,
            "Remove one of the two.",
        )
    train = read_train(train_file, path.deceleration)
    return Journey(
        name, train, path.line, path.start_time, path.start_speed, path.end, (*stops,), signals
    )


def _spans(train: str, path: FzrPath) -> list[tuple[int, _Span]]:
    """The safety blocks along a path, whichever column names them. Block 0 is none."""
    found = []
    entered: dict[int, float] = {}
    for interval in path.intervals:
        for block in [block for block in entered if block not in interval.blocks]:
            found.append((block, _Span(train, entered.pop(block), interval.start)))
        for block in filter(None, interval.blocks):
            entered.setdefault(block, interval.start)
    return found + [(block, _Span(train, start, path.end)) for block, start in entered.items()]


def _counters(rules: list[Rule], spans: dict[int, list[_Span]]) -> tuple[Counter, ...]:
    """The blocks that a train starts in are not entered: the initial counts stand for them."""
    initial: dict[int, int] = defaultdict(int)
    switchings = defaultdict(list)
    for rule in rules:
        if rule.cause is None:
            initial[rule.block] += rule.change
            continue
        for span in spans.get(rule.cause, ()):
            if rule.change < 0:
                switchings[rule.block].append(Switching(span.train, span.end, -1))
            elif span.start > 0:
                switchings[rule.block].append(Switching(span.train, span.start, 1))
    return tuple(
        Counter(f"block {block}", span.train, span.end, initial[block], (*switchings[block],))
        for block in sorted({*initial, *switchings})
        for span in spans.get(block, ())
    )


def _unused(rules: list[Rule], spans: dict[int, list[_Span]]) -> list[str]:
    first: dict[int, Rule] = {}
    for rule in rules:
        for block in (rule.cause, rule.block):
            if block is not None and block not in spans:
                first.setdefault(block, rule)
    return [
        f"{rule.source}: block {block} is on no train's path, so its rules have no effect"
        for block, rule in first.items()
    ]
