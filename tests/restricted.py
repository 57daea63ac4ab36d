"""Copies of the instance `tiny` with restrictions, and what a run does on a stretch of it."""

import shutil

import numpy as np

from tests.conftest import ROOT

HEADS = "track,from_m,to_m,speed_kmh,direction,begin,end"
SEVEN = 7 * 3600
_TRAINS = {"R1": (640, 1, 80), "G2": (8160, -1, 400)}
"""Where on track `main` each starts, its direction and its length."""


def tiny(folder, *rows):
    shutil.copytree(ROOT / "instances" / "tiny", folder, dirs_exist_ok=True)
    if rows:
        (folder / "restrictions.csv").write_text("\n".join((HEADS, *rows)))
    return folder


def edit(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new))


def on_stretch(train, run, low=2000, high=2500):
    """When the head enters, when the tail has left, and the greatest km/h in between."""
    start, sign, length = _TRAINS[train]
    first, last = sorted(sign * (at - start) for at in (low, high))
    fastest = run.speed_at(np.linspace(first, last + length, 200)).max()
    return float(run.arrival_at(first)), float(run.arrival_at(last + length)), 3.6 * fastest
