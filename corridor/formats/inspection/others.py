"""Describes results, solver profiles, and the files of the calculator and the simulator."""

from __future__ import annotations

import math
from pathlib import Path

from corridor.formats import run_files
from corridor.formats.document import parse_document
from corridor.formats.fzr.safety_blocks import read_safety_blocks
from corridor.formats.inspection.inputs import describe_settings
from corridor.formats.inspection.report import Inspection
from corridor.formats.run_windows import read_windows
from corridor.formats.summary import read_summary
from corridor.formats.text import read_text
from corridor.formats.toml import read_toml
from corridor.formats.tpe import read_tpe
from corridor.formats.trajectories import read_trajectories
from corridor.model.profile import Profile


def tpe(path: Path, found: Inspection) -> None:
    envelopes = read_tpe(path).values()
    own = [window for envelope in envelopes for window in envelope.windows]
    found.counts = {"trains": len(envelopes), "windows": len(own)}
    for what, lacking in (
        (
            "position; `validate` places them by their position_id",
            [w for w in own if math.isnan(w.position)],
        ),
        ("upper speed bound", [w for w in own if w.vel_max == math.inf]),
    ):
        if lacking:
            found.assumed.append(
                f"{lacking[0].source}: {len(lacking)} of {len(own)} windows have no {what}"
            )
    for w in own:
        if not w.time_min <= w.time_opt <= w.time_max:
            found.defects.append(f"{w.source}: time_opt is not between time_min and time_max")
        if w.vel_min > w.vel_max or w.vel_opt < w.vel_min or w.vel_opt > w.vel_max:
            found.defects.append(f"{w.source}: vel_opt is not between vel_min and vel_max")


def trajectories(path: Path, found: Inspection) -> None:
    runs = read_trajectories(path).values()
    found.counts = {"trains": len(runs), "rows": sum(len(run.time) for run in runs)}
    metres = sum(float(run.position[-1] - run.position[0]) for run in runs)
    found.details = {"train_km": round(metres / 1000, 3)}


def summary(path: Path, found: Inspection) -> None:
    """Only the summary of a solve is read again by other commands, and so checked in full."""
    keys = parse_document(read_text(path), str(path)).content
    if isinstance(keys, dict) and "verified" not in keys:
        trains = keys["trains"].content if "trains" in keys else None
        found.counts = {"trains": len(trains) if isinstance(trains, dict) else 0}
        found.assumed.append(f"{path}: not the summary of a solve; no command reads it")
        return
    read = read_summary(path)
    found.counts = {"trains": len(read.trains)}
    found.details = read.model_dump(include={"energy_kwh", "lateness_s", "verified", "method"})
    found.assumed += read.notes
    found.defects += read.problems


def profile(path: Path, found: Inspection) -> None:
    read = read_toml(path, Profile, found.assumed)
    describe_settings(read.model_dump(exclude_unset=True), read.model_dump(exclude={"name"}), found)


def windows(path: Path, found: Inspection) -> None:
    found.counts = {"windows": len(read_windows(path, found.assumed)[0])}


def run_file(path: Path, found: Inspection) -> None:
    found.counts = run_files.describe(path, found.format, found.assumed)


def safety_blocks(path: Path, found: Inspection) -> None:
    rules = read_safety_blocks(path)
    blocks = {block for rule in rules for block in (rule.cause, rule.block) if block is not None}
    found.counts = {"blocks": len(blocks), "rules": len(rules)}


def scenario(path: Path, found: Inspection) -> None:
    from corridor.formats.fzr.scenario import read_scenario

    read = read_scenario(path)
    found.counts = {"trains": len(read.instance.journeys), "blocks": len(read.counters)}
    found.assumed += read.instance.warnings
