"""What tells one instance from another."""

from __future__ import annotations

import hashlib
from pathlib import Path

from corridor.formats.instance import _described_in, list_files
from corridor.formats.text import read_bytes
from corridor.live.planner import Planner

_SIDE_FILES = ("sections.csv", "stops.csv", "restrictions.csv", "corridor.toml")
"""`state.csv` is not among them: stored states take its place."""


def identity_of(folder: Path, planner: Planner, date: str | None = None) -> dict[str, str]:
    """Digests of all that stored envelopes were verified against. The planner must be new."""
    listed = list_files(folder)
    files = {path.name.lower(): path for path in _described_in(folder, listed)}
    files |= {name: listed[name] for name in _SIDE_FILES if name in listed}
    plan = planner.instance.plan
    assert plan and plan.source
    files["the plan"] = Path(plan.source.file)
    digests = {name: hashlib.sha256(read_bytes(path)).hexdigest() for name, path in files.items()}
    return {**digests, "--partial": str(planner.partial), "--date": date or ""}
